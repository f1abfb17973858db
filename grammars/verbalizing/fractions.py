"""Fractions."""

from pynini import Fst

from grammars.inventory import any_text
from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import (
    FAVOURED,
    GAP,
    MINUS,
    SPACE,
    WHOLE,
    readings,
    say,
    skip,
    token,
)


@rule
def fractions() -> Fst:
    """3/8 → तीन बटा आठ; 2 1/3 → दो और एक बटा तीन; 9½ → साढ़े नौ."""
    slashed = WHOLE + skip("/") + say("बटा") + WHOLE
    signs = {"½": "आधा", "¼": "एक चौथाई", "¾": "तीन चौथाई", "⅓": "एक तिहाई", "⅔": "दो तिहाई"}
    sign = readings(signs.items())
    mixed = WHOLE + say("और") + ((skip(SPACE) + slashed) | (GAP + (any_text("¾⅓⅔") @ sign)))
    halves = (say("साढ़े") + WHOLE + GAP + skip("½")) | (say("सवा") + WHOLE + GAP + skip("¼"))
    small_halves = readings([("1½", "डेढ़"), ("2½", "ढाई")])
    return token("fraction", MINUS.ques + (slashed | sign | mixed | halves)) | token(
        "fraction", small_halves, cost=FAVOURED
    )
