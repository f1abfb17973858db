"""SubRip (SRT) and WebVTT subtitles.

Lines are classified, and never parsed and written anew, so that cue numbers, times, settings and
tags stay exactly as they were, and a file of any length can be streamed.
"""

import functools
import html
import itertools
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hindi_g2p._tools.files.cells import has_hindi
from hindi_g2p._tools.files.inputs import Line
from hindi_g2p._tools.files.layouts.records import Record, Reject, Text, on_one_line, padded

_TIME = r"-?(?:\d+:)?\d+:\d+(?:[,.:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}\s*(?:--?>|[–—]>|→)\s*{_TIME}")
_TAG = re.compile(r"(</?[A-Za-z][^<>]*>|<\d+:[\d:.]+>|\{\\[^{}]*\})")
_VTT_BLOCK = re.compile(r"\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|\Z)")
_LINES_BEFORE_FIRST_TIMING = 3


class Subtitles(NamedTuple):
    is_webvtt: bool

    @property
    def description(self) -> str:
        return "WebVTT subtitles" if self.is_webvtt else "SRT subtitles"

    def records(self, lines: Iterable[Line], reject: Reject) -> Iterator[Record]:
        """The lines of one cue's text make one record."""
        cue: list[str | Text] = []
        first, in_cue, in_note, after_blank = 1, False, False, True
        ended = itertools.chain(lines, [(0, "")])
        for (number, line), (_, following) in itertools.pairwise(ended):
            if not line.strip():
                is_text = in_cue = in_note = False
            elif _TIMING.match(line):
                is_text, in_cue, in_note = False, True, False
            elif _TIMING.match(following) and (not in_cue or line.strip().isdecimal()):
                is_text = False  # The cue's number or name.
            else:
                in_note |= self.is_webvtt and after_blank and bool(_VTT_BLOCK.match(line))
                # Players show text after a stray blank line, but not a cue with a broken time.
                is_text = in_cue or (not in_note and has_hindi(line) and "-->" not in line)
                if not is_text and not in_note and "-->" in line:
                    reject(number, "these are not the times of a cue; the line is left as it is")
            after_blank = not line.strip()
            if is_text:
                first = first if cue else number
                cue += self._parts(number, line)
                continue
            if cue:
                yield Record(first, cue)
                cue = []
            yield Record(number, [line])
        if cue:
            yield Record(first, cue)

    def _parts(self, number: int, line: str) -> list[str | Text]:
        decode = html.unescape if self.is_webvtt else str
        body = line.rstrip("\r\n")
        stretches = _TAG.split(body)
        if len(stretches) == 1:
            encode = functools.partial(self._encode_line, line[len(body) :])
            return [Text(number, decode(body), encode)]
        parts: list[str | Text] = []
        for index, stretch in enumerate(stretches):
            parts += [stretch] if index % 2 else padded(number, decode(stretch), self._encode)
        return [*parts, line[len(body) :]]

    def _encode(self, text: str) -> str:
        return on_one_line(html.escape(text, quote=False) if self.is_webvtt else text)

    def _encode_line(self, line_end: str, text: str) -> str:
        """A line with nothing left in it is taken out, since a blank line would end the cue."""
        return self._encode(text) + line_end if text.strip() else ""


def text_of_cue(record: Record) -> str:
    """A cue's text on one line, without its tags."""
    written = _TAG.sub("", record.rewritten(lambda text: text.text))
    return " ".join(html.unescape(written).split())


def recognise(opening: list[Line]) -> Subtitles | None:
    lines = [line for _, line in opening if line.strip()][:_LINES_BEFORE_FIRST_TIMING]
    if lines and lines[0].startswith("WEBVTT"):
        return Subtitles(is_webvtt=True)
    return Subtitles(is_webvtt=False) if any(map(_TIMING.match, lines)) else None
