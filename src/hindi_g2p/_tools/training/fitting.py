"""Fits a conditional random field: costs that make each lattice's right paths probable."""

import random
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.compiling.context_costs import LARGEST_COST, Pattern, View, Weights
from hindi_g2p._tools.training.examples import Example, Notify, Progress

try:
    import numpy as np
    from numpy.typing import NDArray
    from scipy import optimize, sparse
except ImportError:
    raise G2PError("training needs NumPy and SciPy; run `pip install numpy scipy`") from None

Vector = NDArray[np.float64]

_STEPS = 120
# While fitting, right paths carry this handicap, so that they learn to win clearly.
_MARGIN = 2.5
_HELD_OUT_SHARE, _FEWEST_HELD_OUT = 0.1, 100
_CONFIDENCE_BANDS = ((0.0, 0.7), (0.7, 0.9), (0.9, 0.99), (0.99, 1.01))


class Choice(NamedTuple):
    """Two penalties keep its costs few and small, and any below `smallest` is dropped."""

    name: str
    l1: float
    l2: float
    smallest: float


SOUNDS, NUKTAS = Choice("schwas and nasals", 0.2, 1.5, 0.05), Choice("nuktas", 0.5, 0.5, 0.1)


def fit(
    choice: Choice,
    examples: Sequence[Example],
    views: Mapping[str, View],
    fitted: Weights,
    seed: int,
    notify: Notify,
    progress: Progress,
) -> Weights:
    """Fits twice: without some words, to calibrate the probabilities on those; then on all."""
    weights: dict[str, dict[Pattern, float]] = {name: {} for name in views}
    if not examples:
        return weights
    with progress("counting", len(examples)) as tick:
        lattices = Lattices(examples, views, fitted, tick)
    words = sorted({example.word for example in examples})
    held_out = set(random.Random(seed).sample(words, int(_HELD_OUT_SHARE * len(words))))
    scale = 1.0
    if len(held_out) >= _FEWEST_HELD_OUT:
        unseen = lattices.weights * [example.word in held_out for example in examples]
        with progress("calibrating", _STEPS) as tick:
            costs = lattices.fit(lattices.weights - unseen, choice.l1, choice.l2, tick)
        scale = lattices.best_scale(costs, unseen)
        notify(f"{choice.name} of held-out words: the best path's probability and accuracy")
        for line in lattices.calibration(scale * costs, unseen):
            notify(line)
    with progress("fitting", _STEPS) as tick:
        costs = scale * lattices.fit(lattices.weights, choice.l1, choice.l2, tick)
    rounded = np.round(np.clip(costs, -LARGEST_COST, LARGEST_COST), 2)
    kept = np.flatnonzero(abs(rounded) >= choice.smallest)
    for index in kept:
        name, pattern = lattices.patterns[index]
        weights[name][pattern] = float(rounded[index])
    notify(f"learned {len(kept):,} costs of {choice.name} from {len(words):,} words")
    return weights


class Lattices:
    """Each path as the counts of those patterns on which its lattice's paths differ.

    The views in `fitted` have their costs already, and add them to each path's `offsets`.
    """

    def __init__(
        self,
        examples: Sequence[Example],
        views: Mapping[str, View],
        fitted: Weights,
        tick: Callable[[], object],
    ) -> None:
        numbers: dict[tuple[str, Pattern], int] = {}
        columns, counts, ends = array("i"), array("d"), [0]
        for example in examples:
            found = {
                name: [view.patterns(path) for path in example.paths]
                for name, view in views.items()
            }
            shared = {
                name: set(each[0].items()).intersection(*(other.items() for other in each[1:]))
                for name, each in found.items()
            }
            for index in range(len(example.paths)):
                for name, each in found.items():
                    for pattern, count in each[index].items():
                        if (pattern, count) not in shared[name]:
                            columns.append(numbers.setdefault((name, pattern), len(numbers)))
                            counts.append(count)
                ends.append(len(columns))
            tick()
        self.patterns = list(numbers)
        self.is_free = np.array([name not in fitted for name, _ in numbers], dtype=bool)
        fixed = np.array([fitted.get(name, {}).get(pattern, 0.0) for name, pattern in numbers])
        self.counts = sparse.csr_matrix((counts, columns, ends), (len(ends) - 1, len(numbers)))
        self.offsets = self.counts @ fixed
        self.sizes = np.array([len(example.paths) for example in examples])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.right = np.array([right for example in examples for right in example.right])
        self.weights = np.array([example.weight for example in examples])

    def probabilities(self, path_costs: Vector) -> Vector:
        lowest = np.minimum.reduceat(path_costs, self.starts)
        odds = np.exp(np.maximum(np.repeat(lowest, self.sizes) - path_costs, -500))
        return np.asarray(odds / np.repeat(np.add.reduceat(odds, self.starts), self.sizes))

    def loss(self, path_costs: Vector, weights: Vector) -> tuple[float, Vector]:
        """The negative log likelihood of the right paths, and its slope for each path's cost."""
        probable = self.probabilities(path_costs)
        right = np.add.reduceat(probable * self.right, self.starts)
        slopes = probable * self.right / np.repeat(right, self.sizes) - probable
        return -float(weights @ np.log(right)), slopes * np.repeat(weights, self.sizes)

    def fit(self, weights: Vector, l1: float, l2: float, tick: Callable[[], object]) -> Vector:
        """Each pattern's cost. The L1 penalty leaves most at zero."""
        # A cost can leave zero only if its slope can outweigh the penalty.
        support = self.counts.T @ np.repeat(weights, self.sizes)
        usable = np.flatnonzero((support > l1) & self.is_free)
        counts = self.counts[:, usable]
        transposed, size = counts.T.tocsr(), len(usable)
        # Steps are scaled to how common each pattern is, which speeds convergence.
        scale = 1 / np.sqrt(1 + support[usable] / 20)

        handicaps = self.offsets + _MARGIN * self.right

        def objective(halves: Vector) -> tuple[float, Vector]:
            costs = (halves[:size] - halves[size:]) * scale
            loss, slopes = self.loss(counts @ costs + handicaps, weights)
            slope = (transposed @ slopes + 2 * l2 * costs) * scale
            penalty = l1 * (halves[:size] + halves[size:]) @ scale + l2 * costs @ costs
            return loss + penalty, np.concatenate([l1 * scale + slope, l1 * scale - slope])

        halves = optimize.minimize(
            objective,
            np.zeros(2 * size),
            jac=True,
            method="L-BFGS-B",
            bounds=optimize.Bounds(0, np.inf),
            callback=lambda _: tick(),
            options={"maxiter": _STEPS, "maxcor": 5},
        ).x
        costs = np.zeros(len(self.patterns))
        costs[usable] = (halves[:size] - halves[size:]) * scale
        return costs

    def best_scale(self, costs: Vector, weights: Vector) -> float:
        """The factor on all costs that makes the probabilities most honest on these examples."""
        path_costs = self.counts @ costs
        found = optimize.minimize_scalar(
            lambda scale: self.loss(scale * path_costs + self.offsets, weights)[0],
            bounds=(0.3, 1.5),
        )
        return round(float(found.x), 2)

    def calibration(self, costs: Vector, unseen: Vector) -> Iterator[str]:
        """How often the best paths of the unseen words are right, by how probable they seem."""
        probable = self.probabilities(self.counts @ costs + self.offsets)
        best = self.starts + [each.argmax() for each in np.split(probable, self.starts[1:])]
        confidence, right = probable[best], self.right[best]
        for low, high in _CONFIDENCE_BANDS:
            band = (unseen == 1) & (confidence >= low) & (confidence < high)
            if band.any():
                yield (
                    f"  {low:.2f} to {min(high, 1):.2f}: {band.sum():5} words, "
                    f"predicted {confidence[band].mean():.1%}, right {right[band].mean():.1%}"
                )
