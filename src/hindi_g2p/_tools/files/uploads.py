"""Reads a file that arrives as bytes and a name, as from a web form."""

import io
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.files.layouts import Document, Overrides
from hindi_g2p._tools.files.lexicons import LexiconRow, read_lexicon

_LONGEST_TEXT = 1_000_000


class Upload(NamedTuple):
    """`text` is the file's text alone, with a record on each line. `layout` is a phrase."""

    text: str
    layout: str
    notes: list[str]


class UploadedLexicon(NamedTuple):
    rows: list[LexiconRow]
    notes: list[str]


def read_upload(
    data: bytes,
    name: str,
    *,
    layout: str | None = None,
    columns: Sequence[str] = (),
    longest: int = _LONGEST_TEXT,
) -> Upload:
    """`layout` is one of LAYOUTS, and `columns` are headings, numbers or JSON fields."""
    notes: list[str] = []
    document = Document(
        _named(data, name), lambda fault: notes.append(str(fault)), Overrides(layout, columns)
    )
    pieces, length = [], 0
    for piece in _pieces(document, notes):
        pieces.append(piece)
        if (length := length + len(piece)) > longest:
            raise G2PError(f"{name} has more than {longest:,} characters of text")
    others = [note for note in notes if not note.endswith(document.description)]
    return Upload("".join(pieces), document.description, others)


def read_uploaded_lexicon(data: bytes, name: str) -> UploadedLexicon:
    notes: list[str] = []
    rows = list(read_lexicon(_named(data, name), lambda fault: notes.append(str(fault))))
    return UploadedLexicon(rows, notes)


def _pieces(document: Document, notes: list[str]) -> Iterator[str]:
    def reject(line: int, cause: str) -> None:
        notes.append(f"{document.file.name}:{line}: {cause}")

    if document.is_word_list:
        return (f"{word}\n" for _, word, _ in document.words())
    if document.layout:
        return (f"{text}\n" for _, text in document.passages(reject))
    return document.file.pieces()


def _named(data: bytes, name: str) -> io.BytesIO:
    file = io.BytesIO(data)
    file.name = name
    return file
