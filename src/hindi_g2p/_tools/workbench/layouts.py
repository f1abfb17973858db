"""Takes the Hindi text out of a transcript, a table or subtitles, whether loaded or pasted."""

import re
from typing import NamedTuple

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.files.layouts import LAYOUTS
from hindi_g2p._tools.files.uploads import read_upload
from hindi_g2p._tools.workbench.query import LONGEST_TEXT, Query

_PASTED = "The text"
_MOST_NOTES = 5
# The messages are worded for the commands, whose options are controls on the page.
_CONTROLS = {
    r"give --layout (\w+) or --layout": r"set Layout to \1 or",
    r"give --layout": "set Layout to",
    r"; --field can be given several times": "; Column takes several, with commas between them",
    r"with --(?:column|field)": "under Column",
    r"--column": "Column",
    r", or for --input name it with --sheet": "",
}


class Extract(NamedTuple):
    """`recognised` tells the user how the text was found. It is None for plain running text."""

    text: str
    recognised: str | None


def of_file(data: bytes, name: str, query: Query) -> Extract:
    layout = query.choice("layout", ("", *LAYOUTS)) or None
    columns = [each.strip() for each in query.string("column", "").split(",") if each.strip()]
    try:
        text, phrase, notes = read_upload(
            data, name, layout=layout, columns=columns, longest=LONGEST_TEXT
        )
    except G2PError as error:
        raise G2PError(_reworded(str(error))) from None
    if len(notes) > _MOST_NOTES:
        notes[_MOST_NOTES:] = [f"and {len(notes) - _MOST_NOTES:,} more notes"]
    if phrase != "running text":
        notes.insert(0, f"{name} is read as {phrase}.")
    return Extract(text, _reworded("\n".join(notes)) or None)


def of_text(query: Query) -> Extract:
    """Without the field `layout`, it is running text. If that field is empty, it is recognised.

    A text that is being typed passes through many shapes, so a doubt is told and is no refusal.
    """
    text, layout = query.string("text"), query.string("layout", "text")
    is_chosen = bool(layout or query.string("column", ""))
    if layout == "text" or not (is_chosen or "\n" in text.strip() or text.startswith("{")):
        return Extract(text, None)
    try:
        return of_file(text.encode(errors="replace"), _PASTED, query)
    except G2PError as error:
        if is_chosen:
            raise
        return Extract(text, f"{error}. For now it is read as running text.")


def _reworded(message: str) -> str:
    for option, control in _CONTROLS.items():
        message = re.sub(option, control, message)
    return message
