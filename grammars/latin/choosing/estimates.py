"""Estimates the costs of `model.py` from counts of neighbouring words.

The texts are mostly requests to an assistant. So that the model suits other talk too, a word's own
chance is half that of the texts and half that of the language at large, and every finer estimate
leans on a coarser one.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from grammars.latin.choosing.model import ANY, EDGE, HINDI, KINDS, THE_KIND, UNLISTED, Tag
from grammars.latin.choosing.texts import Clause

Counts = dict[tuple[Tag, Tag], float]

# How many observations each coarser estimate is worth.
_FOR_KINDS, _FOR_WORD_AFTER_KIND, _FOR_EACH_FOLLOWER, _FOR_ANY_FOLLOWER = 12.0, 2.0, 2.0, 10.0
# However often the texts repeat themselves, the coarser estimate keeps this share.
_OTHER_TALK = 0.2
_FEWEST_OF_PAIR = 1.5
_EDGE = EDGE, ANY


def totals(counts: Iterable[tuple[object, float]]) -> defaultdict[object, float]:
    totals: defaultdict[object, float] = defaultdict(float)
    for key, count in counts:
        totals[key] += count
    return totals


class Estimates:
    """`shares` has each neighbour's share of its language, by the kinds of word."""

    def __init__(self, counts: Counts, shares: Mapping[str, Mapping[str, float]]) -> None:
        self._counts, self._shares = counts, shares
        self._whole = {kind: sum(words.values()) for kind, words in shares.items()}
        pairs = list(counts.items())
        self._of_tag = totals((after, n) for (_, after), n in pairs)
        self._of_kind = totals((after[0], n) for (_, after), n in pairs)
        self._kind_kind = totals(((before[0], after[0]), n) for (before, after), n in pairs)
        self._tag_kind = totals(((before, after[0]), n) for (before, after), n in pairs)
        self._any_tag = totals(((before[0], after), n) for (before, after), n in pairs)
        self._followers = totals(((before, after[0]), min(n, 1)) for (before, after), n in pairs)

    def kind_chance(self, before: Tag, kind: str) -> float:
        coarse = (self._kind_kind[before[0], kind] + 1) / (self._of_kind[before[0]] + len(KINDS))
        return (self._tag_kind[before, kind] + _FOR_KINDS * coarse) / (
            self._of_tag[before] + _FOR_KINDS
        )

    def word_odds(self, before: Tag, after: Tag) -> float:
        """How many times likelier a word is here than in its language at large."""
        kind, word = after
        if kind == EDGE:
            return 1.0
        share = self._shares[kind][word]
        at_large = share / self._whole[kind]
        in_texts = self._of_tag[after] / self._of_kind[kind]
        expected = in_texts * self._kind_kind[before[0], kind]
        ratio = (self._any_tag[before[0], after] + _FOR_WORD_AFTER_KIND) / (
            expected + _FOR_WORD_AFTER_KIND
        )
        chance = _with_other_talk(ratio) * (in_texts + at_large) / 2
        if before[1] == ANY:
            return chance / share
        seen = self._counts.get((before, after), 0) / (
            self._tag_kind[before, kind] + self._weight(before, kind)
        )
        return ((1 - _OTHER_TALK) * seen + self._unlisted(before, kind) * chance) / share

    def rows(self) -> Iterator[tuple[Tag, str, dict[str, float]]]:
        """For each word and the next one's kind, the costs that the model needs."""
        listed = defaultdict(list)
        for (before, after), count in sorted(self._counts.items()):
            if count >= _FEWEST_OF_PAIR and after[0] != EDGE:
                listed[before, after[0]].append(after[1])
        tags = [(kind, word) for kind, words in self._shares.items() for word in sorted(words)]
        for before, kind in itertools.product(tags, KINDS):
            chances = {THE_KIND: self.kind_chance(before, kind)}
            if before[1] != ANY:
                chances[UNLISTED] = 1.0 if kind == EDGE else self._unlisted(before, kind)
            words = sorted(self._shares[kind]) if before[1] == ANY else listed[before, kind]
            chances |= {word: self.word_odds(before, (kind, word)) for word in words}
            yield before, kind, {word: -math.log(chance) for word, chance in chances.items()}

    def _weight(self, before: Tag, kind: str) -> float:
        return _FOR_EACH_FOLLOWER * self._followers[before, kind] + _FOR_ANY_FOLLOWER

    def _unlisted(self, before: Tag, kind: str) -> float:
        weight = self._weight(before, kind)
        return _with_other_talk(weight / (self._tag_kind[before, kind] + weight))


def _with_other_talk(ratio: float) -> float:
    return _OTHER_TALK + (1 - _OTHER_TALK) * ratio


def expected_counts(clauses: Iterable[tuple[Clause, float]], estimates: Estimates | None) -> Counts:
    """Counts pairs by the forward-backward algorithm. Only Hindi readings are ever in doubt."""

    def link(before: Tag, after: Tag) -> float:
        if estimates is None or HINDI not in (before[0], after[0]):
            return 1.0
        return estimates.kind_chance(before, after[0]) * estimates.word_odds(before, after)

    counts: Counts = defaultdict(float)
    for clause, weight in clauses:
        words = [{_EDGE: 1.0}, *clause, {_EDGE: 1.0}]
        steps = [
            {
                (one, other): link(one, other) * chance if len(left) * len(right) > 1 else 1.0
                for one in left
                for other, chance in right.items()
            }
            for left, right in itertools.pairwise(words)
        ]
        forward = [totals([(_EDGE, 1.0)])]
        for step in steps:
            forward.append(
                totals((other, forward[-1][one] * chance) for (one, other), chance in step.items())
            )
        backward = totals([(_EDGE, weight / forward.pop()[_EDGE])])
        for step, ahead in zip(reversed(steps), reversed(forward), strict=True):
            for (one, other), chance in step.items():
                counts[one, other] += ahead[one] * chance * backward[other]
            backward = totals(
                [(one, chance * backward[other]) for (one, other), chance in step.items()]
            )
    return dict(counts)
