import itertools
import math
from collections import Counter

import pytest

from grammars.latin._word_tables import pack_words, unpack_words
from grammars.latin.training.automata import (
    DERIVED,
    UNKNOWN,
    ngram_automaton,
    vocabulary_automaton,
)
from grammars.latin.training.corpus import folded, spells
from grammars.latin.training.fitting import Data, fit
from grammars.latin.training.models import FILES, compiled, read_models, write_models
from grammars.latin.training.ngrams import estimate, summed
from hindi_g2p._engine.beam import Automaton, BeamSearch
from hindi_g2p._words.latin.romanized import Romanized
from hindi_g2p._words.latin.word_table import look_up

SYLLABLES = {"ki": "कि", "ko": "को", "mi": "मि", "mo": "मो", "lo": "लो", "su": "सु", "zu": "जु"}


def test_an_ngram_model_is_a_distribution():
    words = [["ab"], ["aab"], ["b"], ["ba"], ["a"], ["abb"], ["bb"]]
    model = Automaton(ngram_automaton(estimate(words, 3, 0)))
    strings = ("".join(each) for n in range(13) for each in itertools.product("ab", repeat=n))
    # Costs are rounded to quarters.
    assert sum(math.exp(-model.cost(each)) for each in strings) == pytest.approx(1, abs=0.15)
    assert model.cost("ab") < model.cost("baa") < model.cost("c") == math.inf


def test_a_vocabulary_has_three_tiers():
    words = Automaton(vocabulary_automaton({"walk": -1.0}, {"walk"}, ["", "ed"], "adeklw"))
    costs = [words.cost(each) for each in ("walk", "walked", "walke", "wake", "wal")]
    assert costs == [-1, DERIVED, UNKNOWN, UNKNOWN, UNKNOWN]


def test_a_wide_beam_finds_every_path_in_order():
    pairs = [("", ""), ("a", ""), ("a", "x"), ("b", "xy"), ("b", "y")]
    seen = [["\1\3"], ["\2\4"], ["\2\4\1"], ["\3\2"], ["\4\4\2"]]
    model = Automaton(ngram_automaton(estimate(seen, 3, 0)))
    words = Automaton(vocabulary_automaton({"xyy": -1.0}, (), [""], "xy"))
    outputs = [written for _, written in pairs]
    paths = map("".join, itertools.product("\1\2", "\3\4", "\3\4"))
    costs = {each: model.cost(each) + words.cost(each.translate(outputs)) for each in paths}
    found = BeamSearch(model, pairs, words, 8, 100).paths("abb")
    assert dict(found) == costs
    assert [cost for _, cost in found] == sorted(costs.values())
    assert len(BeamSearch(model, pairs, words, 2, 100).paths("abb")) == 2
    assert BeamSearch(model, pairs, words, 8, 100).paths("abc") == []
    ((symbols, cost),) = BeamSearch(model, pairs, words, 1, 100).paths("ab" * 100)
    assert cost == model.cost(symbols) + words.cost(symbols.translate(outputs))


def test_fitting_is_repeatable_and_generalizes(tmp_path):
    words = {
        "".join(map(SYLLABLES.get, parts)): Counter({"".join(parts): 1})
        for parts in itertools.product(SYLLABLES, repeat=3)
    }
    for name in ("first", "second"):
        models = fit(Data(words, {}, (), ()))
        (tmp_path / name).mkdir()
        write_models(tmp_path / name, models)
    for file in FILES:
        assert (tmp_path / "first" / file).read_bytes() == (tmp_path / "second" / file).read_bytes()
    assert read_models(tmp_path / "first") == models
    model = Romanized(*compiled(models, {"km": [("किमो", 9.0)]}))
    assert model.guesses("zukomilo", 1)[0].text == "ज़ुकोमिलो"
    assert model.guesses("km", 2) == [("किमो", 9.0, True)]


def test_summed_weights_are_charged_wherever_their_ngrams_occur():
    model = Automaton(ngram_automaton(summed({"a": 1, "ab": -3, "\0b": 0.5, "bab": 2}, "\0abc")))
    assert [model.cost(each) for each in ("c", "aca", "ab", "bab")] == [0, 2, -2, 0.5]


def test_a_word_table_gives_back_its_words_and_no_others():
    values = {f"w{number}": f"मान {number}" for number in range(100)}
    table = pack_words(values)
    assert {word: look_up(table, word) for word in values} == unpack_words(table) == values
    assert [look_up(table, each) for each in ("w", "w100", "1", "")] == [""] * 4


def test_variant_spellings_fold_together():
    assert {folded(each) for each in ("ज़िन्दा", "जिंदा", "जिँदा")} == {"जिंदा"}
    assert folded("अन्य") == "अन्य"


@pytest.mark.parametrize(
    ("latin", "word", "plain"),
    [("bat", "बात", True), ("sharma", "शर्मा", True), ("bath", "बात", False), ("aura", "और", False)],
)
def test_a_plain_romanization(latin, word, plain):
    assert spells(latin, word) == plain
