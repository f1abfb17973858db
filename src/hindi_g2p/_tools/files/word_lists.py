"""Reads a list of words, which may be one column of a table, with their counts."""

import re
from collections.abc import Iterator

from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import (
    NON_SPEECH,
    ends_sentence,
    has_hindi,
    is_number,
    share,
    unnumbered,
)
from hindi_g2p._tools.files.columns import word_columns
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.tables import Table

# A line's number, a word in it, and the word's count.
CountedWord = tuple[int, str, int]

_FEWEST_COUNTED_WORDS = 3
_WORD = re.compile(r"(?:[^\s,;|]+|(?<=\d),(?=\d))+")
_NOISE = re.compile(NON_SPEECH)
_COUNT = re.compile(r"\d[\d,]{0,24}(?:\.\d+)?(?:[eE]\+?\d\d?)?")
# A count is a whole number, so 1.200 has a point between its thousands.
_GROUPED_COUNT = re.compile(r"[1-9]\d{0,2}(?:[.'\s]\d{2,3}){0,6}[.'\s]\d{3}")


def is_word_list(table: Table, opening: list[str]) -> bool:
    """Whether each row has one word, so that headings, comments and counts are not to be read."""
    if any(line[0] == "#" and has_hindi(line[:2]) and " " in line.strip() for line in opening):
        return False  # A sentence that begins with a hashtag.
    if len(opening) < 2 or not table.sample:
        return False
    columns = table.columns()
    cells = columns[word_columns(columns)[0]].values
    may_count = len(cells) >= _FEWEST_COUNTED_WORDS

    def is_one_word(cell: str) -> bool:
        words = [word for word in words_in(cell) if not (may_count and is_number(word))]
        return len(words) == 1 and not ends_sentence(cell)

    return share(is_one_word, cells) > 0.8


def words_in(text: str) -> list[str]:
    return _WORD.findall(text)


def counted_words(
    file: InputFile, table: Table, wanted: str | None = None, *, uses_counts: bool = False
) -> Iterator[CountedWord]:
    """A word with no count has 1. In a lexicon, the marks for noise are no words."""
    column, *others = [table.index_of(wanted, file)] if wanted else word_columns(table.columns())
    if others:
        file.note(f"reading the words of column {column + 1} only")
    counts = [index for index, name in enumerate(table.heading) if name in headings.COUNT]
    is_chosen = wanted or any(name in headings.WORD for name in table.heading)
    for line, cells in table.rows(file):
        cell = cells[column] if column < len(cells) else ""
        if not cell and is_chosen and len(cells) > max(column, 1):
            file.note(f"there is no word in column {column + 1}", line)
            continue
        words = [] if _NOISE.fullmatch(cell) else words_in(unnumbered(cell) or " ".join(cells))
        numbers = cells[counts[0] : counts[0] + 1] if counts else cells[column + 1 :]
        if len(words) > 1 and len(alone := [word for word in words if not is_number(word)]) == 1:
            numbers, words = words[::-1], alone
        count = next((each for each in map(_count, numbers) if each is not None), None)
        if count is None and counts and uses_counts:
            file.note(f"column {counts[0] + 1} has no count, so 1 is taken", line)
        for word in words:
            yield line, word, 1 if count is None else count


def _count(cell: str) -> int | None:
    if _GROUPED_COUNT.fullmatch(cell):
        return int(re.sub(r"\D", "", cell))
    return round(float(cell.replace(",", ""))) if _COUNT.fullmatch(cell) else None
