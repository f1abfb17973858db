"""Numbers joined by a dash."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import (
    DASH,
    DIGIT,
    LAST_RESORT,
    QUANTITY,
    WHOLE,
    before_word,
    say,
    skip,
    token,
)


@rule
def ranges() -> Fst:
    """10-12 → दस से बारह. A score, which falls or stands before से, has no से: 3-1 → तीन एक."""
    falling = pynini.union(
        *(text(str(high)) + DASH + any_text(map(str, range(high + 1))) for high in range(100))
    ).optimize()
    listed = WHOLE + (skip(DASH) + WHOLE).plus
    small = DIGIT ** (1, 2) + DASH + DIGIT ** (1, 2)
    return pynini.union(
        token("range", QUANTITY + skip(DASH) + say("से") + QUANTITY, cost=LAST_RESORT),
        token("score", (falling | (small + (DASH + DIGIT ** (1, 2)).plus)) @ listed),
        token("score", small @ listed, after=before_word(["से"])),
    )
