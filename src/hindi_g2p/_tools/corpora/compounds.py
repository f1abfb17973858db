"""Compound extraction from a word list, after Bali et al. (2004), section 3.1.4.

A word is proposed as a compound when it is two other words of the list joined
together. Many proposals are accidents of spelling, so they need selecting.
"""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from math import log1p

_VIRAMA_COMBINING_CLASS = 9


@dataclass(frozen=True)
class Compound:
    """A proposed compound.

    Attributes:
        word: The spelling in the word list.
        members: Two or more words of the list that join to give `word`.
        count: The count of `word`.
        score: Letters times log count, for the member where that is lowest: short
            and rare words are the likeliest to match by accident.
    """

    word: str
    members: tuple[str, ...]
    count: int
    score: float


def extract_compounds(
    counts: Mapping[str, int], *, min_letters: int = 2, min_count: int = 1
) -> list[Compound]:
    """Find the words that are made of other words, best first.

    Each word gets its best split, and a member that is a compound itself is
    split in turn. The order of `counts` has no effect on the result.

    Args:
        counts: Words, all in one normalization form, and how often they occur.
        min_letters: The fewest letters in a member. Combining marks don't count.
        min_count: Rarer words are ignored, as compounds and as members.

    Raises:
        ValueError: If `min_letters` or `min_count` is less than 1.
    """
    if min_letters < 1:
        raise ValueError(f"min_letters must be at least 1, not {min_letters}")
    if min_count < 1:
        raise ValueError(f"min_count must be at least 1, not {min_count}")

    words = {
        word: count
        for word, count in counts.items()
        if count >= min_count and _count_letters(word) >= min_letters
    }
    finder = _SplitFinder()
    for word in words:
        finder.add(word)

    def score(members: tuple[str, ...]) -> float:
        return min(_count_letters(member) * log1p(words[member]) for member in members)

    def split_fully(word: str) -> tuple[str, ...]:
        if word not in finder.splits:
            return (word,)
        head, tail = max(finder.splits[word], key=lambda pair: (score(pair), pair))
        return split_fully(head) + split_fully(tail)

    compounds = []
    for word in finder.splits:
        members = split_fully(word)
        compounds.append(Compound(word, members, words[word], score(members)))
    return sorted(compounds, key=lambda found: (-found.score, -found.count, found.word))


@dataclass
class _Trie:
    children: dict[str, _Trie] = field(default_factory=dict)
    word: str | None = None

    def insert(self, word: str) -> None:
        node = self
        for character in word:
            if character not in node.children:
                node.children[character] = _Trie()
            node = node.children[character]
        node.word = word

    def __contains__(self, word: str) -> bool:
        return word in self.prefixes_of(word)

    def prefixes_of(self, text: str) -> Iterator[str]:
        node = self
        for character in text:
            if character not in node.children:
                return
            node = node.children[character]
            if node.word is not None:
                yield node.word

    def extensions_of(self, prefix: str) -> Iterator[str]:
        node = self
        for character in prefix:
            if character not in node.children:
                return
            node = node.children[character]
        pending = list(node.children.values())
        while pending:
            node = pending.pop()
            if node.word is not None:
                yield node.word
            pending.extend(node.children.values())


class _SplitFinder:
    """Finds every split of a word into two others, whichever of the three comes last.

    The paper leaves out its case 4, a new word that ends a stored one. Here a
    word is suspected as soon as both it and its head are stored, in either
    order, so a tail that comes later is always on the suspicion list. Unlike in
    the paper, compounds stay in the trie, since they may be members too.
    """

    def __init__(self) -> None:
        self.splits: dict[str, set[tuple[str, str]]] = {}
        self._trie = _Trie()
        self._suspected_heads_by_tail: defaultdict[str, list[str]] = defaultdict(list)

    def add(self, word: str) -> None:
        for head in self._trie.prefixes_of(word):
            self._consider(head, word.removeprefix(head))
        for longer in self._trie.extensions_of(word):
            self._consider(word, longer.removeprefix(word))
        self._trie.insert(word)
        for head in self._suspected_heads_by_tail.pop(word, []):
            self._confirm(head, word)

    def _consider(self, head: str, tail: str) -> None:
        if not _can_split_between(head[-1], tail[0]):
            return
        if tail in self._trie:
            self._confirm(head, tail)
        else:
            self._suspected_heads_by_tail[tail].append(head)

    def _confirm(self, head: str, tail: str) -> None:
        self.splits.setdefault(head + tail, set()).add((head, tail))


def _can_split_between(left: str, right: str) -> bool:
    # Format characters (Cf) are the joiners, which may stand after a virama.
    return not (
        unicodedata.combining(left) == _VIRAMA_COMBINING_CLASS
        or unicodedata.category(left) == "Cf"
        or unicodedata.category(right).startswith(("M", "Cf"))
    )


def _count_letters(word: str) -> int:
    return sum(character.isalpha() for character in word)
