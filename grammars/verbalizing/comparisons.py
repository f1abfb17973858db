"""< and >. Hindi compares after both terms, so the sign is said after the term that follows it."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after
from grammars.verbalizing._notation import NEGATIVE
from grammars.verbalizing._quantities import NUMBER, WHOLE
from grammars.verbalizing._scales import scales, short_scales
from grammars.verbalizing._spans import (
    BRANCH,
    DIGIT,
    FAVOURED,
    GAP,
    LATIN,
    LINE_END,
    followed_by,
    readings,
    say,
    token,
)
from grammars.verbalizing.measures import unit_phrases

# What each sign says of a term, and of an amount.
COMPARISONS = {
    ("<", r"\lt"): ("से छोटा", "से कम"),
    (">", r"\gt"): ("से बड़ा", "से अधिक"),
    ("≤", "<=", r"\le", r"\leq"): ("से छोटा या बराबर", "या उससे कम"),
    ("≥", ">=", r"\ge", r"\geq"): ("से बड़ा या बराबर", "या उससे अधिक"),
    ("≠", "!=", r"\ne", r"\neq"): ("के बराबर नहीं", "के बराबर नहीं"),
}
# What a threshold takes in, so that से कम comes after it.
LIMITED_UNITS = "mg g kg dL L ml mmol mmHg m cm km h min ms °C °F KB MB GB"
COUNTED_WORDS = ("वर्ष", "साल", "महीने", "दिन", "घंटे", "मिनट", "सेकंड", "रुपये", "किलो", "अंक")
LARGE_NUMBERS = ("हज़ार", "लाख", "करोड़")
_PERCENT = skip("%") + say("प्रतिशत")


@rule
def comparisons() -> Fst:
    """x > 5 or $x > 5$ → एक्स पाँच से बड़ा, with है where a clause ends.

    Between longer terms the sign stays in its place, and has its English name.
    """
    part, over = DIGIT ** (1, 2) @ WHOLE, say("बटा")
    fraction = (part + skip("/") + over + part) | (
        skip("\\frac{") + part + skip("}{") + over + part + skip("}")
    )
    term = (NEGATIVE.ques + ((NUMBER + _PERCENT.ques) | LATIN | fraction)).optimize()
    compared = pynini.union(
        *(
            skip(any_text(signs)) + GAP + term + say(words)
            for signs, (words, _) in COMPARISONS.items()
        )
    )
    bare = (term + GAP + compared).optimize()
    opening, closing = any_text(["$", r"\(", r"\( "]), any_text(["$", r"\)", r" \)"])
    span = bare | (skip(opening) + bare + skip(closing))
    return token("formula", span, cost=FAVOURED) | token(
        "formula",
        span + say("है"),
        after=cue_after("clause end") | followed_by(LINE_END),
        cost=FAVOURED,
    )


@rule
def thresholds() -> Fst:
    """उम्र > 18 → उम्र अठारह से अधिक; <5% → पाँच प्रतिशत से कम. It leaves सेटिंग > खाता."""
    hindi = readings((each, each) for each in (*COUNTED_WORDS, *LARGE_NUMBERS))
    unit = GAP + (unit_phrases(LIMITED_UNITS) | hindi)
    amount = pynini.union(
        NUMBER + (short_scales() | (BRANCH + unit) | _PERCENT).ques,
        skip("₹") + NUMBER + scales().ques + say("रुपये"),
    ).optimize()
    return token(
        "formula",
        pynini.union(
            *(
                skip(any_text(signs)) + GAP + NEGATIVE.ques + amount + say(words)
                for signs, (_, words) in COMPARISONS.items()
            )
        ),
    )
