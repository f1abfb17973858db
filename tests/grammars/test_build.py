"""`make`, in a copy of the checkout."""

import shutil
import subprocess
import sys

import pytest

from support import ROOT, copy_checkout


class Checkout:
    def __init__(self, path):
        self.path, self.environment = path, copy_checkout(path)

    def run(self, *command):
        return subprocess.run(
            command, cwd=self.path, env=self.environment, capture_output=True, text=True
        )

    def make(self, target="grammars"):
        return self.run("make", "-j2", target)

    def say(self, word):
        return self.run(sys.executable, "-m", "hindi_g2p", "words", word)

    def append(self, table, row):
        with (self.path / "grammars" / table).open("a", encoding="utf-8") as file:
            file.write(row + "\n")

    def built(self):
        return {
            p.name: p.stat().st_mtime_ns
            for p in self.path.glob("build/**/*")
            if p.suffix in (".far", ".model", ".tables")
        }


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path)


def test_an_edit_makes_the_model_stale_and_rebuilds_only_what_depends_on_it(checkout):
    before = checkout.built()
    checkout.append("morphology/irregular_words.tsv", "कमल\tकमाल")
    assert "is stale" in (stale := checkout.say("कमल").stderr) and "run `make`" in stale
    assert checkout.make().returncode == 0
    assert checkout.say("कमल").stdout == "कमल\tkəmaːl\n"
    rebuilt = {name for name, time in checkout.built().items() if time != before[name]}
    assert {"listed_words.far", "default.model"} <= rebuilt
    assert not rebuilt & {"letters.far", "learned.far", "magdum.model", "text.tables"}


def test_a_bad_row_is_reported_by_line_and_leaves_the_archive_alone(checkout):
    archive = checkout.path / "build/morphology/word_structure.far"
    before = archive.read_bytes()
    checkout.append("morphology/stems.tsv", "िक\tnoun")
    line = len((checkout.path / "grammars/morphology/stems.tsv").read_bytes().splitlines())
    made = checkout.make("build/morphology/word_structure.far")
    assert made.returncode and f"grammars/morphology/stems.tsv:{line}: " in made.stderr
    assert "Traceback" not in made.stderr and archive.read_bytes() == before


def test_a_clean_build_gives_the_same_bytes(checkout):
    shutil.rmtree(checkout.path / "build")
    assert "is missing; run `make`" in checkout.say("कमल").stderr
    assert checkout.make().returncode == 0
    for name in checkout.built():
        if not name.endswith(".far"):
            assert (checkout.path / "build" / name).read_bytes() == (
                ROOT / "build" / name
            ).read_bytes(), name
