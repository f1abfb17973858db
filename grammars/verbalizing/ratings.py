"""Stars, as in the rating of a hotel or an app."""

import pynini
from pynini import Fst

from grammars.inventory import skip, text
from grammars.toolkit.package import OTHER
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cued
from grammars.verbalizing._quantities import CLOSE, OPEN, QUANTITY
from grammars.verbalizing._spans import GAP, USUAL, say, token, words

MOST_STARS = 5


@rule
def ratings() -> Fst:
    """4.5★ → चार दशमलव पाँच स्टार; ★★★☆☆ → तीन स्टार; 5* होटल. It leaves one ★, an ornament."""
    # The emoji may be followed by a variation selector.
    star = skip(text("★") | (text("⭐") + text(OTHER).ques))
    word = say("स्टार") + skip(words([" स्टार"])).ques
    empty = skip("☆")
    rows = (
        star**count + empty ** (0, MOST_STARS - count) + say(f"{OPEN}{count}{CLOSE}")
        for count in range(2, MOST_STARS + 1)
    )
    one = star + empty.plus + say("एक")
    return pynini.union(
        token("measure", pynini.union(QUANTITY + GAP + star, one, *rows) + word),
        cued("measure", QUANTITY + skip("*") + word, "rating", USUAL),
    )
