"""The * and # of a telephone."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_before, cued
from grammars.verbalizing._spans import (
    ANY,
    CERTAIN,
    DEVANAGARI,
    DIGIT,
    FAVOURED,
    NON_DEVANAGARI,
    SPACE,
    UNLIKELY,
    followed_by,
    holding,
    preceded_by,
    readings,
    skip,
    token,
    words,
)

KEYS = {"*": "स्टार", "#": "हैश"}


@rule
def keypad() -> Fst:
    """*123# → स्टार एक दो तीन हैश; * दबाएँ → स्टार दबाएँ. In हैश (#), the key is named once."""
    key = readings(KEYS.items())
    dialled = (key | DIGIT).plus
    service_code = any_text("*#") + holding(DIGIT) + text("#")
    with_digits = (any_text("*#").plus + DIGIT + ANY) | (DIGIT.plus + text("#"))
    named = NON_DEVANAGARI + words(KEYS.values()) + any_text([" ", " (", "("])
    return pynini.union(
        token("digits", service_code @ dialled),
        cued("digits", with_digits @ dialled, "keypad", FAVOURED),
        cued("symbol", key, "keypad", FAVOURED),
        token("symbol", key, before=cue_before("menu"), after=followed_by(any_text(" ,।"))),
        token(
            "symbol",
            text("#") @ key,
            before=preceded_by(SPACE),
            after=followed_by(SPACE + DEVANAGARI),
        ),
        token(
            "symbol",
            key,
            before=preceded_by(any_text([", ", "("])),
            after=followed_by(any_text(",)")),
            cost=UNLIKELY,
        ),
        token("markup", skip(any_text(KEYS)), before=preceded_by(named), cost=CERTAIN),
    )
