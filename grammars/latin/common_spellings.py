"""The likeliest spellings of the commonest words: the vocabulary composed with chat spelling."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain, product

import pynini
from pynini import Fst

from grammars.latin.chat_spelling import VOWEL_OF_SIGN, chat_spelling, sounds_as_heard
from grammars.latin.training.corpus import folded
from grammars.latin.vocabulary import spoken_words

Readings = list[tuple[str, float]]

# How many pairs of a word and a spelling are drawn, and from the words of how great a share.
_PATHS, _RAREST_WORD = 80_000, 1.2e-6
# Chat strays furthest from the usual spellings in its own words, so those are drawn further.
_PATHS_OF_SPOKEN_WORDS = 32_000
# The least share of a word's uses for a usual spelling, and of speech for two that are joined.
_USUAL, _RAREST_JOINED = 0.02, 5e-8
_MOST_READINGS, _FURTHEST_BEHIND = 4, 6.0
# Spellings that sound alike are one reading: गए and गये.
_WRITTEN_GLIDE = re.compile("(?<=[^्])य([ीे])")


def common_spellings(vocabulary: Mapping[str, float]) -> dict[str, Readings]:
    """Each spelling's readings, best first. A cost is the negative logarithm of a share of speech.

    A word with spellings of its own leaves to the grammar what these leave of its share.
    """
    own = {each.word: each.spellings for each in spoken_words()}
    shares: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    spoken = {word: share for word, share in vocabulary.items() if word in own}
    others = {word: share for word, share in vocabulary.items() if word not in own}
    grammar = sounds_as_heard(), chat_spelling()
    for word, spelling, share in chain(
        _likeliest(spoken, _PATHS_OF_SPOKEN_WORDS, *grammar), _likeliest(others, _PATHS, *grammar)
    ):
        shares[spelling][_with_z(word, spelling)] += share * _left_by(own.get(word, {}))
    for word, spellings in own.items():
        for spelling, share in spellings.items():
            shares[spelling][word] = vocabulary[word] * share
    for word, spelling, share in list(_joined(vocabulary, shares)):
        shares[spelling].setdefault(word, share)
    return {spelling: _readings(found) for spelling, found in sorted(shares.items()) if spelling}


def _likeliest(
    vocabulary: Mapping[str, float], paths: int, heard: Fst, typed: Fst
) -> Iterator[tuple[str, str, float]]:
    # With costs in halves, many words end alike and the acceptor is small.
    common = [
        (word, word, str(round(-2 * math.log(share)) / 2))
        for word, share in sorted(vocabulary.items())
        if share > _RAREST_WORD
    ]
    words = pynini.string_map(common, input_token_type="utf8", output_token_type="utf8")
    spelled = (words.optimize() @ heard).optimize() @ typed
    best = pynini.shortestpath(spelled, nshortest=paths)
    for word, spelling, cost in best.paths(
        input_token_type="utf8", output_token_type="utf8"
    ).items():
        yield word, spelling, math.exp(-float(cost))


def _joined(
    vocabulary: Mapping[str, float], shares: Mapping[str, Mapping[str, float]]
) -> Iterator[tuple[str, str, float]]:
    """A verb and its auxiliary are each spelled as they are alone: lag and rha give lagrha."""
    usual = defaultdict(list)
    for spelling, found in shares.items():
        for word, share in found.items():
            if share > _USUAL * vocabulary.get(word, math.inf):
                usual[word].append((spelling, share / vocabulary[word]))
    for word, share in vocabulary.items():
        verb, _, auxiliary = word.partition(" ")
        for (start, of_start), (end, of_end) in product(usual[verb], usual[auxiliary]):
            if (of_both := share * of_start * of_end) > _RAREST_JOINED:
                yield word, start + end, of_both


def _left_by(spellings: Mapping[str, float]) -> float:
    """Never less than a half, since the grammar's likeliest spellings are among the word's own."""
    return max(1 - sum(spellings.values()), 0.5)


def _with_z(word: str, spelling: str) -> str:
    """The corpora lack nuktas, but a z shows one."""
    if "z" in spelling and "j" not in spelling and "ज़" not in word:
        return word.replace("ज", "ज़")
    return word


def _readings(shares: Mapping[str, float]) -> Readings:
    totals: dict[str, float] = defaultdict(float)
    commonest: dict[str, str] = {}
    for word in sorted(shares, key=lambda word: (" " not in word, -shares[word])):
        sound = _WRITTEN_GLIDE.sub(lambda match: VOWEL_OF_SIGN[match[1]], folded(word))
        totals[commonest.setdefault(sound.replace(" ", ""), word)] += shares[word]
    costs = sorted((-math.log(share), word) for word, share in totals.items())[:_MOST_READINGS]
    return [(word, cost) for cost, word in costs if cost < costs[0][0] + _FURTHEST_BEHIND]
