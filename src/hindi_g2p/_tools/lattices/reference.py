"""Applies a model with OpenFst. The decoder must agree with this on every word."""

import functools
from typing import NamedTuple

from hindi_g2p._engine.decoder import COST_SCALE
from hindi_g2p._engine.model import Model, Stage
from hindi_g2p._engine.openfst import pynini
from hindi_g2p._tools.lattices.glossary import rule_named
from hindi_g2p._tools.lattices.lattice import Lattice
from hindi_g2p._tools.lattices.paths import best_path, lowest_cost, only, outputs, with_cost
from hindi_g2p._words.cleaning import clean
from hindi_g2p._words.latin.respeller import respellings
from hindi_g2p._words.latin.words import Respelling
from hindi_g2p._words.pronouncer import Pronouncer, Request

_RESPELLINGS = 5


class Passage(NamedTuple):
    """A word's way through one stage. `paths` holds only this stage's costs."""

    stage: Stage
    source: str
    paths: pynini.Fst
    best: str
    cost: float


def apply_stage(model: Model, stage: Stage, source: pynini.Fst) -> pynini.Fst:
    paths = outputs(source, model.fst(f"stage/{stage.name}"))
    for costs in stage.costs:
        paths = pynini.compose(paths, model.fst(costs))
    return paths


def run_stages(model: Model, roles: tuple[str, ...], labels: str) -> list[Passage]:
    passages = []
    for stage in model.stages_for(*roles):
        paths = apply_stage(model, stage, only(labels))
        passages.append(Passage(stage, labels, paths, *best_path(paths)))
        labels = passages[-1].best
    return passages


def lookup_as_typed(pronouncer: Pronouncer, request: Request) -> Passage | None:
    """With nuktas="typed", a request's labels are this passage's output less its open nuktas."""
    is_own = not (request.listed or request.latin or request.word in pronouncer.lexicon)
    if "lookup" in request.roles or not is_own:
        return None
    labels = pronouncer.labels(request.word, "-", request.word)
    return next(iter(run_stages(pronouncer.model, ("lookup",), labels)), None)


def search_paths(model: Model, request: Request) -> pynini.Fst:
    """All that the search chooses among.

    Where one search stage follows another, only the first one's best path goes on to win. Its
    rivals stay in the lattice, made dearer if need be so that no later cost puts them ahead.
    """
    if request.listed:
        return pynini.union(*map(only, request.listed)).optimize()
    searches = [p for p in run_stages(model, request.roles, request.labels) if _searches(p.stage)]
    paths, winner, cost = searches[0].paths, searches[0].best, searches[0].cost
    for passage in searches[1:]:
        rivals = apply_stage(model, passage.stage, pynini.difference(paths, only(winner)))
        paths = with_cost(passage.paths, cost)
        winner, cost = passage.best, cost + passage.cost
        if rivals.start() >= 0:
            handicap = max(0.0, cost + 1 / COST_SCALE - lowest_cost(rivals))
            paths = pynini.union(paths, with_cost(rivals, handicap)).rmepsilon()
    return paths


def build_lattice(
    pronouncer: Pronouncer, word: str, after: str | None, *, speak: bool = False
) -> Lattice:
    model, request = pronouncer.model, pronouncer.request(word, speak=speak)
    after = None if after is None else rule_named(model, after)
    if after is None or request.listed:
        paths = search_paths(model, request)
        best = request.listed[0] if request.listed else best_path(paths)[0]
        if request.latin:
            paths = _latin_paths(pronouncer, word)
    else:
        paths = _paths_after(pronouncer, request, after)
        best = best_path(paths)[0]
    return Lattice(request.word, paths, best, model.inventory)


def respellings_of(word: str) -> list[Respelling]:
    """Those that the word's alternatives come from."""
    return respellings(clean(word, strict=False).word, _RESPELLINGS)


def _latin_paths(pronouncer: Pronouncer, word: str) -> pynini.Fst:
    """The paths of each respelling, of which the best costs what the respelling does."""
    lattices = []
    for respelling in respellings_of(word):
        paths = search_paths(pronouncer.model, pronouncer.respelled(respelling.text))
        lattices.append(with_cost(paths, respelling.cost - lowest_cost(paths)))
    return pynini.rmepsilon(pynini.union(*lattices))


def _paths_after(pronouncer: Pronouncer, request: Request, after: str) -> pynini.Fst:
    model = pronouncer.model
    wanted = next(stage for stage in model.stages if after in (*stage.rules, *stage.costs))
    earlier = model.stages[: model.stages.index(wanted)]
    names = (*wanted.rules, *wanted.costs)
    rules = [model.fst(name) for name in names[: names.index(after) + 1]]
    if wanted.role == "lookup" and "lookup" not in request.roles:
        lookup = lookup_as_typed(pronouncer, request)
        if lookup is None:
            return only(request.labels)
        marked, _ = best_path(functools.reduce(outputs, rules, only(lookup.source)))
        return only(
            marked.translate(dict.fromkeys(map(ord, model.inventory.labels_of("open_nukta"))))
        )
    if any(map(_searches, earlier)) and not _searches(wanted):
        paths = search_paths(model, request)
        for stage in earlier[max(i for i, s in enumerate(earlier) if _searches(s)) + 1 :]:
            paths = apply_stage(model, stage, paths)
    else:
        passages = run_stages(model, request.roles, request.labels)
        before = [passage for passage in passages if passage.stage in earlier]
        cost = sum(passage.cost for passage in before if _searches(passage.stage))
        paths = only(before[-1].best if before else request.labels, cost)
    return functools.reduce(outputs, rules, paths)


def _searches(stage: Stage) -> bool:
    return stage.role == "search"
