"""Reads word lists and tables as people and spreadsheets save them."""

import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import has_hindi, has_ipa, is_number, split_cells, whole_rows
from hindi_g2p._tools.files.decoding import Source, numbered_lines
from hindi_g2p._tools.files.inputs import InputFile, Line, Notify, ignore

_SAMPLE_ROWS = 50
_MOST_HEADINGS = 5
_DELIMITERS = "\t;,|"
_COUNT = re.compile(r"\d[\d,]{0,24}(?:\.\d+)?(?:[eE]\+?\d\d?)?")
# A count is a whole number, so 1.200 has a point between its thousands.
_GROUPED_COUNT = re.compile(r"[1-9]\d{0,2}(?:[.'\s]\d{2,3}){0,6}[.'\s]\d{3}")
# Names that make a row a heading by themselves. A lexicon's first entry may well be "file" or नाम.
_HEADING = headings.Names(
    r"word term token form lemma headword grapheme entry text name hindi ipa pronunciation phone "
    r"phoneme transcription respelling spelling count freq frequency rank column\s?\d* sheet\s?\d* "
    r"devanagari शब्द उच्चारण आवृत्ति संख्या गिनती अर्थ क्रम क्रमांक वर्तनी"
)

# A line's number, and its cells.
Row = tuple[int, list[str]]


class Table(NamedTuple):
    """`sample` is the first of the `rows`, to judge the columns by. `heading` may be empty."""

    heading: list[str]
    sample: list[list[str]]
    rows: Iterator[Row]
    delimiter: str


def read_table(file: InputFile, notify: Notify) -> Table:
    lines = ((number, line + "\n") for number, line in numbered_lines(file.pieces()))
    return parse_table(lines, file.name, notify, 1 if file.is_typed else _SAMPLE_ROWS)


def parse_table(
    lines: Iterable[Line], name: str, notify: Notify, sample_size: int = _SAMPLE_ROWS
) -> Table:
    """Blank lines, comments (#), Markdown fences and headings are left out."""
    filled = _filled_lines(lines, name, notify)
    start = list(itertools.islice(filled, sample_size))
    if start and re.fullmatch(r"sep=.\s*", start[0][1]):
        delimiter = start.pop(0)[1][4]
    else:
        delimiter = _delimiter([line.rstrip("\r\n") for _, line in start])
    whole = itertools.chain(start, filled)
    rows = (
        (number, split_cells(line, delimiter))
        for number, line in (whole_rows(whole, delimiter) if delimiter else whole)
    )
    sample, heading = list(itertools.islice(rows, len(start))), list[str]()
    for _ in range(_MOST_HEADINGS):
        if sample and _is_heading(sample[0][1], [cells for _, cells in sample[1:]]):
            number, cells = sample.pop(0)
            notify(Fault(f"skipped the heading {' '.join(cells).strip()!r}", name, number))
            heading = max(cells, heading, key=lambda row: sum(map(headings.is_known, row)))
    return Table(heading, [cells for _, cells in sample], itertools.chain(sample, rows), delimiter)


def _filled_lines(lines: Iterable[Line], name: str, notify: Notify) -> Iterator[Line]:
    for number, line in lines:
        if line.lstrip("\ufeff ").startswith("#"):
            if has_hindi(line.lstrip("\ufeff ")[:2]):
                notify(Fault(f"skipped the comment {line.strip()!r}", name, number))
        elif line.strip('\ufeff\x1a\t;,|"\xa0 \r\n') and not line.startswith("```"):
            yield number, line.lstrip("\ufeff").replace("\x1a", "")


def read_words(
    source: Source, notify: Notify = ignore, column: str | None = None, sheet: str | None = None
) -> Iterator[tuple[int, str]]:
    """The line and text of each word of a list, or of the column of a table that holds words."""
    words = counted_words(InputFile(source, notify, sheet), notify, column)
    yield from ((line, word) for line, word, _ in words)


def counted_words(
    file: InputFile, notify: Notify, wanted: str | None = None, *, uses_counts: bool = False
) -> Iterator[tuple[int, str, int]]:
    """Each word with its line, and with the count in its row, or 1."""
    table = read_table(file, notify)
    if wanted is None:
        column, others = word_column(table)
    else:
        width = max(map(len, table.sample), default=1)
        column, others = column_index(wanted, table.heading, width, file.name), []
    if others and (table.heading or len(table.sample) > 1):
        notify(Fault(f"reading the words of column {column + 1} only", file.name))
        others = []
    counts = [index for index, name in enumerate(table.heading) if name in headings.COUNT]
    is_chosen = wanted is not None or any(name in headings.WORD for name in table.heading)
    for line, cells in table.rows:
        chosen = cells if others else cells[column : column + 1]
        if not any(chosen) and is_chosen and len(cells) > max(column, 1):
            notify(Fault(f"there is no word in column {column + 1}", file.name, line))
            continue
        fields = " ".join(chosen if any(chosen) else cells).split()
        numbers = cells[counts[0] : counts[0] + 1] if counts else cells[column + 1 :]
        if len(fields) == 2 and is_number(fields[0]) != is_number(fields[1]):
            numbers, fields = fields, [field for field in fields if not is_number(field)]
        count = next((each for each in map(_count, numbers) if each is not None), None)
        if count is None and counts and uses_counts:
            notify(Fault(f"column {counts[0] + 1} has no count, so 1 is taken", file.name, line))
        for field in fields:
            yield line, field, 1 if count is None else count


def _count(cell: str) -> int | None:
    if _GROUPED_COUNT.fullmatch(cell):
        return int(re.sub(r"\D", "", cell))
    return round(float(cell.replace(",", ""))) if _COUNT.fullmatch(cell) else None


def word_column(table: Table) -> tuple[int, list[int]]:
    """The index of the column of words, and of any others in Devanagari."""
    columns = list(itertools.zip_longest(*table.sample, fillvalue=""))

    def mostly(test: Callable[[str], object]) -> list[int]:
        counts = [sum(bool(test(cell)) for cell in column) for column in columns]
        return [index for index, count in enumerate(counts) if count > max(counts) / 2]

    if hindi := mostly(has_hindi):
        named = [i for i, name in enumerate(table.heading) if name in headings.WORD and i in hindi]
        first = (named or hindi)[0]
        return first, [index for index in hindi if index != first]
    return min(mostly(lambda cell: cell and not is_number(cell)), default=0), []


def column_index(wanted: str, heading: Sequence[str], width: int, name: str) -> int:
    """The column that the user named by its heading, or by its number from 1."""
    names = list(map(headings.plain_name, heading))
    if headings.plain_name(wanted) in names:
        return names.index(headings.plain_name(wanted))
    if wanted.isdecimal() and 1 <= int(wanted) <= width:
        return int(wanted) - 1
    choices = "".join(f"{each!r}, " for each in heading if each)
    raise G2PError(
        f"{name} has no column {wanted!r}; --column takes {choices}{'or ' * bool(choices)}"
        f"a number from 1 to {width}"
    )


def _delimiter(lines: list[str]) -> str:
    """The delimiter that gives most lines one shape. Prose has commas too, but long cells."""
    lines_split: dict[str, int] = {}
    for delimiter in _DELIMITERS:
        rows = [cells for line in lines if len(cells := split_cells(line, delimiter)) > 1]
        if not rows or 2 * len(rows) < len(lines) - 2:
            continue
        alike = Counter(map(len, rows)).most_common(1)[0][1]
        short = sum(len(next(filter(has_hindi, cells), "").split()) <= 1 for cells in rows)
        is_headed = sum(cell in _HEADING for cell in rows[0]) > 1 and len(rows[0]) > 2
        has_words = is_headed or (short >= 0.8 * len(rows) - 1 and short)
        if delimiter == "\t" or (alike >= len(rows) / 2 and has_words):
            lines_split[delimiter] = len(rows)
    return max(lines_split, key=lambda each: 2 * lines_split[each] > len(lines), default="")


def _is_heading(cells: list[str], below: list[list[str]]) -> bool:
    filled = [cell for cell in cells if cell]
    if len(filled) > 1 and any(map(has_ipa, filled)):
        return False
    named = [cell for cell in filled if cell in _HEADING or cell in headings.PRONUNCIATION]
    in_hindi = any(map(has_hindi, filled))
    if len(named) > 1 or not below:
        return len(named) > 1
    if filled[:1] == named[:1] != [] and not in_hindi:
        # A list of English words may well begin with "phone".
        is_english = all(len(row) == 1 and row[0].isascii() for row in [cells, *below])
        return filled[0] in headings.WORD or not is_english
    if len(filled) == 1:
        above_heading = len(below) > 1 and _is_heading(below[0], below[1:])
        in_table = sum(map(bool, below[-1])) > 1
        above_hindi = not in_hindi and any(map(has_hindi, below[-1]))
        phrase = len(filled[0].split()) > 1 and not has_ipa(filled[0])
        return (above_heading and (in_table or not in_hindi)) or (
            phrase and (in_table or above_hindi)
        )
    if not in_hindi and (named or sum(cell in _HEADING for cell in below[0]) > 1):
        return True
    columns = zip(cells, *(row for row in below if len(row) == len(cells)), strict=True)
    over_numbers = [
        cell
        for cell, *under in columns
        if cell and not is_number(cell) and under and all(map(is_number, under))
    ]
    # A Hindi word beside a count of n/a is a row like any other.
    return any(not in_hindi or cell in named or has_hindi(cell) for cell in over_numbers) or bool(
        named and over_numbers
    )
