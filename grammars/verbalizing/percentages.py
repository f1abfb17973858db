"""Percentages."""

from pynini import Fst

from grammars.inventory import skip
from grammars.toolkit.rules import rule
from grammars.verbalizing._minus import signed
from grammars.verbalizing._quantities import AMOUNT, QUANTITY, SPACED_UNTIL
from grammars.verbalizing._spans import GAP, say, words


@rule
def percentages() -> Fst:
    """70-90% or 70%-90% → सत्तर से नब्बे प्रतिशत. In 5% प्रतिशत, the word is said once."""
    sign = GAP + skip("%") + skip(words([" प्रतिशत", " फ़ीसदी"])).ques + say("प्रतिशत")
    both_signed = QUANTITY + skip("%") + SPACED_UNTIL + QUANTITY
    return signed("percentage", (AMOUNT | both_signed) + sign)
