"""Numbers with a decimal point."""

from pynini import Fst

from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import ANY, DECIMALS, MINUS, SPACE, WHOLE, skip, token


@rule
def decimals() -> Fst:
    """2.50 → दो दशमलव पाँच शून्य. A version such as 1.2.3 has a दशमलव for each point."""
    whole = WHOLE | (skip("0").plus + WHOLE)
    pointed = token("decimal", MINUS.ques + whole + DECIMALS.plus)
    return pointed | token("decimal", DECIMALS, before=(ANY + SPACE).ques)
