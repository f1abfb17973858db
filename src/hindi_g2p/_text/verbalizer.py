"""Puts numbers, symbols and abbreviations into words."""

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._text.classifier import shared_classifier
from hindi_g2p._text.marks import NO_TOKEN


class Verbalizer:
    def __init__(self) -> None:
        tables = load_tables("text")
        self.openings = tables.table("openings")
        self._classifier = shared_classifier("text")
        self._name_numbers = tables.pipeline("name_numbers")

    def span_at(self, text: str, start: int, *, final: bool) -> tuple[int, str, str] | None:
        """The end, the class and the words of the token that begins there."""
        found = self._classifier.span_at(text, start, final=final)
        if found is None or found.kind == NO_TOKEN:
            return None
        return found.end, found.kind, self._named(found.reading + " ")

    def digit_by_digit(self, digits: str) -> str:
        return self._named(self._classifier.folded(digits))

    def _named(self, said: str) -> str:
        return " ".join(self._name_numbers.rewrite(said).split())
