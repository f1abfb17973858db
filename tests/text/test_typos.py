"""A typo in running text is repaired or passed over, with a warning."""

import pytest

from hindi_g2p import G2P, G2PError, normalize, phonemize, tokens, transduce


@pytest.mark.parametrize(
    ("typed", "meant", "offset"),
    [
        ("मेरे लिेए लाओ", "मेरे लिए लाओ", 5),
        ("यह िकताब है", "यह किताब है", 3),
        ("राम क ी बात", "राम की बात", 4),
        ("बहुत ज्या़दा", "बहुत ज़्यादा", 5),
        ("फ्ऱांस में", "फ़्रांस में", 0),
        ("वह िस्थित थी", "वह स्थिति थी", 3),
        ("नहीं् आया", "नहीं आया", 0),
        ("सरकाुर ने", "सरकार ने", 0),
        ("कुाछ लोग", "कुछ लोग", 0),
        ("उस क े पास", "उस के पास", 3),
    ],
)
def test_the_likeliest_repair_is_read(typed, meant, offset):
    with pytest.warns(UserWarning, match=f"at offset {offset} ") as caught:
        assert normalize(typed) == meant
        assert phonemize(typed) == phonemize(meant)
    assert {warning.filename for warning in caught} == {__file__}


def test_a_stray_sign_is_passed_over_and_keeps_its_token():
    with pytest.warns(UserWarning, match="offset 4.*passed over"):
        found = tokens("घर, ् चलो")
    assert [(token.text, token.spoken) for token in found if token.kind == "word"] == [
        ("घर", "घर"),
        ("्", ""),
        ("चलो", "चलो"),
    ]


def test_each_occurrence_is_reported_at_its_own_offset_in_a_stream():
    stream = G2P().stream()
    with pytest.warns(UserWarning) as caught:
        stream.feed("लिेए, "), stream.feed("लिेए"), stream.close()
    assert [str(warning.message).split()[2] for warning in caught] == ["0", "6"]


def test_a_word_with_no_spaces_in_it_is_still_spoken():
    with pytest.warns(UserWarning, match="may lack spaces"):
        assert normalize("कमल" * 200).replace(" ", "") == "कमल" * 200


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("typed", ["कििताब", "पढ़\u200dना", "अाज", "\u095bरा"])
def test_a_fault_that_does_not_show_gives_no_warning(typed):
    assert phonemize(typed) == transduce(typed)


@pytest.mark.parametrize("word", ["लिेए", "िकताब"])
def test_one_word_stays_strict(word):
    with pytest.raises(G2PError, match="no letter that can carry it"):
        transduce(word)


def test_code_that_belongs_to_no_module_is_warned_too():
    with pytest.warns(UserWarning, match="offset 0"):
        exec("normalize('लिेए')", {"normalize": normalize})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("उसके बा'द मा’लूम हुआ", ["उसके", "बाद", "मालूम", "हुआ"]),
        ("'भारत'में ‘ग़ालिब’का शे'र", ["भारत", "में", "ग़ालिब", "का", "शेर"]),
        ("अहल-ए-दिल शब-ओ-रोज़", ["अहल-ए", "दिल", "शब-ओ", "रोज़"]),
        ("विटामिन-ए लो", ["विटामिन", "ए", "लो"]),
        ("लडक़ी सडक़", ["लड़की", "सड़क"]),
    ],
)
def test_a_word_goes_on_over_an_ain_and_takes_its_izafat(text, words):
    assert [token.spoken for token in tokens(text) if token.kind == "word"] == words
