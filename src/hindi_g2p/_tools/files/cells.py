"""Divides delimited lines into cells, and tells what a cell holds."""

import csv
import itertools
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

HINDI = "\u0900-\u0963"
IPA = "\u0250-\u02b8\u02c8\u02d0\u032a\u0361"
# Marks for noise and unknown words, such as <unk>, [laughter] and !SIL.
NON_SPEECH = r"(?<!\S)(?:<[A-Za-z_-]{3,}>|\[[A-Za-z_-]+\d*\]|!SIL)(?![^\s:])"

_MOST_LINES_IN_A_CELL = 1000
_NUMBER = re.compile(r"[-+(]?\d[\d\s.,'/:eE+-]*[%)]?")
_HINDI = re.compile(f"[{HINDI}]")
_ONLY_IN_IPA = re.compile(f"[{IPA}]")
_SENTENCE_END = re.compile(r"[।॥?!][\"'”’]?\s*\Z")
_ID_CHARACTERS = re.compile(r"[A-Za-z0-9_./\\-][A-Za-z0-9_./\\:+=@#~-]*")
_MARK_OF_AN_ID = re.compile(
    r"""[A-Za-z0-9]_+[A-Za-z0-9-]                       # spk01_utt7
      | \.(?:wav|mp3|flac|ogg|opus|m4a|sph|webm|mp4)\Z  # a recording
      | [A-Za-z](?:\d*-)?0\d | \A0\d{2,7}(?:-\d+)*\Z     # a padded serial number
      | \A(?:utt|spk|speaker|sample|seg|rec|id|sent|clip|audio)[a-z]*-?\d
      | \A\d+-\d{5,}-\d+\Z                              # speaker-chapter-utterance
      | \A(?=.*[a-f]\d)(?=.*\d[a-f])[0-9a-f-]{8,}\Z     # a hash
    """,
    re.VERBOSE | re.IGNORECASE,
)


def share(test: Callable[[Any], object], items: Sequence[Any]) -> float:
    """The part of the items that pass the test, which is 0 of none."""
    return len(list(filter(test, items))) / max(len(items), 1)


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def has_hindi(text: str) -> bool:
    return _HINDI.search(text) is not None


def has_ipa(cell: str) -> bool:
    """Whether it has a character that only phonetic transcription uses."""
    return _ONLY_IN_IPA.search(cell) is not None


def is_sentence(cell: str) -> bool:
    return len(cell.split()) > 2 or ends_sentence(cell)


def ends_sentence(cell: str) -> bool:
    return _SENTENCE_END.search(cell) is not None


def may_be_id(cell: str) -> bool:
    return _ID_CHARACTERS.fullmatch(cell) is not None


def is_id(cell: str) -> bool:
    """Whether it is an utterance id or a path that no sentence would begin with, unlike G20."""
    return may_be_id(cell) and _MARK_OF_AN_ID.search(cell) is not None


def unnumbered(word: str) -> str:
    """A lexicon may write a word's second entry as जनता(2)."""
    return re.sub(r"(?<=\S) ?\(\d+\)\Z", "", word) if word.endswith(")") else word


def split_cells(line: str, delimiter: str) -> list[str]:
    """The cells' values. Without a delimiter, the line is one cell."""
    if delimiter == " ":
        return line.split()
    if '"' in line and (values := _parsed(line, delimiter)) is not None:
        return [value.strip() for value in values]
    return [cell.strip() for cell in (line.split(delimiter) if delimiter else [line])]


def split_as_written(line: str, delimiter: str) -> list[tuple[str, bool]]:
    """Each cell with its own spaces and quotation marks, and whether it is a quoted cell."""
    if delimiter == " ":
        return [(part, False) for part in re.split(r"(?<=\S) (?=\s*\S)", line)]
    parts = line.split(delimiter)
    if '"' not in line or (values := _parsed(line, delimiter)) is None:
        return [(part, False) for part in parts]
    remaining = iter(parts)
    cells = (
        delimiter.join(itertools.islice(remaining, value.count(delimiter) + 1)) for value in values
    )
    return [(cell, cell.lstrip(" ").startswith('"')) for cell in cells]


def _parsed(line: str, delimiter: str) -> list[str] | None:
    """None where the quotation marks break the rules of CSV, and so are the text's own."""
    try:
        rows = csv.reader(
            [line.strip(" ")], delimiter=delimiter or "\x1f", skipinitialspace=True, strict=True
        )
        return next(rows)
    except (csv.Error, ValueError):
        return None


def whole_rows(lines: Iterable[tuple[int, str]], delimiter: str) -> Iterator[tuple[int, str]]:
    """The lines, with those that one quoted cell spans joined. Each must have its line end."""
    if delimiter in ("", " "):
        yield from lines
        return
    opens_cell = re.compile(rf'(?:\A|{re.escape(delimiter)}) *"(?:[^"]|"")*\Z')
    source, ahead = iter(lines), deque[tuple[int, str]]()
    while line := ahead.popleft() if ahead else next(source, None):
        number, row = line
        if row.count('"') % 2 and opens_cell.search(row):
            ahead += itertools.islice(source, _MOST_LINES_IN_A_CELL - len(ahead))
            for _ in range(_lines_to_close(row, (text for _, text in ahead), delimiter)):
                row += ahead.popleft()[1]
        yield number, row


def _lines_to_close(row: str, following: Iterable[str], delimiter: str) -> int:
    """How many more lines belong to the row. None do if its quotation mark is the text's own."""
    delimiters = row.count(delimiter)
    for count, line in enumerate(following, start=1):
        # Files with tabs or bars often use no quoting, so a line of the same shape is a new row.
        closes_cell = line.partition(delimiter)[0].endswith('"')
        if delimiter in "\t|" and line.count(delimiter) == delimiters > 0 and not closes_cell:
            break
        row += line
        if row.count('"') % 2 == 0:
            return count if _parsed(row, delimiter) is not None else 0
    return 0
