"""When a dash before a number is a minus sign. Mostly it is a hyphen, as in सेक्टर -14."""

import functools
import string

from pynini import Fst

from grammars.inventory import any_text, text
from grammars.verbalizing._cues import cue_after, cue_before
from grammars.verbalizing._spans import (
    DIGIT,
    LINE_START,
    SPACE,
    USUAL,
    any_but,
    preceded_by,
    say,
    skip,
    token,
)

MINUS = (skip(any_text("-–")) + say("माइनस")).optimize()
TRUE_MINUS = (skip("−") + say("माइनस")).optimize()
_OPERATOR = (any_text("([{=+×÷") + SPACE.ques) | text(": ") | (DIGIT + text(", "))
# A dash that touches a word joins it to the number, and one after a number makes a range.
_DETACHED = (any_but(string.digits + " ") + SPACE.plus) | any_text("\n([{=*_>~\"'“‘/|")


@functools.cache
def _signs_expected(*, at_line_start: bool) -> Fst:
    places = _OPERATOR | LINE_START if at_line_start else _OPERATOR
    return ((cue_before("minus") + skip(SPACE)) | preceded_by(places)).optimize()


def signed(kind: str, span: Fst, cost: float = USUAL, *, at_line_start: bool = True) -> Fst:
    """The token, and its negative after an operator or a cue such as तापमान."""
    return token(kind, TRUE_MINUS.ques + span, cost=cost) | token(
        kind, MINUS + span, before=_signs_expected(at_line_start=at_line_start), cost=cost
    )


def negative(kind: str, span: Fst) -> Fst:
    """The negative of a span that is evidence in itself, as -4°C is."""
    return token(kind, MINUS + span, before=preceded_by(_DETACHED))


def negative_before_cue(kind: str, span: Fst) -> Fst:
    """-5 डिग्री."""
    return token(kind, MINUS + span, before=preceded_by(_DETACHED), after=cue_after("minus"))
