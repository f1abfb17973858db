"""The lexicon of stems, and the rules for Hindi as people type it."""

import pytest

from grammars.morphology import _stems
from grammars.toolkit import tables
from hindi_g2p import G2P, alternatives, lattice, normalize, transduce
from hindi_g2p._engine.locate import load_model
from support import ROOT, cases, rows, sounds_like


def listed_words():
    return {row[0] for row in rows(ROOT / "grammars/morphology/stems.tsv")}


def roman(word):
    return transduce(word, notation="roman")


@pytest.mark.parametrize(("word", "answers"), cases("everyday"))
def test_everyday_words(word, answers):
    assert any(sounds_like(transduce(word), answer) for answer in answers)


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("हफ्तों", "haftom̐"),
        ("गुजरेंगे", "guzrem̐ge"),
        ("फिल्मजगत", "filmjagat"),
        ("ख़िलाफ", "k͟hilāf"),
        ("इन्तजाम", "intazām"),
        ("पाठकों", "pāṭhakom̐"),
        ("ड्राइवरों", "ḍrāivarom̐"),
        ("बेंचों", "beñcom̐"),
        ("दांतों", "dām̐tom̐"),
        ("कार्रवाइयों", "kārravāiyom̐"),
        ("शिल्पकारों", "śilpkārom̐"),
        ("आंसुओं", "ām̐suom̐"),
        ("तराजुओं", "tarāzuom̐"),
        ("ऊंचाइयों", "ūm̐cāiyom̐"),
        ("पढेगा", "paṛhegā"),
    ],
)
def test_forms_inherit_their_stems_row(word, said):
    assert word not in listed_words()
    assert roman(word) == said


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("फ्लेमिंगो", "flemiṅgo"),
        ("ग्लोबलिज्म", "globlizm"),
        ("झँझोडना", "jham̐jhoṛnā"),
        ("कोलोराडो", "kolorāḍo"),
        ("जटाजूट", "jaṭājūṭ"),
        ("बरजोरी", "barjorī"),
    ],
)
def test_costs_decide_the_nuktas_of_unknown_words(word, said):
    assert word not in listed_words()
    assert roman(word) == said


def test_a_typed_nukta_stands_and_other_letters_stay_as_typed():
    said = [transduce(word) for word in ("फ़िर", "ज़ल", "कानून", "क़ानून", "खबर", "गलत")]
    assert said == ["fɪɾ", "zəl", "kaːnuːn", "qaːnuːn", "kʰəbəɾ", "ɡələt̪"]


def test_a_listed_compound_takes_no_nukta_from_a_lookalike():
    assert [roman(word) for word in ("गुडलक", "गुड", "प्रीपेड")] == ["guḍlak", "guḍ", "prīpeḍ"]


def test_normalize_keeps_the_spelling():
    assert normalize("ज्यादा बडा फोन") == "ज्यादा बडा फोन"


def test_a_spelling_with_two_readings_gives_both_and_the_commoner_first():
    both = [stem for stem in _stems.read_stems() if len(stem.readings) == 2 and stem.slots]
    assert {"सज़ा", "राज"} <= {stem.written for stem in both}
    for stem in both:
        typed = stem.written.replace("\u093c", "")
        said = [G2P(lexicon={typed: each}).transduce(typed) for each in stem.readings]
        found = [each.text for each in alternatives(typed, 8)]
        assert found[0] == said[0] and said[1] in found, typed


@pytest.mark.parametrize(
    ("word", "respelling", "said"),
    [
        ("फिल्म", "फिल्म", "pʰɪlm"),
        ("जनता", "जनऽता", "d͡ʒənət̪aː"),
        ("कमल", "कम्ल", "kəml"),
        ("दांत", "दान्त", "d̪aːnt̪"),
        ("वह", "वह", "ʋɛɦ"),
    ],
)
def test_a_users_respelling_overrules_the_lexicon(word, respelling, said):
    assert G2P(lexicon={word: respelling}).transduce(word) == said


@pytest.mark.parametrize(
    ("word", "said"),
    [("एनएचआरसी", "enecārsī"), ("बीएसएनएल", "bīesenel"), ("एनजीओ", "enjīo"), ("एमएलएओं", "emeleom̐")],
)
def test_acronyms_are_letter_names(word, said):
    assert word not in listed_words()
    assert roman(word) == said


@pytest.mark.parametrize(
    ("notation", "said"),
    [
        ("ipa", ["t̪əɪ.jaːɾ", "kəʊ.ʋaː"]),
        ("xsampa", ["t_d@I.ja:4", "k@U.Pa:"]),
        ("roman", ["tai.yār", "kau.vā"]),
        ("plain", ["tai.yaar", "kau.va"]),
    ],
)
def test_a_diphthong_is_within_one_syllable(notation, said):
    assert [transduce(w, notation=notation, syllables=True) for w in ("तैयार", "कौवा")] == said


def test_schwa_fronting_does_not_follow_a_false_prefix():
    assert [transduce(word) for word in ("सुबह", "विरह", "वजह")] == ["sʊbəɦ", "ʋɪɾəɦ", "ʋəd͡ʒəɦ"]


def test_the_members_of_a_foreign_compound_meet_without_a_schwa():
    assert [roman(word) for word in ("बिल्डअप", "स्पिलओवर", "रुपए")] == ["bilḍap", "spilovar", "rupae"]


def test_a_row_carries_its_latin_spellings():
    latin = {stem.written: stem.latin for stem in _stems.read_stems()}
    assert latin["लक्ष्मी"] == ("lakshmi", "laxmi") and latin["किताब"] == ()


def test_known_words_are_stems_and_their_inflections():
    known = load_model("default").pipeline("known_words").apply
    assert all(isinstance(known(word), str) for word in ("किताबें", "ज्यादा", "उसने", "चलेंगे"))
    assert not any(isinstance(known(word), str) for word in ("कताबि", "किताबेगा"))


@pytest.mark.parametrize(
    "rule", ["listed_compounds", "listed_nasal_vowels", "onset_syllable_breaks"]
)
def test_former_rule_names_still_work(rule):
    assert lattice("लोकसभा", after=rule).paths()


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("लोक+सभा\tnoun", "belongs in its respelling"),
        ("कमल\tnoun\tकमाल", "other letters"),
        ("सज़ा\tnoun\tसज़ा सजऽा", "differ only in their nuktas"),
        ("ज़रा\tnoun\nजरा\tnoun", "repeats line 1"),
        ("कमल\tflower", "'flower' is not one of"),
        ("िकमल\tnoun", "not a well-formed"),
        ("कमल\tname\t\tKamal", "small Latin letters"),
        ("कमल\tname\t\tkamal\nकमाल\tname\t\tkamal", "already a spelling of कमल"),
    ],
)
def test_a_bad_row_is_reported_with_its_line(lines, message, tmp_path, monkeypatch):
    (table := tmp_path / "grammars/morphology/stems.tsv").parent.mkdir(parents=True)
    table.write_text(lines, encoding="utf-8")
    _stems.are_well_formed(["क"])  # Reads the table of letters while it is still in reach.
    monkeypatch.setattr(tables, "ROOT", tmp_path)
    with pytest.raises(tables.GrammarError, match=rf"stems.tsv:\d: .*{message}"):
        _stems.read_stems.__wrapped__()
