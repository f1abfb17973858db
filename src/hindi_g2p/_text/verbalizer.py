"""Asks the verbalizing grammars what, if anything, begins at a place in the text."""

import functools
import re
import unicodedata

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._text.marks import CONTEXT_BEFORE, NO_TOKEN, OTHER, SPAN_EDGE, NeedsMoreText

# The grammars see as little as decides the token: each of these lengths in turn.
_LOOKAHEADS = (24, 96, 400, 2000)
_NUMBERS_CACHED = 2000
_LINE_END = re.compile("[\r\n]")


def _stand_in(match: re.Match[str]) -> str:
    """Any digit becomes ASCII, any gap a space, and whatever else no grammar names `OTHER`."""
    if match[0].isdecimal():
        return str(unicodedata.decimal(match[0]))
    return " " if unicodedata.category(match[0]) == "Zs" else OTHER


class Verbalizer:
    def __init__(self) -> None:
        tables = load_tables("text")
        self.openings = tables.table("openings")
        self._classify = tables.pipeline("classify")
        self._name_numbers = tables.pipeline("name_numbers")
        self._in_words = functools.lru_cache(_NUMBERS_CACHED)(self._named)
        alphabet = tables.manifest["alphabets"]["classify"].replace(SPAN_EDGE, "")
        self._folded = functools.partial(re.compile(f"[^{re.escape(alphabet)}]").sub, _stand_in)

    def span_at(self, text: str, start: int, final: bool) -> tuple[int, str, str] | None:
        """The end, the class and the words of the token that begins there."""
        before = text[max(0, start - CONTEXT_BEFORE) : start]
        line_start = max(before.rfind("\n"), before.rfind("\r")) + 1
        if line_start or start < CONTEXT_BEFORE:
            before = "\n" + before[line_start:]
        opening = self._folded(before) + SPAN_EDGE
        for length in _LOOKAHEADS:
            line_end = _LINE_END.search(text, start, start + length)
            ahead = self._folded(text[start : line_end.start() if line_end else start + length])
            whole = line_end or (final and len(ahead) < length) or len(ahead) == _LOOKAHEADS[-1]
            decided, output = self._classify.apply_to_prefix(f"{opening}{ahead}\n")
            if whole or decided:
                break
            if len(ahead) < length:
                raise NeedsMoreText
        if output is None:
            return None
        said, _, left_over = output.partition(SPAN_EDGE)
        words, _, kind = self._in_words(said).rpartition(" ")
        if kind == NO_TOKEN:
            return None
        return start + len(ahead) + 1 - len(left_over), kind, words

    def digit_by_digit(self, digits: str) -> str:
        return self._named(self._folded(digits))

    def _named(self, said: str) -> str:
        return " ".join(self._name_numbers.rewrite(said).split())
