"""Tables with a column of text: CSV, TSV, and `id|text` files such as LJSpeech's metadata.csv."""

import functools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hindi_g2p._tools.files.cells import has_hindi, split_as_written, split_cells, whole_rows
from hindi_g2p._tools.files.inputs import Line
from hindi_g2p._tools.files.layouts.choosing import listed
from hindi_g2p._tools.files.layouts.records import Record, Reject, Text, on_one_line, padded

_KINDS = {"\t": "TSV", ",": "CSV", ";": "CSV with semicolons", "|": "id|text"}


class Shape(NamedTuple):
    """`first_line` is where the data begins, below any title and heading."""

    delimiter: str
    width: int
    heading: Sequence[str]
    first_line: int

    def name_of(self, column: int) -> str:
        name = self.heading[column] if column < len(self.heading) else ""
        return repr(name) if name else str(column + 1)

    def cells(self, row: str) -> list[tuple[str, bool]]:
        """Each cell as written, and whether it is quoted."""
        cells = split_as_written(row, self.delimiter)
        if self.delimiter in "\t|" and '"' in row:
            # These files often use no quoting, and then a quotation mark is the text's own.
            plain = row.split(self.delimiter)
            has_quoting = (
                "\n" in row or '""' in row or all(quoted for cell, quoted in cells if cell)
            )
            if len(plain) == self.width and not has_quoting:
                cells = [(cell, False) for cell in plain]
        surplus = cells[self.width - 1 :]
        if (
            self.delimiter != "\t"
            and any(cell.strip() for cell, _ in surplus[1:])
            and has_hindi("".join(cell for cell, _ in surplus))
            and not any(quoted for _, quoted in surplus)
            and (self.width == 1 or not any(has_hindi(cell) for cell, _ in cells[: self.width - 1]))
        ):
            # A sentence in the last column has commas of its own, and nobody quoted it.
            cells[self.width - 1 :] = [(self.delimiter.join(cell for cell, _ in surplus), False)]
        return cells

    def values(self, row: str) -> list[str]:
        return [_value(cell, quoted) for cell, quoted in self.cells(row)]


class Delimited(NamedTuple):
    """`unread` are the other columns with Hindi in them, and `labels` those a lexicon enters."""

    shape: Shape
    columns: Sequence[int]
    unread: Sequence[int] = ()
    labels: Sequence[int] = ()
    may_be_word_list: bool = False

    @property
    def description(self) -> str:
        names = listed([self.shape.name_of(column) for column in self.columns])
        unread = [self.shape.name_of(column) for column in self.unread]
        return (
            f"{_KINDS.get(self.shape.delimiter, 'a table')}, with the text in "
            f"column{'s' * (len(self.columns) > 1)} {names}"
            + (f" (not in {listed(unread, 'or')})" if unread else "")
        )

    def records(self, lines: Iterable[Line], reject: Reject) -> Iterator[Record]:
        for number, line in whole_rows(lines, self.shape.delimiter):
            row = line.rstrip("\r\n")
            if number < self.shape.first_line or self._is_comment_or_heading(row):
                yield Record(number, [line])
                continue
            cells = self.shape.cells(row)
            if self._misfits(cells):
                reject(
                    number,
                    f"this row has {len(cells)} cell{'s' * (len(cells) > 1)} where the table has "
                    f"{self.shape.width}, so it is left as it is",
                )
                yield Record(number, [line])
                continue
            parts: list[str | Text] = []
            for index, (cell, quoted) in enumerate(cells):
                parts += self._parts(number, cell, quoted) if index in self.columns else [cell]
                parts.append(self.shape.delimiter)
            parts[-1] = line[len(row) :]
            labels = [_value(*cells[index]) for index in self.labels if index < len(cells)]
            yield Record(number, parts, list(filter(has_hindi, labels)))

    def _is_comment_or_heading(self, row: str) -> bool:
        """A heading comes again where files were joined."""
        delimiter, _, heading, _ = self.shape
        if row.startswith("# ") and delimiter not in row:
            return True
        return bool(heading) and heading[0] in row and split_cells(row, delimiter) == heading

    def _misfits(self, cells: list[tuple[str, bool]]) -> bool:
        """Whether the row's Hindi may not be where the columns say."""
        width = self.shape.width
        if len(cells) <= max(self.columns):
            return any(has_hindi(cell) for cell, _ in cells[: min(self.columns)])
        if not any(cell.strip() for cell, _ in cells[width:]):
            return False
        return any(has_hindi(cell) for cell, _ in cells[max(self.columns) + 1 :]) or (
            self.shape.delimiter != "\t"
        )

    def _parts(self, number: int, cell: str, quoted: bool) -> list[str | Text]:
        if quoted:
            opening, closing = cell.index('"') + 1, cell.rindex('"')
            text = cell[opening:closing].replace('""', '"')
            return [cell[:opening], *padded(number, text, _doubling_quotes), cell[closing:]]
        delimiter = self.shape.delimiter
        if delimiter in cell:
            return padded(number, cell, on_one_line)
        return padded(number, cell, functools.partial(_quoted_if_needed, delimiter, '"' in cell))


def _value(cell: str, quoted: bool) -> str:
    return (cell.strip()[1:-1].replace('""', '"') if quoted else cell).strip()


def _doubling_quotes(text: str) -> str:
    return text.replace('"', '""')


def _quoted_if_needed(delimiter: str, had_bare_quotes: bool, text: str) -> str:
    text = on_one_line(text)
    if delimiter in text or ('"' in text and delimiter in ",;" and not had_bare_quotes):
        return f'"{_doubling_quotes(text)}"'
    return text
