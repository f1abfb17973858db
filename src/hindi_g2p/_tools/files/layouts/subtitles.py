"""Subtitles: SubRip (SRT), WebVTT and SubViewer (SBV), and the tags that cues have.

Lines are classified, and never parsed and written anew, so that cue numbers, times, settings and
tags stay exactly as they were, and a file of any length can be streamed.
"""

import functools
import itertools
import operator
import re
from collections.abc import Iterator

from hindi_g2p._tools.files.cells import HINDI, has_hindi
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import markup
from hindi_g2p._tools.files.layouts.records import LINE_BREAK, NOTHING, Layout, Record, Syntax

_TIME = r"-?(?:\d+:)?\d+:\d+(?:[,.:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}(?:\s*(?:--?>|[–—]>|→)\s*|(?<=\.\d\d\d),|(?<=\.\d\d),){_TIME}")
# A cue's text may have "10:30 -> 11:30", but hardly times with seconds and their fractions.
_EXACT = re.compile(r"\s*-?\d+:\d+(?::\d+[,.:]\d|[,.]\d|:\d+\s*-->)")
_VTT_BLOCK = re.compile(r"\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|\Z)")
_LINES_BEFORE_FIRST_TIMING = 3
_TAG = rf"</?[A-Za-z][^<>\r\n]*>|<\d+:[\d:.]+>|\{{(?:\\[^{{}}]*|[^{{}}\\{HINDI}]*)\}}"


def _cue_syntax(tags: str, breaks: str, kept: str = NOTHING) -> Syntax:
    """A line that begins with a dash is another speaker's, and so another text."""
    turn = rf"(?:{breaks})(?=(?:{tags}| )*[-‐–—])"
    return Syntax(kept=f"{turn}|{kept}", tags=tags, breaks=breaks, is_literal=True)


# After {\p1} comes a drawing.
_DRAWING = r"\{[^{}]*\\p[1-9][^{}]*\}"
ASS = _cue_syntax(rf"(?!{_DRAWING})\{{[^{{}}]*\}}", r"\\[Nnh]", kept=_DRAWING + "[^{]*")
MICRODVD = _cue_syntax(_TAG, r"\|")
_SRT = _cue_syntax(_TAG, rf"{LINE_BREAK}|\\[Nnh]|\[br\]", kept=r"&#?\w+;")
_VTT = _cue_syntax(_TAG, f"{LINE_BREAK}|&nbsp;", markup.ENTITY)._replace(encode=markup.escaped)


def recognise(file: InputFile) -> str | None:
    lines = [line for line in file.opening if line.strip()]
    if lines and lines[0].startswith("WEBVTT"):
        return "vtt"
    is_named_so = file.suffix in (*LAYOUTS, "sub")
    for line in lines if is_named_so else lines[:_LINES_BEFORE_FIRST_TIMING]:
        if (timing := _TIMING.match(line)) and (_EXACT.match(line) or not has_hindi(line)):
            return "srt" if re.search("[>→]", timing[0]) else "sbv"
    return None


def _records(syntax: Syntax, file: InputFile) -> Iterator[Record]:
    """The lines of one cue's text make one record."""
    classified = _classified(file, is_webvtt=syntax is _VTT)
    for is_text, group in itertools.groupby(classified, key=operator.itemgetter(0)):
        _, numbers, lines = zip(*group, strict=True)
        written = "".join(lines)
        parts = syntax.parts(numbers[0], written) if is_text else [written]
        yield Record(numbers[0], parts, is_cue=is_text)


def _classified(file: InputFile, *, is_webvtt: bool) -> Iterator[tuple[bool, int, str]]:
    """Whether each line is a cue's text, with its number and itself."""
    in_cue, in_note, after_blank = False, False, True

    def is_timing(line: str) -> bool:
        return bool(_TIMING.match(line) and (not in_cue or _EXACT.match(line)))

    ended = itertools.chain(file.lines(), [(0, "")])
    for (number, line), (_, following) in itertools.pairwise(ended):
        # In WebVTT only an empty line ends a cue.
        is_blank, is_text = not line.strip("\r\n" if is_webvtt and in_cue else None), False
        if is_blank or is_timing(line):
            in_cue, in_note = not is_blank, False
        elif (in_cue and not line.strip().isdecimal()) or not is_timing(following):
            in_note |= is_webvtt and after_blank and bool(_VTT_BLOCK.match(line))
            # Players show text after a stray blank line, but not a cue with a broken time.
            is_text = in_cue or (not in_note and has_hindi(line) and "-->" not in line)
            if not is_text and not in_note and "-->" in line:
                file.reject("these are not the times of a cue; the line is left as it is", number)
        after_blank = is_blank
        yield is_text, number, line


LAYOUTS = {
    "srt": Layout("SRT subtitles", functools.partial(_records, _SRT)),
    "sbv": Layout("SBV subtitles", functools.partial(_records, _SRT)),
    "vtt": Layout("WebVTT subtitles", functools.partial(_records, _VTT)),
}
