"""The pieces of mathematical notation, and how each is said."""

from collections import defaultdict

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text, text_map
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._minus import MINUS, TRUE_MINUS
from grammars.verbalizing._quantities import IN_ENGLISH, NUMBER, WHOLE
from grammars.verbalizing._spans import (
    BRANCH,
    LATIN,
    SUBSCRIPTS,
    SUPERSCRIPTS,
    readings,
    say,
    spoken,
    written,
)
from grammars.verbalizing.measures import SCHOOL_UNITS, unit_phrases

ROLES = (
    "operator",
    "sum",
    "equals",
    "sign",
    "function",
    "word",
    "name",
    "mark",
    "product",
    "latex",
    "silent",
)
# Each piece costs this, so the longest are taken: sin, and not s, i and n.
PIECE_COST = 1 / 64
RAISED = text_map(zip(SUPERSCRIPTS, "0123456789+-nxmy", strict=True))
LOWERED = text_map(zip(SUBSCRIPTS, "0123456789n", strict=True))
NEGATIVE = (MINUS | TRUE_MINUS).optimize()
OPENINGS, CLOSINGS = any_text(["(", r"\left("]), any_text([")", r"\right)"])
_FIRST_PIECE = 0xF100


def unit() -> Fst:
    return unit_phrases(SCHOOL_UNITS)


def _table() -> dict[str, list[tuple[str, str]]]:
    def parse(role: str, forms: str, said: str) -> tuple[str, list[str], str]:
        return one_of(role, ROLES), written(forms).split(), said and spoken(said)

    table: dict[str, list[tuple[str, str]]] = defaultdict(list)
    rows = read_table(
        "verbalizing/formulas.tsv", parse, columns=3, optional=1, key=lambda *row: row
    )
    for role, forms, said in rows:
        table[role] += [(form, said) for form in forms]
    return table


class Pieces:
    """A formula's grammar is written over pieces, each of them one symbol, and then `read`.

    That keeps the grammar small: a piece's own states are not multiplied by the patterns.
    """

    def __init__(self) -> None:
        self._readings: list[Fst] = []
        self.table = _table()
        self.number, self.space = self.new(NUMBER), self.new(skip(" "), cost=0)
        squares = readings(
            (form, name)
            for digit, raised, name in (("2", "²", "वर्ग"), ("3", "³", "घन"))
            for form in (raised, f"^{digit}", f"^{{{digit}}}")
        )
        # Dearer than one piece and cheaper than two, so that x^23 has no square in it.
        self.square = self.new(squares, cost=1.5 * PIECE_COST)
        self.own_square = self.new(say("का") + squares, cost=1.25 * PIECE_COST)
        self.inverse = self.new(skip(any_text(["⁻¹", "^{-1}", "^-1"])) + say("इनवर्स"), cost=0)
        self.caret = self.new(skip("^") + say("की घात"))
        exponent = (
            MINUS.ques
            + (WHOLE | LATIN)
            + ((MINUS | (skip("+") + say("प्लस"))) + (WHOLE | LATIN)).ques
        )
        self.power = self.new(say("की घात") + (RAISED.plus @ exponent), cost=2 * PIECE_COST)
        self.index = self.new(
            pynini.union(
                LOWERED.plus @ (IN_ENGLISH | LATIN),
                skip("_") + IN_ENGLISH,
                skip("_{") + IN_ENGLISH + skip("}"),
            )
        )
        # Brackets are said only around a sum that is part of something larger.
        self.said_opening = self.new(skip(OPENINGS) + say("कोष्ठक"), cost=0.75 * PIECE_COST)
        self.said_closing = self.new(skip(CLOSINGS) + say("कोष्ठक बंद"), cost=0.75 * PIECE_COST)
        self.cross = self.new(skip(any_text("xX")) + say("गुणा"), cost=PIECE_COST / 2)

    def new(self, reading: Fst, cost: float = PIECE_COST) -> Fst:
        """The symbol for a further piece."""
        self._readings.append((reading + pynutil.add_weight(BRANCH, cost)).optimize())
        return text(chr(_FIRST_PIECE + len(self._readings)))

    def typed(self, role: str) -> Fst:
        """The symbol for a role's forms that people type outside LaTeX."""
        return self.new(readings(pair for pair in self.table[role] if not {"\\", "{"} & {*pair[0]}))

    def any_run(self) -> Fst:
        symbols = map(chr, range(_FIRST_PIECE + 1, _FIRST_PIECE + len(self._readings) + 1))
        return any_text(symbols).star.optimize()

    def holding(self, pattern: Fst) -> Fst:
        return (self.any_run() + pattern + self.any_run()).optimize()

    def needless_brackets(self) -> Fst:
        """Where the words show what belongs together: (a+b)² has का वर्ग, and 2^(n-1) की घात."""
        return (self.said_closing + (self.square | self.own_square)) | (
            self.caret + self.said_opening
        )

    def read(self, pattern: Fst) -> Fst:
        """The text that a pattern of pieces stands for → its words."""
        parts = enumerate([pattern.copy().optimize(), *self._readings], start=_FIRST_PIECE)
        return pynini.replace(list(parts), epsilon_on_replace=True).optimize()
