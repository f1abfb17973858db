"""A minus sign, as part of a span. `symbols.hyphens` holds the dashes that only look like one."""

import string

from pynini import Fst

from grammars.inventory import any_text, skip
from grammars.verbalizing._spans import (
    ANY_AFTER,
    ANY_BEFORE,
    EDGE,
    SPACE,
    USUAL,
    any_but,
    from_span_on,
    preceded_by,
    say,
)

MINUS = (skip(any_text("-–")) + say("माइनस")).optimize()
TRUE_MINUS = (skip("−") + say("माइनस")).optimize()
# A dash that touches a word joins it to the number, and one after a number makes a range.
DETACHED = preceded_by(
    (any_but(string.digits + " ") + SPACE.plus) | any_text("\n\t([{=+×÷*<>≤≥~,\"'“‘/|")
)


def signed(kind: str, span: Fst, cost: float = USUAL, *, after: Fst = ANY_AFTER) -> Fst:
    """The token, and its negative. A lost sign is worse than a spare one, so it needs no cue."""
    sign = (ANY_BEFORE + skip(EDGE) + TRUE_MINUS.ques) | (DETACHED + skip(EDGE) + MINUS)
    return sign + from_span_on(kind, span, after, cost)
