"""Tables with a column of text: CSV, TSV, and `id|text` files such as LJSpeech's metadata.csv."""

import functools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import has_hindi, split_cells, whole_rows
from hindi_g2p._tools.files.columns import Column, described, listed, text_columns
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts.records import ONE_FIELD, QUOTED, Layout, Record, Syntax, Text
from hindi_g2p._tools.files.tables import Table

_KINDS = {"\t": "TSV", ",": "CSV", ";": "CSV with semicolons", "|": "id|text"}
_SHARE_OF_WORDS_REPEATED = 0.7


class Delimited(NamedTuple):
    """`unread` are the other columns with Hindi in them, and `labels` those a lexicon enters."""

    table: Table
    columns: Sequence[int]
    unread: Sequence[int] = ()
    labels: Sequence[int] = ()
    are_words: bool = False

    def layout(self) -> Layout:
        read, unread = (list(map(self.table.name_of, each)) for each in (self.columns, self.unread))
        kind = _KINDS.get(self.table.delimiter, "a table")
        return Layout(
            f"{kind}, with the text in {described('column', read, unread)}", self._records
        )

    def _records(self, file: InputFile) -> Iterator[Record]:
        table = self.table
        for number, line in whole_rows(file.lines(), table.delimiter):
            row = line.rstrip("\r\n")
            if number < table.first_line or self._is_comment_or_heading(row):
                yield Record(number, [line])
            elif self._misfits(cells := table.cells(row)):
                size = "1 cell" if len(cells) == 1 else f"{len(cells)} cells"
                cause = f"this row has {size} where the table has {table.width}"
                file.reject(f"{cause}, so it is left as it is", number)
                yield Record(number, [line])
            else:
                parts: list[str | Text] = []
                for index, (cell, quoted) in enumerate(cells):
                    is_read = index in self.columns
                    parts += self._parts(number, cell, quoted=quoted) if is_read else [cell]
                    parts.append(table.delimiter)
                parts[-1] = line[len(row) :]
                labels = [cells[index][0] for index in self.labels if index < len(cells)]
                yield Record(number, parts, list(filter(has_hindi, labels)))

    def _is_comment_or_heading(self, row: str) -> bool:
        """A heading comes again where files were joined."""
        delimiter, heading = self.table.delimiter, self.table.heading
        if row.startswith("# ") and (delimiter == " " or delimiter not in row):
            return True
        return bool(heading) and heading[0] in row and split_cells(row, delimiter) == heading

    def _misfits(self, cells: list[tuple[str, bool]]) -> bool:
        """Whether the row's Hindi may not be where the columns say."""
        if len(cells) <= max(self.columns):
            return any(has_hindi(cell) for cell, _ in cells[: min(self.columns)])
        if not any(cell.strip() for cell, _ in cells[self.table.width :]):
            return False
        is_shifted = any(has_hindi(cell) for cell, _ in cells[max(self.columns) + 1 :])
        return is_shifted or self.table.delimiter not in "\t "

    def _parts(self, number: int, cell: str, *, quoted: bool) -> list[str | Text]:
        if quoted:
            return QUOTED.parts(number, cell, [(cell.index('"') + 1, cell.rindex('"'))])
        if (delimiter := self.table.delimiter) == " ":
            return ONE_FIELD.parts(number, cell)
        # A cell that has these marks with no quoting may go on so.
        marks = delimiter + '"' if delimiter in ",;" and '"' not in cell else delimiter
        encode = functools.partial(_quoted_if_any, "" if delimiter in cell else marks)
        return Syntax(encode).parts(number, cell)


def _quoted_if_any(marks: str, text: str) -> str:
    return f'"{QUOTED.encode(text)}"' if any(mark in text for mark in marks) else text


def with_text_column(table: Table, file: InputFile, *, is_certain: bool) -> Delimited | None:
    columns = table.columns()
    chosen = text_columns(columns)
    has_ids = any(column.has_ids for column in columns)
    if not chosen and (is_certain or has_ids):
        cause = "is a table, but no column of its first rows holds Hindi"
        raise file.refusal(cause, "column", "layout text")
    is_ljspeech = _is_ljspeech(table, columns, chosen)
    has_phrases = any(columns[i].has_sentences or columns[i].has_phrases for i in chosen)
    are_words = not (has_phrases or has_ids or is_ljspeech)
    if len(chosen) > 1 and not is_ljspeech:
        if not are_words:
            names = listed(list(map(table.name_of, chosen)), "or")
            cause = f"is a table, but the text could be in column {names}"
            raise file.refusal(cause, "column", "layout text")
        chosen = chosen[:1]
    unread = [i for i, column in enumerate(columns) if column.is_hindi and i not in chosen]
    labels = [i for i in unread if not table.heading or columns[i].name in headings.WORD]
    return Delimited(table, chosen, unread, labels, are_words) if chosen else None


def _is_ljspeech(table: Table, columns: list[Column], chosen: list[int]) -> bool:
    """Whether each sentence stands as it was written, and then again with its numbers in words."""
    if table.heading or len(chosen) != 2:
        return False
    if table.delimiter == "|" and chosen[0] > 0:
        return True
    first, second = (columns[index] for index in chosen)
    rows = [
        (set(one.split()), set(other.split()))
        for one, other in zip(first.values, second.values, strict=False)
    ]
    repeated = sum(len(one & other) / min(len(one), len(other)) for one, other in rows)
    return first.has_sentences and repeated >= _SHARE_OF_WORDS_REPEATED * len(rows)
