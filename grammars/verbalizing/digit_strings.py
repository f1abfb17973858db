"""Numbers that are said digit by digit."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import (
    DIGIT,
    FAVOURED,
    LAST_RESORT,
    after_word,
    say,
    skip,
    token,
)

WORDS_BEFORE = (
    "फ़ोन",
    "मोबाइल",
    "नंबर",
    "नं",
    "पिन",
    "पिनकोड",
    "कोड",
    "ओटीपी",
    "OTP",
    "PIN",
    "हेल्पलाइन",
)


@rule
def digit_strings() -> Fst:
    """Phone numbers, codes, and any digits that nothing else reads: 007 → शून्य शून्य सात."""
    gap, dash = skip(any_text(" -")), skip("-")
    mobile = any_text("6789") + DIGIT**4 + gap.ques + DIGIT**5
    grouped = (DIGIT.plus + (gap + DIGIT.plus).star) @ DIGIT ** (10, 13)
    phone = pynini.union(
        mobile,
        skip("+") + say("प्लस") + grouped,
        (text("0") + DIGIT ** (1, 4) + gap + DIGIT ** (6, 8)),
        text("1800") + gap + DIGIT ** (2, 4) + gap + DIGIT ** (3, 4),
        DIGIT ** (3, 5) + (dash + DIGIT ** (3, 5)) ** (2, 3),
        DIGIT**4 + (skip(" ") + DIGIT**4) ** (2, 3),
    )
    return pynini.union(
        token("telephone", phone, cost=FAVOURED),
        token("digits", DIGIT**4 + DIGIT.star, before=after_word(WORDS_BEFORE), cost=FAVOURED),
        token("digits", DIGIT.plus, cost=LAST_RESORT),
    )
