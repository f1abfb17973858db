"""Fits the weights that rank the search's paths, as a log-linear model.

Besides the `FEATURES`, each short n-gram of pairs has a weight. Those become the model
`corrections`, which mends what the other models get wrong time after time.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.optimize import minimize

from grammars.latin.training.models import FEATURES, KINDS
from grammars.latin.training.ngrams import EDGE, NGrams, summed
from grammars.toolkit.package import kind_of

Vector = NDArray[np.float64]

_ORDER, _FEWEST_USES, _PENALTY, _ITERATIONS = 3, 3, 8.0, 150
# The corrections are stored this many times too large, since a table's costs are in quarters.
_MAGNIFIED = 5


class Candidate(NamedTuple):
    symbols: str
    features: Sequence[float]
    is_right: bool


class Ranking(NamedTuple):
    weights: dict[str, list[float]]
    corrections: NGrams


def fit_ranking(choices: Sequence[Sequence[Candidate]], symbols: Iterable[str]) -> Ranking:
    """Maximizes the likelihood of the right candidates of each choice."""
    choices = [each for each in choices if any(candidate.is_right for candidate in each)]
    candidates = [candidate for each in choices for candidate in each]
    dense = np.array([_by_kind(each.features) for each in candidates])
    # The optimizer is slow unless the features vary about equally.
    scales = dense.std(axis=0) / 3 + 1e-6
    grams, counts = _gram_counts(candidates)
    matrix = sparse.hstack([sparse.csr_matrix((dense - dense.mean(axis=0)) / scales), counts])
    penalties = np.concatenate([np.full(len(scales), 1e-3), np.full(len(grams), _PENALTY)])
    right = np.array([each.is_right for each in candidates])
    best = _maximized(matrix.tocsr(), [len(each) for each in choices], right, penalties)
    weights = (best[: len(scales)] / scales).reshape(len(KINDS), -1)
    weights[:, FEATURES.index("corrections")] = 1 / _MAGNIFIED
    corrections = dict(zip(grams, (_MAGNIFIED * best[len(scales) :]).tolist(), strict=True))
    by_kind = dict(zip(KINDS, weights.round(2).tolist(), strict=True))
    return Ranking(by_kind, summed(corrections, symbols))


def _by_kind(features: Sequence[float]) -> list[float]:
    """Each kind of word has columns of its own."""
    own = kind_of(features)
    return [value if kind == own else 0.0 for kind in KINDS for value in features]


def _gram_counts(candidates: Sequence[Candidate]) -> tuple[list[str], sparse.csr_matrix]:
    def grams_of(symbols: str) -> list[str]:
        padded = EDGE + symbols[::-1] + EDGE
        ends = range(2, len(padded) + 1)
        return [padded[end - n : end] for end in ends for n in range(1, min(_ORDER, end) + 1)]

    uses = Counter(gram for each in candidates for gram in grams_of(each.symbols))
    grams = sorted(gram for gram, count in uses.items() if count >= _FEWEST_USES)
    numbers = {gram: number for number, gram in enumerate(grams)}
    columns, starts = [], [0]
    for each in candidates:
        columns += [numbers[gram] for gram in grams_of(each.symbols) if gram in numbers]
        starts.append(len(columns))
    shape = len(candidates), len(grams)
    return grams, sparse.csr_matrix((np.ones(len(columns)), columns, starts), shape=shape)


def _maximized(
    matrix: sparse.csr_matrix, sizes: Sequence[int], right: NDArray[np.bool_], penalties: Vector
) -> Vector:
    starts = np.cumsum([0, *sizes[:-1]])

    def of_choice(reduce: np.ufunc, values: Vector) -> Vector:
        return np.repeat(reduce.reduceat(values, starts), sizes)

    def loss(weights: Vector) -> tuple[float, Vector]:
        costs = matrix @ weights
        chances = np.exp(of_choice(np.minimum, costs) - costs) + 1e-30
        of_all, of_right = of_choice(np.add, chances), of_choice(np.add, chances * right)
        gradient = matrix.T @ (chances * right / of_right - chances / of_all) + penalties * weights
        penalty = (penalties * weights**2).sum() / 2
        return float(np.log(of_all / of_right)[starts].sum() + penalty), gradient

    start, options = np.zeros(matrix.shape[1]), {"maxiter": _ITERATIONS}
    return np.asarray(minimize(loss, start, jac=True, method="L-BFGS-B", options=options).x)
