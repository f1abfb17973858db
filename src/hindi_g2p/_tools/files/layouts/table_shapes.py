"""Tells a table from sentences that merely have commas or bars, and finds its text."""

import itertools
import re
from collections import Counter
from collections.abc import Sequence

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import (
    has_hindi,
    is_id,
    is_number,
    is_sentence,
    split_as_written,
    split_cells,
    whole_rows,
)
from hindi_g2p._tools.files.inputs import Line
from hindi_g2p._tools.files.layouts.choosing import Column, listed, text_columns
from hindi_g2p._tools.files.layouts.delimited import Delimited, Shape
from hindi_g2p._tools.files.tables import column_index

DELIMITERS = "\t|,;"
_MOST_ROWS_ABOVE_DATA = 5
_SHARE_OF_WORDS_REPEATED = 0.7
_NOT_DATA = re.compile(r"# |```|sep=.\s*\Z|[\s,;|\"]*\Z")
_GROUPED_DIGITS = re.compile(r"[\u0900-\u0963][^,]*\d,\d\d|\d,\d{2,3}[^,]*[\u0900-\u0963]")


def recognise(
    opening: list[Line], name: str, wanted: Sequence[str], forced: str = ""
) -> Delimited | None:
    """`forced` holds the delimiters to choose from, where the user has said that it is a table."""
    shapes = [found for each in forced or DELIMITERS if (found := _shape(opening, each))]
    evident = [(shape, rows) for shape, rows in shapes if _is_evident(shape, rows, name)]
    if not evident and not (forced or wanted):
        return _one_column(opening)
    if not shapes:
        shape = (_one_column(opening) or Delimited(Shape((forced or ",")[0], 1, [], 1), [])).shape
        return Delimited(shape, [column_index(w, shape.heading, 1, name) for w in wanted] or [0])
    shape, rows = max(evident or shapes, key=lambda found: bool(found[0].heading))
    if wanted:
        chosen = [column_index(each, shape.heading, shape.width, name) for each in wanted]
        return Delimited(shape, sorted(set(chosen)))
    return _with_text_column(shape, _columns(shape, rows), name, bool(forced))


def _data_rows(opening: list[Line], delimiter: str) -> list[Line]:
    # The opening may stop inside a quoted cell, which a last quotation mark then closes.
    rows = whole_rows([*opening, (0, '"')], delimiter)
    return [(number, row.rstrip("\r\n")) for number, row in rows if not _NOT_DATA.match(row)]


def _one_column(opening: list[Line]) -> Delimited | None:
    rows = _data_rows(opening, ",")
    name = rows[0][1].strip('" ') if len(rows) > 1 else ""
    if name in headings.SENTENCE and not has_hindi(name):
        return Delimited(Shape(",", 1, [name], rows[0][0] + 1), [0], may_be_word_list=True)
    return None


def _shape(opening: list[Line], delimiter: str) -> tuple[Shape, list[str]] | None:
    """The shape that the lines would have with this delimiter, and their rows of data."""
    rows = _data_rows(opening, delimiter)
    split = [split_cells(row, delimiter) for _, row in rows]
    top = _heading_row(split)
    if top is None:
        top = -1
        heading, width = [], _usual_width([row for _, row in rows], split, delimiter)
    else:
        heading, width = split[top], len(split[top])
    below = split[top + 1 :]
    if width < 2 or 3 * sum(len(cells) > 1 for cells in below) < 2 * len(below):
        return None
    first_line = rows[top][0] + 1 if heading else rows[0][0]
    return Shape(delimiter, width, heading, first_line), [row for _, row in rows[top + 1 :]]


def _heading_row(rows: list[list[str]]) -> int | None:
    """The row with the most known names, or else a first row of unknown names above Hindi."""
    known: dict[int, int] = {}
    for index, cells in enumerate(rows[:_MOST_ROWS_ABOVE_DATA]):
        filled = [cell for cell in cells if cell]
        if len(filled) < 2:
            if has_hindi("".join(filled)) and is_sentence(filled[0]):
                break
            continue
        names = sum(map(headings.is_known, filled))
        hindi = [cell for cell in filled if has_hindi(cell)]
        if hindi and (names < 2 or any(map(is_sentence, hindi))):
            break
        if not names and any(is_number(c) or (is_id(c) and not c.isidentifier()) for c in filled):
            break
        if not names and any(is_sentence(c) or re.search(r"\d\d", c) for c in filled):
            break
        known[index] = names
    if not known:
        return None
    best = max(known, key=known.__getitem__)
    above_hindi = any(has_hindi("".join(cells)) for cells in rows[best + 1 :])
    return best if known[best] or above_hindi else None


def _usual_width(rows: list[str], split: list[list[str]], delimiter: str) -> int:
    """Where a sentence ends the row, its own commas do not make further columns."""
    widths = Counter(len(cells) for cells in split if len(cells) > 1)
    if not widths:
        return 1
    usual = widths.most_common(1)[0][0]
    first = min((i for cells in split for i, c in enumerate(cells) if has_hindi(c)), default=0)
    if delimiter == "\t" or first == 0:
        return usual
    parts = [row.split(delimiter) for row in rows if delimiter in row and '"' not in row]
    rest = [each[first + 1] for each in parts if len(each) > first + 1]
    spaced_like_prose = all(cell.startswith(" ") for cell in rest) and not any(
        each[1].startswith(" ") for each in parts
    )
    ragged = min(widths) == first + 1 and delimiter != "|"
    return first + 1 if any(map(has_hindi, rest)) and (spaced_like_prose or ragged) else usual


def _columns(shape: Shape, rows: list[str]) -> list[Column]:
    cells = itertools.zip_longest(*map(shape.values, rows), fillvalue="")
    named = itertools.zip_longest(shape.heading, cells, fillvalue="")
    return [Column(name, list(filter(None, values))) for name, values in named][: shape.width]


def _is_evident(shape: Shape, rows: list[str], name: str) -> bool:
    """Whether something shows a table: a heading, a column of ids, or the way it is typed."""
    delimiter = shape.delimiter
    if sum(map(headings.is_known, shape.heading)) > 1 or any(
        cell in headings.SENTENCE or cell in headings.WORD for cell in shape.heading
    ):
        return True
    columns = [column for column in _columns(shape, rows) if 2 * len(column.values) > len(rows)]
    if len(columns) < 2 or any(row.lstrip().startswith("|") for row in rows):
        return False
    if any(all(map(is_id, column.values)) for column in columns):
        return True
    if not any(column.is_hindi for column in columns):
        return delimiter in "\t|" and any(all(map(is_number, c.values)) for c in columns)
    has_data = any(not column.is_hindi for column in columns)
    if delimiter == "\t":
        return has_data or len(rows) > 1
    if all(f'"{delimiter}"' in row for row in rows):
        return True
    if delimiter == "," and 2 * sum(bool(_GROUPED_DIGITS.search(row)) for row in rows) > len(rows):
        return False
    # Prose has a space after its commas, and after a bar that is typed for a danda.
    seconds = (cell for row in rows for cell, _ in split_as_written(row, delimiter)[1:2])
    is_tight = not any(cell.startswith(" ") for cell in seconds)
    is_named_so = name.lower().removesuffix(".gz").endswith((".csv", ".tsv", ".psv"))
    if is_named_so or shape.heading:
        return is_tight or (has_data and is_named_so)
    return is_tight and has_data and (len(rows) > 1 or delimiter == "|")


def _with_text_column(
    shape: Shape, columns: list[Column], name: str, forced: bool
) -> Delimited | None:
    chosen = text_columns(columns)
    hindi = [index for index, column in enumerate(columns) if column.is_hindi]
    is_ljspeech = _is_ljspeech(shape, columns, chosen)
    are_words = not any(columns[i].has_sentences or columns[i].has_phrases for i in chosen)
    has_ids = any(column.values and all(map(is_id, column.values)) for column in columns)
    if not chosen:
        if not forced and not has_ids:
            return None
        raise G2PError(
            f"{name} is a table, but no column of its first rows holds Hindi; name one with "
            "--column, or give --layout text"
        )
    if len(chosen) > 1 and not is_ljspeech:
        if has_ids or not are_words:
            raise G2PError(
                f"{name} is a table, but the text could be in column "
                f"{listed([shape.name_of(index) for index in chosen], 'or')}; name one or more "
                "with --column, or give --layout text"
            )
        chosen = chosen[:1]
    unread = [index for index in hindi if index not in chosen]
    labels = [i for i in unread if not shape.heading or columns[i].name in headings.WORD]
    return Delimited(shape, chosen, unread, labels, are_words and not has_ids and not is_ljspeech)


def _is_ljspeech(shape: Shape, columns: list[Column], chosen: list[int]) -> bool:
    """Whether each sentence stands as it was written, and then again with its numbers in words."""
    if shape.heading or len(chosen) != 2:
        return False
    if shape.delimiter == "|" and chosen[0] > 0:
        return True
    first, second = (columns[index] for index in chosen)
    rows = [
        (set(one.split()), set(other.split()))
        for one, other in zip(first.values, second.values, strict=False)
    ]
    repeated = sum(len(one & other) / min(len(one), len(other)) for one, other in rows)
    return first.has_sentences and repeated >= _SHARE_OF_WORDS_REPEATED * len(rows)
