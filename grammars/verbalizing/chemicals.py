"""Chemical formulae and equations. Counts of atoms are said in English, as in a classroom."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._notation import LOWERED, RAISED
from grammars.verbalizing._quantities import IN_ENGLISH, WHOLE
from grammars.verbalizing._spans import (
    ANY,
    CAPITAL,
    DIGIT,
    FAVOURED,
    GAP,
    LATIN,
    NO_ENGLISH_AFTER,
    NO_ENGLISH_BEFORE,
    SPACE,
    SUBSCRIPTS,
    UNLIKELY,
    USUAL,
    followed_by,
    holding,
    preceded_by,
    readings,
    say,
    token,
    written,
)

ARROWS = {"→": "देता है", "->": "देता है", "⇌": "साम्यावस्था में"}
STATES = {"(s)": "ठोस", "(l)": "द्रव", "(g)": "गैस", "(aq)": "जलीय"}


@rule
def chemicals() -> Fst:
    """CO₂ → सी ओ टू; Ca(OH)2; NaCl; SO₄²⁻; 2H₂ + O₂ → 2H₂O. It leaves B12, H1N1 and SOS.

    The shells of 1s² 2s² are no seconds.
    """
    rows = read_table(
        "verbalizing/chemicals.tsv",
        lambda symbols, also: (written(symbols).split(), one_of(also, ("", "word"))),
        columns=2,
        optional=1,
    )
    symbol = any_text(each for symbols, _ in rows for each in symbols)
    no_word = any_text(each for symbols, also in rows if not also for each in symbols)
    number = any_text(map(str, range(2, 23))) @ IN_ENGLISH
    count = number | (LOWERED.plus @ IN_ENGLISH)
    sign = (skip("+") + say("प्लस")) | (skip("-") + say("माइनस"))
    charge = RAISED.plus @ (number.ques + sign)
    atoms = (symbol + count.ques).plus
    group = skip("(") + atoms + skip(")") + count
    molecule = (atoms + (group + atoms.ques).ques + charge.ques).optimize()
    sure = pynini.union(
        holding(any_text(SUBSCRIPTS + "⁺⁻(")),
        holding(no_word) @ (CAPITAL + ANY + CAPITAL + ANY),
        (CAPITAL + ANY + any_text("OH") + ANY) @ holding(DIGIT),
    )
    coefficient, state = (DIGIT ** (1, 2) @ WHOLE).ques, (GAP + readings(STATES.items())).ques
    reactants = (any_text(SUBSCRIPTS + "⁺⁻") | (text(" + ") + DIGIT.ques + CAPITAL)) + (
        LATIN | DIGIT | any_text("()")
    ).star
    shell = (any_text("1234567") @ IN_ENGLISH) + any_text("spdf") + (RAISED.plus @ IN_ENGLISH)
    return pynini.union(
        token("formula", shell + (GAP + skip(",").ques + GAP + shell).plus, cost=FAVOURED),
        token("formula", text("e") + (RAISED @ sign)),
        token(
            "symbol",
            skip(any_text("·•.")) + say("डॉट"),
            before=preceded_by(any_text(SUBSCRIPTS)),
            after=followed_by(DIGIT.plus + text("H")),
        ),
        token(
            "symbol",
            readings(ARROWS.items()),
            after=followed_by(SPACE.ques + DIGIT.star + LATIN.plus + any_text(SUBSCRIPTS + "⁺⁻²³")),
            cost=FAVOURED,
        ),
        token("formula", coefficient + (sure.optimize() @ molecule) + state, cost=USUAL - 0.25),
        token(
            "formula",
            coefficient + (no_word @ molecule) + state,
            before=NO_ENGLISH_BEFORE,
            after=NO_ENGLISH_AFTER,
            cost=UNLIKELY,
        ),
        token(
            "symbol",
            readings(ARROWS.items()),
            before=preceded_by(reactants + SPACE.ques),
            after=followed_by(SPACE.ques + DIGIT.star + CAPITAL),
            cost=FAVOURED,
        ),
    )
