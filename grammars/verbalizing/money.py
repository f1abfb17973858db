"""Amounts of money."""

from typing import NamedTuple

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, text, without
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._minus import signed
from grammars.verbalizing._quantities import AMOUNT, COUNT, in_range, named
from grammars.verbalizing._scales import scales
from grammars.verbalizing._spans import (
    ANY,
    DIGIT,
    FAVOURED,
    GAP,
    GAP_TO_LIST,
    LAST_RESORT,
    NONZERO,
    dottings,
    say,
    skip,
    spoken,
    token,
    words,
    written,
)

OTHER_SPELLINGS = {"रुपये": ("रुपए", "रूपये", "रूपए")}


class Currency(NamedTuple):
    signs: list[str]
    one: str
    many: str
    one_hundredth: str
    hundredths: str


def _parse(signs: str, *names: str) -> Currency:
    typed = [each for sign in signs.split() for each in dottings(written(sign))]
    return Currency(typed, *map(spoken, names))


def _names(currency: Currency) -> list[str]:
    return [currency.many, *OTHER_SPELLINGS.get(currency.many, ())]


def _counted(numbers: Fst, is_one: Fst, one: str, many: str) -> Fst:
    return ((is_one @ numbers) + say(one)) | ((without(ANY, is_one) @ numbers) + say(many))


def _exact_amount(currency: Currency) -> Fst:
    """Units and hundredths; whichever is zero goes unsaid."""
    units = _counted(COUNT, any_text(["1", "01"]), currency.one, currency.many)
    two_places = (DIGIT**2 @ in_range(1, 99)) | (NONZERO + pynutil.insert(text("0")))
    cents = skip(".") + _counted(
        named(two_places), text("01"), currency.one_hundredth, currency.hundredths
    )
    no_cents = skip(any_text([".0", ".00"])).ques
    return (units + no_cents) | ((without(ANY, text("0")) @ units) + cents) | (skip("0") + cents)


@rule
def money() -> Fst:
    """₹999.50 → नौ सौ निन्यानबे रुपये पचास पैसे; $2.5 करोड़ → दो दशमलव पाँच करोड़ डॉलर."""
    scaled = (AMOUNT + scales().ques).optimize()
    currencies = read_table("verbalizing/currencies.tsv", _parse, columns=5)
    exact, rough, bare = [], [], []
    for currency in currencies:
        sign = skip(any_text(currency.signs))
        repeated = skip(words(["/-", " /-", *(f" {name}" for name in _names(currency))])).ques

        def with_sign(amount: Fst, sign: Fst = sign, repeated: Fst = repeated) -> Fst:
            return ((sign + GAP + amount + repeated) | (amount + GAP_TO_LIST + sign)).optimize()

        exact.append(with_sign(_exact_amount(currency).optimize()))
        rough.append(with_sign(scaled + say(currency.many)))
        bare.append(skip(currency.signs[0]) + say(currency.many))
    rupees = currencies[0]
    unsigned = (
        _exact_amount(rupees)
        + skip("/-")
        + skip(words(f" {name}" for name in (*_names(rupees), "रु."))).ques
    )
    return pynini.union(
        signed("money", pynini.union(*exact, unsigned), FAVOURED),
        signed("money", pynini.union(*rough)),
        token("symbol", pynini.union(*bare), cost=LAST_RESORT),
    )
