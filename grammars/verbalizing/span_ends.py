"""Where a token may end."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, text, without
from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import (
    ANY,
    CHARACTER,
    DEVANAGARI,
    DIGIT,
    EDGE,
    LATIN,
    LEFT_OVER_COST,
)

# Language models write these in place of the hyphen: 10‑12, 31‑Mar‑2025.
TYPESET_HYPHENS = "\u2010\u2011\u2012"


@rule
def possible_ends() -> Fst:
    """Ends the span anywhere but inside a word or a number, and charges for what is left over.

    The classes see every kind of hyphen as the plain one.
    """
    left_over = pynutil.add_weight(CHARACTER, LEFT_OVER_COST).plus
    ends = ANY + EDGE + CHARACTER.plus + pynutil.insert(EDGE) + left_over
    inside = pynini.union(*(kind + EDGE + kind for kind in (DIGIT, LATIN, DEVANAGARI)))
    hyphen = pynini.cross(any_text(TYPESET_HYPHENS), text("-"))
    plain = (CHARACTER | EDGE | hyphen).star.optimize()
    return plain @ ends @ without((CHARACTER | EDGE).star, ANY + EDGE + ANY + inside + ANY)
