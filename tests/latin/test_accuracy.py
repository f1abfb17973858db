"""Floors under the figures that `make accuracy` prints for words in Latin letters."""

import re

import pytest

from hindi_g2p import G2P
from support import DATA, needs_data
from tools.accuracy.latin import evaluate_latin, read_spellings, unlisted

pytestmark = needs_data
SPEAKER = G2P(foreign="speak")


@pytest.mark.parametrize(("name", "least"), [("english", 88), ("romanized", 73)])
def test_development_words(name, least):
    rows = list(read_spellings(DATA / "gold" / f"{name}.dev.tsv"))
    for report in map(evaluate_latin, (rows, unlisted(rows))):
        assert 100 * report.right_words / report.words >= least


@pytest.mark.filterwarnings("ignore:at offset")
def test_no_latin_word_of_the_news_is_left_unspoken():
    lines = (DATA / "corpus/news.txt").read_text(encoding="utf-8").splitlines()
    latin = re.compile("[A-Za-z]").search
    found = [each for line in filter(latin, lines) for each in SPEAKER.tokens(line)]
    spoken = [each.pronunciation for each in found if latin(each.text)]
    assert len(spoken) > 200
    assert all(spoken)
