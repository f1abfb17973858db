"""Fits the models of romanized Hindi."""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

from grammars.latin.training.alignment import align
from grammars.latin.training.corpus import sound_key, units
from grammars.latin.training.models import Models, compiled
from grammars.latin.training.ngrams import estimate
from grammars.toolkit.package import FEATURES, WIDE, Romanized, with_places_marked

SEED = 0
# Each model's order, and the least gain for which it keeps an n-gram.
FORWARD, BACKWARD, LETTERS = (6, 1.5), (4, 2.0), (6, 3.0)
_HELD_OUT = 0.12
# Words that begin alike are held out together, so that a stem is new along with its forms.
_STEM_LENGTH = 4
_FREQUENCY_POWER = 0.3
_RAREST_WORD, _COST_OF_RARITY = 2e-7, 0.25


class Data(NamedTuple):
    romanizations: Mapping[str, Counter[str]]
    frequencies: Mapping[str, float]
    # Further words for the vocabulary, and words that only the model of letters may see.
    words: Collection[str]
    unlisted_words: Collection[str]


def fit(data: Data) -> tuple[Models, float]:
    """The models, and the share of held-out spellings for which they chose a right word.

    The weights of the features are fitted on words that were held out of a first set of models.
    """
    stems = sorted({word[:_STEM_LENGTH] for word in data.romanizations})
    held_stems = set(random.Random(SEED).sample(stems, math.ceil(_HELD_OUT * len(stems))))
    kept = {}
    held_out: dict[str, dict[str, float]] = defaultdict(dict)
    for word, spellings in data.romanizations.items():
        if word[:_STEM_LENGTH] in held_stems:
            for spelling in spellings:
                held_out[spelling][sound_key(word)] = data.frequencies.get(word, _RAREST_WORD)
        else:
            kept[word] = spellings
    first = _estimated(data._replace(romanizations=kept), [0.0] * len(FEATURES))
    weights, accuracy = _weights(Romanized(*compiled(first, {})), held_out)
    return _estimated(data, weights), accuracy


def _estimated(data: Data, weights: Sequence[float]) -> Models:
    examples = [(latin, word) for word, found in data.romanizations.items() for latin in found]
    aligned = align([(with_places_marked(latin), units(word)) for latin, word in examples])
    pairs = sorted({("", ""), *(pair for each in aligned for pair in each or ())})
    symbols = {pair: chr(symbol) for symbol, pair in enumerate(pairs)}
    variants = defaultdict(list)
    for (_, word), each in zip(examples, aligned, strict=True):
        if each:
            variants[word].append("".join(symbols[pair] for pair in each))
    words = {*data.frequencies, *data.romanizations, *data.words}
    return Models(
        pairs,
        estimate(variants.values(), *FORWARD),
        estimate(([each[::-1] for each in found] for found in variants.values()), *BACKWARD),
        estimate(([word] for word in sorted(words.union(data.unlisted_words))), *LETTERS),
        {word: _cost_of(data.frequencies.get(word, 0)) for word in words},
        weights,
    )


def _cost_of(frequency: float) -> float:
    """In halves, so that many words end alike and share states."""
    return -round(2 * _COST_OF_RARITY * math.log(max(frequency / _RAREST_WORD, 1))) / 2


def _weights(
    model: Romanized, answers: Mapping[str, Mapping[str, float]]
) -> tuple[list[float], float]:
    """Maximizes the likelihood of the right candidates in a log-linear model.

    `answers` gives each spelling's right words with their frequencies. Common words count for more.
    """
    features = np.zeros((len(answers), WIDE[0], len(FEATURES)))
    present, right = np.zeros((2, len(answers), WIDE[0]))
    spellings = [written for _, written in model.pairs]
    for row, (latin, keys) in enumerate(answers.items()):
        for column, (symbols, cost) in enumerate(model.wide.paths(with_places_marked(latin))):
            if math.isfinite(sum(found := model.features(symbols, cost))):
                features[row, column], present[row, column] = found, 1
                right[row, column] = sound_key(symbols.translate(spellings)) in keys
    solvable = right.any(axis=1)
    importance = np.array([[max(each.values())] for each in answers.values()])[solvable]
    importance = (importance / _RAREST_WORD) ** _FREQUENCY_POWER
    features, present, right = features[solvable], present[solvable], right[solvable]

    def shares(weights: NDArray[np.float64]) -> NDArray[np.float64]:
        costs = np.where(present, features @ weights, np.inf)
        likelihoods = np.exp(costs.min(axis=1, keepdims=True) - costs) + 1e-30 * present
        return np.asarray(likelihoods / likelihoods.sum(axis=1, keepdims=True))

    def loss(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
        of_all = shares(weights)
        total = (of_all * right).sum(axis=1, keepdims=True)
        gradient = np.einsum("ij,ijk->k", importance * (of_all * right / total - of_all), features)
        return -float((importance * np.log(total)).sum()), gradient

    best = minimize(loss, np.zeros(len(FEATURES)), jac=True, method="L-BFGS-B").x
    chosen = right[np.arange(len(right)), shares(best).argmax(axis=1)]
    return [round(float(weight), 2) for weight in best], float(chosen.sum()) / len(answers)
