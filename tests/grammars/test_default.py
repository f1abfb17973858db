import unicodedata

import pytest

from hindi_g2p import alternatives, transduce
from hindi_g2p._engine.locate import load_model
from hindi_g2p._g2p import G2P, transcriber_of
from hindi_g2p._tools.training.evaluation import Judge
from hindi_g2p._tools.training.gold import read_gold
from support import DATA, ROOT, cases, needs_data, rows, sounds_like

WORD_LISTS = [
    "morphology/stems.tsv",
    "costs/everyday_words.tsv",
]


def listed_words():
    tables = (rows(ROOT / "grammars" / name) for name in WORD_LISTS)
    return {row[0].replace("\u093c", "") for table in tables for row in table}


@pytest.mark.parametrize(("word", "answers"), cases("words"))
def test_cases(word, answers):
    assert any(sounds_like(transduce(word), answer) for answer in answers)


@pytest.mark.parametrize(("word", "answers"), cases("stress"))
def test_stress(word, answers):
    assert transduce(word, syllables=True, stress=True) in answers


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("पवननगर", "pəʋənnəɡəɾ"),
        ("कमलककड़ी", "kəməlkəkɽiː"),
        ("गगनचुंबन", "ɡəɡənt͡ʃʊmbən"),
        ("मलहमों", "məlɦəmõː"),
        ("झपटते", "d͡ʒʱəpəʈt̪eː"),
        ("स्टिकर्स", "sʈɪkəɾs"),
        ("थरथराती", "t̪ʰəɾt̪ʰəɾaːt̪iː"),
        ("वाटरपार्क", "ʋaːʈəɾpaːɾk"),
        ("फ्रंटगेट", "fɾəɳʈɡeːʈ"),
        ("गिलहरियों", "ɡɪləɦɾɪjõː"),
    ],
)
def test_words_that_no_list_holds(word, said):
    assert word not in listed_words()
    assert transduce(word) == said


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("शहर", "ʃɛɦɛɾ"),
        ("कहा", "kəɦaː"),
        ("अहंकार", "əɦəŋkaːɾ"),
        ("ग्रह", "ɡɾəɦ"),
        ("रहस्य", "ɾəɦəsjə"),
        ("मित्र", "mɪt̪ɾə"),
        ("पूर्व", "puːɾʋ"),
        ("बैंक", "bɛːŋk"),
        ("सेंटर", "seːɳʈəɾ"),
    ],
)
def test_finishing_rules_and_nasals(word, said):
    assert transduce(word) == said


@pytest.mark.parametrize(
    ("word", "divided"),
    [
        *cases("syllables"),
        ("यात्री", ["jaːt̪.ɾiː"]),
        ("उसके", ["ʊs.keː"]),
        ("मक्खी", ["mək.kʰiː"]),
        ("लोकरंग", ["loːk.ɾəŋɡ"]),
        ("अंगरेज़", ["əŋɡ.ɾeːz", "ə̃ɡ.ɾeːz"]),
        ("आरएसएस", ["aːɾ.eːs.eːs"]),
    ],
)
def test_syllables(word, divided):
    assert transduce(word, syllables=True) in divided


def test_a_conjunct_makes_the_syllable_before_it_heavy():
    assert transduce("विक्रम", syllables=True, stress=True) == "ˈʋɪk.ɾəm"


def test_alternatives_are_real_variants():
    found = alternatives("जनता")
    assert [str(each) for each in found] == ["d͡ʒənt̪aː", "d͡ʒənət̪aː"]
    assert sum(each.probability for each in found) == pytest.approx(1)


def test_nine_in_ten_unseen_everyday_words_are_right():
    found = cases("unseen")
    assert not listed_words() & {word for word, _ in found}
    assert sum(sounds_like(transduce(word), said) for word, (said,) in found) >= 0.9 * len(found)


def test_a_listed_noun_takes_no_verb_ending():
    assert transduce("कंपनी") in ("kəmpniː", "kəmpəniː")


def test_no_case_is_one_of_our_own_training_words():
    trained = {row[0] for row in rows(ROOT / "grammars/costs/everyday_words.tsv")}
    assert not trained & {word for word, _ in cases("words") + cases("stress")}


def test_morphemes():
    assert alternatives("कमलनगरों")[0].morphemes == ("kəməl", "nəɡɾ", "õː")


@needs_data
def test_no_training_word_is_a_dev_word():
    dev = {row[0] for path in DATA.glob("gold/*.dev.tsv") for row in rows(path)}
    trained = {row[0] for row in rows(ROOT / "grammars/costs/everyday_words.tsv")}
    assert not trained & {unicodedata.normalize("NFC", word) for word in dev}


@needs_data
@pytest.mark.parametrize(
    ("model", "gold", "floor"),
    [
        ("default", "mcgregor", 98.6),
        ("default", "wikipron", 98.2),
        ("default", "google", 96.1),
        ("bell", "mcgregor", 95.5),
    ],
)
def test_accuracy_does_not_fall(model, gold, floor):
    found = read_gold(DATA / f"gold/{gold}.dev.tsv", load_model("default"), print)
    report = Judge().evaluate(transcriber_of(G2P(model)).pronouncer, found)
    assert 100 * report.right_schwas / report.words >= floor
