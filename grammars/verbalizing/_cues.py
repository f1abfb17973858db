"""The words around a span, as weighted evidence for a reading. `cues.tsv` lists them.

A reading's cost falls by the weight of its strongest cue before the span, and again by that of
its strongest cue after it. Evidence against a reading is written as evidence for its rival.
"""

import functools
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text
from grammars.toolkit.tables import GrammarError, one_of, read_table
from grammars.verbalizing._quantities import FIGURES
from grammars.verbalizing._spans import (
    ANY_AFTER,
    ANY_BEFORE,
    BRANCH,
    DEVANAGARI,
    DIGIT,
    LETTER,
    LETTERS,
    NON_DEVANAGARI,
    NON_LATIN,
    NONLETTER,
    any_but,
    context_after,
    followed_by,
    preceded_by,
    token,
    word_after,
    words,
    written,
)

PLACES = ("before", "earlier", "link before", "after", "later", "link after")
WORDS_AHEAD = 3
# What wins a set of tennis, table tennis, badminton or volleyball.
SET_POINTS = (6, 7, 11, 15, 21, 22, 25)
_PLACEHOLDER = re.compile("(<[a-z0-9 ]+>)")
_DECORATION = any_text(" \t\"'“”‘’")
_GAP_BEFORE = (_DECORATION | any_text(":ः-–—,.…॰(#")).star.optimize()
_GAP_AFTER = _DECORATION.star.optimize()
# What may stand beside a cue, by its first or last character. A change of script ends a word.
_EDGES = {
    "Latin": NON_LATIN,
    "Devanagari": NON_DEVANAGARI,
    "placeholder": NONLETTER,
    "sign": text(""),
}


class Row(NamedTuple):
    reading: str
    place: str
    weight: int
    cues: list[str]


@functools.cache
def _placeholders() -> dict[str, Fst]:
    def names(table: str, columns: int) -> Fst:
        return words(read_table(f"verbalizing/{table}", lambda *row: row[1], columns=columns))

    return {
        "<number>": FIGURES,
        "<4 digits>": DIGIT**4,
        "<comma>": text(","),
        "<no>": words(["संख्या", "सं", "सं0"]),
        "<won set>": any_text(f"{won}-{lost}" for won in SET_POINTS for lost in range(won)),
        "<month>": names("months.tsv", 4),
        "<number name>": names("numbers.tsv", 2),
    }


def _parse(reading: str, place: str, weight: str, cues: str) -> Row:
    is_link = one_of(place, PLACES).startswith("link")
    one_of(weight, ("0",) if is_link else tuple("123456789"))
    for placeholder in _PLACEHOLDER.findall(cues):
        one_of(placeholder, tuple(_placeholders()))
    return Row(reading, place, int(weight), [cue.strip() for cue in written(cues).split(",")])


@functools.cache
def _table() -> list[Row]:
    return read_table("verbalizing/cues.tsv", _parse, columns=4, key=lambda *cells: cells)


def _rows(reading: str, place: str) -> list[Row]:
    if all(row.reading != reading for row in _table()):
        raise GrammarError(f"grammars/verbalizing/cues.tsv has no row for {reading}")
    return [row for row in _table() if (row.reading, row.place) == (reading, place)]


def _pattern(cue: str) -> Fst:
    """Latin letters in lower case stand for any case."""
    pattern = text("")
    for part in _PLACEHOLDER.split(cue):
        cases = {part, part.title(), part.upper()} if part.islower() else {part}
        pattern += _placeholders()[part] if part in _placeholders() else words(sorted(cases))
    return pattern


def _cues(reading: str, place: str) -> Iterator[tuple[str, Fst]]:
    for row in _rows(reading, place):
        for cue in row.cues:
            yield cue, pynutil.add_weight(_pattern(cue.removeprefix("*")), -row.weight)


def _union(patterns: list[Fst]) -> Fst:
    return pynini.union(*patterns).optimize() if patterns else Fst()


def _script_of(character: str) -> str:
    if character in LETTERS:
        return "Latin" if character.isascii() else "Devanagari"
    return "placeholder" if character in "<>" else "sign"


def _links(reading: str, place: str) -> Fst:
    return _union([pattern for _, pattern in _cues(reading, place)])


@functools.cache
def cue_before(reading: str) -> Fst:
    """A left context that holds a cue for the reading, at the cost of minus its weight."""

    def whole_words(place: str) -> Fst:
        by_script = defaultdict(list)
        for cue, pattern in _cues(reading, place):
            by_script[_script_of(cue[0])].append(pattern)
        return _union(
            [
                preceded_by(_EDGES[script]) + BRANCH + skip(_union(patterns)) + BRANCH
                for script, patterns in by_script.items()
            ]
        )

    gap = (_GAP_BEFORE + (_links(reading, "link before") + _GAP_BEFORE).star).optimize()
    rest_of_sentence = (any_but(LETTERS + "।?!") + any_but("।?!").star).ques.optimize()
    return pynini.union(
        whole_words("before") + skip(gap), whole_words("earlier") + BRANCH + skip(rest_of_sentence)
    ).optimize()


@functools.cache
def cue_after(reading: str) -> Fst:
    """A right context that holds a cue for the reading, at the cost of minus its weight."""

    def whole_words(place: str) -> Fst:
        by_edge = defaultdict(list)
        for cue, pattern in _cues(reading, place):
            by_edge[cue.startswith("*"), _script_of(cue[-1])].append(pattern)
        return _union(
            [
                (passed(DEVANAGARI.plus) if is_ending else text(""))
                + word_after(_union(patterns))
                + followed_by(_EDGES[script])
                for (is_ending, script), patterns in by_edge.items()
            ]
        )

    def passed(context: Fst) -> Fst:
        return context.copy().optimize() @ ANY_AFTER

    gap = _GAP_AFTER + (_links(reading, "link after") + _GAP_AFTER).star
    spacing = any_text(" -,/()").plus
    some_words = spacing + ((LETTER | DIGIT).plus + spacing) ** (0, WORDS_AHEAD)
    return pynini.union(
        context_after(gap) + whole_words("after"), passed(some_words) + whole_words("later")
    ).optimize()


def weighed(kind: str, span: Fst, reading: str, cost: float) -> Fst:
    """A token that needs no cue, and is cheaper by those that it has."""
    before, after = ANY_BEFORE | cue_before(reading), ANY_AFTER | cue_after(reading)
    return token(kind, span, before=before, after=after, cost=cost)


def cued(kind: str, span: Fst, reading: str, cost: float) -> Fst:
    """A token that needs a cue on one side at least."""
    before, after = cue_before(reading), cue_after(reading)
    return token(kind, span, before=before, after=ANY_AFTER | after, cost=cost) | token(
        kind, span, after=after, cost=cost
    )
