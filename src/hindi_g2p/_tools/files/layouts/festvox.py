"""Festvox's txt.done.data, in which the IndicTTS corpora come: `( id "text" )` on each line."""

import re
from collections.abc import Iterable, Iterator

from hindi_g2p._tools.files.inputs import Line
from hindi_g2p._tools.files.layouts.records import Record, Reject, on_one_line, padded

_PROMPT = re.compile(r'(\s*\(\s*[\w./-]+\s+")(.*)("\s*\)\s*)', re.ASCII)
_ESCAPE = re.compile(r'\\(["\\])')


class Festvox:
    description = "Festvox prompts, with an utterance id before each text"

    def records(self, lines: Iterable[Line], reject: Reject) -> Iterator[Record]:
        for number, line in lines:
            if prompt := _PROMPT.fullmatch(line):
                text = padded(number, _ESCAPE.sub(r"\1", prompt[2]), _escaped)
                yield Record(number, [prompt[1], *text, prompt[3]])
                continue
            if line.strip():
                reject(
                    number, 'this is not a prompt of the form ( id "text" ); it is left as it is'
                )
            yield Record(number, [line])


def _escaped(text: str) -> str:
    return on_one_line(text).replace("\\", "\\\\").replace('"', '\\"')


def recognise(opening: list[Line]) -> Festvox | None:
    fits = [_PROMPT.fullmatch(line) is not None for _, line in opening if line.strip()]
    return Festvox() if 2 * sum(fits) > len(fits) else None
