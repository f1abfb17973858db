"""Whole numbers."""

from pynini import Fst

from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import MINUS, WHOLE, token


@rule
def cardinals() -> Fst:
    """1,250 or 1,00,000 or 100,000 or -5 → its name."""
    return token("cardinal", MINUS.ques + WHOLE)
