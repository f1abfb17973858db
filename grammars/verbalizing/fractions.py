"""Fractions."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after, cued
from grammars.verbalizing._minus import signed
from grammars.verbalizing._quantities import COUNT, DECIMALS, WHOLE
from grammars.verbalizing._spans import (
    DIGIT,
    FAVOURED,
    GAP,
    SPACE,
    USUAL,
    alone,
    readings,
    say,
    token,
)
from grammars.verbalizing.scores import FEWEST_RUNS

SIGNS = {"½": "आधा", "¼": "एक चौथाई", "¾": "तीन चौथाई", "⅓": "एक तिहाई", "⅔": "दो तिहाई"}
# What a cook says before a measure.
PORTIONS = {
    "1/2": "आधा",
    "1/3": "एक तिहाई",
    "2/3": "दो तिहाई",
    "1/4": "एक चौथाई",
    "3/4": "तीन चौथाई",
    "1 1/4": "सवा",
    "1 3/4": "पौने दो",
    "1 1/2": "डेढ़",
    "1-1/2": "डेढ़",
    "2 1/2": "ढाई",
    "2-1/2": "ढाई",
}


@rule
def portions() -> Fst:
    """1/2 कप → आधा कप; ½ कटोरी → आधी कटोरी; 1 1/2 चम्मच → डेढ़ चम्मच. It leaves 1/2 का मान."""
    portion, half = readings(PORTIONS.items()), skip(any_text(["1/2", "½"])) + say("आधी")
    return pynini.union(
        token("fraction", portion, after=cue_after("portion"), cost=FAVOURED),
        token("fraction", half, after=cue_after("feminine portion"), cost=FAVOURED),
    )


@rule
def fractions() -> Fst:
    """3/8 → तीन बटा आठ; 2 1/3 → दो और एक बटा तीन; 9½ → साढ़े नौ; a rating, 4.5/5, has बटा too."""
    over = skip("/") + say("बटा")
    slashed = COUNT + over + COUNT
    case_number = text("0") + DIGIT ** (2, 3) + over + (DIGIT ** (2, 4) @ WHOLE)
    short = (DIGIT ** (1, 3) + text("/") + DIGIT ** (1, 2)) @ slashed
    rating = (DIGIT @ WHOLE) + DECIMALS + over + (any_text(["5", "10"]) @ WHOLE)
    sign = readings(SIGNS.items())
    part = (DIGIT ** (1, 2) + text("/") + DIGIT ** (1, 2)) @ (WHOLE + over + WHOLE)
    mixed = (
        (DIGIT ** (1, 3) @ WHOLE)
        + say("और")
        + ((skip(SPACE) + part) | (GAP + (any_text("¾⅓⅔") @ sign)))
    )
    halves = (say("साढ़े") + WHOLE + GAP + skip("½")) | (say("सवा") + WHOLE + GAP + skip("¼"))
    like_runs = any_text(map(str, range(FEWEST_RUNS, 1000))) + text("/") + (DIGIT | text("10"))
    return pynini.union(
        signed("fraction", slashed | rating | sign | mixed | halves),
        token("fraction", readings([("1½", "डेढ़"), ("2½", "ढाई")]), cost=FAVOURED),
        token("fraction", case_number),
        cued("fraction", short, "fraction", USUAL),
        alone("fraction", like_runs @ slashed),
    )
