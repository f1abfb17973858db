"""Estimates how common each Hindi word is in speech, from writing, sentences and typed requests."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping

from grammars.latin.common_spellings import common_spellings
from grammars.latin.training.corpus import folded
from grammars.latin.vocabulary import with_spoken_words

# What each source counts for.
_WRITING, _SENTENCES, _REQUESTS = 0.7, 0.2, 0.1
# Taken from each count of a small corpus, in which one use says little.
_DISCOUNT = 0.9


def speech_frequencies(
    written: Mapping[str, float],
    sentences: Counter[str],
    requests: Iterable[tuple[str, str]],
    english: Mapping[str, float],
) -> dict[str, float]:
    """Each word's share of speech. A request is in Latin letters, with its English original."""
    shares = {word: _WRITING * share for word, share in written.items()}
    typed = _counts_in(requests, written, english)
    for weight, counts in ((_SENTENCES, sentences), (_REQUESTS, typed)):
        total = sum(counts.values())
        for word, count in counts.items():
            if count > 1 and " " not in word:
                shares[word] = shares.get(word, 0) + weight * (count - _DISCOUNT) / total
    return shares


def _counts_in(
    requests: Iterable[tuple[str, str]], written: Mapping[str, float], english: Mapping[str, float]
) -> Mapping[str, float]:
    """A spelling that is not in the original is shared among its readings, and with English."""
    spellings = Counter(
        word
        for typed, original in requests
        for word in _words(typed)
        if word not in _words(original)
    )
    readings = common_spellings(with_spoken_words(written))
    counts: dict[str, float] = {}
    for spelling, count in spellings.items():
        chances = {folded(word): math.exp(-cost) for word, cost in readings.get(spelling, ())}
        total = sum(chances.values()) + english.get(spelling, 0)
        for word, chance in chances.items():
            counts[word] = counts.get(word, 0) + count * chance / total
    return counts


def _words(sentence: str) -> list[str]:
    return re.findall("[a-z]+", sentence.lower())
