"""The tables of `make accuracy`."""

import shutil

import pytest

from tools.accuracy import peers
from tools.accuracy.__main__ import PAGE, tables, with_table
from tools.accuracy.latin import evaluate_latin, read_spellings
from tools.accuracy.scores import gold_rows, markdown

# The third word is given a schwa that nobody says.
GOLD = "कमल\tk ə m ə l\nलड़का\tl ə ɽ k ɑː\nजनता\td͡ʒ ə n ə t̪ ɑː\nबच्चा\tb ə t̪ t͡ʃ ɑː\n"


@pytest.fixture
def data(tmp_path):
    (tmp_path / "gold").mkdir()
    for name, text in {"google.dev": GOLD, "google.held": GOLD, "english.dev": "bus\tबस\n"}.items():
        (tmp_path / "gold" / f"{name}.tsv").write_text(text, encoding="utf-8")
    return tmp_path


def test_each_table_is_printed_and_those_of_the_dev_parts_are_in_the_docs(data, monkeypatch):
    monkeypatch.setattr("tools.accuracy.devanagari.installed_peers", list)
    found = {table[0][0]: table for table in tables(data)}
    assert len(found) == 7
    assert ["Google", "4", "75.0", "75.0"] in found["`default`, held"]
    assert ["Words that have a nukta", "1", "100.0"] in found["Typed without nuktas, dev"]
    page = PAGE.read_text(encoding="utf-8")
    for title, table in found.items():
        assert (markdown(table) in with_table(page, table)) == ("held" not in title), title


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="eSpeak NG is not installed")
def test_espeak_is_scored_as_our_models_are(data):
    _, espeak = next(peers.installed_peers())
    report = peers.evaluate_peer(espeak, gold_rows(data / "gold/google.dev.tsv"))
    assert [(each.word, each.kind) for each in report.mistakes] == [("जनता", "wrongly deleted")]


@pytest.mark.parametrize(
    ("word", "spelling", "right"),
    [
        ("doctor", "डाक्टर", 1),
        ("time", "टायम", 1),
        ("film", "फील्म", 1),
        ("bank", "बेंक", 1),
        ("bank", "बांक", 0),
        ("park", "पोर्क", 0),
    ],
)
def test_what_writers_differ_on_is_not_scored(tmp_path, word, spelling, right):
    (gold := tmp_path / "gold.tsv").write_text(f"{word}\t{spelling}\n", encoding="utf-8")
    assert evaluate_latin(read_spellings(gold)).right_words == right
