"""Praat's TextGrids. The long and the short form have the same quoted strings in the same order."""

import re
from collections.abc import Iterator

from hindi_g2p._tools.files.cells import NON_SPEECH, has_hindi
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts.records import LINE_BREAK, QUOTED, Layout, Record

_STRING = re.compile(r'"([^"]*(?:""[^"]*)*)"')
_TIER = re.compile(r'(?<!")(?="(?:IntervalTier|TextTier)"(?!"))')
_SIGN = re.compile(r'\s*File type *= *"ooTextFile[^"]*"[^"]*"TextGrid"')
_PAUSE = r"\A(?:sil|sp|spn)\Z"
_LABEL = QUOTED._replace(kept=f"{NON_SPEECH}|{_PAUSE}", breaks=LINE_BREAK, is_literal=True)


def recognise(file: InputFile) -> str | None:
    return "textgrid" if _SIGN.match("".join(file.opening)) else None


def _records(file: InputFile) -> Iterator[Record]:
    """A tier begins with its class and its name. One with no Hindi has phones, tones or notes."""
    line = 1
    for tier in _TIER.split(file.whole()):
        labels = list(_STRING.finditer(tier))[2:]
        is_read = any(has_hindi(label[1]) for label in labels)
        spans = [label.span(1) for label in labels] if is_read else []
        noises = [each for start, end in spans for each in re.findall(NON_SPEECH, tier[start:end])]
        yield Record(line, _LABEL.parts(line, tier, spans), noises=noises)
        line += tier.count("\n")


LAYOUTS = {"textgrid": Layout("a Praat TextGrid, with the text in its Hindi tiers", _records)}
