"""The flat-table decoder against OpenFst, and against damage."""

import gzip
import random
import runpy
from array import array

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from hindi_g2p import G2P, G2PError, transduce
from hindi_g2p._engine.decoder import Pipeline, Table
from hindi_g2p._engine.locate import load_model
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.lattices.paths import cheapest_paths
from hindi_g2p._tools.lattices.reference import run_stages, search_paths
from hindi_g2p._words.alternatives import search_of
from hindi_g2p._words.cleaning import clean
from support import MODELS, ROOT, frequent_words, needs_data, words

PLAIN = runpy.run_path(str(ROOT / "src/hindi_g2p/_engine/decoder.py"))


def agree(transcriber, word):
    try:
        request = transcriber.pronouncer.request(word)
    except G2PError:
        return None
    best = run_stages(transcriber.pronouncer.model, request.roles, request.labels)[-1].best
    return best == request.phones


@pytest.mark.parametrize("model", MODELS)
@given(word=words)
def test_it_agrees_with_openfst_on_generated_words(model, word):
    # The generated words are well formed, so none may be refused.
    assert agree(transcriber_of(G2P(model)), word) is True


@needs_data
@pytest.mark.parametrize("model", MODELS)
def test_it_agrees_with_openfst_on_the_frequency_list(model):
    transcriber = transcriber_of(G2P(model))
    sample = frequent_words()[:: 8 if model == "default" else 20]
    results = {word: agree(transcriber, word) for word in sample}
    assert [word for word, same in results.items() if same is False] == []
    assert sum(map(bool, results.values())) > 0.9 * len(results)


def n_best_agree(pronouncer, word, n):
    request = pronouncer.request(word)
    ours = search_of(pronouncer.model).paths(request, n)
    theirs = cheapest_paths(search_paths(pronouncer.model, request), n)
    assert [cost for _, cost in ours] == pytest.approx([cost for _, cost in theirs], abs=1e-3)
    # OpenFst breaks ties at the end of the list as it likes.
    sure = ours[-1][1] - 1e-3 if len(ours) == n else float("inf")
    assert {path for path, cost in ours if cost < sure} == {p for p, c in theirs if c < sure}


@pytest.mark.parametrize("model", MODELS)
@given(word=words, n=st.sampled_from([1, 3, 64]))
def test_its_n_best_are_openfsts(model, word, n):
    pronouncer = transcriber_of(G2P(model)).pronouncer
    assume(pronouncer.refused_at(word, "-") < 0)
    n_best_agree(pronouncer, word, n)


@pytest.mark.parametrize("model", ["default", "bell"])
@pytest.mark.parametrize("word", ["लोकसभा", "अंतरराष्ट्रीयकरण", "जनपदकमलनयनसमरसता"])
def test_its_n_best_are_openfsts_on_words_with_many_paths(model, word):
    n_best_agree(transcriber_of(G2P(model)).pronouncer, word, 64)


@given(word=words)
def test_cleaning_changes_no_word_that_the_cascade_accepts(word):
    if transcriber_of(G2P()).pronouncer.refused_at(word, "-") < 0:
        assert clean(word).word == word


@given(word=words)
def test_the_source_runs_uncompiled_with_the_same_result(word):
    model, names = load_model("default"), ["stage/lookup", "stage/analysis", "stage/choices"]
    tables = [
        PLAIN["Table"](model.manifest["alphabets"][n], model.blobs[f"table/{n}"].cast("i"))
        for n in names
    ]
    assert PLAIN["Pipeline"](tables).apply(word) == model.pipeline(*names).apply(word)
    assert PLAIN["Pipeline"](tables).n_best(word, 9) == model.pipeline(*names).n_best(word, 9)


@given(word=words)
def test_no_bound_on_the_first_try_changes_the_result(word):
    model, name = load_model("default"), "stage/analysis"
    alphabet, cells = model.manifest["alphabets"][name], model.blobs[f"table/{name}"].cast("i")
    lookup = model.table("stage/lookup")
    unbounded = Pipeline([lookup, Table(alphabet, cells)]).apply(word)
    for bound in (0, model.manifest["bounds"][name], 10_000):
        assert Pipeline([lookup, Table(alphabet, cells, bound)]).apply(word) == unbounded


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: data[: len(data) // 2], "damaged or cut off"),
        (lambda data: data[:10], "damaged or cut off"),
        (lambda data: b"", "damaged or cut off"),
        (lambda data: gzip.compress(data[:9000])[:-99], "damaged or cut off"),
        (lambda data: data[:5000] + b"\xff" + data[5001:], "damaged or cut off"),
        (lambda data: data[:8] + b"\x63" + data[9:], "format version 99"),
        (lambda data: b"some other file, quite long", "not a compiled"),
    ],
)
def test_a_damaged_model_is_a_clear_error(tmp_path, damage, cause):
    (path := tmp_path / "x.model").write_bytes(damage((ROOT / "build/magdum.model").read_bytes()))
    with pytest.raises(G2PError, match=cause):
        transduce("कमल", model=path)


def test_damage_behind_a_good_checksum_cannot_crash_it():
    model, chance, refusals = load_model("default"), random.Random(0), 0
    alphabet = model.manifest["alphabets"]["stage/choices"]
    for _ in range(60):
        cells = array("i", model.blobs["table/stage/choices"].cast("i"))
        for _ in range(chance.choice([3, 300, 10_000])):
            reach = chance.choice([20, 150_000, len(cells)])
            cells[chance.randrange(reach)] = chance.choice(
                [-1, 0, 1, 7, 2**30, -(2**31), chance.randrange(len(cells))]
            )
        try:
            pipeline = Pipeline([Table(alphabet, memoryview(cells))])
            for word in ("कमल", "नमकीन", "अंतरराष्ट्रीय"):
                pipeline.apply(word), pipeline.n_best(word, 5)
        except G2PError:
            refusals += 1
    assert refusals
