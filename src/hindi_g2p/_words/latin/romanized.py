"""Romanized Hindi, and any word that no list holds.

A beam search through a pair n-gram model and a vocabulary proposes spellings. A weighted sum of
their `FEATURES` then ranks them.
"""

import math
import re
import sys
import zlib
from array import array
from collections.abc import Mapping, Sequence
from operator import mul
from typing import Any, NamedTuple

from hindi_g2p._engine.beam import Automaton, BeamSearch

FEATURES = (
    "pairs",  # the cost in the pair model
    "reversed_pairs",  # the cost in a shorter pair model that reads from the right
    "vocabulary",  # the cost in the vocabulary, which is at most 0 for its words
    "listed",  # 1 for a word of the vocabulary
    "letters_if_listed",  # the cost in a model of Hindi's letters, for such a word
    "letters_if_unlisted",  # and for any other
    "length",
)
_LISTED = FEATURES.index("listed")
# The paths kept after each letter: how many, and how far behind the best.
NARROW, WIDE = (12, 9.0), (48, 14.0)

# A path that is further behind than this hardly ever comes first in the ranking.
_CLOSE_ENOUGH = 4.0
_MARKED = re.compile(r"([^aeiou])\1|^[aeiou]|(?<=[^aeiou])[iou]$")


class Guess(NamedTuple):
    text: str
    cost: float
    is_hindi_word: bool


def with_places_marked(word: str) -> str:
    """Capitalizes letters whose place matters, so that the models know them for other symbols.

    The second of two equal consonants may be silent, as a lone one may not. A vowel at the edge
    of a word may not be silent, as many others may.
    """
    return _MARKED.sub(lambda match: match[0][:-1] + match[0][-1].upper(), word)


class Romanized:
    def __init__(self, details: Mapping[str, Any], blobs: Mapping[str, bytes | memoryview]) -> None:
        """The arguments are those of `compiled` in `grammars/latin/training/models.py`."""
        self.pairs: list[list[str]] = details["pairs"]
        self.pair_model, self.letters, self._reversed, self._vocabulary = (
            _automaton(blobs[name]) for name in ("pairs", "letters", "reversed_pairs", "vocabulary")
        )
        self._folded = [written for _, written in self.pairs]
        self._written: list[str] = details["written"]
        self._weights: list[float] = details["weights"]
        self.narrow = BeamSearch(self.pair_model, self.pairs, self._vocabulary, *NARROW)
        self.wide = BeamSearch(self.pair_model, self.pairs, self._vocabulary, *WIDE)

    def guesses(self, word: str, n: int) -> list[Guess]:
        """At most `n`, best first. The first is the same for any `n`."""
        word = with_places_marked(word)
        found = self._ranked(self.narrow.paths(word), 1)
        if n > 1 or not found:
            others = self._ranked(self.wide.paths(word), n)
            found += [each for each in others if not found or each.text != found[0].text]
        return found[:n]

    def features(self, symbols: str, search_cost: float) -> tuple[float, ...]:
        spelling = symbols.translate(self._folded)
        vocabulary, letters = self._vocabulary.cost(spelling), self.letters.cost(spelling)
        listed = vocabulary <= 0
        return (
            search_cost - vocabulary,
            self._reversed.cost(symbols[::-1]),
            vocabulary,
            listed,
            letters if listed else 0.0,
            0.0 if listed else letters,
            len(spelling),
        )

    def _ranked(self, paths: Sequence[tuple[str, float]], n: int) -> list[Guess]:
        scored = []
        for symbols, search_cost in paths:
            if n == 1 and search_cost > paths[0][1] + _CLOSE_ENOUGH:
                break
            features = self.features(symbols, search_cost)
            scored.append((sum(map(mul, features, self._weights)), symbols, features[_LISTED]))
        found: dict[str, Guess] = {}
        for cost, symbols, listed in sorted(scored):
            text = symbols.translate(self._written)
            if text and math.isfinite(cost):
                found.setdefault(text, Guess(text, cost, bool(listed)))
            if len(found) == n:
                break
        return list(found.values())


def _automaton(blob: bytes | memoryview) -> Automaton:
    cells = array("i", zlib.decompress(blob))
    if sys.byteorder == "big":
        cells.byteswap()
    return Automaton(cells)
