"""Percentages."""

from pynini import Fst

from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import AMOUNT, GAP, say, skip, token


@rule
def percentages() -> Fst:
    """70-90% → सत्तर से नब्बे प्रतिशत."""
    return token("percentage", AMOUNT + GAP + skip("%") + say("प्रतिशत"))
