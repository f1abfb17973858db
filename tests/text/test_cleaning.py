import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hindi_g2p._errors import G2PError
from hindi_g2p._words.cleaning import clean

FAULTS = {
    "sign typed twice": "कििताब किताब, शृंंखला शृंखला, टुुलसा टुलसा, सच््चा सच्चा, अतःः अतः",
    "nukta after another sign": "फै़सला फ़ैसला, बडे़ बड़े, खिलाडि़यों खिलाड़ियों, जुड़े़ जुड़े",
    "stray nukta": "जो़ड़ जोड़, खिला़ड़ी खिलाड़ी, डॉ़लर डॉलर",
    "nukta a letter late": "लडक़ी लड़की, सडक़ सड़क, पढऩा पढ़ना, बढक़र बढ़कर, पकडऩे पकड़ने, बढत़ बढ़त",
    "apostrophe for ain": "बा'द बाद, शे’र शेर, मु'आफ़ मुआफ़, जम्अ' जम्अ",
    "nukta on a letter that takes none": "सिंह़ सिंह, गड़ब़ड़ी गड़बड़ी",
    "precomposed nukta letter": "ल\u095cका लड़का, \u095bरा ज़रा",
    "invisible character": "दिल्\u200dली दिल्ली, भा\u200bरत भारत, सर\u00adकार सरकार, \ufeffघर घर",
    "vowel built from pieces": (
        "अादमी आदमी, अौर और, अाैर और, काेई कोई, केाई कोई, डाॅक्टर डॉक्टर, एेसा ऐसा, अाॅफ ऑफ, गर्इ गई"
    ),
    "half letter and a stroke for a full letter": (
        "ख्\u200dाबर खबर, भ्ाारत भारत, क्ष्ोत्र क्षेत्र, श्ाुरू शुरू, ध्ाोनी धोनी"
    ),
    "sign on the wrong letter of a cluster": (
        "टि्वटर ट्विटर, शकि्त शक्ति, पश्िचम पश्चिम, पे्रम प्रेम, गु्रप ग्रुप, द्ंवद्व द्वंद्व, सि्त्रयों स्त्रियों"
    ),
    "nasal sign before the vowel sign": "मंे में, हंै हैं, हँू हूँ, नहंी नहीं, लोगांे लोगों",
    "colon for visarga": "दु:ख दुःख, अत: अतः",
    "candrabindu built from pieces": "हाॅं हाँ, पाॅंच पाँच, मॉं माँ, हॅंसी हँसी, आॅंख आँख, हांॅ हाँ",
    "sign hidden under another": "मैेक्सिको मैक्सिको, ऐेसे ऐसे, हूँं हूँ",
    "र् after the letter that it stands on": "वषोर्ं वर्षों",
    "ि before its letter": "लेिकन लेकिन, अिधक अधिक",
    "stray virama": "पू्र्व पूर्व, मु्झे मुझे, हि्स्सा हिस्सा",
}


@pytest.mark.parametrize(
    ("fault", "typed", "meant"),
    [(fault, *pair.split(" ")) for fault, pairs in FAULTS.items() for pair in pairs.split(", ")],
)
def test_a_fault_is_mended_and_named(fault, typed, meant):
    word, repairs = clean(typed)
    assert word == unicodedata.normalize("NFC", meant)
    assert any(repair.startswith(fault) for repair in repairs)


@pytest.mark.parametrize(
    "word", ["स्त्री", "महान्", "कॉंग्रेस", "लोक+सभा", "धीरे-धीरे", "ज़्यादा", "हेडफ़ोन", "हेडक़्वार्टर", "डफ़ली"]
)
def test_a_sound_word_is_left_alone(word):
    assert clean(word) == (word, ())


@pytest.mark.parametrize(
    ("word", "message"),
    [
        ("िकताब", "VOWEL SIGN I.*position 1"),
        ("काी", "VOWEL SIGN II.*position 3"),
        ("\u200bलििेए", "VOWEL SIGN E.*position 5"),
        ("ल़डका", "NUKTA.*position 2"),
        ("अ्", "VIRAMA.*position 2"),
    ],
)
def test_a_guess_is_refused_at_its_place_in_the_word_as_typed(word, message):
    with pytest.raises(G2PError, match=message):
        clean(word)


@settings(derandomize=True, max_examples=1000, deadline=None)
@given(st.text("कखडरशइअआए़्ािीुेैोॅॉंँः:\u200d", max_size=10))
def test_cleaning_ends_and_a_second_cleaning_changes_nothing(typed):
    try:
        word = clean(typed).word
    except G2PError:
        return
    assert clean(word) == (word, ())
