"""Mathematics as people type it."""

import string

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, without
from grammars.toolkit.package import OTHER
from grammars.toolkit.rules import rule
from grammars.verbalizing._minus import signed
from grammars.verbalizing._notation import LOWERED, NEGATIVE, Pieces, unit
from grammars.verbalizing._quantities import NUMBER, WHOLE
from grammars.verbalizing._spans import (
    CAPITAL,
    GAP,
    LATIN,
    USUAL,
    any_but,
    followed_by,
    readings,
    say,
)

UNKNOWNS = "xyz"
# After digits, these are more often units than variables: 5m + 3m.
UNIT_LETTERS = "mglhks"


class _Algebra(Pieces):
    def __init__(self) -> None:
        super().__init__()
        others = sorted({*string.ascii_lowercase} - {*UNKNOWNS, *UNIT_LETTERS})
        products = [form for form, _ in self.table["product"]]
        self.unknown = self.new(any_text(UNKNOWNS))
        self.unit_letter = self.new(any_text(UNIT_LETTERS))
        self.small = self.new(any_text([*others, *products]))
        self.capitals = self.new(CAPITAL ** (1, 2))
        self.letters = self.unknown | self.unit_letter | self.small | self.capitals
        bars = skip("|") + say("मापांक") + NEGATIVE.ques + (NUMBER | LATIN) + skip("|")
        self.modulus = self.new(bars)
        figure = readings([("∠", "कोण"), *((each, "त्रिभुज") for each in "△∆Δ")])
        self.name = self.typed("name") | self.new(figure + GAP + CAPITAL**3)
        self.sum, self.equals, self.sign = map(self.typed, ("sum", "equals", "sign"))
        self.operator = self.typed("operator") | self.sum
        self.function, self.word, self.mark = map(self.typed, ("function", "word", "mark"))
        self.function |= self.new(skip("log") + say("लॉग बेस") + (LOWERED.plus @ WHOLE))
        self.opening, self.closing = self.new(skip("(")), self.new(skip(")"))
        self.factorial = self.new(skip("!") + say("फ़ैक्टोरियल"))
        self.minus, self.unit = self.new(NEGATIVE), self.new(GAP + unit(), cost=0)

    def expression(self) -> Fst:
        """Terms with operators between them, and no two runs of letters or digits in a row."""
        gap = self.space.ques
        scripts = self.square | self.power | self.index
        applied = (self.function | (self.word + (scripts | self.inverse).ques)) + gap
        prefix = applied | ((self.opening | self.said_opening) + self.minus.ques)
        suffix = scripts | self.mark | self.closing | self.said_closing | self.own_square
        factor = prefix.star + (self.number | self.letters | self.name | self.modulus)
        factor += suffix.star
        operator = self.operator | self.sign
        between = pynini.union(
            (
                operator
                | self.caret
                | (self.space + (operator | self.caret) + self.space)
                | (gap + self.equals + gap)
            )
            + self.minus.ques,
            self.cross | (self.space + self.cross + self.space) | (self.space + applied),
        )
        run = (factor + ((self.factorial.ques + between).ques + factor).star).optimize()
        misplaced = pynini.union(
            (self.letters | self.cross) + (self.letters | self.word | self.cross),
            (self.letters | self.number | suffix) + self.number,
            self.number + self.capitals,
            (self.letters | self.name | scripts | self.mark) + self.own_square,
            self.needless_brackets(),
            applied + self.said_opening,
        )
        return without(run, self.holding(misplaced)) @ self._balanced()

    def _balanced(self) -> Fst:
        brackets = self.opening | self.closing | self.said_opening | self.said_closing
        plain = without(self.any_run(), self.holding(brackets))
        a_sum = without(plain @ self.holding(self.sum | self.sign), self.holding(self.equals))
        said = self.said_opening + a_sum + self.said_closing
        group = (self.opening + plain + self.closing) | said
        return without(plain + (group + plain).star, said)

    def evidence(self) -> Fst:
        """What shows an expression to be mathematics, and no code, date or sum of measures."""
        subtracted = self.space + self.sign + self.space
        argument = self.opening | self.capitals | self.unknown | (self.number + self.mark)
        signs = pynini.union(
            self.operator | self.equals | self.name | self.function | self.caret,
            self.power | self.index | self.square | self.own_square | self.inverse,
            self.number + self.unknown,
            (self.unknown + subtracted) | (subtracted + self.unknown),
            self.word + self.space.ques + argument,
        )
        measure = self.number + self.unit_letter + self.any_run()
        plain_sum = (self.number | self.space | self.sum | self.equals).star + self.unit.ques
        return without(self.holding(signs), measure | plain_sum)


@rule
def expressions() -> Fst:
    """2x + 3 = 7, a² + b², 2^5, √25, πr², 5-3=2. It leaves 2 + 2 and 5m + 3m to other classes.

    A unit may follow the last number, as in v = 10 m/s. A Greek letter that begins a word stays.
    """
    pieces = _Algebra()
    expression = pieces.expression()
    measured = (expression @ (pieces.any_run() + (pieces.number | pieces.power))) + pieces.unit
    asked = expression + pieces.space.ques + pieces.equals
    span = pieces.read((expression | measured | asked).optimize() @ pieces.evidence())
    return signed("formula", span, USUAL + 0.25, after=followed_by(any_but(OTHER)))
