# cython: language_level=3, annotation_typing=False
"""Asks a grammar of running text what, if anything, begins at a place in the text."""

import functools
import re
import unicodedata

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._text.marks import CONTEXT_BEFORE, OTHER, OTHER_LETTER, SPAN_EDGE, NeedsMoreText

# The grammar sees as little as decides the span: each of these lengths in turn.
_LOOKAHEADS = (24, 96, 400, 2000)
_LINE_END = re.compile("[\r\n]")


class Classified:
    """`rest` is what the grammar wrote for the characters after the span."""

    def __init__(self, end: int, kind: str, reading: str, rest: str) -> None:
        self.end, self.kind, self.reading, self.rest = end, kind, reading, rest


class Classifier:
    def __init__(self, name: str, *, crosses_lines: bool = False) -> None:
        tables = load_tables(name)
        self._table, self._crosses_lines = tables.table("classify"), crosses_lines
        self._classify, self._stand_in = tables.pipeline("classify"), functools.cache(self._like)

    def folded(self, text: str) -> str:
        """The text in the grammar's alphabet."""
        if self._table.covers(text) and SPAN_EDGE not in text:
            return text
        return "".join(map(self._stand_in, text))

    def _like(self, character: str) -> str:
        category = unicodedata.category(character)
        if character != SPAN_EDGE and self._table.covers(character):
            return character
        if category == "Nd":
            return str(unicodedata.decimal(character))
        if category[0] in "LM" and self._table.covers(OTHER_LETTER):
            return OTHER_LETTER
        return " " if category == "Zs" else OTHER

    def span_at(self, text: str, start: int, *, final: bool) -> "Classified | None":
        """Unless the text is `final`, raises NeedsMoreText if more could change the answer."""
        before = text[max(0, start - CONTEXT_BEFORE) : start]
        line_start = max(before.rfind("\n"), before.rfind("\r")) + 1
        if line_start or start < CONTEXT_BEFORE:
            before = "\n" + before[line_start:]
        opening = self.folded(before) + SPAN_EDGE
        for length in _LOOKAHEADS:
            stop = None if self._crosses_lines else _LINE_END.search(text, start, start + length)
            ahead = self.folded(text[start : stop.start() if stop else start + length])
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
