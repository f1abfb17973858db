"""The * and # of a telephone."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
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
    preceded_by,
    readings,
    token,
    words,
)

KEYS = {"*": "स्टार", "#": "हैश"}
# As in *#*#4636#. With no bound, each sign of a long run would be read to the run's end.
MOST_OPENING_KEYS = 4


@rule
def keypad() -> Fst:
    """*123# → स्टार एक दो तीन हैश; * दबाएँ → स्टार दबाएँ. In हैश (#), the key is named once."""
    key = readings(KEYS.items())
    dialled = (key | DIGIT).plus
    opening = any_text("*#") ** (1, MOST_OPENING_KEYS) + DIGIT
    service_code = opening + ANY + text("#")
    with_digits = (opening + ANY) | (DIGIT.plus + text("#"))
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
