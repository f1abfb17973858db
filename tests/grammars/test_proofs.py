"""Facts about every word, proved on the automata."""

import functools

import pynini
import pytest

from grammars.inventory import (
    END,
    LETTER,
    SYMBOL,
    WORD_BOUNDARY,
    WORD_START,
    any_of,
    any_text,
    change,
    forbid,
    in_order,
    natural_class,
    rewrite,
    sequence,
    text,
    without,
)
from grammars.orthography._script import letters_of
from grammars.orthography._words import NUKTA_MARKS
from grammars.phonology.izafat import IZAFAT, izafat_mark
from hindi_g2p._engine.locate import load_model
from support import MODELS

RARER = natural_class("two_readings")
FOUND_BOUNDARY = without(natural_class("found"), RARER | IZAFAT)
NUKTA_MARK = any_of(NUKTA_MARKS)
PLAIN_LETTER = any_text("जफडढ")


def plain(fst, side):
    return pynini.arcmap(pynini.project(fst, side), map_type="rmweight").optimize()


def within(strings, language):
    outside = pynini.arcmap(pynini.difference(strings, language), map_type="rmweight")
    if outside.num_states():
        print("for example", ascii(pynini.shortestpath(outside).string("utf8")))
    return not outside.num_states()


def analysed(words):
    """The words, with a found boundary in any place where one could be read."""
    consonant, sign = letters_of("consonant"), without(letters_of("vowel_sign"), any_text("ृॄॢ"))
    begins = consonant | letters_of("vowel") | letters_of("syllable")
    divided = (LETTER | WORD_BOUNDARY | pynini.cross("", FOUND_BOUNDARY)).star
    unreadable = pynini.union(
        FOUND_BOUNDARY + without(LETTER | WORD_BOUNDARY | FOUND_BOUNDARY, begins | sign),
        without(LETTER, consonant | text("\u093c")) + FOUND_BOUNDARY + sign,
        (letters_of("virama") | letters_of("syllable"))
        + FOUND_BOUNDARY
        + (letters_of("vowel") | letters_of("syllable")),
        WORD_BOUNDARY + FOUND_BOUNDARY,
    )
    inside = LETTER + ((LETTER | WORD_BOUNDARY | FOUND_BOUNDARY).star + LETTER).ques
    return plain(words @ divided @ forbid(unreadable) @ inside, "output")


def with_nukta_marks():
    no_nukta = without(LETTER | SYMBOL, text("़")) | END
    return rewrite(pynini.cross("", NUKTA_MARK), PLAIN_LETTER, no_nukta, optional=True)


def looked_up(words):
    """The words, with any mark that the default model could add before it analyses them."""
    vowel = letters_of("vowel") | letters_of("vowel_sign") | letters_of("consonant")
    omitted = pynini.cross(letters_of("nasal_sign"), sequence("nasal?"))
    formal = letters_of("consonant") + letters_of("vowel_sign") + (END | WORD_BOUNDARY)
    marked = in_order(
        words,
        rewrite(omitted, vowel, optional=True),
        rewrite(change("", "rarer_formal"), WORD_START, formal, optional=True),
        with_nukta_marks(),
        izafat_mark(),
    )
    return plain(marked, "output")


def respelled(words):
    """The words, with any mark that the default model's lexicon could add."""
    bare = letters_of("consonant") + NUKTA_MARK.ques
    goes_on = any_text("़्") | letters_of("vowel_sign")
    ends_a_letter = without(LETTER | SYMBOL, goes_on | NUKTA_MARK) | END
    nasal = letters_of("nasal_sign") + sequence("said").ques
    renasalized = rewrite(pynini.cross(letters_of("nasal_sign"), text("ँ").ques), optional=True)
    marked = in_order(
        analysed(plain(words @ renasalized, "output")),
        with_nukta_marks(),
        rewrite(pynini.cross("", natural_class("settled")), bare, ends_a_letter, optional=True),
        rewrite(change("", "said"), text("ं"), letters_of("consonant"), optional=True),
        forbid(natural_class("settled") + FOUND_BOUNDARY + letters_of("vowel_sign")),
        rewrite(change("", "rarer_nasal"), nasal, letters_of("consonant"), optional=True),
        rewrite(change("", "rarer_nukta"), right=PLAIN_LETTER, optional=True),
        rewrite(change("", "rarer_formal"), WORD_START, letters_of("consonant"), optional=True),
        izafat_mark(),
        rewrite(change("+izafat", "+"), optional=True),
    )
    return plain(marked, "output")


@functools.cache
def languages(name):
    """For each stage, all that it can be given; and last, all that the final one can write.

    What a word list writes is too big to determinize, so a simple superset stands for it.
    """
    model = load_model(name)
    words = plain(model.fst("well_formed"), "input")
    strings = [words]
    for stage in model.stages:
        written = strings[-1] @ model.fst(f"stage/{stage.name}")
        if "possible_nuktas" in stage.rules:
            strings.append(looked_up(words))
            assert within(pynini.project(written, "output"), strings[-1]), stage.name
        elif stage.role == "lookup" or "word_structure" in stage.rules:
            divided = respelled(words) if name == "default" else analysed(words)
            strings.append(words if stage.role == "lookup" else divided)
            assert within(pynini.project(written, "output"), strings[-1]), stage.name
        else:
            strings.append(plain(written, "output"))
    return strings


@pytest.mark.parametrize("name", MODELS)
def test_every_well_formed_word_gets_through_every_stage(name):
    model = load_model(name)
    for stage, given in zip(model.stages, languages(name), strict=False):
        paths = model.fst(f"stage/{stage.name}")
        if "word_structure" in stage.rules:
            # The paths that find no boundary are enough.
            paths = (
                paths @ (LETTER | WORD_BOUNDARY | NUKTA_MARK | any_of("rarer_formal +izafat")).star
            )
        assert within(given, plain(paths, "input")), stage.name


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
