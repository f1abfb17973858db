"""Puts the digits and Latin letters that the other grammars leave into words."""

import pynini
from pynini import Fst

from grammars.inventory import skip, text, without
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import GrammarError, read_table
from grammars.verbalizing._quantities import CLOSE, LONGEST_NUMBER, OPEN, OPEN_ENGLISH
from grammars.verbalizing._spans import CHARACTER, DIGIT, LATIN, NONZERO, readings, spoken
from grammars.verbalizing.initials import letters


def _names() -> dict[int, str]:
    rows = read_table("verbalizing/numbers.tsv", lambda n, name: (int(n), spoken(name)), columns=2)
    if missing := {*range(101), *(10**power for power in range(3, 18, 2))} - dict(rows).keys():
        raise GrammarError(f"grammars/verbalizing/numbers.tsv has no row for {min(missing)}")
    return dict(rows)


def _english_names() -> Fst:
    names = dict(read_table("latin/english_numbers.tsv", lambda *row: row[:2], columns=3))
    return readings(
        (str(n), names.get(str(n)) or f"{names[str(n - n % 10)]} {names[str(n % 10)]}")
        for n in range(100)
    )


@rule
def number_names() -> Fst:
    """⟦1250⟧ → एक हज़ार दो सौ पचास; ⟪2⟧ → टू; a bare 05 → शून्य पाँच; x → एक्स.

    The scale is the Indian one. No space follows a number, so an ordinal's ending joins it.
    """
    names = _names()

    def naming(numbers: range, width: int = 1, then: str = "") -> Fst:
        pairs = ((text(f"{n:0{width}}"), text(f" {names[n]}{then}")) for n in numbers)
        return pynini.union(*(pynini.cross(*pair) for pair in pairs)).optimize()

    # From the units upwards: `lower` reads all the places below the one that is being added.
    lower = naming(range(1, 100), 2) | skip("00")
    number = naming(range(100))
    hundreds = naming(range(1, 10), then=f" {names[100]}")
    number |= hundreds + lower
    lower = (hundreds | skip("0")) + lower
    for power in range(3, 18, 2):
        scale = f" {names[10**power]}"
        number = (number | (naming(range(1, 100), then=scale) + lower)).optimize()
        lower = ((naming(range(1, 100), 2, scale) | skip("00")) + lower).optimize()
    whole = skip(OPEN) + ((text("0") | (NONZERO + DIGIT.star)) @ number) + skip(CLOSE)
    digit = naming(range(10), then=" ")
    too_long = skip(OPEN) + digit**LONGEST_NUMBER + digit.plus + skip(CLOSE)
    english = skip(OPEN_ENGLISH) + _english_names() + skip(CLOSE)
    letter = readings((form, name) for each, name, _ in letters() for form in (each, each.lower()))
    return (whole | too_long | digit | english | letter | without(CHARACTER, DIGIT | LATIN)).star
