"""Where a token may end."""

import string

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import skip, text_map, without
from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import (
    ANY,
    CHARACTER,
    DEVANAGARI,
    DIGIT,
    EDGE,
    LATIN,
    LEFT_OVER_COST,
    SPACE,
    any_but,
)

# What is written in place of each sign. Language models put a typeset hyphen in 31‑Mar‑2025.
LOOK_ALIKES = {
    "-": "\u2010\u2011\u2012",
    ":": "∶",
    "/": "∕⁄",
    "*": "∗",
    "×": "✕✖",
    "°": "º˚",
    "Ω": "\N{OHM SIGN}",
}


def _single_spaced() -> Fst:
    """Two spaces → one. Between digits, or with a third, they part a table's columns."""
    solid, other = any_but(" "), any_but(" " + string.digits)
    span = CHARACTER.plus
    for left, right in ((other, solid), (DIGIT, other)):
        span @= pynini.cdrewrite(skip(SPACE), left + SPACE, right, ANY)
    return span.optimize()


@rule
def possible_ends() -> Fst:
    """Ends the span anywhere but inside a word or a number, and charges for what is left over.

    The classes see a look-alike as the sign that it stands for, and two spaces in a span as one.
    """
    left_over = pynutil.add_weight(CHARACTER, LEFT_OVER_COST).plus
    ends = ANY + EDGE + _single_spaced() + pynutil.insert(EDGE) + left_over
    inside = pynini.union(*(kind + EDGE + kind for kind in (DIGIT, LATIN, DEVANAGARI)))
    usual = text_map((each, sign) for sign, others in LOOK_ALIKES.items() for each in others)
    plain = (CHARACTER | EDGE | usual).star.optimize()
    return plain @ ends @ without((CHARACTER | EDGE).star, ANY + EDGE + ANY + inside + ANY)
