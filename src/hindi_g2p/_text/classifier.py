"""Asks a grammar of running text what, if anything, begins at a place in the text."""

import functools
import re
import unicodedata
from typing import NamedTuple

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._text.marks import CONTEXT_BEFORE, OTHER, OTHER_LETTER, SPAN_EDGE, NeedsMoreText

# The grammar sees as little as decides the span: each of these lengths in turn.
_LOOKAHEADS = (24, 96, 400, 2000)
_LINE_END = re.compile("[\r\n]")


class Classified(NamedTuple):
    """`rest` is what the grammar wrote for the characters after the span."""

    end: int
    kind: str
    reading: str
    rest: str


class _StandIns(dict[int, str]):
    """For `str.translate`: puts any text into a grammar's alphabet."""

    def __missing__(self, code: int) -> str:
        character, category = chr(code), unicodedata.category(chr(code))
        if category == "Nd":
            self[code] = str(unicodedata.decimal(character))
        elif category[0] in "LM" and ord(OTHER_LETTER) in self and self[ord(OTHER_LETTER)] != OTHER:
            self[code] = OTHER_LETTER
        else:
            self[code] = " " if category == "Zs" else OTHER
        return self[code]


class Classifier:
    def __init__(self, name: str, *, crosses_lines: bool = False) -> None:
        tables = load_tables(name)
        alphabet = tables.manifest["alphabets"]["classify"].replace(SPAN_EDGE, "")
        self.stand_ins = _StandIns({ord(character): character for character in alphabet})
        self._classify, self._crosses_lines = tables.pipeline("classify"), crosses_lines

    def span_at(self, text: str, start: int, *, final: bool) -> Classified | None:
        """Unless the text is `final`, raises NeedsMoreText if more could change the answer."""
        before = text[max(0, start - CONTEXT_BEFORE) : start]
        line_start = max(before.rfind("\n"), before.rfind("\r")) + 1
        if line_start or start < CONTEXT_BEFORE:
            before = "\n" + before[line_start:]
        opening = before.translate(self.stand_ins) + SPAN_EDGE
        for length in _LOOKAHEADS:
            stop = None if self._crosses_lines else _LINE_END.search(text, start, start + length)
            ahead = text[start : stop.start() if stop else start + length].translate(self.stand_ins)
            decided, output = self._classify.apply_to_prefix(f"{opening}{ahead}\n")
            if decided or stop or (final and len(ahead) < length):
                break
            if len(ahead) < length:
                raise NeedsMoreText
        if output is None:
            return None
        said, _, rest = output.partition(SPAN_EDGE)
        reading, _, kind = said.rstrip(" ").rpartition(" ")
        return Classified(start + len(ahead) + 1 - len(rest), kind, reading, rest)


shared_classifier = functools.cache(Classifier)
