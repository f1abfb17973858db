"""Fits the models of romanized Hindi."""

import math
import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from typing import NamedTuple

from grammars.latin.training.alignment import Pair, align
from grammars.latin.training.corpus import heard_key, units
from grammars.latin.training.models import MARKED, RAREST, Models, compiled, rounded_share
from grammars.latin.training.ngrams import estimate, summed
from grammars.latin.training.ranking import Candidate, fit_ranking
from grammars.toolkit.package import Romanized

# Each model's order, and the least gain for which it keeps an n-gram.
FORWARD, BACKWARD, LETTERS, SEEN_LETTERS = (6, 2.0), (4, 2.0), (6, 3.0), (4, 2.0)
_FOLDS = 5
# Words that begin alike are held out together, so that a stem is new along with its forms.
_STEM_LENGTH = 4

# For each word, its aligned spellings as symbols of the pair models.
Aligned = Mapping[str, list[str]]


class Data(NamedTuple):
    romanizations: Mapping[str, Counter[str]]
    frequencies: Mapping[str, float]
    # Further words for the vocabulary, and words that only the model of letters may see.
    words: Collection[str]
    unlisted_words: Collection[str]


def marked(latin: str) -> str:
    return re.sub(MARKED, lambda match: match[0].upper(), latin)


def fit(data: Data) -> Models:
    """The ranking is fitted on each fold's paths, as models that have not seen it find them."""
    base, aligned = start(data)
    choices = [
        each for fold in range(_FOLDS) for each in held_out(base, aligned, data, fold).values()
    ]
    weights, corrections = fit_ranking(choices, base.ngrams["corrections"].costs)
    final = estimated(base, aligned, data.romanizations)
    return final._replace(ngrams={**final.ngrams, "corrections": corrections}, weights=weights)


def start(data: Data) -> tuple[Models, Aligned]:
    """The alignments, and the parts of the models that do not depend on which words are seen."""
    examples = [(latin, word) for word, found in data.romanizations.items() for latin in found]
    alignments = align([(marked(latin), units(word)) for latin, word in examples])
    pairs: list[Pair] = sorted({("", ""), *(pair for each in alignments for pair in each or ())})
    symbols = {pair: chr(symbol) for symbol, pair in enumerate(pairs)}
    aligned = defaultdict(list)
    for (_, word), each in zip(examples, alignments, strict=True):
        if each:
            aligned[word].append("".join(symbols[pair] for pair in each))
    shares = {**dict.fromkeys(data.words, RAREST), **data.frequencies}
    written = sorted({*shares, *data.unlisted_words}) or sorted(aligned)
    ngrams = {
        "letters": estimate(([word] for word in written), *LETTERS),
        "corrections": summed({}, symbols.values()),
    }
    return Models(pairs, ngrams, shares, {}), aligned


def estimated(base: Models, aligned: Aligned, seen: Collection[str]) -> Models:
    spellings = {word: found for word, found in aligned.items() if word in seen}
    backwards = ([each[::-1] for each in found] for found in spellings.values())
    ngrams = {
        "pairs": estimate(spellings.values(), *FORWARD),
        "reversed_pairs": estimate(backwards, *BACKWARD),
        "seen_letters": estimate(([word] for word in spellings), *SEEN_LETTERS),
    }
    shares = {**dict.fromkeys(seen, RAREST), **base.vocabulary}
    vocabulary = {word: rounded_share(max(share, RAREST)) for word, share in shares.items()}
    return base._replace(ngrams={**base.ngrams, **ngrams}, vocabulary=vocabulary)


def fold_of(word: str) -> int:
    return zlib.crc32(word[:_STEM_LENGTH].encode()) % _FOLDS


def held_out(base: Models, aligned: Aligned, data: Data, fold: int) -> dict[str, list[Candidate]]:
    """The candidates for each spelling of the fold's words."""
    answers, seen = defaultdict(set), set()
    for word, spellings in data.romanizations.items():
        if fold_of(word) != fold:
            seen.add(word)
            continue
        for latin in spellings:
            answers[latin].add(heard_key(word))
    model = Romanized(*compiled(estimated(base, aligned, seen), {}))
    written = [each for _, each in base.pairs]
    return {
        latin: [
            Candidate(symbols, features, heard_key(symbols.translate(written)) in keys)
            for symbols, cost in model.paths(latin)
            if math.isfinite(sum(features := model.features(symbols, cost)))
        ]
        for latin, keys in answers.items()
    }
