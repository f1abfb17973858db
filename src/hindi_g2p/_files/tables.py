"""Reads word lists and tables as people and spreadsheets save them."""

import csv
import itertools
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

from hindi_g2p._files.decoding import Source, name_of, read_lines

# Told of each row or column that is passed over, so that nothing is dropped in silence.
Notify = Callable[[str], None]

_SAMPLE_ROWS = 50
_MOST_HEADINGS = 5
_DELIMITERS = "\t;,|"
_NUMBER = re.compile(r"[-+(]?\d[\d\s.,'/:eE+-]*[%)]?")
_COUNT = re.compile(r"\d[\d,]{0,24}(?:\.\d+)?(?:[eE]\+?\d\d?)?")
_DEVANAGARI = re.compile("[\u0900-\u0963]")
_HEADING = re.compile(
    r"(?:hindi[ _]?)?(?:word|term|token|form|lemma|headword|grapheme|entry|text|name|hindi|ipa"
    r"|pronunciation|phone|phoneme|transcription|respelling|spelling|count|freq|frequency|rank"
    r"|column ?\d*|sheet ?\d*)s?(?:[ _]?list)?",
    re.IGNORECASE,
)
_HINDI_HEADINGS = {"शब्द", "उच्चारण", "आवृत्ति", "संख्या", "गिनती", "अर्थ", "क्रम", "क्रमांक", "वर्तनी"}


class Row(NamedTuple):
    line: int
    cells: list[str]


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def ignore(message: str) -> None:
    """A `Notify` for callers that have nobody to tell."""


def read_rows(source: Source, notify: Notify = ignore) -> tuple[list[Row], Iterator[Row]]:
    """The first rows, to judge the columns by, and all the rows.

    Blank lines, comments (#) and headings are left out. Without a delimiter, a line is one cell.
    """
    lines = (
        (number, line.strip("\ufeff\x1a"))
        for number, line in read_lines(source)
        if line.strip('\ufeff\x1a\t;,|"\xa0 ') and not line.lstrip("\ufeff ").startswith("#")
    )
    typed = source == "-" and sys.stdin.isatty()
    start = list(itertools.islice(lines, 1 if typed else _SAMPLE_ROWS))
    if start and re.fullmatch("sep=.", start[0][1]):
        delimiter = start.pop(0)[1][-1]
    else:
        delimiter = _delimiter([line for _, line in start])
    sample = [Row(number, _cells(line, delimiter)) for number, line in start]
    for _ in range(_MOST_HEADINGS):
        if len(sample) > 1 and _is_heading(sample[0].cells, [row.cells for row in sample[1:]]):
            number, cells = sample.pop(0)
            notify(f"{name_of(source)}:{number}: skipped the heading {' '.join(cells).strip()!r}")
    rest = (Row(number, _cells(line, delimiter)) for number, line in lines)
    return sample, itertools.chain(sample, rest)


def read_words(source: Source, notify: Notify = ignore) -> Iterator[tuple[int, str]]:
    """The line and text of each word of a list, or of the first column that holds words."""
    return ((line, word) for line, word, _ in read_counted_words(source, notify))


def read_counted_words(source: Source, notify: Notify = ignore) -> Iterator[tuple[int, str, int]]:
    """The same, each with the first number after it in its row, or 1."""
    sample, rows = read_rows(source, notify)
    column, others = word_column(sample)
    if others and len({row.line for row in sample}) > 1:
        notify(f"{name_of(source)}: reading the words of column {column + 1} only")
        others = []
    for line, cells in rows:
        chosen = cells if others else cells[column : column + 1]
        fields = " ".join(chosen if any(chosen) else cells).split()
        numbers = cells[column + 1 :]
        if len(fields) == 2 and is_number(fields[0]) != is_number(fields[1]):
            numbers, fields = fields, [field for field in fields if not is_number(field)]
        count = next((_count(cell) for cell in numbers if _COUNT.fullmatch(cell)), 1)
        for field in fields:
            yield line, field, count


def _count(cell: str) -> int:
    return round(float(cell.replace(",", "")))


def word_column(sample: list[Row]) -> tuple[int, list[int]]:
    """The index of the first column of words, and of any others in Devanagari."""
    columns = list(itertools.zip_longest(*(row.cells for row in sample), fillvalue=""))

    def mostly(test: Callable[[str], object]) -> list[int]:
        counts = [sum(bool(test(cell)) for cell in column) for column in columns]
        return [index for index, count in enumerate(counts) if count > max(counts) / 2]

    if hindi := mostly(_DEVANAGARI.search):
        return hindi[0], hindi[1:]
    return min(mostly(lambda cell: cell and not is_number(cell)), default=0), []


def _cells(line: str, delimiter: str) -> list[str]:
    if '"' in line:
        try:
            rows = csv.reader(
                [line.strip(" ")], delimiter=delimiter or "\n", skipinitialspace=True, strict=True
            )
            return [cell.strip() for cell in next(rows)]
        except (csv.Error, ValueError):
            pass  # The quotation marks are the text's own.
    return [cell.strip() for cell in (line.split(delimiter) if delimiter else [line])]


def _delimiter(lines: list[str]) -> str:
    """The delimiter that gives most lines one shape. Prose has commas too, but long cells."""
    for delimiter in _DELIMITERS:
        rows = [cells for line in lines if len(cells := _cells(line, delimiter)) > 1]
        if not rows or 2 * len(rows) < len(lines) - 2:
            continue
        alike = Counter(map(len, rows)).most_common(1)[0][1]
        short = sum(len(next(filter(_DEVANAGARI.search, cells), "").split()) <= 1 for cells in rows)
        if delimiter == "\t" or (alike >= len(rows) / 2 and short >= 0.8 * len(rows) - 1 and short):
            return delimiter
    return ""


def _is_heading(cells: list[str], below: list[list[str]]) -> bool:
    filled = [cell for cell in cells if cell]
    named = [cell for cell in filled if _HEADING.fullmatch(cell) or cell in _HINDI_HEADINGS]
    in_hindi = any(map(_DEVANAGARI.search, filled))
    if len(named) > 1 or (filled[:1] == named[:1] != [] and not in_hindi):
        return True
    if len(filled) == 1:
        above_heading = len(below) > 1 and _is_heading(below[0], below[1:])
        in_table = sum(map(bool, below[-1])) > 1
        above_hindi = not in_hindi and any(map(_DEVANAGARI.search, below[-1]))
        phrase = len(filled[0].split()) > 1
        return (above_heading and (in_table or not in_hindi)) or (
            phrase and (in_table or above_hindi)
        )
    columns = zip(cells, *(row for row in below if len(row) == len(cells)), strict=True)
    over_numbers = [
        cell
        for cell, *under in columns
        if cell and not is_number(cell) and under and all(map(is_number, under))
    ]
    # A Hindi word beside a count of n/a is a row like any other.
    return any(
        not in_hindi or cell in named or _DEVANAGARI.search(cell) for cell in over_numbers
    ) or bool(named and over_numbers)
