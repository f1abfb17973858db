"""What the classes of token are written with.

A class writes ⟦12⟧ for a number to be named as a whole, and bare digits for those to be read one
by one. `number_names` then puts both into words. All digits arrive as ASCII.
"""

import string
import unicodedata
from collections.abc import Iterable

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, text, text_map, without
from grammars.orthography._words import NUKTA, checked
from hindi_g2p._text.marks import OTHER, SPAN_EDGE

SIGNS = "₹£€¥₩₺৳₦₽¢₨°℃℉µμ²³×÷±−–—½¼¾⅓⅔‰§≈≤≥"
DIGIT = any_text(string.digits)
NONZERO = any_text("123456789")
CAPITAL = any_text(string.ascii_uppercase)
LATIN = any_text(string.ascii_letters)
DEVANAGARI = any_text(map(chr, range(0x0900, 0x0964)))
CHARACTER = (DEVANAGARI | any_text(string.printable + SIGNS + "।॥॰" + OTHER)).optimize()
ANY = CHARACTER.star.optimize()
EDGE = text(SPAN_EDGE)
SPACE = text(" ")
GAP = pynutil.delete(SPACE.ques)
DASH = any_text("-–−")
OPEN, CLOSE = "⟦", "⟧"
LONGEST_NUMBER = 19

# The longest span wins. Between spans of one length, these small costs decide.
LEFT_OVER_COST = 1.0
FAVOURED, USUAL, LAST_RESORT = 0.0, 0.25, 0.5


def say(words: str) -> Fst:
    """Writes whole words."""
    return pynutil.insert(text(f" {words} "))


def skip(written: Fst | str) -> Fst:
    return pynutil.delete(text(written) if isinstance(written, str) else written)


def spoken(words: str) -> str:
    """A table's cell, if it is well-formed Devanagari words."""
    return " ".join(map(checked, words.split() or [""]))


def written(form: str) -> str:
    if unknown := [each for each in form if not (text(each) @ CHARACTER).num_states()]:
        raise ValueError(f"add {unknown[0]} to SIGNS in verbalizing/_spans.py first")
    return form


def _typings(form: str) -> set[str]:
    precomposed = form
    for letter in map(chr, range(0x0958, 0x0960)):
        precomposed = precomposed.replace(unicodedata.normalize("NFD", letter), letter)
    return {form, precomposed, form.replace(NUKTA, "")}


def words(forms: Iterable[str]) -> Fst:
    """Accepts the words, however their nuktas are typed."""
    return any_text(typing for form in forms for typing in sorted(_typings(form)))


def readings(pairs: Iterable[tuple[str, str]]) -> Fst:
    """Each written form → its words."""
    return text_map((each, f" {said} ") for form, said in pairs for each in sorted(_typings(form)))


def after_word(forms: Iterable[str]) -> Fst:
    """A left context that ends in one of the words."""
    return (
        (ANY + without(CHARACTER, DEVANAGARI | LATIN)).ques + words(forms) + any_text(" :.-").star
    )


def before_word(forms: Iterable[str]) -> Fst:
    """A right context that begins with one of the words."""
    return SPACE.ques + words(forms) + without(CHARACTER, DEVANAGARI | LATIN) + ANY


def named(digits: Fst) -> Fst:
    return pynutil.insert(text(f" {OPEN}")) + digits + pynutil.insert(text(CLOSE))


def in_range(low: int, high: int, *, padded: bool = True) -> Fst:
    """The numbers from low to high, less any zero that pads them to two digits."""
    forms = ("{}", "{:02}") if padded else ("{}",)
    return text_map({(form.format(n), str(n)) for n in range(low, high + 1) for form in forms})


def _whole_digits() -> Fst:
    comma = skip(",")
    indian = NONZERO + DIGIT.ques + (comma + DIGIT**2).star + comma + DIGIT**3
    western = NONZERO + DIGIT ** (0, 2) + (comma + DIGIT**3).plus
    digits = text("0") | (NONZERO + DIGIT.star) | indian | western
    return (digits @ DIGIT ** (1, LONGEST_NUMBER)).optimize()


WHOLE_DIGITS = _whole_digits()
WHOLE = named(WHOLE_DIGITS).optimize()
DECIMALS = skip(".") + say("दशमलव") + DIGIT.plus
QUANTITY = (WHOLE + DECIMALS.ques).optimize()
MINUS = (skip(any_text("-−")) + say("माइनस")).optimize()
# A quantity or a range of them, as before a unit.
AMOUNT = (MINUS.ques + QUANTITY + (skip(DASH) + say("से") + QUANTITY).ques).optimize()


def token(kind: str, span: Fst, *, before: Fst = ANY, after: Fst = ANY, cost: float = USUAL) -> Fst:
    """Reads `before`, the span between its two edges, and `after`."""
    left_over = pynini.cross(CHARACTER, text(".")).star
    # With the class and its cost last, classes that begin alike share their first arcs.
    closing = pynutil.add_weight(pynutil.insert(text(f" {kind}")), cost)
    return (skip(before + EDGE) + span + closing + EDGE + (after @ left_over)).optimize()
