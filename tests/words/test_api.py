import multiprocessing
import pickle
import subprocess
import sys
import xml.etree.ElementTree as ET
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import dask.bag
import pytest

from hindi_g2p import G2P, G2PError, alternatives, explain, lattice, phonemize, spellings, transduce
from hindi_g2p._engine.locate import load_model
from hindi_g2p._g2p import transcriber_of
from support import ENVIRONMENT, MODELS, cases

WORDS = [word for word, _ in cases("words")]


@pytest.mark.parametrize(
    ("notation", "written"),
    [
        ("ipa", "nəmkiːn"), ("xsampa", "n@mki:n"), ("roman", "namkīn"), ("plain", "namkeen"),
        ("bell", "namk[ii]n"), ("magdum", "n1mki'n"), ("devanagari", "नम्कीन्"),
        ("espeak", "nˌəmkˈiːn"), ("mnemonics", "n,@mk'i:n"), ("festival", "namkiyn"),
    ],
)  # fmt: skip
def test_notations(notation, written):
    assert transduce("नमकीन", notation=notation) == written


def test_marks_and_separators():
    assert transduce("नमकीन", separator=" ") == "n ə m k iː n"
    assert transduce("नमकीन", stress=True) == "nəmˈkiːn"
    assert G2P(syllables=True).transduce("नमकीन", stress=True) == "nəm.ˈkiːn"


@pytest.mark.parametrize(("typed", "meant"), cases("typing"))
def test_a_typing_fault_changes_nothing(typed, meant):
    assert transduce(typed) == transduce(meant[0])
    assert phonemize(typed) == phonemize(meant[0])


def test_a_subclass_of_str_is_a_word():
    class Word(str):
        pass

    assert transduce(Word("कमल")) == phonemize(Word("कमल")) == str(alternatives(Word("कमल"))[0])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: transduce("कमx"), "U\\+0078.*position 3"),
        (lambda: transduce("ा"), "position 1"),
        (lambda: transduce(""), "no word"),
        (lambda: transduce("क[म"), "position 2"),
        (lambda: transduce("क\0म"), "position 2"),
        (lambda: transduce("क\ue070म"), "position 2"),
        (lambda: transduce("क" * 257), "at most 256"),
        (lambda: transduce(None), "not NoneType"),
        (lambda: transduce("कमल", model="nope"), "one of default"),
        (lambda: transduce("कमल", notation="nope"), "choose from"),
        (lambda: alternatives("कमल", 0), "from 1 up"),
        (lambda: lattice("कमल", after="nope"), "its rules are"),
        (lambda: spellings("k!"), "U\\+0021"),
        (lambda: G2P(cache_size=-1), "cache_size"),
    ],
)
def test_bad_input_names_its_cause(call, cause, capfd):
    with pytest.raises(G2PError, match=cause):
        call()
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize("model", MODELS)
def test_every_call_tells_the_same_story(model):
    g2p = G2P(model)
    for word in [*WORDS, "क" * 256]:
        said = g2p.transduce(word)
        assert str(g2p.alternatives(word)[0]) == g2p.explain(word).pronunciation == said
    for rule in load_model(model).rule_names():
        assert g2p.lattice("लोकसभा", after=rule).paths()


def test_a_lattice_as_paths_fst_and_drawing(capfd):
    found = lattice("लोकसभा")
    assert found.paths()[0].text == "l oː k ∅ + s ə bʱ aː"
    assert found.fst.input_symbols().member("∅")
    assert "∅" in "".join(ET.fromstring(found._repr_svg_()).itertext())
    assert capfd.readouterr().err == ""


def test_a_pruned_drawing_keeps_the_costs():
    best, second = lattice("नमकीन").paths(2)
    assert f"/ {second.cost - best.cost:.3g}" in lattice("नमकीन").dot(2)


def test_explain_shows_repairs_and_keeps_text_as_text():
    assert "sign typed twice" in str(explain("कििताब"))
    assert "&lt;1.0&gt;" in explain("नमकीन", model="bell")._repr_html_()


@pytest.mark.parametrize(
    ("ipa", "word"),
    [("nəmkiːn", "नमकीन"), ("ɡjaːn", "ज्ञान"), ("kəɦnaː", "कहना"), ("ˈɦɪn.d̪iː", "हिंदी")],
)
def test_spellings(ipa, word):
    assert spellings(ipa, 3)[0] == word


def test_the_cache_is_bounded():
    g2p = G2P(cache_size=10)
    assert [g2p.transduce(word) for word in WORDS * 2] == [transduce(word) for word in WORDS * 2]
    assert len(WORDS) > 10 >= len(transcriber_of(g2p).cache)


def test_threads_share_one_converter():
    g2p, many = G2P(cache_size=5), WORDS * 50
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(g2p.transduce, many)) == [transduce(word) for word in many]


def test_it_pickles_small_and_spreads_over_dask():
    g2p = G2P(lexicon={"कमल": "kaːmaːl"}, notation="roman")
    assert len(pickle.dumps(g2p)) < 1000
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        said = (
            dask.bag.from_sequence(["कमल", *WORDS], npartitions=4)
            .map(g2p.transduce)
            .compute(scheduler="processes", pool=pool)
        )
    assert said == ["kāmāl", *(transduce(word, notation="roman") for word in WORDS)]


def test_pronouncing_needs_no_pynini_and_the_rest_says_how_to_get_it():
    script = """
import sys
sys.modules["pynini"] = sys.modules["pywrapfst"] = None
import hindi_g2p as h
print(h.transduce("कमल"), h.normalize("5"), h.phonemize("5"), len(h.tokens("5 घर")))
print(h.alternatives("कमल")[0])
for call in (h.lattice, h.explain, h.spellings):
    try:
        call("कमल")
    except h.G2PError as error:
        print("conda install" in str(error))
"""
    done = subprocess.run(
        [sys.executable, "-c", script], env=ENVIRONMENT, capture_output=True, text=True
    )
    assert done.stdout == "kəməl पाँच pãːt͡ʃ 3\nkəməl\n" + "True\n" * 3, done.stderr


def test_a_latin_stem_with_a_hindi_ending_is_one_word():
    g2p = G2P(foreign="speak")
    assert g2p.transduce("doctorों") == g2p.alternatives("doctorों")[0].text == transduce("डॉक्टरों")
    assert g2p.explain("doctorों").pronunciation == transduce("डॉक्टरों")


def test_the_limit_on_a_words_length_is_not_on_its_respelling():
    assert transduce("x" * 200, foreign="speak") == "eːks" * 200


def test_typed_nuktas_are_read_as_they_stand():
    assert transduce("फिल्म") == "fɪlm"
    assert transduce("फिल्म", nuktas="typed") == "pʰɪlm"
    assert transduce("फ़िल्म", nuktas="typed") == "fɪlm"
    assert [each.text for each in alternatives("सजा", nuktas="typed")] == ["səd͡ʒaː"]
    assert explain("सजा", nuktas="typed").pronunciation == "səd͡ʒaː"
    assert not any("z" in path.text for path in lattice("सजा", nuktas="typed").paths())
    with pytest.raises(G2PError, match="'restore' or 'typed'"):
        transduce("सजा", nuktas="none")


def test_typed_nuktas_leave_alone_the_words_that_were_not_typed():
    g2p = pickle.loads(pickle.dumps(G2P(nuktas="typed", foreign="speak")))
    assert g2p.phonemize("गुड प्रो. राव jarur") == "ɡʊɖ " + G2P(foreign="speak").phonemize(
        "प्रो. राव jarur"
    )


@pytest.mark.parametrize("phrase", ["घर चलो", "ghar chalo"])
def test_a_phrase_given_as_a_word_is_sent_to_phonemize(phrase):
    with pytest.raises(G2PError, match="use phonemize"):
        transduce(phrase, foreign="speak")
