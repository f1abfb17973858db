"""Trains the default model's costs on lexicons."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from hindi_g2p._engine.model import Model
from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.compiling import packing
from hindi_g2p._tools.compiling.context_costs import (
    WEIGHTS_BLOB,
    Weights,
    cost_acceptor,
    pack_weights,
    views_of,
)
from hindi_g2p._tools.files.atomic import replacing
from hindi_g2p._tools.training.examples import Example, ExampleMaker, Notify, Progress
from hindi_g2p._tools.training.gold import read_gold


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
    # SciPy is slow to load, and every step of a build imports this module.
    from hindi_g2p._tools.training.fitting import NUKTAS, SOUNDS, fit

    weights = fit(SOUNDS, sounds, first, {}, seed, notify, progress)
    return {**fit(NUKTAS, nuktas, views, weights, seed, notify, progress), **weights}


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
