"""Lays out n-gram models and word lists as the automata of `_engine/beam.py`."""

import sys
from array import array
from collections.abc import Callable, Container, Hashable, Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

from grammars.latin.training.ngrams import EDGE, NGrams
from grammars.toolkit.package import COST_STEPS

_HALF_CELL, _COST_BIAS = 16, 0x8000
# What a vocabulary charges for a known stem with a known ending, and for any other unlisted string.
DERIVED, UNKNOWN = 2.5, 5.0

# A back-off state and its cost.
_Exit = tuple[Hashable, float]


class _State(NamedTuple):
    # Symbol, cost and target. An arc that ends the input has no target.
    arcs: list[tuple[int, float, Hashable]]
    backoff: Hashable = None
    backoff_cost: float = 0


def ngram_automaton(model: NGrams) -> bytes:
    """A state for each history."""
    states: dict[Hashable, _State] = {"": _State([])}
    for history, cost in model.backoffs.items():
        states[history] = _State([], history[1:], cost)
    for gram, cost in model.costs.items():
        target = gram
        while target not in states:
            target = target[1:]
        symbol = ord(gram[-1])
        states[gram[:-1]].arcs.append((symbol, cost, target if symbol else None))
    return _laid_out(states, EDGE)


def vocabulary_automaton(
    words: Mapping[str, float], stems: Container[str], endings: Iterable[str], alphabet: str
) -> bytes:
    """Charges a word its own cost, a stem with an ending less than `UNKNOWN`, and the rest that.

    A string pays as it leaves the list, so that a beam search soon prefers the words.
    """
    anything = [(0, 0.0, None), *((ord(letter), 0.0, "unknown") for letter in alphabet)]
    states: dict[Hashable, _State] = {"unknown": _State([*anything])}
    numbers: dict[Hashable, int] = {}

    def state_after(
        depth: int, listed: list[str], costs: Mapping[str, float], exit_of: Callable[[str], _Exit]
    ) -> int:
        arcs: list[tuple[int, float, Hashable]] = [
            (ord(letter), 0, state_after(depth + 1, list(group), costs, exit_of))
            if letter
            else (0, costs[next(group)], None)
            for letter, group in groupby(listed, lambda word: word[depth : depth + 1])
        ]
        way_out = exit_of(listed[0][:depth])
        number = numbers.setdefault((tuple(arcs), way_out), len(numbers))
        states[number] = _State(arcs, *way_out)
        return number

    free = dict.fromkeys(endings, 0.0)
    after_stem = state_after(0, sorted(free), free, lambda _: ("unknown", UNKNOWN - DERIVED))

    def exit_of(start: str) -> _Exit:
        return (after_stem, DERIVED) if start in stems else ("unknown", UNKNOWN)

    return _laid_out(states, state_after(0, sorted(words), words, exit_of))


def _laid_out(states: Mapping[Hashable, _State], start: Hashable) -> bytes:
    offsets: dict[Hashable, int] = {None: 0}
    offset = 1
    for name, state in states.items():
        offsets[name] = offset
        offset += 2 + 2 * len(state.arcs)
    cells = array("i", [offsets[start]])
    for arcs, backoff, backoff_cost in states.values():
        cells.extend((_cell(len(arcs), backoff_cost), offsets[backoff]))
        for symbol, cost, target in sorted(arcs, key=lambda arc: arc[:2]):
            cells.extend((_cell(symbol, cost), offsets[target]))
    if sys.byteorder == "big":
        cells.byteswap()
    return cells.tobytes()


def _cell(number: int, cost: float) -> int:
    return (number << _HALF_CELL) + round(cost * COST_STEPS) + _COST_BIAS
