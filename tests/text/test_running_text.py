import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hindi_g2p import G2P, G2PError, normalize, phonemize, tokens, transduce
from hindi_g2p._text.sentences import sentences
from support import DATA, needs_data, rows, verbalizing_cases

CASES = verbalizing_cases()
PIECES = [
    *" \n\t-.:,।\"()'%&₹/\u200d\0😀",
    " ",
    " ",
    "  ",
    "घर",
    "ि",
    "रु",
    "5",
    "१२",
    "A",
    "x",
    "Google",
    "डॉ",
    "अत",
]
hindi_like = st.lists(st.sampled_from(PIECES + [row[1] for row in CASES]), max_size=8).map("".join)


@pytest.mark.parametrize(("kind", "written", "spoken"), CASES)
def test_verbalizing(kind, written, spoken):
    assert normalize(written) == spoken
    assert kind in [token.kind for token in tokens(written)]


@given(st.text("0123456789०५९", min_size=1, max_size=300))
def test_any_run_of_digits_is_spoken(digits):
    assert re.fullmatch("[\u0900-\u0963 ]+", normalize(digits))


def test_different_numbers_have_different_names():
    numbers = [*range(3000), *(10**p + n for p in range(4, 19) for n in (0, 1, 100, 1000))]
    assert len({normalize(f"{number:,}") for number in numbers}) == len(numbers)


def test_punctuation_and_lines_are_kept_and_no_rule_crosses_a_space():
    assert phonemize('"भारत-पाक",\r\n\n  सं कट॥') == '"bʱaːɾət̪-paːk",\r\n\n  səm kəʈ॥'


@pytest.mark.parametrize(
    ("policy", "said"),
    [
        ("keep", "ɡʱəɾ Wow, 😀 https://a.in/1"),
        ("drop", "ɡʱəɾ ,  "),
        (lambda text: "?", "ɡʱəɾ ?, ? ?"),
    ],
)
def test_foreign_text(policy, said):
    assert phonemize("घर Wow, 😀 https://a.in/1", foreign=policy) == said


def test_a_refusal_says_where():
    with pytest.raises(G2PError, match=r"offset 3.*'Wow' is not Hindi"):
        phonemize("घर Wow", foreign="error")


@given(
    st.one_of(
        st.text(), hindi_like, st.text(st.characters(min_codepoint=0x900, max_codepoint=0x97F))
    ),
    st.sampled_from(["keep", "drop", "speak"]),
)
@settings(max_examples=3000)
@pytest.mark.filterwarnings("ignore:at offset")
def test_any_text_gives_tokens_that_cover_it(text, foreign):
    found = tokens(text, foreign=foreign)
    assert "".join(token.text for token in found) == text
    assert all(text[token.start : token.end] == token.text for token in found)
    assert not re.search("[\u0904-\u0939]", phonemize(text, foreign=foreign))


@given(st.one_of(st.text(), st.text(st.characters(min_codepoint=0x900, max_codepoint=0x97F))))
@settings(max_examples=1000)
def test_any_word_gives_ipa_or_a_clear_error(word):
    try:
        assert not re.search("[\u0900-\u097f\ue000-\uf8ff]", transduce(word))
    except G2PError as error:
        assert "cannot pronounce" in str(error)


def test_sentences_end_at_dandas_and_not_at_abbreviations():
    found = sentences(tokens('डॉ. राव आए। "क्यों?" चलो॥ बस\nठीक'))
    assert ["".join(t.text for t in each).strip() for each in found] == [
        "डॉ. राव आए।",
        '"क्यों?"',
        "चलो॥",
        "बस",
        "ठीक",
    ]


@needs_data
def test_the_published_number_cases():
    found = rows(DATA / "cases/numbers.tsv")
    right = sum(normalize(w) == s.replace("रुपए", "रुपये").replace("छः", "छह") for _, w, s in found)
    assert right / len(found) >= 0.99


@needs_data
@pytest.mark.parametrize("name", ["news", "sentences"])
def test_the_corpus_leaves_no_digit_or_letter(name):
    text = (DATA / f"corpus/{name}.txt").read_text(encoding="utf-8")
    said = G2P().phonemize(text)
    assert not re.search("[\\d\u0900-\u0963]", said)
