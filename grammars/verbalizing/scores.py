"""Scores, and other numbers that stand side by side with nothing said between them."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_before, cued, weighed
from grammars.verbalizing._quantities import (
    CLOSE,
    COUNT,
    OPEN,
    QUANTITY,
    WHOLE,
    counted,
    in_range,
    named,
)
from grammars.verbalizing._spans import (
    ANY,
    DASH,
    DIGIT,
    FAVOURED,
    GAP,
    LAST_RESORT,
    NONZERO,
    UNLIKELY,
    USUAL,
    VISARGA,
    apart,
    holding,
    say,
    token,
)

WICKETS, MOST_GAMES = 10, 15
# Below this, runs and wickets look too much like a fraction to be taken without a cue.
FEWEST_RUNS = 50
# With its cue, still dearer than a date.
SERIES_COST = LAST_RESORT + 2


@rule
def scores() -> Fst:
    """3-1 → तीन एक, since a range never falls. 1-2 से हारा and 1:10 का अनुपात need their cues.

    The cue for a lost set is a won one beside it: 6-4, 3-6.
    """
    falling = pynini.union(
        *(text(str(high)) + DASH + any_text(map(str, range(high + 1))) for high in range(100))
    ).optimize()
    listed = WHOLE + (skip(DASH) + WHOLE).plus
    small = DIGIT ** (1, 2) + DASH + DIGIT ** (1, 2)
    part = DIGIT ** (1, 3) @ COUNT
    colon = skip(any_text([":", VISARGA]))
    ratio = part + (colon + say("अनुपात") + part) ** (1, 3)
    spaced = part + (skip(" : ") + say("अनुपात") + part) ** (1, 3)
    three_spaced = holding(text(":") + ANY + text(":")) @ spaced
    pair = part + skip(any_text([":", " : "])) + say("अनुपात") + part
    proportion = pair + GAP + skip("::") + say("समानुपात") + GAP + pair
    # Drawn games of chess give each side half a point.
    halves = any_text(f"{won}.5-{lost}.5" for won in range(MOST_GAMES) for lost in range(won + 1))
    no_time = (DIGIT.plus + (text(":") + DIGIT).plus) @ ratio
    return pynini.union(
        token("score", apart((falling | (small + (DASH + DIGIT ** (1, 2)).plus)) @ listed)),
        cued("score", small @ listed, "score", LAST_RESORT),
        token("score", no_time, cost=USUAL),
        cued("score", ratio | spaced, "ratio", UNLIKELY),
        token(
            "score", apart(proportion | three_spaced | (halves @ (QUANTITY + skip("-") + QUANTITY)))
        ),
        cued("score", part + (colon + part) ** (1, 2), "verse", UNLIKELY),
    )


@rule
def series() -> Fst:
    """50/30/20 → पचास तीस बीस. Three numbers in a row are no fraction and no range.

    A house's or a section's number has बटा: धारा 323/504/506.
    """
    part = DIGIT ** (1, 4) @ WHOLE

    def joined(mark: Fst) -> Fst:
        return apart(part + mark + part + (mark + part).plus)

    return pynini.union(
        token("score", joined(skip("/")) | joined(skip("-")), cost=LAST_RESORT),
        token(
            "fraction",
            joined(skip("/") + say("बटा")),
            before=cue_before("fraction"),
            cost=SERIES_COST,
        ),
    )


@rule
def cricket_scores() -> Fst:
    """156/7 → सात विकेट पर एक सौ छप्पन. A bowler's 5/27 → सत्ताईस रन पर पाँच विकेट. 85* is नाबाद."""

    def innings(runs: Fst, mark: Fst) -> Fst:
        return pynini.union(
            say("बिना विकेट खोए") + named(runs) + mark + skip("0"),
            *(
                say(f"{OPEN}{lost}{CLOSE} विकेट पर") + named(runs) + mark + skip(str(lost))
                for lost in range(1, WICKETS + 1)
            ),
        )

    hundreds = NONZERO + DIGIT**2
    many = any_text(map(str, range(FEWEST_RUNS, 100)))
    few = any_text(map(str, range(WICKETS + 1, FEWEST_RUNS)))
    not_out = (DIGIT ** (1, 3) @ WHOLE) + skip("*")
    hits = DIGIT ** (1, 2) @ WHOLE
    boundaries = pynini.union(
        counted(hits, "चौका", "चौके") + skip(any_text(["x4", "×4"])),
        counted(hits, "छक्का", "छक्के") + skip(any_text(["x6", "×6"])),
    )
    conceded = DIGIT**2 @ in_range(11, 99)
    bowling = pynini.union(
        *(
            skip(f"{taken}/") + named(conceded) + say(f"रन पर {OPEN}{taken}{CLOSE} विकेट")
            for taken in range(1, WICKETS)
        )
    )
    return pynini.union(
        weighed("score", innings(hundreds | many, skip("/")), "cricket", FAVOURED),
        cued("score", innings(few, skip("/")) | bowling, "cricket", UNLIKELY),
        cued("score", innings(hundreds, skip("-")), "cricket", UNLIKELY),
        cued("score", say("नाबाद") + not_out, "cricket", UNLIKELY),
        cued("score", boundaries, "cricket", UNLIKELY),
        cued("score", not_out, "not out", UNLIKELY),
    )
