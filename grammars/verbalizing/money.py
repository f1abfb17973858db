"""Amounts of money."""

from typing import NamedTuple

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text, without
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._cues import cue_before
from grammars.verbalizing._minus import MINUS, TRUE_MINUS, signed
from grammars.verbalizing._quantities import COUNT, NUMBER, UNTIL, counted, in_range, named
from grammars.verbalizing._scales import scales
from grammars.verbalizing._spans import (
    ANY,
    DIGIT,
    FAVOURED,
    GAP,
    GAP_TO_LIST,
    LAST_RESORT,
    NONZERO,
    SPACE,
    apart,
    dottings,
    readings,
    say,
    spoken,
    token,
    words,
    written,
)

OTHER_SPELLINGS = {"रुपये": ("रुपए", "रूपये", "रूपए")}
# In a statement of account. Elsewhere Cr is करोड़.
LEDGER_SIDES = {"Cr": "क्रेडिट", "CR": "क्रेडिट", "Dr": "डेबिट", "DR": "डेबिट"}


class Currency(NamedTuple):
    signs: list[str]
    one: str
    many: str
    one_hundredth: str
    hundredths: str


def _parse(signs: str, *names: str) -> Currency:
    typed = [each for sign in signs.split() for each in dottings(written(sign))]
    return Currency(typed, *(name and spoken(name) for name in names))


def _names(currency: Currency) -> list[str]:
    return [currency.many, *OTHER_SPELLINGS.get(currency.many, ())]


def _exact_amount(currency: Currency) -> Fst:
    """Units and hundredths; whichever is zero goes unsaid."""
    units = counted(COUNT, currency.one, currency.many)
    hundredths = counted(
        named(DIGIT**2 @ in_range(1, 99)), currency.one_hundredth, currency.hundredths
    )
    cents = skip(".") + (((DIGIT**2) | (NONZERO + pynutil.insert(text("0")))) @ hundredths)
    no_cents = skip(any_text([".0", ".00"])).ques
    return (units + no_cents) | ((without(ANY, text("0")) @ units) + cents) | (skip("0") + cents)


@rule
def money() -> Fst:
    """₹999.50 → नौ सौ निन्यानबे रुपये पचास पैसे; $2.5 करोड़ → दो दशमलव पाँच करोड़ डॉलर."""
    scaled = (NUMBER + (UNTIL + NUMBER).ques + scales().ques).optimize()
    currencies = read_table("verbalizing/currencies.tsv", _parse, columns=5, optional=2)
    exact, rough, bare = [], [], []
    for currency in currencies:
        sign = skip(any_text(currency.signs))
        repeated = skip(words(["/-", " /-", *(f" {name}" for name in _names(currency))])).ques

        def with_sign(amount: Fst, sign: Fst = sign, repeated: Fst = repeated) -> Fst:
            return (
                (sign + GAP + (MINUS | TRUE_MINUS).ques + amount + repeated)
                | (amount + GAP_TO_LIST + sign)
            ).optimize()

        if currency.hundredths:
            exact.append(with_sign(_exact_amount(currency).optimize()))
            bare.append(skip(currency.signs[0]) + say(currency.many))
        rough.append(with_sign(scaled + say(currency.many)))
    rupees = currencies[0]
    unsigned = (
        _exact_amount(rupees)
        + skip("/-")
        + skip(words(f" {name}" for name in (*_names(rupees), "रु."))).ques
    )
    in_account = skip(any_text(rupees.signs)) + GAP + _exact_amount(rupees) + GAP
    salary = skip(any_text(rupees.signs) + SPACE.ques).ques + NUMBER + (UNTIL + NUMBER).ques
    return pynini.union(
        token("money", apart(salary + GAP + skip("LPA") + say("लाख रुपये सालाना"))),
        token("money", in_account + readings(LEDGER_SIDES.items()), before=cue_before("account")),
        signed("money", pynini.union(*exact, unsigned), FAVOURED),
        signed("money", pynini.union(*rough)),
        token("symbol", pynini.union(*bare), cost=LAST_RESORT),
    )
