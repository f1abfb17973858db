"""Cuts running text into passages of bounded length, and keeps count of lines and offsets."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

_LONGEST_LINE = 1 << 18
# Places to cut a line that is too long to hold, best first.
_CUTS = [re.compile(f"(?s:.*){cut}") for cut in ("[।॥?!] ", ", ", r"\s", "[^\u0900-\u097f]")]


class Passage(NamedTuple):
    """A stretch of text, with the line and the offset at which it starts.

    If it `is_open`, the next passage may change how its end is read.
    """

    text: str
    line: int
    offset: int = 0
    is_open: bool = False


def fragments(pieces: Iterable[str]) -> Iterator[Passage]:
    """Each piece as soon as it comes: its whole lines, and then any unfinished line, open."""
    line, offset = 1, 0
    for piece in pieces:
        cut = piece.rfind("\n") + 1
        if cut:
            yield Passage(piece[:cut], line, offset)
            line += piece.count("\n")
        if piece[cut:]:
            yield Passage(piece[cut:], line, offset + cut, is_open=True)
        offset += len(piece)
    yield Passage("", line, offset)


def whole_lines(pieces: Iterable[str]) -> Iterator[Passage]:
    """Passages that can each be read alone. A very long line is cut between sentences."""
    line, offset, pending = 1, 0, ""
    for piece in pieces:
        pending += piece
        cut = pending.rfind("\n") + 1
        if not cut and len(pending) > _LONGEST_LINE:
            found = (pattern.match(pending) for pattern in _CUTS)
            cut = next((each.end() for each in found if each), len(pending))
        if cut:
            yield Passage(pending[:cut], line, offset)
            line, offset = line + pending.count("\n"), offset + cut
            pending = pending[cut:]
    if pending:
        yield Passage(pending, line, offset)
