"""The characters that the grammars of Latin letters read, and what they are written with."""

import string
from collections.abc import Iterable

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, text, text_map
from grammars.toolkit.package import OTHER

DEVANAGARI_LETTERS = "".join(map(chr, (*range(0x0900, 0x0964), *range(0x0971, 0x0980))))
OPERATORS = "=+^<>\\{}×÷−±√≤≥≠≈°²³₁₂₃"
SIGNS = "".join(dict.fromkeys(string.punctuation + "\r\n।॥“”‘…–—₹£€" + OPERATORS + OTHER))

SMALL = any_text(string.ascii_lowercase)
CAPITAL = any_text(string.ascii_uppercase)
LETTER = any_text(string.ascii_letters)
DIGIT = any_text(string.digits)
LETTER_OR_DIGIT = any_text(string.ascii_letters + string.digits)
DEVANAGARI = any_text(DEVANAGARI_LETTERS)
SIGN = any_text(SIGNS)
CHARACTER = (LETTER_OR_DIGIT | DEVANAGARI | SIGN).optimize()
APOSTROPHE = text("'")
TO_SMALL = (
    text_map(zip(string.ascii_letters, 2 * string.ascii_lowercase, strict=True))
    | DIGIT
    | any_text("'.&#+-")
).star.optimize()


def one_of(strings: str) -> Fst:
    """Accepts any one of the space-separated strings."""
    return any_text(strings.split())


def write(written: str, cost: float = 0) -> Fst:
    return pynutil.add_weight(pynutil.insert(text(written)), cost)


def costing(transducer: Fst, cost: float) -> Fst:
    """The cost is paid at the end, so that transducers which begin alike can share their arcs."""
    return transducer + write("", cost)


def in_any_case(words: Iterable[str]) -> Fst:
    return pynini.project(TO_SMALL @ any_text(words), "input").optimize()
