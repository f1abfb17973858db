"""Numbers, as parts of a span.

A class writes ⟦12⟧ for a number to be named as a whole, ⟪12⟧ for one to be named in English, and
bare digits for those to be read one by one. `number_names` then puts them into words. That keeps
the names' states out of the classes, and it does the same for a bare Latin letter.
"""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text, text_map, without
from grammars.verbalizing._spans import ANY, DASH, DIGIT, NONZERO, say

OPEN, OPEN_ENGLISH, CLOSE = "⟦", "⟪", "⟧"
# A longer number has no name, and is said digit by digit.
LONGEST_NUMBER = 19


def named(digits: Fst) -> Fst:
    return pynutil.insert(text(f" {OPEN}")) + digits + pynutil.insert(text(CLOSE))


def in_range(low: int, high: int) -> Fst:
    """The numbers from low to high, less any zero that pads them to two digits."""
    forms = ("{}", "{:02}")
    return text_map({(form.format(n), str(n)) for n in range(low, high + 1) for form in forms})


def counted(numbers: Fst, one: str, many: str) -> Fst:
    """The numbers, each with the singular or the plural that it takes."""
    is_one = any_text(["1", "01"])
    return ((is_one @ numbers) + say(one)) | ((without(ANY, is_one) @ numbers) + say(many))


def _whole_digits() -> Fst:
    comma = skip(",")
    indian = NONZERO + DIGIT.ques + (comma + DIGIT**2).star + comma + DIGIT**3
    western = NONZERO + DIGIT ** (0, 2) + (comma + DIGIT**3).plus
    return (text("0") | (NONZERO + DIGIT.star) | indian | western).optimize()


WHOLE = named(_whole_digits()).optimize()
PADDED = named(skip("0") + DIGIT).optimize()
COUNT = (WHOLE | PADDED).optimize()
# 0 to 99, as an index is said: the टू of CO₂.
IN_ENGLISH = (
    pynutil.insert(text(f" {OPEN_ENGLISH}")) + NONZERO.ques + DIGIT + pynutil.insert(text(CLOSE))
).optimize()
DECIMALS = skip(".") + say("दशमलव") + DIGIT.plus
QUANTITY = (COUNT + DECIMALS.ques).optimize()
# For where a number is expected anyway. Not checking each comma's place halves the states.
_GROUPS = (skip(",") + DIGIT ** (2, 3)).star + skip(",") + DIGIT**3
NUMBER = (
    (named(text("0") | (NONZERO + DIGIT.star + _GROUPS.ques)) | PADDED) + DECIMALS.ques
).optimize()
UNTIL = (skip(DASH | text("~")) + say("से")).optimize()
SPACED_UNTIL = (skip(text(" ").ques + any_text("-–−—") + text(" ").ques) + say("से")).optimize()
# A quantity or a range of them, as before a unit.
AMOUNT = (QUANTITY + (UNTIL + QUANTITY).ques).optimize()
# What a context takes for a number.
FIGURES = (DIGIT.plus + (any_text(".,:") + DIGIT.plus).star).optimize()
