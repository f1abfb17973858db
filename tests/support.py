"""What the tests share."""

import os
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest
from hypothesis import strategies as st

from hindi_g2p._engine.locate import load_model, model_names
from hindi_g2p._tools.training.gold import WEAK_SCHWA
from hindi_g2p._words.ipa import IpaReader

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("DATA", ROOT / "data")).resolve()
MODELS = model_names()
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT / "src")}
COMMAND = [sys.executable, "-m", "hindi_g2p"]

needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="there is no data; run `make data`")

_consonant = st.sampled_from([*"कखगचजटडणतदधनपबभमयरलवशषसह", "ड़", "ज़", "ज्ञ"])
_akshara = st.tuples(
    st.one_of(st.just(""), st.just(""), _consonant.map(lambda letter: letter + "्")),
    st.one_of(
        _consonant,
        st.tuples(_consonant, st.sampled_from("ािीुूेैोौ")).map("".join),
        st.sampled_from("अआईउएओ"),
    ),
    st.sampled_from(["", "", "", "", "ं", "ँ", "ः"]),
).map("".join)
words = st.lists(_akshara, min_size=1, max_size=7).map("".join)


def run(*arguments, stdin="", env=None):
    return subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env=ENVIRONMENT | (env or {}),
    )


def copy_checkout(target):
    """Gives the environment in which `make` and Python use the copy."""
    for name in ("grammars", "src", "build", "tools"):
        shutil.copytree(ROOT / name, target / name)
    shutil.copy2(ROOT / "Makefile", target)
    outside_make = {k: v for k, v in os.environ.items() if not k.startswith(("MAKE", "MFLAGS"))}
    return outside_make | {"PYTHONPATH": str(target / "src"), "PYTHON": sys.executable}


def rows(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("#")]


def verbalizing_cases():
    """The kind, the text and the words of each case, from the files of all classes of token."""
    return [
        row for path in sorted(ROOT.glob("tests/cases/verbalizing/*.tsv")) for row in rows(path)
    ]


def cases(name):
    """Each word of a case file, with the answers that are right for it."""
    answers = defaultdict(list)
    for word, answer, *_ in rows(ROOT / "tests" / "cases" / f"{name}.tsv"):
        answers[word].append(answer)
    return list(answers.items())


def frequent_words():
    found = [row[0] for row in rows(DATA / "corpus" / "frequencies.tsv")]
    if len(found) < 50_000:
        pytest.skip("DATA has only a part of corpus/frequencies.tsv")
    return found


def sounds_like(said, gold):
    """Whether two IPA strings differ only as dictionaries do."""
    model = load_model("default")
    reader = IpaReader(model.inventory, {"ᵊ": WEAK_SCHWA})
    merge = model.pipeline("comparable").apply
    readings = (merge(reader.read(gold.replace("ᵊ", schwa))) for schwa in ("ə", ""))
    return merge(reader.read(said)) in readings
