"""How likely a spelling is, for running the cascade backwards."""

import math
from collections import Counter, defaultdict

from pynini import Fst

from grammars.toolkit.package import State, from_states

HISTORY = 3
DISCOUNT = 0.75
EDGE = " "


def letter_model(words: list[str]) -> Fst:
    """A backed-off model of each letter given the few before it."""
    counts = _counts(words)
    states = {history: state for state, history in enumerate(sorted(counts))}

    def weighted_state(history: str) -> State:
        seen, total = counts[history], sum(counts[history].values())
        costs = {letter: -math.log((seen[letter] - DISCOUNT) / total) for letter in sorted(seen)}
        final = costs.pop(EDGE, math.inf)
        arcs = [
            (ord(letter), ord(letter), cost, states[(history + letter)[-HISTORY:]])
            for letter, cost in costs.items()
        ]
        if history:
            arcs.append((0, 0, -math.log(DISCOUNT * len(seen) / total), states[history[1:]]))
        return final, arcs

    return from_states(map(weighted_state, states), states[EDGE])


def _counts(words: list[str]) -> dict[str, dict[str, int]]:
    """How often each letter follows each history, of any length up to `HISTORY`."""
    longest = Counter(
        padded[max(0, end - HISTORY) : end + 1]
        for padded in (EDGE + word + EDGE for word in words)
        for end in range(1, len(padded))
    )
    counts: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for gram, count in longest.items():
        for start in range(len(gram)):
            seen = counts[gram[start:-1]]
            seen[gram[-1]] = seen.get(gram[-1], 0) + count
    return counts
