"""Numbers joined by a dash."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after
from grammars.verbalizing._quantities import COUNT, QUANTITY, UNTIL
from grammars.verbalizing._spans import ANY, DIGIT, LAST_RESORT, SPACE, UNLIKELY, skip, token


@rule
def ranges() -> Fst:
    """10-12 → दस से बारह. Before a counted thing, 05-07 is no date and 1200-1500 no years.

    Only there may the dash have spaces around it: 5 - 7 दिन.
    """
    like_years = DIGIT**4 + any_text("-–") + DIGIT**4
    padded = pynini.union(
        *(text(f"{low:02}-") + any_text(f"{n:02}" for n in range(low + 1, 32)) for low in range(10))
    )
    counted = (padded | like_years) @ (COUNT + UNTIL + COUNT)
    spaced = QUANTITY + skip(SPACE) + UNTIL + skip(SPACE) + QUANTITY
    return token("range", QUANTITY + UNTIL + QUANTITY, cost=LAST_RESORT) | token(
        "range",
        counted | (DIGIT ** (1, 3) + text(" ") + ANY) @ spaced,
        after=cue_after("count"),
        cost=UNLIKELY,
    )
