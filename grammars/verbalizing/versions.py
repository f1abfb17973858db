"""Numbers in several parts with points between them: versions, clauses and network addresses."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_before
from grammars.verbalizing._quantities import WHOLE
from grammars.verbalizing._spans import DIGIT, FAVOURED, say, token


@rule
def versions() -> Fst:
    """3.12.1 → तीन दशमलव बारह दशमलव एक; v2.0 → वर्ज़न दो दशमलव शून्य; 10.0.0.1 has डॉट.

    Two parts are a decimal, and three may be a date, unless a cue such as संस्करण precedes.
    """
    part = WHOLE | (text("0") + DIGIT.plus)
    further = skip(".") + say("दशमलव") + (part | (skip("x") + say("एक्स")))
    version = (WHOLE + further.plus).optimize()
    byte = DIGIT ** (1, 3) @ WHOLE
    mark = skip(any_text("vV"))
    return pynini.union(
        token("decimal", (WHOLE + further + further.plus) | (mark + say("वर्ज़न") + version)),
        token("decimal", byte + (skip(".") + say("डॉट") + byte) ** 3, cost=FAVOURED),
        token("decimal", mark.ques + version, before=cue_before("version"), cost=FAVOURED),
    )
