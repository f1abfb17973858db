"""Facts about every word, proved on the automata."""

import functools

import pynini
import pytest
from support import MODELS

from grammars.inventory import any_text
from hindi_g2p._models.locate import load_model


def plain(fst, side):
    return pynini.arcmap(pynini.project(fst, side), map_type="rmweight").optimize()


def within(strings, language):
    return not pynini.difference(strings, language).num_states()


@functools.cache
def languages(name):
    """What each stage can be given, and last, what the final one can write."""
    model = load_model(name)
    strings = [plain(model.fst("well_formed"), "input")]
    for stage in model.stages:
        strings.append(plain(strings[-1] @ model.fst(f"stage/{stage.name}"), "output"))
    return strings


@pytest.mark.parametrize("name", MODELS)
def test_every_well_formed_word_gets_through_every_stage(name):
    model = load_model(name)
    for stage, given in zip(model.stages, languages(name), strict=False):
        assert within(given, plain(model.fst(f"stage/{stage.name}"), "input")), stage.name


def test_the_learned_costs_refuse_no_path():
    model = load_model("default")
    for stage, written in zip(model.stages, languages("default")[1:], strict=True):
        symbols = {arc.ilabel for state in written.states() for arc in written.arcs(state)}
        for name in stage.costs:
            costs = model.fst(name)
            assert symbols <= {arc.ilabel for arc in costs.arcs(costs.start())}
            assert len({costs.num_arcs(state) for state in costs.states()}) == 1
            assert all(float(costs.final(state)) < float("inf") for state in costs.states())


@pytest.mark.parametrize("name", MODELS)
def test_no_marker_reaches_the_output(name):
    model = load_model(name)
    inventory = model.inventory
    finished = languages(name)[len(model.stages_for("lookup", "analysis", "search", "finish"))]
    sounds = inventory.labels_of("vowel") + inventory.labels_of("consonant")
    assert within(finished, any_text(sounds + inventory.labels_of("boundary")).star.optimize())
    for notation, steps in model.notations.items():
        for strings in (finished, languages(name)[-1]):
            for step in steps:
                assert within(strings, plain(model.fst(step), "input")), (notation, step)
                strings = plain(strings @ model.fst(step), "output")
            written = {chr(arc.ilabel) for state in strings.states() for arc in strings.arcs(state)}
            assert not written & set(inventory.symbols), notation
