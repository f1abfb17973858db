"""Numbers with a decimal point."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after
from grammars.verbalizing._minus import signed
from grammars.verbalizing._quantities import DECIMALS, WHOLE
from grammars.verbalizing._spans import DIGIT, preceded_by, token


@rule
def decimals() -> Fst:
    """2.50 → दो दशमलव पाँच शून्य."""
    pointed = (skip("0").star + WHOLE + DECIMALS).optimize()
    like_a_time = (DIGIT ** (1, 2) + text(".") + DIGIT**2) @ pointed
    return pynini.union(
        signed("decimal", pointed),
        token("decimal", like_a_time, after=cue_after("count")),
        token("decimal", DECIMALS, before=preceded_by(any_text(" \n"))),
    )
