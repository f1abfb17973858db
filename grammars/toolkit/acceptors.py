"""Builds the acceptor of a long list of words several times as fast as Pynini minimizes a trie."""

import math
from collections import defaultdict
from collections.abc import Iterable

import pywrapfst
from pynini import Fst

from grammars.toolkit.package import from_states


def minimal_acceptor(strings: Iterable[str]) -> Fst:
    """A state stands for the suffixes that it accepts, so no two states are equivalent."""
    suffixes_by_state = [tuple(sorted(set(strings)))]
    if not suffixes_by_state[0]:
        return Fst()
    numbers: dict[tuple[str, ...], int] = {}
    states = []
    for suffixes in suffixes_by_state:
        rests: defaultdict[str, list[str]] = defaultdict(list)
        for suffix in filter(None, suffixes):
            rests[suffix[0]].append(suffix[1:])
        arcs = []
        for first, rest in rests.items():
            target = numbers.setdefault(remaining := tuple(rest), len(suffixes_by_state))
            if target == len(suffixes_by_state):
                suffixes_by_state.append(remaining)
            arcs.append((ord(first), ord(first), 0.0, target))
        states.append((math.inf if suffixes[0] else 0.0, arcs))
    acceptor = from_states(states)
    acceptor.properties(pywrapfst.FST_PROPERTIES, test=True)
    return acceptor
