"""A file that is read once, with a look at its opening first."""

import itertools
import os
import re
import sys
from collections.abc import Callable, Iterator
from typing import Any

from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.files.decoding import (
    PIECE_SIZE,
    ZIP_MAGIC,
    Source,
    decode,
    name_of,
    read_bytes,
    with_line_feeds,
)

# Told what was recognised and what is passed over, so that nothing happens in silence.
Notify = Callable[[Any], None]
# A line's number, and its text with its own line end.
Line = tuple[int, str]

_OPENING_LINES = 200
_SMALLEST_FULL_PIECE = 1000
_LONGEST_RECORD = 1 << 24
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_HINDI_LINE = re.compile(r"(?m)^(?=[^\r\n]*(?:[\u0900-\u097f]|\\u09))[^\r\n]*[\r\n]")
_OPENS_AS_PROSE = re.compile(r"[\s*#\"“]*[A-Za-z\u0900-\u0963]+[,!।]? [^\t]*\Z")


def ignore(fault: Fault) -> None:
    """A `Notify` for callers that have nobody to tell."""


class InputFile:
    """Text, gzipped text, or one sheet of a workbook, which reads as tab-separated text."""

    def __init__(self, source: Source, notify: Notify = ignore, sheet: str | None = None) -> None:
        self.name = name_of(source)
        self.is_typed = source == "-" and sys.stdin.isatty()
        pieces = read_bytes(source)
        start = next(pieces, b"")
        self._is_pipe = _is_pipe(source)
        # A pipe that is kept full has plenty to give at once, like a file.
        self.is_stream = self._is_pipe and len(start) < _SMALLEST_FULL_PIECE
        self.is_workbook = start.startswith(ZIP_MAGIC)
        if self.is_workbook:
            from hindi_g2p._tools.files.workbooks import read_sheet

            title, text = read_sheet(start + b"".join(pieces), self.name, sheet)
            notify(Fault(f"reading the sheet {title!r}", self.name))
            self._pieces: Iterator[str] = iter([text])
        elif sheet is not None:
            raise G2PError(f"{self.name} is not a workbook, so --sheet does not apply")
        else:
            self._pieces = decode(itertools.chain([start], pieces), self.name)

    def opening(self, promptly: bool = False) -> list[Line]:
        """The first lines, which are still there to be read afterwards.

        To answer `promptly`, a slow pipe is waited for only until it has shown a line of Hindi or
        the start of a sentence.
        """
        text, ended = "", False
        while not ended and not _is_enough(text, promptly and self._is_pipe):
            piece = next(self._pieces, "")
            text, ended = text + piece, not piece
        self._pieces = itertools.chain([text] if text else [], self._pieces)
        lines = [found[0] for found in itertools.islice(_LINE.finditer(text), _OPENING_LINES)]
        if len(text) > _SMALLEST_FULL_PIECE and len(lines) > 1 and lines[-1][-1] not in "\r\n":
            lines.pop()  # The piece may have stopped inside this line.
        return list(enumerate(lines, start=1))

    def pieces(self) -> Iterator[str]:
        """The text as it arrives, with every line end as a line feed."""
        return map(with_line_feeds, self._pieces)

    def lines(self) -> Iterator[Line]:
        number, unfinished = 1, list[str]()
        for piece in self._pieces:
            lines = _LINE.findall(piece)
            last = [lines.pop()] if lines and not piece.endswith(("\n", "\r")) else []
            if lines:
                lines[0], unfinished = "".join(unfinished) + lines[0], []
            unfinished += last
            yield from enumerate(lines, number)
            number += len(lines)
        if unfinished:
            yield number, "".join(unfinished)


def _is_pipe(source: Source) -> bool:
    return source == "-" or (isinstance(source, str | os.PathLike) and not os.path.isfile(source))


def _is_enough(text: str, promptly: bool) -> bool:
    if text.startswith("{") and "\n" not in text:
        return len(text) > _LONGEST_RECORD
    if len(text) >= PIECE_SIZE or text.count("\n") >= _OPENING_LINES:
        return True
    return promptly and bool(_OPENS_AS_PROSE.match(text) or _HINDI_LINE.search(text))
