"""The archives, applied by other people's programs, with the recipes of `docs/openfst.md`."""

import itertools
import os
import re
import shutil
import subprocess
import sys

import pynini
import pytest

from hindi_g2p import transduce
from hindi_g2p._engine.locate import load_model
from hindi_g2p._tools.compiling.archives import write_archive
from hindi_g2p._tools.compiling.context_costs import views_of
from hindi_g2p._tools.training.train import write_model
from hindi_g2p._words.cleaning import clean
from support import MODELS, ROOT, cases, run

BUILD = ROOT / "build"
WORDS = [clean(word).word for word, _ in (*cases("words"), *cases("unseen"))] + ["लोक-सभा"]
SAMPLE = ["नमकीन", "धड़कनें", "दांत", "कमलनगर", "दुःख", "लोक-सभा"]

needs_programs = pytest.mark.skipif(not shutil.which("farextract"), reason="needs libfst-tools")


def stages_of(archive):
    stages = itertools.groupby(pynini.Far(archive), lambda entry: int(entry[0][:2]))
    return [[fst for _, fst in entries] for _, entries in stages]


def best_outputs(stages, word):
    """What the archive can give for a word, however ties are broken."""
    texts = {word}
    for stage in stages:
        lattices = [pynini.accep(text, token_type="utf8") for text in texts]
        for fst in stage:
            lattices = [lattice @ fst for lattice in lattices]
        best = (pynini.prune(lattice, weight=0.001).project("output") for lattice in lattices)
        texts = {text for each in best for text in each.optimize().paths("utf8", "utf8").ostrings()}
    return texts


def output_of(directory, *command):
    done = subprocess.run(command, cwd=directory, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


@pytest.fixture
def recipes(tmp_path):
    page = (ROOT / "docs/openfst.md").read_text(encoding="utf-8")
    for name, text in re.findall(r'(?ms)^```\w+ title="(\S+)"\n(.*?)^```', page):
        (tmp_path / name).write_text(text, encoding="utf-8")
    (tmp_path / "default.far").symlink_to(BUILD / "default.far")
    return tmp_path


@pytest.mark.parametrize("model", MODELS)
def test_an_archive_equals_transduce_ties_aside(model):
    stages = stages_of(BUILD / f"{model}.far")
    found = {word: best_outputs(stages, word) for word in WORDS}
    assert [word for word in WORDS if transduce(word, model=model) not in found[word]] == []
    assert sum(len(outputs) > 1 for outputs in found.values()) < 0.02 * len(WORDS)
    assert not best_outputs(stages, "काी")


def test_the_pynini_recipe(recipes):
    said = output_of(recipes, sys.executable, "apply.py", *SAMPLE)
    assert said.split() == [transduce(word) for word in SAMPLE]


@needs_programs
@pytest.mark.parametrize("word", SAMPLE[:2])
def test_openfsts_programs(recipes, word):
    assert output_of(recipes, "sh", "-e", "apply.sh", word) == transduce(word) + "\n"


@needs_programs
def test_kaldifst(recipes):
    pytest.importorskip("kaldifst")
    output_of(recipes, "farextract", "--filename_suffix=.fst", "default.far")
    said = output_of(recipes, sys.executable, "apply_kaldifst.py", *SAMPLE)
    assert said.split() == [transduce(word) for word in SAMPLE]


@needs_programs
@pytest.mark.parametrize("program", ["fstprint", "fstdraw"])
def test_a_rule_is_legible(tmp_path, program):
    output_of(tmp_path, "farextract", BUILD / "orthography/letters.far")
    shown = output_of(tmp_path, program, "letters_to_phones")
    assert "ख" in shown and "[kʰ]" in shown and not re.search("[\ue000-\uf8ff]", shown)


def test_every_rules_archive_has_symbol_tables():
    archives = [
        path
        for path in BUILD.glob("*/*.far")
        if (ROOT / "grammars" / path.relative_to(BUILD)).with_suffix(".py").exists()
    ]
    assert len(archives) > 30
    for archive in archives:
        for name, fst in pynini.Far(archive):
            assert fst.input_symbols() and fst.output_symbols() and fst.verify(), name


def test_the_command_writes_what_make_does(tmp_path):
    assert run("archive", "-m", "bell", "-o", tmp_path / "x.far").returncode == 0
    assert (tmp_path / "x.far").read_bytes() == (BUILD / "bell.far").read_bytes()


def test_a_trained_models_archive_has_its_own_costs(tmp_path):
    base = load_model("default")
    never_silent = {view: {} for view in views_of(base)} | {"context_costs": {("m", "∅"): 9.0}}
    write_model(model := tmp_path / "x.model", base, never_silent)
    write_archive(load_model(model), tmp_path / "x.far")
    said = best_outputs(stages_of(tmp_path / "x.far"), "बमकी")
    assert said == {"bəməkiː"} == {transduce("बमकी", model=model)} != {transduce("बमकी")}


def test_a_rule_file_model_of_format_version_1(tmp_path):
    done = run(
        "archive", "-m", ROOT / "tests/cases/releases/28eaeed/rules.model", "-o", tmp_path / "x.far"
    )
    assert done.returncode == 0
    assert best_outputs(stages_of(tmp_path / "x.far"), "cica") == {"sikan"}


def test_an_output_that_cannot_be_replaced_is_left_alone(tmp_path):
    model = shutil.copy(ROOT / "tests/cases/releases/28eaeed/rules.model", tmp_path)
    os.mkfifo(pipe := tmp_path / "pipe")
    for output, cause in ((model, "also an input"), (pipe, "ordinary file")):
        done = run("archive", "-m", model, "-o", output)
        assert done.returncode == 2 and cause in done.stderr
    assert pipe.is_fifo() and transduce("cica", model=model) == "sikan"
