"""Compound extraction from a word list, after Bali et al. (2004), section 3.1.4.

A word is proposed as a compound when it is two other words of the list joined together. Many
proposals are accidents of spelling, so they need selecting. The paper reads a word at a time, with
a trie and a list of suspects. With the whole list at hand, looking up both halves finds the same.
"""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from math import log1p

from hindi_g2p._words import script


@dataclass(frozen=True)
class Compound:
    """`members` are two or more words of the list that join to give `word`.

    `score` is letters times log count, for the member where that is lowest: short and rare words
    are the likeliest to match by accident.
    """

    word: str
    members: tuple[str, ...]
    count: int
    score: float


def extract_compounds(
    counts: Mapping[str, int], *, min_letters: int = 2, min_count: int = 1
) -> list[Compound]:
    """Best first. Each word gets its best split, and a member that is a compound is split in turn.

    Rarer words than `min_count` are ignored, and so are shorter ones than `min_letters`, for which
    combining marks don't count.
    """
    words = {w for w, count in counts.items() if count >= min_count and _letters(w) >= min_letters}
    akshara, joiner = (script.pattern(name).pattern for name in ("akshara", "invisible"))
    # A word is divided only between aksharas, and never beside a joiner.
    piece = re.compile(f"(?:{akshara}|.)(?:{joiner}+(?:{akshara}|.)?)*")

    def score(members: tuple[str, ...]) -> float:
        return min(_letters(member) * log1p(counts[member]) for member in members)

    @functools.cache
    def members_of(word: str) -> tuple[str, ...]:
        halves = ((word[: each.end()], word[each.end() :]) for each in piece.finditer(word))
        splits = [pair for pair in halves if words.issuperset(pair)]
        if not splits:
            return (word,)
        head, tail = max(splits, key=lambda pair: (score(pair), pair))
        return members_of(head) + members_of(tail)

    compounds = [
        Compound(word, members, counts[word], score(members))
        for word in words
        if len(members := members_of(word)) > 1
    ]
    return sorted(compounds, key=lambda found: (-found.score, -found.count, found.word))


def _letters(word: str) -> int:
    return sum(1 for character in word if character.isalpha())
