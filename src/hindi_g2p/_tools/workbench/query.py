"""Checks a request's fields. Nothing in a request is ever taken as a path."""

import functools
from collections.abc import Collection

from hindi_g2p._engine.locate import load_model, model_names
from hindi_g2p._errors import Fault, G2PError, quoted
from hindi_g2p._words.entries import parse_lexicon
from hindi_g2p._words.lexicon import Lexicon
from hindi_g2p._words.pronouncer import Pronouncer
from hindi_g2p._words.transcriber import DEVANAGARI, Style, Transcriber

LONGEST_TEXT = 1_000_000
MOST_ENTRIES = 50_000
_WORDS_CACHED = 50_000
# What the page offers for each option that would settle a fault.
_CONTROLS = {
    "layout": "set Layout to",
    "column": "name it under Column",
    "field": "name it under Column",
    "only-hard": "use the command lexicon with --only-hard",
    "split": "--split",
}


class Query:
    def __init__(self, fields: object) -> None:
        if not isinstance(fields, dict):
            raise G2PError("the request must be a JSON object")
        self._fields = fields

    def has(self, name: str) -> bool:
        return name in self._fields

    def string(self, name: str, default: str | None = None) -> str:
        value = self._fields.get(name, default)
        if not isinstance(value, str):
            raise G2PError(f"the request needs {name}, as a string")
        if len(value) > LONGEST_TEXT:
            raise G2PError(f"{name} may have at most {LONGEST_TEXT:,} characters")
        return value

    def choice(self, name: str, allowed: Collection[str]) -> str:
        """The first of those allowed is the default."""
        if (value := self.string(name, next(iter(allowed)))) not in allowed:
            raise G2PError(
                f"{name} must be one of {', '.join(filter(None, allowed))}, not {quoted(value)}"
            )
        return value

    def count(self, name: str, default: int, most: int) -> int:
        value = self._fields.get(name, default)
        if type(value) is not int or not 1 <= value <= most:
            raise G2PError(f"{name} must be a whole number from 1 to {most}")
        return value

    @property
    def model(self) -> str:
        return self.choice("model", model_names())

    @property
    def foreign(self) -> str:
        return self.choice("foreign", ("keep", "speak"))

    @property
    def nuktas(self) -> str:
        return self.choice("nuktas", ("restore", "typed"))

    def pronouncer(self) -> Pronouncer:
        return Pronouncer(load_model(self.model), _parsed(self.model, self._entries()), self.nuktas)

    def transcriber(self, pronouncer: Pronouncer | None = None) -> Transcriber:
        """With syllables and stress, in any notation that has them."""
        notation = self.string("notation", "ipa")
        marked = notation != DEVANAGARI
        style = Style(notation, " " if notation == "festival" else "", marked, marked)
        return Transcriber(pronouncer or self.pronouncer(), style, _WORDS_CACHED)

    def _entries(self) -> tuple[tuple[str, str], ...]:
        lexicon = self._fields.get("lexicon", {})
        if not isinstance(lexicon, dict) or len(lexicon) > MOST_ENTRIES:
            raise G2PError(
                f"lexicon must be an object of up to {MOST_ENTRIES:,} words and their IPA"
            )
        entries = []
        for word, given in lexicon.items():
            for said in given if given and isinstance(given, list) else [given]:
                if not isinstance(said, str):
                    raise G2PError(
                        f"lexicon entry {word!r}: the word and its pronunciation must each be a str"
                    )
                entries.append((word, said))
        return tuple(entries)


def worded(fault: Fault) -> str:
    """A fault as the page shows it. An option for which it has no control goes unmentioned."""
    options = (option.partition(" ") for option in fault.options)
    ways = [f"{_CONTROLS[name]} {value}".strip() for name, _, value in options if name in _CONTROLS]
    if fault.line and not fault.file:
        fault = fault._replace(cause=f"line {fault.line}: {fault.cause}")
    return fault.worded(" or ".join(ways))


@functools.cache
def without_lexicon(model: str, nuktas: str = "restore") -> Pronouncer:
    return Pronouncer(load_model(model), {}, nuktas)


@functools.lru_cache(maxsize=2)
def _parsed(model: str, entries: tuple[tuple[str, str], ...]) -> Lexicon:
    """The page sends its lexicon with every request, and it seldom differs from the last."""
    rows = ((f"lexicon entry {word!r}", word, said) for word, said in entries)
    return parse_lexicon(rows, load_model(model))
