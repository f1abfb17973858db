"""A file that is read once, with a look at its opening first."""

import functools
import itertools
import os
import re
import sys
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from hindi_g2p._errors import Fault, G2PError, Report, fault_of
from hindi_g2p._tools.files import decoding
from hindi_g2p._tools.files.cells import HINDI
from hindi_g2p._tools.files.decoding import PIECE_SIZE, ZIP_MAGIC, Source

Notify = Callable[[Any], None]
# A line's number, and its text with its own line end.
Line = tuple[int, str]

_OPENING_LINES = 200
_SMALLEST_FULL_PIECE = 1000
_LONGEST_LINE, _LONGEST_RECORD = 1 << 18, 1 << 24
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_HINDI_LINE = re.compile(rf"(?m)^(?=[^\r\n]*(?:[{HINDI}]|\\u09))[^\r\n]*[\r\n]")
_OPENS_AS_PROSE = re.compile(rf"[\s*#\"“]*[A-Za-z{HINDI}]+[,!।]? [^\t]*\Z")
# Places to cut a line that is too long to hold, best first.
_CUTS = [f"(?s:.*){cut}" for cut in ("[।॥?!] ", ", ", r"\s", f"[^{HINDI}]", ".")]


class Passage(NamedTuple):
    """A stretch of running text, with the line and the offset at which it starts.

    If it `is_open`, the next passage may change how its end is read.
    """

    text: str
    line: int
    offset: int = 0
    is_open: bool = False


def ignore(fault: Fault) -> None:
    """A `Report` for callers that have nobody to tell."""


class InputFile:
    """Text, gzipped text, or one sheet of a workbook, which reads as tab-separated text.

    `report` is told what was recognised and what is passed over. Damage after the start raises an
    error, or else is told to `cut_short`, and the file then ends with its last whole line.
    To answer `promptly`, a slow pipe is not waited for.
    """

    def __init__(
        self,
        source: Source,
        report: Report = ignore,
        *,
        sheet: str | None = None,
        promptly: bool = False,
        cut_short: Report | None = None,
    ) -> None:
        self.name, self._report = decoding.name_of(source), report
        self.suffix = os.path.splitext(self.name.lower().removesuffix(".gz"))[1][1:]
        self.is_typed = source == "-" and sys.stdin.isatty()
        pieces = decoding.read_bytes(source)
        start = next(pieces, b"")
        is_pipe = source == "-" or (isinstance(source, str) and not os.path.isfile(source))
        self._promptly, self._is_cut_short = promptly and is_pipe, False
        # A pipe that is kept full has plenty to give at once, like a file.
        self.is_stream = is_pipe and len(start) < _SMALLEST_FULL_PIECE
        self.is_workbook = start.startswith(ZIP_MAGIC)
        if self.is_workbook:
            from hindi_g2p._tools.files.workbooks import read_sheet

            title, text = read_sheet(start + b"".join(pieces), self.name, sheet)
            self.note(f"reading the sheet {title!r}")
            self._pieces: Iterator[str] = iter([text])
        elif sheet is not None:
            raise G2PError(f"{self.name} is not a workbook, so it has no sheet {sheet!r}")
        else:
            texts = decoding.decode(itertools.chain([start], pieces), self.name)
            self._pieces = self._until_damage(texts, cut_short) if cut_short else texts

    def note(self, cause: str, line: int = 0, *options: str) -> None:
        self._report(Fault(cause, self.name, line, options=options))

    def reject(self, cause: str, line: int, *options: str) -> None:
        self._report(Fault(cause, self.name, line, lost=True, options=options))

    def refusal(self, cause: str, *options: str, aim: str = "") -> G2PError:
        """`cause` goes on from the file's name."""
        return Fault(f"{self.name} {cause}", options=options, aim=aim).error()

    @functools.cached_property
    def opening(self) -> list[str]:
        """The first lines, which are still there to be read afterwards."""
        text = ""
        while not (self.is_typed or self._is_enough(text)) and (piece := next(self._pieces, "")):
            text += piece
        self._pieces = itertools.chain([text], self._pieces)
        lines = [found[0] for found in itertools.islice(_LINE.finditer(text), _OPENING_LINES)]
        if len(text) > _SMALLEST_FULL_PIECE and len(lines) > 1 and lines[-1][-1] not in "\r\n":
            lines.pop()  # The piece may have stopped inside this line.
        return lines

    def whole(self) -> str:
        """All of the text, which is still there to be read afterwards."""
        text = "".join(self._blocks())
        self._pieces = iter([text])
        return text

    def lines(self) -> Iterator[Line]:
        return enumerate(itertools.chain.from_iterable(map(_LINE.findall, self._blocks())), start=1)

    def passages(self, longest: int = _LONGEST_LINE) -> Iterator[Passage]:
        """The text as it arrives, with line feeds. A `longest` line is cut between sentences."""
        line, offset = 1, 0
        for text in map(decoding.with_line_feeds, self._blocks(longest)):
            yield Passage(text, line, offset, is_open=True)
            line, offset = line + text.count("\n"), offset + len(text)
        yield Passage("", line, offset)

    def _blocks(self, longest: int | None = None) -> Iterator[str]:
        pending = ""
        for piece in self._pieces:
            if end := decoding.whole_lines_length(piece):
                yield pending + piece[:end]
                pending = ""
            pending += piece[end:]
            if longest and (end := self._length_due(pending, piece, longest)):
                yield pending[:end]
                pending = pending[end:]
        if pending and not self._is_cut_short:
            yield pending

    def _length_due(self, unfinished: str, piece: str, longest: int) -> int:
        """How much of an unfinished line is not to wait for its end."""
        if self._promptly and len(piece) < _SMALLEST_FULL_PIECE:
            return len(unfinished)
        if len(unfinished) < longest:
            return 0
        return next(found.end() for cut in _CUTS if (found := re.match(cut, unfinished)))

    def _until_damage(self, pieces: Iterator[str], cut_short: Report) -> Iterator[str]:
        yield from itertools.islice(pieces, 1)
        try:
            yield from pieces
        except G2PError as error:
            self._is_cut_short = True
            cut_short(fault_of(error))

    def _is_enough(self, text: str) -> bool:
        if text.startswith(("{", "[")) and "\n" not in text:
            return len(text) > _LONGEST_RECORD
        if len(text) >= PIECE_SIZE or text.count("\n") >= _OPENING_LINES:
            return True
        return self._promptly and bool(_OPENS_AS_PROSE.match(text) or _HINDI_LINE.search(text))
