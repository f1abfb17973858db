"""Trains the default model's costs on lexicons."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from hindi_g2p._engine.model import Model
from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.compiling import packing
from hindi_g2p._tools.compiling.context_costs import (
    WEIGHTS_BLOB,
    View,
    Weights,
    cost_acceptor,
    pack_weights,
    views_of,
)
from hindi_g2p._tools.files.atomic import replacing
from hindi_g2p._tools.training.examples import Example, ExampleMaker
from hindi_g2p._tools.training.gold import read_gold

if TYPE_CHECKING:
    from hindi_g2p._tools.training.fitting import Lattices, Vector

# Takes a line of the training's log.
Notify = Callable[[str], None]
# Given a task's name and size, it gives a function to call after each step of that task.
Progress = Callable[[str, int | None], AbstractContextManager[Callable[[], object]]]

_HELD_OUT_SHARE = 0.1
_FEWEST_HELD_OUT = 100
_CONFIDENCE_BANDS = ((0.0, 0.7), (0.7, 0.9), (0.9, 0.99), (0.99, 1.01))


class _Pruning(NamedTuple):
    """What keeps the costs few and small: two penalties, and the size below which one goes."""

    l1: float
    l2: float
    smallest: float


_SOUNDS, _NUKTAS = _Pruning(0.2, 1.5, 0.05), _Pruning(0.5, 0.5, 0.1)


class Lexicon(NamedTuple):
    path: str
    schwas_only: bool


def train(
    model: Model,
    lexicons: Sequence[Lexicon],
    seed: int,
    notify: Notify,
    progress: Progress,
    typed_words: Iterable[tuple[str, float]] = (),
) -> Weights:
    """Fits the costs of schwas and nasals, and then, with those held fixed, the costs of nuktas.

    `typed_words` teach nuktas alone, each with its weight. Each has just the nuktas that it or its
    stem's row shows.
    """
    views = views_of(model)
    if not views:
        raise G2PError(f"the model {model.name} has no learned costs to train")
    maker = ExampleMaker(model)
    with progress("aligning", None) as tick:
        sounds, nuktas = _examples(maker, model, lexicons, notify, tick)
        for word, weight in typed_words:
            if example := maker.nukta_example(word):
                nuktas.append(example._replace(weight=weight))
    if not sounds:
        raise G2PError("no row of the lexicons has a schwa or an anusvara to learn from")
    consonants = set(map(model.inventory.name, model.inventory.labels_of("consonant")))
    first = {name: view for name, view in views.items() if consonants.isdisjoint(view.decisions)}
    fitter = _Fitter(seed, notify, progress)
    weights = fitter.fit("schwas and nasals", sounds, first, {}, _SOUNDS)
    return {**fitter.fit("nuktas", nuktas, views, weights, _NUKTAS), **weights}


class _Fitter(NamedTuple):
    seed: int
    notify: Notify
    progress: Progress

    def fit(
        self,
        choice: str,
        examples: Sequence[Example],
        views: Mapping[str, View],
        fitted: Weights,
        pruning: _Pruning,
    ) -> Weights:
        """Fits twice: without some words, to calibrate the probabilities on those; then on all."""
        # SciPy is slow to load, and every step of a build imports this module.
        from hindi_g2p._tools.training.fitting import STEPS, Lattices

        if not examples:
            return {name: {} for name in views}
        with self.progress("counting", len(examples)) as tick:
            lattices = Lattices(examples, views, fitted, tick)
        words = sorted({example.word for example in examples})
        held_out = set(random.Random(self.seed).sample(words, int(_HELD_OUT_SHARE * len(words))))
        scale = 1.0
        if len(held_out) >= _FEWEST_HELD_OUT:
            unseen = lattices.weights * [example.word in held_out for example in examples]
            with self.progress("calibrating", STEPS) as tick:
                costs = lattices.fit(lattices.weights - unseen, pruning.l1, pruning.l2, tick)
            scale = lattices.best_scale(costs, unseen)
            self.notify(f"{choice} of held-out words: the best path's probability and accuracy")
            for line in _calibration(lattices, scale * costs, unseen):
                self.notify(line)
        with self.progress("fitting", STEPS) as tick:
            costs = lattices.fit(lattices.weights, pruning.l1, pruning.l2, tick)
        weights = lattices.table(scale * costs, pruning.smallest, views)
        count = sum(map(len, weights.values()))
        self.notify(f"learned {count:,} costs of {choice} from {len(words):,} words")
        return weights


def write_table(target: Path, weights: Weights) -> None:
    heading = (
        "# Written by `hindi-g2p train`. A path pays for each pattern that it contains.\n"
        "# A positive cost counts against a path. # is a word's edge; see _views.py for the rest.\n"
        "# view\tpattern\tcost\n"
    )
    rows = (
        f"{view}\t{' '.join(pattern)}\t{cost:g}\n"
        for view, costs in sorted(weights.items())
        for pattern, cost in sorted(costs.items(), key=lambda row: (len(row[0]), row[0]))
    )
    with replacing(target) as draft:
        draft.write_bytes((heading + "".join(rows)).encode())


def write_model(target: Path, base: Model, weights: Weights) -> None:
    acceptors = {
        name: cost_acceptor(view, weights[name]).arcsort("ilabel")
        for name, view in views_of(base).items()
    }
    packing.write_with_costs(target, base, acceptors, {WEIGHTS_BLOB: pack_weights(weights)})


def _examples(
    maker: ExampleMaker,
    model: Model,
    lexicons: Iterable[Lexicon],
    notify: Notify,
    tick: Callable[[], object],
) -> tuple[list[Example], list[Example]]:
    """Those for schwas and nasals, and those for nuktas. Each has a wrong path."""
    sounds: list[Example] = []
    nuktas: list[Example] = []
    for path, schwas_only in lexicons:
        aligned, faults = 0, list[Fault]()
        for row in read_gold(path, model, faults.append):
            try:
                sounds += (
                    each
                    for each in maker.examples(row, schwas_only=schwas_only)
                    if not all(each.right)
                )
                if not schwas_only and (example := maker.nukta_example(row.word, row.labels)):
                    nuktas.append(example)
                aligned += 1
            except G2PError as error:
                faults.append(Fault(f"{row.place}: {error}", lost=True))
            tick()
        for fault in faults:
            notify(str(fault))
        lost = len([fault for fault in faults if fault.lost])
        notify(f"{path}: aligned {aligned:,} rows; could not align {lost:,}")
    return sounds, nuktas


def _calibration(lattices: Lattices, costs: Vector, unseen: Vector) -> Iterator[str]:
    confidence, right = lattices.outcomes(costs)
    for low, high in _CONFIDENCE_BANDS:
        band = (unseen == 1) & (confidence >= low) & (confidence < high)
        if band.any():
            yield (
                f"  {low:.2f} to {min(high, 1):.2f}: {band.sum():5} words, "
                f"predicted {confidence[band].mean():.1%}, right {right[band].mean():.1%}"
            )
