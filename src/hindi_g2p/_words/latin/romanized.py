"""Reads a romanized word: a table has the common spellings, and a search proposes for the rest."""

import math
import re
from collections.abc import Mapping, Sequence
from operator import mul
from typing import Any, NamedTuple

from hindi_g2p._engine.beam import Automaton, BeamSearch
from hindi_g2p._words.latin.word_table import look_up


class Guess(NamedTuple):
    """`cost` is the negative logarithm of the chance that a word is this one, so spelled."""

    text: str
    cost: float
    is_hindi_word: bool


class Romanized:
    def __init__(self, details: Mapping[str, Any], blobs: Mapping[str, bytes | memoryview]) -> None:
        """`compiled` in `grammars/latin/training/models.py` makes and describes the arguments."""
        self._common = blobs["common_spellings"]
        self._marked = re.compile(details["marked"])
        self._folded: list[str] = [written for _, written in details["pairs"]]
        self._written: list[str] = details["written"]
        self._margin: float = details["margin"]
        self._ranking, self._likelihood = details["ranking"], details["likelihood"]
        pairs, self._vocabulary, self._reversed, self._corrections, self._letters, self._seen = (
            Automaton(blobs[name]) for name in details["automata"]
        )
        self._search = BeamSearch(pairs, details["pairs"], self._vocabulary, *details["beam"])

    def common(self, word: str) -> list[Guess]:
        """The readings of a common spelling, best first; none for any other."""
        cells = look_up(self._common, word).split("\t")
        readings = zip(cells[::2], map(float, cells[1::2]), strict=False)
        return [Guess(text, cost, is_hindi_word=True) for text, cost in readings]

    def guesses(self, word: str, n: int) -> list[Guess]:
        """At most `n`, best first. The first is the same for any `n`."""
        if common := self.common(word):
            return common[:n]
        paths = self.paths(word)
        close = [path for path in paths if path[1] <= paths[0][1] + self._margin]
        if not (ranked := self._ranked(close)):
            return []
        best, _, features = ranked[0]
        cost = sum(map(mul, features, self._likelihood[kind_of(features)]))
        found: dict[str, Guess] = {}
        for score, symbols, features in ranked[:1] + (self._ranked(paths) if n > 1 else []):
            text, is_listed = symbols.translate(self._written), kind_of(features) == "listed"
            found.setdefault(text, Guess(text, cost + max(score - best, 0.0), is_listed))
        return list(found.values())[:n]

    def paths(self, word: str) -> list[tuple[str, float]]:
        return self._search.paths(self._marked.sub(lambda match: match[0].upper(), word))

    def features(self, symbols: str, search_cost: float) -> tuple[float, ...]:
        spelling, backwards = symbols.translate(self._folded), symbols[::-1]
        of_pairs = search_cost, self._reversed.cost(backwards), self._corrections.cost(backwards)
        of_letters = self._letters.cost(spelling), self._seen.cost(spelling), len(spelling)
        return self._vocabulary.cost(spelling), *of_pairs, *of_letters, 1.0

    def _ranked(self, paths: Sequence[tuple[str, float]]) -> list[tuple[float, str, Any]]:
        scored = []
        for symbols, search_cost in paths:
            features = self.features(symbols, search_cost)
            score = sum(map(mul, features, self._ranking[kind_of(features)]))
            if math.isfinite(score):
                scored.append((score, symbols, features))
        return sorted(scored)


def kind_of(features: Sequence[float]) -> str:
    """The vocabulary charges nothing for its own words."""
    return "listed" if features[0] <= 0 else "unlisted"
