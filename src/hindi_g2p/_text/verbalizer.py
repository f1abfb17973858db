"""Asks the verbalizing grammars what, if anything, begins at a place in the text."""

import functools
import unicodedata
from typing import NamedTuple

from hindi_g2p._models.locate import load_tables
from hindi_g2p._text.marks import OTHER, SPAN_EDGE

# How much text the grammars see on each side of that place.
CONTEXT_BEFORE, CONTEXT_AFTER = 16, 64


class Span(NamedTuple):
    end: int
    kind: str
    spoken: str


class _Folding(dict[int, str]):
    """Every digit as ASCII, every gap as a space, and what no grammar names as `OTHER`."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        if character.isdecimal():
            return str(unicodedata.decimal(character))
        return " " if unicodedata.category(character) == "Zs" else OTHER


class Verbalizer:
    def __init__(self) -> None:
        tables = load_tables("text")
        self._classify = tables.pipeline("classify", "name_numbers")
        self._name_numbers = tables.pipeline("name_numbers")
        alphabet = tables.manifest["alphabets"]["classify"].replace(SPAN_EDGE, "")
        self._folding = _Folding({ord(character): character for character in alphabet})

    def span_at(self, text: str, start: int) -> Span | None:
        before = text[max(0, start - CONTEXT_BEFORE) : start].translate(self._folding)
        ahead = text[start : start + CONTEXT_AFTER].translate(self._folding)
        if start + CONTEXT_AFTER >= len(text):
            ahead += "\n"
        output = self._classify.apply(before + SPAN_EDGE + ahead)
        if isinstance(output, int):
            return None
        said, _, left_over = output.partition(SPAN_EDGE)
        kind, *words = said.split()
        return Span(start + len(ahead) - len(left_over), kind, " ".join(words))

    def digit_by_digit(self, digits: str) -> str:
        pieces = (digits[at : at + 1000].translate(self._folding) for at in range(0, len(digits), 1000))
        return " ".join(word for piece in pieces for word in str(self._name_numbers.apply(piece)).split())


@functools.cache
def shared_verbalizer() -> Verbalizer:
    return Verbalizer()
