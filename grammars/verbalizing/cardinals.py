"""Whole numbers."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cued
from grammars.verbalizing._minus import signed
from grammars.verbalizing._quantities import AMOUNT, COUNT, DECIMALS, WHOLE
from grammars.verbalizing._scales import short_scales
from grammars.verbalizing._spans import (
    DIGIT,
    USUAL,
    alone,
    say,
    token,
)


@rule
def cardinals() -> Fst:
    """1,250, 1,00,000, 05 or 10k → its name. Cues such as लोग keep 1850 from being a year."""
    has_rivals = (DIGIT ** (3, 6) | (text("0") + DIGIT)) @ COUNT
    return pynini.union(
        signed("cardinal", COUNT),
        cued("cardinal", has_rivals, "count", USUAL),
        alone("cardinal", DIGIT**4 @ WHOLE),
        signed("cardinal", AMOUNT + short_scales()),
        token("cardinal", WHOLE + DECIMALS + skip("B") + say("बिलियन")),
        cued("cardinal", any_text(["4K", "8K"]) @ (WHOLE + short_scales()), "count", USUAL),
    )
