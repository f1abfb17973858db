"""One word at a time, read as Hindi."""

import math

import pynini
import pytest

from grammars.inventory import text
from grammars.latin.chat_spelling import chat_spelling, sounds_as_heard
from hindi_g2p._engine.locate import load_tables
from hindi_g2p._words.latin.romanized import Romanized

TABLES = load_tables("latin_words")
MODEL = Romanized(TABLES.manifest["pair_model"], TABLES.blobs)

READINGS = {
    "dropped vowels": "bta बता, phr फिर, nhi नहीं, smjha समझा, ldki लड़की, krna करना, mtlb मतलब",
    "-ay and -y": "pehly पहले, hy है, kesay कैसे, logay लोगे, dekhty देखते, saamnay सामने",
    "-ay in a rare word": "parathay पराठे, kaalay काले, samosay समोसे",
    "a sign is no letter": "hogi होगी, hogai हो गई, gi गी, gyi गई",
    "ou": "tou तो, mousam मौसम, koun कौन",
    "doubled and single": "uss उस, acha अच्छा, bachon बच्चों, chutti छुट्टी, paka पक्का",
    "Pakistani": "larka लड़का, thora थोड़ा, karain करें, kia किया, waqt वक़्त, chahye चाहिए",
    "verb forms": "badlo बदलो, hatao हटाओ, sunaiye सुनाइए, bhejoge भेजोगे, bataungi बताऊँगी",
    "joined verbs": "kardo कर दो, bhejdo भेज दो, karsakte कर सकते, horaha हो रहा, aagaya आ गया",
    "a clipped auxiliary": "lagrha लग रहा, milgya मिल गया, agyi आ गई, bolrha बोल रहा",
    "a rarer auxiliary": "kardetay कर देते, hojaoge हो जाओगे, bhoolgaya भूल गया, lagra लग रहा",
    "a long vowel before an auxiliary": "hataado हटा दो, bataado बता दो, banaalo बना लो",
    "other words typed as one": "chalegaye चले गए, bandkardo बंद कर दो, hmlog हम लोग",
    "far spellings of everyday words": "pgl पागल, duain दुआएँ, mazeed मज़ीद, dho धो",
    "no auxiliary": "kholo खोलो, bolo बोलो, dalo डालो, gaali गाली, holi होली, peeli पीली",
    "names": "nanded नांदेड़, aishwarya ऐश्वर्या, harshita हर्षिता",
}


@pytest.mark.parametrize("kind", READINGS)
def test_the_first_reading(kind):
    expected = dict(each.split(" ", 1) for each in READINGS[kind].split(", "))
    assert {word: MODEL.guesses(word, 1)[0].text for word in expected} == expected


@pytest.mark.parametrize(
    ("word", "readings"), [("me", {"में", "मैं"}), ("kaha", {"कहा", "कहाँ"}), ("k", {"के", "कि"})]
)
def test_a_common_spelling_has_all_its_readings(word, readings):
    assert readings <= {each.text for each in MODEL.common(word)}


def test_costs_can_be_compared_between_words():
    words = "hai", "ghar", "badlo", "jamwaramgadh", "xkqzvw"
    costs = [MODEL.guesses(word, 1)[0].cost for word in words]
    assert costs == sorted(costs)
    assert 0.01 < math.exp(-costs[0]) < 0.1


def test_the_first_guess_is_the_same_however_many_are_asked_for():
    for word in ("kalsarp", "dandraua", "ratudi", "hai"):
        first, *others = MODEL.guesses(word, 5)
        assert [first] == MODEL.guesses(word, 1)
        assert all(each.cost >= first.cost and each.text != first.text for each in others)


@pytest.mark.parametrize(
    ("word", "usual"), [("करना", "karna"), ("कराना", "karana"), ("सत्य", "satya"), ("गए", "gaye")]
)
def test_the_usual_spelling_is_the_cheapest(word, usual):
    spellings = text(word) @ sounds_as_heard() @ chat_spelling()
    assert pynini.shortestpath(spellings).project("output").string() == usual
