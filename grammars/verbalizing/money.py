"""Amounts of money."""

from typing import NamedTuple

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, text, without
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._spans import (
    AMOUNT,
    ANY,
    DIGIT,
    FAVOURED,
    GAP,
    LAST_RESORT,
    MINUS,
    NONZERO,
    WHOLE,
    in_range,
    named,
    readings,
    say,
    skip,
    spoken,
    token,
    written,
)


class Currency(NamedTuple):
    signs: list[str]
    one: str
    many: str
    one_hundredth: str
    hundredths: str


def _parse(signs: str, *names: str) -> Currency:
    return Currency([written(sign) for sign in signs.split()], *map(spoken, names))


def _counted(numbers: Fst, is_one: Fst, one: str, many: str) -> Fst:
    return ((is_one @ numbers) + say(one)) | ((without(ANY, is_one) @ numbers) + say(many))


def _exact_amount(currency: Currency) -> Fst:
    """Units and hundredths; whichever is zero goes unsaid."""
    units = _counted(WHOLE, text("1"), currency.one, currency.many)
    two_places = (DIGIT**2 @ in_range(1, 99)) | (NONZERO + pynutil.insert(text("0")))
    cents = skip(".") + _counted(
        named(two_places), text("01"), currency.one_hundredth, currency.hundredths
    )
    no_cents = skip(any_text([".0", ".00"])).ques
    return (units + no_cents) | ((without(ANY, text("0")) @ units) + cents) | (skip("0") + cents)


@rule
def money() -> Fst:
    """₹999.50 → नौ सौ निन्यानबे रुपये पचास पैसे; $2.5 करोड़ → दो दशमलव पाँच करोड़ डॉलर."""
    rows = read_table("verbalizing/scales.tsv", lambda a, b: (written(a), spoken(b)), columns=2)
    scaled = AMOUNT + (GAP + readings(rows)).ques
    exact, rough, bare = [], [], []
    for currency in read_table("verbalizing/currencies.tsv", _parse, columns=5):
        sign = skip(any_text(currency.signs))
        repeated = skip(any_text(["/-", f" {currency.many}", " रुपए"])).ques

        def signed(amount: Fst, sign: Fst = sign, repeated: Fst = repeated) -> Fst:
            return (MINUS.ques + sign + GAP + amount + repeated) | (amount + GAP + sign)

        exact.append(signed(_exact_amount(currency).optimize()).optimize())
        rough.append(signed(scaled + say(currency.many)).optimize())
        bare.append(skip(currency.signs[0]) + say(currency.many))
    return pynini.union(
        token("money", pynini.union(*exact), cost=FAVOURED),
        token("money", pynini.union(*rough)),
        token("symbol", pynini.union(*bare), cost=LAST_RESORT),
    )
