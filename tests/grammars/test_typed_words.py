"""Words as people type them: plain letters that are meant, signs left off, and two readings."""

import pytest

from hindi_g2p import G2P, alternatives, phonemize, transduce
from support import ROOT, cases, rows, sounds_like

NUKTA = "\u093c"
STEMS = {row[0].replace(NUKTA, "") for row in rows(ROOT / "grammars/morphology/stems.tsv")}


def roman(words, **options):
    return " ".join(transduce(word, notation="roman", **options) for word in words.split())


@pytest.mark.parametrize(("word", "answers"), cases("plain_letters"))
def test_a_nukta_is_added_only_where_it_belongs(word, answers):
    assert any(sounds_like(transduce(word), answer) for answer in answers)


@pytest.mark.parametrize(("typed", "meant"), cases("habits"))
def test_a_habit_of_typing_is_read_as_it_was_meant(typed, meant):
    assert transduce(typed) == transduce(meant[0])


@pytest.mark.parametrize(
    ("word", "sound"),
    [("सोल्जर", "d͡ʒ"), ("एंगेज", "d͡ʒ"), ("लिजर्ड", "z"), ("ब्लेज", "z"), ("अडवांस", "ɖ"), ("क्रूड", "ɖ")],
)
def test_english_knows_the_nuktas_of_its_loans(word, sound):
    assert word not in STEMS
    assert sound in transduce(word)


def test_each_listed_word_regains_its_nasal():
    for word, *_ in rows(ROOT / "grammars/orthography/omitted_nasals.tsv"):
        typed = word.replace("ँ", "ं").replace("ं", "", 1)
        assert transduce(typed) == transduce(word), word


def test_the_future_regains_its_nasal():
    assert roman("रहेगे आएगे देखूगी बताऊगा") == "rahem̐ge āem̐ge dekhūm̐gī batāūm̐gā"


def test_a_nukta_typed_a_letter_late_goes_back():
    assert roman("बढक़र पकडऩे धडक़न") == roman("बढ़कर पकड़ने धड़कन")


def test_a_final_cluster_regains_its_virama():
    assert roman("नाटय धनाढय हठयोग उड्डयन") == "nāṭya dhanāḍhya haṭhyog uḍḍayan"


def test_a_real_word_gains_no_nasal():
    assert roman("कहा वही होगे बच्चो है करेगी") == "kahā vahī hoge bacco hai karegī"


def test_typed_letters_gain_no_nasal():
    assert roman("नही करेगे", nuktas="typed") == "nahī karege"


@pytest.mark.parametrize(
    ("word", "readings"),
    [
        ("हंस", "hans ham̐s"),
        ("जमाने", "zamāne jamāne"),
        ("जीने", "jīne zīne"),
        ("जिला", "zilā jilā"),
        ("मोड", "moḍ moṛ"),
        ("मोडों", "moḍom̐ moṛom̐"),
        ("सजाओं", "sazāom̐ sajāom̐"),
        ("बाजी", "bāzī bājī"),
        ("जू", "jū zū"),
        ("यह", "ye yah"),
        ("वह", "vo vah"),
    ],
)
def test_both_readings_are_alternatives(word, readings):
    found = G2P(notation="roman").alternatives(word, 2)
    assert [each.text for each in found] == readings.split()


@pytest.mark.parametrize("word", ["सज़ा", "मोड़", "हँस", "ये", "जिलों"])
def test_a_form_that_only_one_word_has_gets_one_reading(word):
    assert len(alternatives(word)) == 1


@pytest.mark.parametrize(
    ("phrase", "said"),
    [
        ("अहल-ए-दिल", "əɦ.leː.d̪ɪl"),
        ("अब्र-ए-करम", "əb.ɾeː.kə.ɾəm"),
        ("दर्द-ए-दिल", "d̪əɾ.d̪eː.d̪ɪl"),
        ("सफ़र-ए-इश्क़", "sə.fə.ɾeː.ɪʃq"),
        ("सुबह-ए-वतन", "sʊb.ɦeː.ʋə.t̪ən"),
        ("निगह-ए-नाज़", "nɪ.ɡə.ɦeː.naːz"),
        ("शब-ओ-रोज़", "ʃə.boː.ɾoːz"),
    ],
)
def test_izafat_joins_its_host(phrase, said):
    assert transduce(phrase, syllables=True) == said


def test_izafat_joins_its_host_in_running_text():
    said = phonemize("चश्म-ए-तर, अहल-ए-दिल, रस्म-ओ-राह", notation="roman")
    assert said == "caśme-tar, ahle-dil, rasmo-rāh"


def test_a_letter_name_is_no_izafat():
    assert transduce("एमएलए", syllables=True) == "eːm.eːl.eː"
    assert transduce("सीएमओएस", syllables=True) == "siː.eːm.oː.eːs"


def test_a_persian_cluster_takes_no_final_schwa():
    assert roman("अब्र मिस्र नज़्र बह्र सत्र") == "abr misr nazr bahr satra"


def test_an_inflected_stem_drops_its_weak_schwa():
    assert roman("पलकों क़दमों वचनों ताज़गी युवकों") == "palkom̐ qadmom̐ vacnom̐ tāzgī yuvakom̐"


def test_an_agent_noun_inherits_its_verbs_row():
    assert roman("फेंकैत लडैत") == "phem̐kait laṛait"


def test_a_stem_is_found_with_nuktas_that_its_row_lacks():
    assert {"गम", "खर्च", "कदर"} <= {row[0] for row in rows(ROOT / "grammars/morphology/stems.tsv")}
    assert roman("ग़मख़्वार ख़र्चपानी बेक़दर") == "ġamk͟hvār k͟harcpānī beqadar"


def test_a_written_ain_is_said_unless_izafat_follows():
    assert roman("शम्अ वज़्अ मस्अला शम्अ-ए") == "śama vaza masalā śame"
    assert phonemize("शम्अ'-ए-महफ़िल", notation="roman") == "śame-mahfil"


def test_the_plain_letters_of_verse_stay_plain():
    assert roman("जू-ए ढूँडते उमँडता इल्तजा") == "jūe ḍhūm̐ḍte umam̐ḍtā iltajā"


def test_persian_members_keep_their_shapes():
    assert roman("सितमज़दा शबगज़ीदा मयनोशी नौजवाँ") == "sitamzadā śabgazīdā maynośī naujavām̐"


def test_roman_writes_a_fronted_nasal_schwa_as_a():
    assert roman("महँगाई लहँगा") == "maham̐gāī laham̐gā"
