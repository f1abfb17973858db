"""Where a token may end."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, without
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


@rule
def possible_ends() -> Fst:
    """Ends the span anywhere but inside a word or a number, and charges for what is left over.

    A dash is no minus sign straight after a word or a number.
    """
    left_over = pynutil.add_weight(CHARACTER, LEFT_OVER_COST).plus
    ends = ANY + EDGE + CHARACTER.plus + pynutil.insert(EDGE) + left_over
    marked = (CHARACTER | EDGE).star
    inside = pynini.union(*(kind + EDGE + kind for kind in (DIGIT, LATIN, DEVANAGARI)))
    hyphen = (DIGIT | LATIN | DEVANAGARI | any_text("-%)½")) + EDGE + any_text("-")
    unwanted = (ANY + EDGE + ANY + inside + ANY) | (ANY + hyphen + ANY + EDGE + ANY)
    return ends @ without(marked, unwanted)
