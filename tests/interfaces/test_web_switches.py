"""The switches under a word's letters."""

import re

import pytest

from hindi_g2p import transduce
from hindi_g2p._tools.workbench.query import Query
from hindi_g2p._tools.workbench.switches import letters_of
from hindi_g2p._tools.workbench.word_answers import word as view_of
from support import ROOT


def switches(word, entry=None):
    """Each switch by its letter's place, its name and its consonant."""
    request = Query({"lexicon": {word: entry} if entry else {}}).pronouncer().request(word)
    letters = letters_of(request.word, request.phones, [], "default", respelled=False)
    return {
        (place, each["name"], each["letter"]): each
        for place, letter in enumerate(letters)
        for each in letter["switches"]
    }


def clicked(word, letter, name, entry=None):
    fields = {"word": word, "foreign": "speak", "lexicon": {word: entry} if entry else {}}
    (found,) = (
        each["entry"]
        for shown in view_of(Query(fields))["letters"]
        for each in shown["switches"]
        if (each["letter"], each["name"]) == (letter, name)
    )
    return found


@pytest.mark.parametrize(
    ("word", "letter", "name", "said"),
    [
        ("जनता", "न", "schwa", "d͡ʒə.nə.t̪aː"),
        ("कमल", "म", "schwa", "kəml"),
        ("मित्र", "त्र", "schwa", "mɪt̪ɾ"),
        ("जल", "ज", "nukta", "zəl"),
        ("पड़ा", "ड", "nukta", "pə.ɖaː"),
        ("राज्य", "ज", "nukta", "ɾaːz.jə"),
        ("दांत", "दां", "nasal vowel", "d̪aːt̪"),
        ("दांत", "दां", "nasal consonant", "d̪aːnt̪"),
        ("शांत", "शां", "nasal vowel", "ʃãːt̪"),
        ("रंग", "रं", "nasal consonant", "ɾəɡ"),
        ("मा", "मा", "nasal vowel", "mãː"),
    ],
)
def test_a_switch_changes_one_sound(word, letter, name, said):
    assert clicked(word, letter, name) == said


def test_switches_build_on_one_another_and_on_a_respelling():
    entry = clicked("जनता", "ज", "nukta", "जन्ता")
    assert clicked("जनता", "न", "schwa", entry) == "zə.nə.t̪aː"


def test_a_switch_works_on_the_respelling_of_latin_letters():
    assert clicked("CBI", "बी", "nasal vowel") == "siː.bĩː.aː.iː"


def test_every_switch_turns_and_turns_back():
    rows = (ROOT / "tests/cases/words.tsv").read_text(encoding="utf-8").splitlines()
    words = [row.split("\t")[0] for row in rows if re.match("[अ-ह]", row)][:60]
    for word in [*words, "तैयार", "कौवा", "हिन्दी", "दुःख", "ज्ञान", "फिल्म", "संन्यासी"]:
        for key, switch in switches(word).items():
            turned = switches(word, switch["entry"])[key]
            assert turned["on"] != switch["on"], (word, key)
            if key[1] == "nukta":
                assert transduce(word, lexicon={word: turned["entry"]}) == transduce(word)
