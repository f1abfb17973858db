"""Counts the foreign text that was not pronounced, so that it can be reported once."""

from collections import Counter
from collections.abc import Iterable

from hindi_g2p._errors import Fault, quoted
from hindi_g2p._text.token import Token
from hindi_g2p._tools.exports.forms import has_latin

_LATIN, _OTHER = "in Latin letters", "in other scripts, symbols or emoji"


class Unspoken:
    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._examples: dict[str, str] = {}

    def add(self, tokens: Iterable[Token]) -> None:
        for token in tokens:
            if token.kind == "foreign" and token.spoken is None:
                kind = _LATIN if has_latin(token.text) else _OTHER
                self._counts[kind] += 1
                self._examples.setdefault(kind, quoted(token.text))

    def update(self, later: "Unspoken") -> None:
        self._counts += later._counts
        self._examples = later._examples | self._examples

    def summary(self, foreign: str, *, left_out: bool) -> Fault | None:
        """One line for the user, or nothing if there is nothing that they would not expect."""
        has_latin_words = self._counts[_LATIN] > 0
        if not self._counts or foreign == "error" or (foreign == "keep" and not has_latin_words):
            return None
        counted = " and ".join(
            f"{count:,} words {kind} (such as {self._examples[kind]})"
            if count > 1
            else f"1 word {kind} ({self._examples[kind]})"
            for kind in (_LATIN, _OTHER)
            if (count := self._counts[kind])
        )
        cause = f"left {'out' if left_out else 'unspoken'} {counted}"
        if has_latin_words and foreign != "speak":
            return Fault(cause, options=("foreign speak",), aim="to have Latin words spoken")
        return Fault(cause)
