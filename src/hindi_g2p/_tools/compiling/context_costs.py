"""Learned costs on the substrings of a path, and their deterministic weighted acceptors.

A view reads each symbol of a path as a token (itself, or its class) or passes over it. A pattern
is a run of tokens that includes a decision, such as a kept or a null schwa.
"""

import functools
import json
import zlib
from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from hindi_g2p._engine.decoder import COST_SCALE
from hindi_g2p._engine.model import Model
from hindi_g2p._engine.openfst import pynini
from hindi_g2p._tools.compiling.serialized import State, from_states

WORD_EDGE = "#"
WEIGHTS_BLOB = "context_costs"
LARGEST_COST = 12

Pattern = tuple[str, ...]
Weights = Mapping[str, Mapping[Pattern, float]]


class View(NamedTuple):
    """`tokens` has each label's token, or "" to pass over it. `longest` limits a pattern."""

    tokens: dict[str, str]
    decisions: list[str]
    longest: int

    def patterns(self, labels: str) -> Counter[Pattern]:
        tokens = (WORD_EDGE, *filter(None, map(self.tokens.__getitem__, labels)), WORD_EDGE)
        found, decision = [], -1
        for end, token in enumerate(tokens):
            if token in self.decisions:
                decision = end
            for start in range(max(0, end + 1 - self.longest), decision + 1):
                found.append(tokens[start : end + 1])
        return Counter(found)


def views_of(model: Model) -> dict[str, View]:
    return {name: View(*view) for name, view in model.manifest.get("views", {}).items()}


@functools.lru_cache(maxsize=4)
def weights_of(model: Model) -> Weights:
    if WEIGHTS_BLOB not in model.blobs:
        return {}
    stored = json.loads(zlib.decompress(model.blobs[WEIGHTS_BLOB]))
    return {
        view: {tuple(pattern.split()): cost for pattern, cost in costs.items()}
        for view, costs in stored.items()
    }


def pack_weights(weights: Weights) -> bytes:
    plain = {
        view: {" ".join(pattern): cost for pattern, cost in costs.items()}
        for view, costs in weights.items()
    }
    return zlib.compress(json.dumps(plain, sort_keys=True, ensure_ascii=False).encode())


def cost_acceptor(view: View, costs: Mapping[Pattern, float]) -> pynini.Fst:
    """Gives each path the sum of its patterns' costs: an Aho-Corasick automaton, made total."""
    alphabet = sorted({*view.tokens.values(), WORD_EDGE} - {""})
    prefixes = {pattern[:length] for pattern in costs for length in range(len(pattern))} | {()}
    states = {prefix: state for state, prefix in enumerate(sorted(sorted(prefixes), key=len))}
    fallback: dict[Pattern, int] = {(): 0}
    moves: list[dict[str, tuple[int, int]]] = []
    for prefix in states:
        inherited = moves[fallback[prefix]] if prefix else dict.fromkeys(alphabet, (0, 0))
        moves.append({})
        for token, (target, cost) in inherited.items():
            longer = (*prefix, token)
            if longer in states:
                fallback[longer], target = target, states[longer]
            moves[-1][token] = target, cost + round(costs.get(longer, 0) * COST_SCALE)

    start, opening_cost = moves[0][WORD_EDGE]
    labelled = sorted((ord(label), token) for label, token in view.tokens.items())

    def weighted_state(state: int) -> State:
        steps = {
            token: (cost / COST_SCALE, target) for token, (target, cost) in moves[state].items()
        }
        steps[""] = 0.0, state
        final = (opening_cost + moves[state][WORD_EDGE][1]) / COST_SCALE
        return final, [(label, label, *steps[token]) for label, token in labelled]

    fst = from_states(map(weighted_state, range(len(moves))), start)
    fst.connect()
    return fst
