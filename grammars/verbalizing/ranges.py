"""Numbers joined by a dash."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after
from grammars.verbalizing._quantities import COUNT, FIGURES, QUANTITY, UNTIL
from grammars.verbalizing._scales import scale_forms
from grammars.verbalizing._spans import (
    ANY,
    DASH,
    DIGIT,
    FAVOURED,
    LAST_RESORT,
    NONLETTER,
    OVERRIDING,
    SPACE,
    UNLIKELY,
    followed_by,
    preceded_by,
    readings,
    say,
    token,
    words,
)

RANGED_UNITS = (
    "mg g kg ml L mm cm m km ft sec min h hr hrs ° °C °F KB MB GB Hz kHz GHz V W "
    "रुपये किलो ग्राम लीटर सेमी मीटर किमी फ़ीट इंच डिग्री मिनट घंटे साल वर्ष"
)


def dash_between(first: Fst, last: Fst) -> Fst:
    """A dash that is से, with a space on both sides or on neither."""
    return pynini.union(
        *(
            token(
                "symbol",
                skip(DASH) + say("से"),
                before=preceded_by(first + gap),
                after=followed_by(gap + last),
                cost=OVERRIDING - 2,
            )
            for gap in (text(""), SPACE)
        )
    )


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


@rule
def signs_between_amounts() -> Fst:
    """12°C–24°C, ₹5 लाख - ₹8 लाख and 5 → 8 have से; ₹9 - ₹2 = ₹7 has माइनस; 3cm x 4cm has बाई."""
    gap = SPACE.ques
    currency = any_text(["₹", "$", "£", "€", "Rs", "Rs.", "रु."]) + gap
    scale, unit = gap + words(scale_forms()), gap + words(RANGED_UNITS.split())
    price, measure = currency + FIGURES + scale.ques, NONLETTER + FIGURES + (unit | scale)
    # Like goes with like: 1 kg - ₹50 is a line of a price list.
    pairs = (
        (price, (currency + DIGIT) | (FIGURES + scale + NONLETTER)),
        (measure, FIGURES + (unit | scale) + NONLETTER),
    )
    joining = readings([*((each, "से") for each in "-–−→"), ("x", "बाई"), ("X", "बाई")])
    operator = readings([*((each, "माइनस") for each in "-–−"), *((each, "गुणा") for each in "xX*")])
    last_term = gap + currency.ques + FIGURES + (unit | scale).ques + gap + text("=")
    return pynini.union(
        *(
            token(
                "symbol",
                joining,
                before=preceded_by(first + spacing),
                after=followed_by(spacing + second),
                cost=OVERRIDING,
            )
            for first, second in pairs
            for spacing in (text(""), SPACE)
        ),
        token(
            "symbol",
            operator,
            before=preceded_by((price | measure) + gap),
            after=followed_by(last_term),
            cost=OVERRIDING - 1,
        ),
        token(
            "symbol",
            readings([("x", "गुणा")]),
            before=preceded_by((price | measure) + SPACE),
            after=followed_by(SPACE + DIGIT),
            cost=FAVOURED,
        ),
        token("symbol", skip("→") + say("से"), after=cue_after("route"), cost=UNLIKELY),
        token(
            "symbol",
            skip("→") + say("से"),
            before=preceded_by((DIGIT | text("%")) + gap),
            after=followed_by(gap + DIGIT),
        ),
    )
