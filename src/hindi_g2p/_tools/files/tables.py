"""Finds the shape of a table, and tells one from sentences that merely have commas or bars."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import (
    HINDI,
    IPA,
    ends_sentence,
    has_hindi,
    has_ipa,
    is_id,
    is_number,
    is_sentence,
    share,
    split_as_written,
    split_cells,
    whole_rows,
)
from hindi_g2p._tools.files.columns import Column
from hindi_g2p._tools.files.inputs import InputFile

DELIMITERS = "\t|,; "
_MOST_ROWS_ABOVE_DATA = 5
_MOST = 0.8
_NOT_DATA = re.compile(r"#(?: |[^\t|,;]*\Z)|```|sep=.\s*\Z|[\s\ufeff\x1a,;|\"]*\Z")
_GROUPED_DIGITS = re.compile(rf"[{HINDI}][^,]*\d,\d\d|\d,\d{{2,3}}[^,]*[{HINDI}]")
# A word, any probabilities, and phones. Without IPA, there must be phones of one letter.
_ENTRY = re.compile(
    rf"[{HINDI}\u200c\u200d-]+(?:\(\d+\))?(?:\s+[\d.]+)*"
    rf"(?:\s(?=.*[{IPA}])[^{HINDI}]+|(?=(?:.*?\s[A-Za-z](?!\S)){{2}})(?:\s+[!-~]{{1,4}})+\s*)"
)


class Table(NamedTuple):
    """The data begins at `first_line`, below any titles and heading. `sample` is its first rows.

    A file that is no table has one column, and no delimiter.
    """

    delimiter: str
    width: int
    heading: list[str]
    first_line: int
    sample: list[str]

    def rows(self, file: InputFile) -> Iterator[tuple[int, list[str]]]:
        """The cells of a list's rows, without blank lines, comments, fences and headings."""
        for number, row in whole_rows(file.lines(), self.delimiter):
            row = row.lstrip("\ufeff ").replace("\x1a", "")
            if row.startswith("#") and has_hindi(row[:2]):
                file.note(f"skipped the comment {row.strip()!r}", number)
            elif not row.startswith("#") and not _NOT_DATA.match(row):
                cells = split_cells(row, self.delimiter)
                if number >= self.first_line:
                    yield number, cells
                else:
                    file.note(f"skipped the heading {' '.join(cells).strip()!r}", number)

    def split_sample(self) -> list[list[str]]:
        return [split_cells(row, self.delimiter) for row in self.sample]

    def cells(self, row: str) -> list[tuple[str, bool]]:
        """Each cell as written, and whether it is quoted."""
        cells = split_as_written(row, self.delimiter) if self.delimiter else [(row, False)]
        if self.delimiter in ("\t", "|") and '"' in row:
            # These files often use no quoting, and then a quotation mark is the text's own.
            plain = row.split(self.delimiter)
            all_quoted = all(quoted for cell, quoted in cells if cell)
            if len(plain) == self.width and not ("\n" in row or '""' in row or all_quoted):
                cells = [(cell, False) for cell in plain]
        before, last = cells[: self.width - 1], cells[self.width - 1 :]
        if len(last) > 1 and self.delimiter not in "\t " and _is_one_sentence(last):
            # A sentence in the last column has commas of its own, and nobody quoted it.
            sentence = self.delimiter.join(cell for cell, _ in last), False
            return cells if any(has_hindi(cell) for cell, _ in before) else [*before, sentence]
        return cells

    def values(self, row: str) -> list[str]:
        return [
            (cell.strip()[1:-1].replace('""', '"') if quoted else cell).strip()
            for cell, quoted in self.cells(row)
        ]

    def columns(self) -> list[Column]:
        cells = itertools.zip_longest(*map(self.values, self.sample), fillvalue="")
        named = itertools.zip_longest(self.heading, cells, fillvalue="")
        return [Column(name, list(filter(None, values))) for name, values in named][: self.width]

    def index_of(self, wanted: str, file: InputFile) -> int:
        """The column that the user named by its heading, or by its number from 1."""
        names = list(map(headings.plain_name, self.heading))
        if headings.plain_name(wanted) in names:
            return names.index(headings.plain_name(wanted))
        if wanted.isdecimal() and 1 <= int(wanted) <= self.width:
            return int(wanted) - 1
        choices = [repr(name) for name in self.heading if name]
        choices.append(f"{'or ' if choices else ''}a number from 1 to {self.width}")
        raise file.refusal(f"has no column {wanted!r}; it takes {', '.join(choices)}")

    def name_of(self, column: int) -> str:
        name = self.heading[column] if column < len(self.heading) else ""
        return repr(name) if name else str(column + 1)


def _is_one_sentence(cells: list[tuple[str, bool]]) -> bool:
    texts, quoted = zip(*cells, strict=True)
    return bool("".join(texts[1:]).strip()) and has_hindi("".join(texts)) and not any(quoted)


def guess_table(
    file: InputFile, delimiters: str = DELIMITERS, *, is_certain: bool = False
) -> Table:
    """Unless it `is_certain` that the file is a table, something in its first rows must show it."""
    tables = [table for each in delimiters if (table := _divided(file.opening, each)).width > 1]
    evident = [table for table in tables if _is_evident(table, file.suffix)]
    if evident or (is_certain and tables):
        return max(evident or tables, key=lambda each: each.delimiter != " " and bool(each.heading))
    return _divided(file.opening, "")


def _divided(opening: list[str], delimiter: str) -> Table:
    """The shape that the lines would have with this delimiter."""
    # The opening may stop inside a quoted cell, which a last quotation mark then closes.
    whole = whole_rows(enumerate([*opening, '"'], start=1), delimiter)
    stripped = ((number, row.rstrip("\r\n").lstrip("\ufeff")) for number, row in whole)
    rows = {number: row for number, row in stripped if not _NOT_DATA.match(row)}
    split = [split_cells(row, delimiter) for row in rows.values()]
    top, heading = _rows_above_data(split)
    sample, below = list(rows.values())[top:], split[top:]
    width = len(heading) or _usual_width(sample, below, delimiter)
    is_headed = _known(heading) > 1 and delimiter != " "
    if share(lambda cells: len(cells) < 2, below) > 1 / 3 and not is_headed:
        width = 1
    return Table(delimiter, width, heading, [0, *rows][top] + 1, sample)


def _rows_above_data(rows: list[list[str]]) -> tuple[int, list[str]]:
    """How many rows are titles and headings, and the one that has the most known names."""
    count, heading = 0, list[str]()
    for index, cells in enumerate(rows[:_MOST_ROWS_ABOVE_DATA]):
        filled, below = list(filter(None, cells)), rows[index + 1 :]
        if len(filled) > 1:
            if not _is_heading(cells, below) or (len(heading) > 1 and _known(cells) < 2):
                break
            count, heading = index + 1, max(cells, heading, key=_known)
        elif not below or (has_hindi(text := "".join(filled)) and not _may_be_title(text, below)):
            break
        elif _is_lone_heading(text, below) and not heading:
            count, heading = index + 1, cells if len(below[-1]) == 1 else []
        elif index == count and not heading and _is_title(text, below[-1]):
            count += 1
    return count, heading


def _known(cells: list[str]) -> int:
    return len(list(filter(headings.is_known, cells)))


def _is_heading(cells: list[str], below: list[list[str]]) -> bool:
    if any(has_ipa(cell) or (has_hindi(cell) and is_sentence(cell)) for cell in cells):
        return False
    if (names := _known(cells)) > 1 or not below:
        return names > 1
    columns = zip(cells, *(row for row in below if len(row) == len(cells)), strict=True)
    over_numbers = [
        cell
        for cell, *under in columns
        if cell and not is_number(cell) and under and all(map(is_number, under))
    ]
    if any(map(has_hindi, cells)):
        # A Hindi word beside a count of n/a is a row like any other.
        return any(names or (has_hindi(cell) and len(below) > 1) for cell in over_numbers)
    data = "".join(map("".join, below))
    is_unknown_names = has_hindi(data) and not has_ipa(data) and all(map(_may_be_name, cells))
    return bool(names or over_numbers or is_unknown_names)


def _may_be_name(cell: str) -> bool:
    is_data = is_number(cell) or is_sentence(cell) or (is_id(cell) and not cell.isidentifier())
    return not is_data and not re.search(r"\d\d", cell)


def _is_lone_heading(text: str, below: list[list[str]]) -> bool:
    """A list of English words may well begin with "phone"."""
    is_english = all(len(row) == 1 and row[0].isascii() for row in below)
    is_name = text in headings.WORD or (headings.is_known(text) and not is_english)
    return is_name and not has_hindi(text)


def _may_be_title(hindi: str, below: list[list[str]]) -> bool:
    return len(below[-1]) > 1 and not ends_sentence(hindi)


def _is_title(text: str, data: list[str]) -> bool:
    """Whether a phrase that stands alone is unlike a row of the data."""
    hindi = list(filter(has_hindi, data))
    is_unlike = len(data) > 1 or bool(hindi)
    is_list = not any(" " in cell for cell in hindi)
    return " " in text and not has_ipa(text) and is_unlike and is_list


def _usual_width(rows: list[str], split: list[list[str]], delimiter: str) -> int:
    """Where a sentence ends the row, its own commas do not make further columns."""
    widths = Counter(len(cells) for cells in split if len(cells) > 1)
    if not widths:
        return 1
    usual = widths.most_common(1)[0][0]
    first = min((i for cells in split for i, c in enumerate(cells) if has_hindi(c)), default=0)
    if delimiter in "\t " or first == 0:
        return usual
    parts = [row.split(delimiter) for row in rows if delimiter in row and '"' not in row]
    rest = [each[first + 1] for each in parts if len(each) > first + 1]
    spaced_like_prose = all(cell.startswith(" ") for cell in rest) and not any(
        each[1].startswith(" ") for each in parts
    )
    ragged = min(widths) == first + 1 and delimiter != "|"
    return first + 1 if any(map(has_hindi, rest)) and (spaced_like_prose or ragged) else usual


def _is_evident(table: Table, suffix: str) -> bool:
    """Whether something shows a table: a heading, a column of ids, or the way it is typed."""
    delimiter, _, heading, _, rows = table
    if delimiter == " ":
        return _is_spaced_lexicon(table)
    if _known(heading) > 1 or any(n in headings.SENTENCE or n in headings.WORD for n in heading):
        return True
    columns = [column for column in table.columns() if 2 * len(column.values) > len(rows)]
    if len(columns) < 2 or any(row.lstrip().startswith("|") for row in rows):
        return False
    has_data = not all(column.is_hindi for column in columns)
    is_quoted = all(f'"{delimiter}"' in row for row in rows)
    if is_quoted or any(each.has_ids or each.is_ipa for each in columns):
        return True
    if delimiter == "\t":
        return has_data or len(rows) > 1
    if delimiter == "," and share(_GROUPED_DIGITS.search, rows) > 1 / 2:
        return False
    return _is_typed_as_table(table, columns, is_named_so=suffix in ("csv", "tsv", "psv"))


def _is_typed_as_table(table: Table, columns: list[Column], *, is_named_so: bool) -> bool:
    """Prose has a space after its commas, and after a bar that is typed for a danda."""
    delimiter, width, heading, _, rows = table
    seconds = (cell for row in rows for cell, _ in split_as_written(row, delimiter)[1:2])
    is_tight = not any(cell.startswith(" ") for cell in seconds)
    hindi = [column for column in columns if column.is_hindi]
    numbers = [column for column in columns if all(map(is_number, column.values))]
    has_data = len(hindi) < len(columns)
    words = [value for column in hindi or columns[:1] for value in column.values]
    are_words = share(lambda word: " " not in word and not is_number(word), words) > _MOST
    is_even = has_data or all(row.count(delimiter) == width - 1 for row in rows)
    fewest = 2 if is_tight else 3
    if are_words and is_even and len(rows) >= fewest and (is_tight or has_data or width == 2):
        return True
    if not hindi:
        return delimiter == "|" and bool(numbers)
    if is_named_so or heading:
        return is_tight or (has_data and is_named_so)
    return is_tight and has_data and (len(rows) > 1 or delimiter == "|")


def _is_spaced_lexicon(table: Table) -> bool:
    """Whether the rows are each a Hindi word and its phones, or are under known headings."""
    entries = [row for row in table.sample if _ENTRY.fullmatch(row)]
    is_enough = len(entries) > 1 or any(map(has_ipa, entries))
    return _known(table.heading) == table.width or (
        is_enough and 3 * len(entries) >= len(table.sample)
    )
