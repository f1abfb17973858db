"""Takes the Hindi text out of a transcript, a table or subtitles, whether loaded or pasted."""

import io
from typing import NamedTuple

from hindi_g2p._errors import Fault, G2PError, fault_of
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import LAYOUTS, Document
from hindi_g2p._tools.workbench.query import LONGEST_TEXT, Query, worded

_PASTED = "The text"
_MOST_NOTES = 5


class Extract(NamedTuple):
    """`recognised` tells the user how the text was found. It is None for plain running text."""

    text: str
    recognised: str | None


def named(data: bytes, name: str) -> io.BytesIO:
    file = io.BytesIO(data)
    file.name = name
    return file


def of_file(data: bytes, name: str, query: Query) -> Extract:
    """The text has a word or a record on each line."""
    layout = query.choice("layout", ("", *LAYOUTS)) or None
    columns = [each.strip() for each in query.string("column", "").split(",") if each.strip()]
    faults: list[Fault] = []
    document = Document(InputFile(named(data, name), faults.append), layout, columns)
    if document.is_word_list:
        kind, pieces = "a word list", (f"{word}\n" for _, word, _ in document.words())
    elif document.layout:
        kind, records = document.layout.description, document.layout.records(document.file)
        pieces = (f"{text.text}\n" for record in records for text in record.texts())
    else:
        kind, pieces = "", (passage.text for passage in document.file.passages())
    text = ""
    for piece in pieces:
        text += piece
        if len(text) > LONGEST_TEXT:
            raise G2PError(f"{name} has more than {LONGEST_TEXT:,} characters of text")
    notes = [f"{name} is read as {kind}."] if kind else []
    notes += map(worded, faults[:_MOST_NOTES])
    if len(faults) > _MOST_NOTES:
        notes.append(f"and {len(faults) - _MOST_NOTES:,} more notes")
    return Extract(text, "\n".join(notes) or None)


def of_text(query: Query) -> Extract:
    """Without the field `layout`, it is running text. If that field is empty, it is recognised.

    A text that is being typed passes through many shapes, so a doubt is told and is no refusal.
    """
    text, layout = query.string("text"), query.string("layout", "text")
    is_chosen = bool(layout or query.string("column", ""))
    if layout == "text" or not (is_chosen or "\n" in text.strip() or text.startswith(("{", "["))):
        return Extract(text, None)
    try:
        return of_file(text.encode(errors="replace"), _PASTED, query)
    except G2PError as error:
        if is_chosen:
            raise
        return Extract(text, f"{worded(fault_of(error))}. For now it is read as running text.")
