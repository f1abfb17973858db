"""The sentence model: the lattice of a clause's readings, and the costs of neighbouring words.

Each word is taken for one of three kinds: a Hindi word, an English word on loan in Hindi, or a word
of an English sentence. A path pays for each word's kind after the word before, for its reading in
its language, and for that reading after the word before. Only common words are told apart as
neighbours; the rest are in `POOLS`. `fit.py` estimates the costs, which are in nats.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from pynini import Fst

from grammars.latin import _codes as codes
from grammars.latin.choosing.classes import GRAMMAR, LINKS, VERBS, english_class
from grammars.toolkit.package import from_states, terms
from grammars.toolkit.tables import read_table

HINDI, LOAN, ENGLISH, EDGE = KINDS = "hindi", "loan", "english", "edge"
# The neighbours that are no words of their own.
ANY, NAME, NOUN, VERB, NUMBER, COMMA, UNIT = "*", "Name", "Noun", "Verb", "0", ",", "unit"
# The pools of the rarer English words, and the rivalry of such a word if it has no other reading.
POOLS = {
    ANY: codes.ENGLISH_ONLY,
    NAME: codes.NAME_ONLY,
    NOUN: codes.NOUN_ONLY,
    VERB: codes.VERB_ONLY,
}
# In place of the next word in `pairs.tsv`: the cost of its kind, and that of an unlisted pair.
THE_KIND, UNLISTED = "=", "~"
ENGLISH_LABELS, HINDI_LABELS = terms.FOREIGN + "f", terms.NATIVE + "ijk"

# No text at hand shows these, so they are set by hand. A word alone is English unless Hindi is far
# likelier, so is a clause with no sure Hindi word, and Latin letters beside Devanagari are loans.
_HANDICAPS = {
    codes.AMONG_WORDS: {},
    codes.WITHOUT_HINDI: {HINDI: 1.5, LOAN: 0.5},
    codes.BESIDE_OTHER_SCRIPT: {HINDI: 5.0, ENGLISH: 0.5},
    codes.ALONE: {HINDI: 3.5},
}
# The requests change between Hindi and whole English phrases far more often than English text does.
_SWITCHES = {(ENGLISH, HINDI): 3.0, (HINDI, ENGLISH): 2.0}
# An object pronoun follows a verb or a link, so the me of office me is Hindi. A unit follows a
# number, so the yr of chalo yr is Hindi too. A word of no other pool may be a verb all the same.
_OBJECT_PRONOUNS, _OUT_OF_PLACE, _AFTER_UNLISTED_VERB = ("me", "us"), 4.0, 3.0
# A postposition follows a noun, so main is मैं or English where a clause may begin.
_POSTPOSITIONS, _AT_START = ("में", "ने", "से", "को", "पे"), 2.0
_BEFORE_CLAUSES = COMMA, "अगर", "और", "कि", "क्या", "जब", "तो", "ये", "लेकिन", "हूं", "है", "हैं"
# As a loan, no word is likelier than one in 10,000, and English grammar is hardly lent at all.
_CHEAPEST_LOAN, _LENT_GRAMMAR = 9.2, 13.0
_RARE = 20.0
# What an alternative costs more than the one before it, where the model knows only the first.
LATER_READING = 2.0
# What a Hindi reading costs more in an English sentence, where English has none to match it.
_BORROWED, _BORROWED_NAME, _BORROWED_COMMON_WORD = 4.0, 0.5, 8.0

# A word's kind, and the word as a neighbour.
Tag = tuple[str, str]
_Pairs = tuple[tuple[Tag, str], dict[str, float]]
# The labels that stand for tags. A word alone has none.
_NO_TAG, _FIRST_TAG = 0xFF, 0x100


class Reading(NamedTuple):
    """`respelling` is empty for a word's usual English reading."""

    label: str
    neighbour: str
    cost: float
    respelling: str = ""

    @property
    def is_hindi(self) -> bool:
        return self.label in HINDI_LABELS


class _Choice(NamedTuple):
    tag: Tag
    cost: float
    label: str


def read_readings() -> dict[str, list[Reading]]:
    def parse(
        spelling: str, label: str, cost: str, neighbour: str, said: str
    ) -> tuple[str, Reading]:
        return spelling, Reading(label, neighbour, float(cost), said)

    found = defaultdict(list)
    name = "latin/choosing/fitted/readings.tsv"
    for spelling, reading in read_table(
        name, parse, columns=5, optional=1, key=lambda *row: row[:2]
    ):
        found[spelling].append(reading)
    return dict(found)


def _read_pairs() -> dict[tuple[Tag, str], dict[str, float]]:
    """For a word and the next one's kind, the cost of each next word."""

    def parse(kind: str, word: str, following: str, costs: str) -> _Pairs:
        cells = costs.split()
        return ((kind, word), following), dict(
            zip(cells[::2], map(float, cells[1::2]), strict=True)
        )

    name = "latin/choosing/fitted/pairs.tsv"
    return dict(read_table(name, parse, columns=4, key=lambda *row: row[:3]))


class SentenceModel:
    """Words whose readings compete in the same way get the same rivalry from `code_of`."""

    def __init__(self) -> None:
        self._pairs = _read_pairs()
        tags = dict.fromkeys(before for before, _ in self._pairs)
        self._symbols = {tag: _FIRST_TAG + index for index, tag in enumerate(tags)}
        edge = [_Choice((EDGE, ANY), 0, terms.FOREIGN)]
        self._choices = {
            **dict.fromkeys(codes.EDGES, edge),
            **{
                code: self._choices_of([Reading(terms.FOREIGN, pool, _RARE)])
                for pool, code in POOLS.items()
            },
            codes.LETTERS_ONLY: self._choices_of([Reading(terms.SPELLED_OUT, ANY, _RARE)]),
            codes.DIGITS: self._choices_of([Reading(terms.FOREIGN, NUMBER, _RARE)]),
            codes.HINDI_DIGITS: [_Choice((LOAN, NUMBER), 0, terms.FOREIGN)],
            codes.COMMA: [
                _Choice((kind, COMMA), 0, terms.FOREIGN) for kind in (HINDI, LOAN, ENGLISH)
            ],
        }
        for odds, word, name in zip(codes.ODDS, codes.GUESSED, codes.GUESSED_NAME, strict=True):
            costs = {terms.FOREIGN: _RARE + odds, terms.NATIVE: _RARE}
            readings = [Reading(label, ANY, costs[label]) for label in _labels_at(odds)]
            self._choices[word] = self._choices_of(readings, _BORROWED)
            names = [each._replace(neighbour=NAME) for each in readings]
            self._choices[name] = self._choices_of(names, _BORROWED_NAME)
        self._codes: dict[tuple[_Choice, ...], str] = {}
        self._unused = {
            starts: map("".join, itertools.product(starts, codes.RIVALRY_CHARACTERS))
            for starts in (codes.SURELY_HINDI, codes.NOT_SURELY_HINDI)
        }

    def code_of(self, readings: Sequence[Reading]) -> str:
        if [(each.label, each.neighbour) for each in readings] == [(terms.NATIVE, ANY)]:
            return codes.GUESSED[-1]
        has_english = not all(each.is_hindi for each in readings)
        choices = self._choices_of(readings, math.inf if has_english else _BORROWED_COMMON_WORD)
        if tuple(choices) not in self._codes:
            rival = min(each.cost for each in choices if each.tag[0] != HINDI)
            starts = codes.SURELY_HINDI if rival > codes.SURE_LEAD else codes.NOT_SURELY_HINDI
            self._codes[tuple(choices)] = code = next(self._unused[starts])
            self._choices[code] = choices
        return self._codes[tuple(choices)]

    def lattice(self) -> Fst:
        """Reads each word's place and rivalry, and writes the label and the tag of any reading."""
        states: dict[Hashable, list[tuple[int, int, float, Hashable]]] = defaultdict(list)
        for place, handicap in _HANDICAPS.items():
            states["word"].append((ord(place), 0, 0, place))
            for first in sorted({code[0] for code in self._choices}):
                states[place].append((ord(first), 0, 0, (place, first)))
            for code, choices in self._choices.items():
                for tag, cost, label in choices:
                    cost += handicap.get(tag[0], 0)
                    symbol = self._symbols[tag]
                    if place == codes.ALONE:
                        label, symbol = label.lower(), _NO_TAG
                    states[place, code[0]].append((ord(code[1]), ord(label), cost, symbol))
        for symbol in (*self._symbols.values(), _NO_TAG):
            states[symbol].append((0, symbol, 0, "word"))
        numbers = {state: number for number, state in enumerate(states)}
        return from_states(
            (0 if state == "word" else math.inf, [(*arc[:3], numbers[arc[3]]) for arc in arcs])
            for state, arcs in states.items()
        )

    def pair_costs(self) -> Fst:
        """Accepts what `lattice` writes, and charges each tag for the one before."""
        labels = ENGLISH_LABELS + HINDI_LABELS + terms.SPELLED_OUT
        passed = [_NO_TAG, *map(ord, labels + labels.upper())]
        states = []
        for state, before in enumerate(self._symbols):
            arcs = [(symbol, symbol, 0.0, state) for symbol in passed]
            for (kind, word), symbol in self._symbols.items():
                costs = self._pairs[before, kind]
                listed = costs.get(word)
                if listed is None:
                    listed = costs[UNLISTED] + self._pairs[(before[0], ANY), kind][word]
                cost = costs[THE_KIND] + listed
                if before[1] != COMMA:
                    cost += _SWITCHES.get((before[0], kind), 0)
                if word not in costs or before[1] in POOLS or word in _POSTPOSITIONS:
                    cost += _cost_of_place((kind, word), before)
                arcs.append((symbol, symbol, cost, symbol - _FIRST_TAG))
            states.append((0.0, arcs))
        return from_states(states, self._symbols[EDGE, ANY] - _FIRST_TAG)

    def _choices_of(self, readings: Sequence[Reading], borrowed: float = math.inf) -> list[_Choice]:
        """Costs are counted from the least, in halves, so that many words share a rivalry."""
        found = []
        for label, word, cost, _ in readings:
            if label in HINDI_LABELS:
                found += [
                    (HINDI, word, cost, label),
                    (ENGLISH, word, cost + borrowed, label.upper()),
                ]
            else:
                found += [
                    (LOAN, word, cost_as_loan(word, cost), label),
                    (ENGLISH, word, cost, label.upper()),
                ]
        least = min(cost for _, _, cost, _ in found)
        return [
            _Choice(
                (kind, word if (kind, word) in self._symbols else ANY),
                round(2 * (cost - least)) / 2,
                label,
            )
            for kind, word, cost, label in found
            if cost < math.inf
        ]


def cost_as_loan(word: str, cost_in_english: float) -> float:
    return max(cost_in_english, _LENT_GRAMMAR if word in english_class(GRAMMAR) else _CHEAPEST_LOAN)


def _cost_of_place(tag: Tag, before: Tag) -> float:
    (kind, word), last = tag, before[1]
    if word in _POSTPOSITIONS and before[0] == EDGE:
        return _AT_START
    if word in _POSTPOSITIONS and last in _BEFORE_CLAUSES:
        return _OUT_OF_PLACE
    if word == UNIT and last != NUMBER:
        return _OUT_OF_PLACE
    if word not in _OBJECT_PRONOUNS:
        return 0
    if kind == LOAN:
        return _OUT_OF_PLACE
    if before[0] == EDGE or last in (VERB, COMMA):
        return 0
    if last in english_class(VERBS) or last in english_class(LINKS):
        return 0
    return _AFTER_UNLISTED_VERB if last == ANY else _OUT_OF_PLACE


def unknown_codes() -> list[tuple[str, str]]:
    """For the runtime: the code and the labels of an unknown word, by the odds of its guess."""
    levels = zip(codes.ODDS, codes.GUESSED, strict=True)
    return [(codes.UNKNOWN + code, _labels_at(odds)) for odds, code in levels]


def _labels_at(odds: int) -> str:
    ends = {codes.ODDS[0]: terms.FOREIGN, codes.ODDS[-1]: terms.NATIVE}
    return ends.get(odds, terms.FOREIGN + terms.NATIVE)
