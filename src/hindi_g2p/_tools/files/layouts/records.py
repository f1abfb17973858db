"""What every layout gives: records, in which only the texts are to be read or changed."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

from hindi_g2p._tools.files.inputs import Line

# Told the line and the cause when a record does not fit the layout.
Reject = Callable[[int, str], None]


class Text(NamedTuple):
    """`encode` writes what replaces the text as the layout needs it, with any quotes or escapes."""

    line: int
    text: str
    encode: Callable[[str], str]


class Record(NamedTuple):
    """`parts` are a stretch of the file in order; the strings among them stay as they are.

    `labels` are other Hindi words of the record, such as a speaker's name.
    """

    line: int
    parts: Sequence[str | Text]
    labels: Sequence[str] = ()

    def texts(self) -> list[Text]:
        return [part for part in self.parts if isinstance(part, Text)]

    def rewritten(self, convert: Callable[[Text], str]) -> str:
        return "".join(
            [part if isinstance(part, str) else part.encode(convert(part)) for part in self.parts]
        )


class Layout(Protocol):
    @property
    def description(self) -> str:
        """What was recognised, in a phrase for the user."""

    def records(self, lines: Iterable[Line], reject: Reject) -> Iterator[Record]:
        """Records that together hold every character of the lines."""


def padded(line: int, text: str, encode: Callable[[str], str]) -> list[str | Text]:
    """The text between the white space at its ends, which stays as it is."""
    if not (core := text.strip()):
        return [text]
    start = text.index(core)
    return [text[:start], Text(line, core, encode), text[start + len(core) :]]


def on_one_line(text: str) -> str:
    return " ".join(text.splitlines())
