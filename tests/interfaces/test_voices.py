import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hindi_g2p import G2P, G2PError, transduce
from hindi_g2p.voices import kokoro_chunks, kokoro_g2p, piper_phonemize
from support import DATA, ROOT, needs_data, rows


def nfd(text):
    return unicodedata.normalize("NFD", text)


def kokoro(text, **options):
    return kokoro_g2p(text, **options)[0]


def piper(text, **options):
    return ["".join(sentence) for sentence in piper_phonemize(text, **options)]


def test_the_signatures():
    assert kokoro_g2p("नमस्ते, दुनिया।") == ("nəmˈʌsteː, dˈʊnɪjˌaː.", None)
    assert piper_phonemize("हाँ। घर?") == [list(nfd("hˈã.")), list("ɡʰˈʌɾ?")]


@pytest.mark.parametrize("adapter", [kokoro_g2p, kokoro_chunks, piper_phonemize])
def test_only_a_str_is_text(adapter):
    with pytest.raises(G2PError, match="text is a str, not bytes"):
        adapter("घर".encode())


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("राम घर में है", "ɾˈaːm ɡʰˈʌɾ mẽː hɛː"),
        ("घर में, राम", "ɡʰˈʌɾ mˈẽː, ɾˈaːm"),
        ("घर में", "ɡʰˈʌɾ mˈẽː"),
        ("अगर हम उनके घर तक", "ˌʌɡəɾ hˌəm ˌʊnkˌeː ɡʰˈʌɾ tˌək"),
        ("हमारे राम ने", "həmˌaːɾeː ɾˈaːm nˈeː"),
        ("10-20", "dˈʌs seː bˈiːs"),
        ("के.के. राम के", "kˈeː kˈeː ɾˈaːm keː"),
    ],
)
def test_function_words_lose_their_stress_in_a_sentence(text, said):
    assert kokoro(text) == piper(text)[0] == nfd(said)


def test_a_function_word_is_stressed_in_the_notation_and_under_any_model():
    assert transduce("है", notation="espeak") == "hˈɛː"
    assert kokoro("घर है", g2p=G2P("pandey")) == "ɡʰˈʌɾ hɛː"


@pytest.mark.parametrize(("word", "written"), [("न", "nˈə"), ("उन्हें", "ˈʊnhẽː"), ("अक्सर", "ˈʌksəɾ")])
def test_the_notation_has_espeaks_stress(word, written):
    assert transduce(word, notation="espeak") == nfd(written)


def test_no_stress_falls_on_a_silent_schwa():
    g2p = G2P(lexicon={"क": "ɾeːd͡ʒ+ɾsə", "ख": "nəm+ʋɾə"}, notation="espeak")
    assert not re.search("[ˈˌ][^aeiouəɪʊɛɔʌ]", g2p.phonemize("क ख"))


def stressed(phonemes):
    return ["ˈ" in word for word in phonemes.split()]


@pytest.fixture(scope="module")
def espeak():
    """Piper's voices share one eSpeak NG. Starting a second in one process corrupts its memory."""
    package = pytest.importorskip("piper")
    config = package.PiperConfig(
        num_symbols=0,
        num_speakers=1,
        sample_rate=0,
        espeak_voice="hi",
        phoneme_id_map={},
        phoneme_type=package.PhonemeType.ESPEAK,
    )
    voice = package.PiperVoice(session=None, config=config)
    return lambda text: " ".join(map("".join, voice.phonemize(text)))


def test_each_function_word_has_the_stress_marks_that_espeak_gives_it(espeak):
    for word, _ in rows(ROOT / "grammars/notations/function_words.tsv"):
        text = f"राम {word} राम {word}, राम"
        assert re.sub("[^ˈˌ ]", "", kokoro(text)) == re.sub("[^ˈˌ ]", "", espeak(text)), word


@needs_data
@pytest.mark.filterwarnings("ignore:at offset")
def test_running_words_are_stressed_where_espeak_stresses_them(espeak):
    same = []
    for line in (DATA / "corpus/news.txt").read_text(encoding="utf-8").splitlines()[:600]:
        ours, theirs = stressed(kokoro(line)), stressed(espeak(line))
        if re.fullmatch("[\u0900-\u0963 ,]+।", line) and len(ours) == len(theirs):
            same += [one == other for one, other in zip(ours, theirs, strict=True)]
    assert len(same) > 3000 and sum(same) > 0.995 * len(same)


@pytest.mark.parametrize(
    ("text", "for_kokoro", "for_piper"),
    [
        ("घर ।जल ,फल", "ɡʰˈʌɾ. ɟˈʌl, pʰˈʌl", ["ɡʰˈʌɾ.", "ɟˈʌl, pʰˈʌl"]),
        ("घर – जल—फल", "ɡʰˈʌɾ— ɟˈʌl— pʰˈʌl", ["ɡʰˈʌɾ; ɟˈʌl; pʰˈʌl"]),
        ('घर "जल" (फल)।', 'ɡʰˈʌɾ "ɟˈʌl" (pʰˈʌl).', ["ɡʰˈʌɾ ɟˈʌl pʰˈʌl."]),
        ("“घर?” जल-फल", "“ɡʰˈʌɾ?” ɟˈʌl pʰˈʌl", ["ɡʰˈʌɾ?", "ɟˈʌl pʰˈʌl"]),
        ("घर\r\n“जल”", "ɡʰˈʌɾ “ɟˈʌl”", ["ɡʰˈʌɾ", "ɟˈʌl"]),
        ("घर&#44; जल", "ɡʰˈʌɾ, ɟˈʌl", ["ɡʰˈʌɾ, ɟˈʌl"]),
        (" \n", "", []),
    ],
)
def test_punctuation(text, for_kokoro, for_piper):
    assert (kokoro(text), piper(text)) == (for_kokoro, for_piper)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("घर [[ ç ã ]] जल", ["ɡʰˈʌɾ ç ã ɟˈʌl"]),
        ("[[a]]\nघर। [[b]]?", ["a", "ɡʰˈʌɾ.", "b?"]),
        ("[[घर]]", ["ɡʰˈʌɾ"]),
    ],
)
def test_piper_passes_phonemes_through(text, said):
    assert piper(text) == said


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("g2p", [None, G2P(), G2P(foreign="speak", notation="roman", stress=True)])
@pytest.mark.parametrize("adapter", [kokoro, piper])
def test_latin_words_are_spoken_without_a_warning(adapter, g2p):
    assert adapter("इसे share न करें।", g2p=g2p) == adapter("इसे शेयर न करें।")
    assert adapter("main ghar ja raha hoon", g2p=g2p) == adapter("मैं घर जा रहा हूँ")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("marked_up", "plain"),
    [
        ("# घर\n\n- **जल**: [फल](https://example.com/a) लो।\n---\n> *घर*ों", "घर\nजल: फल लो।\nघरों"),
        ('<p class="a">घर<br>जल</p><ul><li>फल</li></ul><b>राम</b><i>घर</i>', "घर\nजल\nफल\nरामघर"),
        ("**घर।** जल <!-- note --><script>x</script>", "घर। जल"),
    ],
)
def test_markup_never_reaches_a_voice(marked_up, plain):
    for adapter in (kokoro, kokoro_chunks, piper):
        assert adapter(marked_up) == adapter(plain)


@pytest.mark.filterwarnings("error")
def test_a_converters_lexicon_and_policy_apply():
    g2p = G2P(lexicon={"Wow": "वाह"}, foreign=lambda text: "hˈã")
    assert kokoro("Wow Hi", g2p=g2p) == nfd("ʋˈaːh hˈã")
    assert kokoro("घर share 😀", g2p=G2P(foreign="drop")) == "ɡʰˈʌɾ"
    for adapter in (kokoro_g2p, kokoro_chunks, piper_phonemize):
        with pytest.raises(G2PError, match="'share' is not Hindi"):
            adapter("घर share", g2p=G2P(foreign="error"))


@pytest.mark.parametrize("adapter", [kokoro, piper])
def test_other_scripts_are_left_out_with_one_warning(adapter):
    with pytest.warns(UserWarning, match=r"offset 3 .*'سلام' is not Hindi.*1 more") as caught:
        assert adapter("घर سلام जल 😀") == adapter("घर जल")
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("adapter", [kokoro, piper])
@pytest.mark.parametrize("sign", [*"<>=+^*#%&@$~\\§‰′％⌊√π×±≤∮⊕→↑★✓©₹₿⁻₂½⅛"])
@pytest.mark.parametrize("text", ["घर {} जल", "घर 5 {} है", "घर 5{} है", "घर {}5 है", "घर 5 {} 7 है"])
def test_a_sign_is_said_or_named_in_the_warning(adapter, sign, text, recwarn):
    def said(each):
        return re.sub("[ ˈˌ]", "", "".join(adapter(text.format(each))))

    with_sign = said(sign)
    is_named = any(repr(sign) in str(warning.message) for warning in recwarn)
    assert is_named or with_sign != said("")


def test_piper_always_has_a_sentence_to_write():
    with pytest.warns(UserWarning, match="left out"):
        assert piper("😀") == ["."]
        assert piper("घर। 😀।") == ["ɡʰˈʌɾ."]


@pytest.mark.parametrize("adapter", [kokoro, piper])
def test_a_typo_costs_no_text(adapter):
    with pytest.warns(UserWarning, match="offset 5"):
        assert adapter("मेरे लिेए लाओ") == adapter("मेरे लिए लाओ")


def letters(phonemes):
    return re.sub("[ ˈˌ]", "", phonemes)


@pytest.mark.parametrize(
    "text",
    [
        "वह कल घर गया था। " * 200,
        "वह कल घर गया " * 200,
        "घर," * 400,
        "7" * 400,
        "www.a.com/" + "phone/" * 99,
    ],
)
def test_no_chunk_passes_the_limit_and_nothing_is_lost(text):
    said = [kokoro(chunk) for chunk in kokoro_chunks(text)]
    assert len(said) > 1 and max(map(len, said)) <= 510
    assert letters("".join(said)) == letters(kokoro(text))


PIECES = ["घर", "में", "1985", "लोग", "सन्", "₹1,250", "main", "7:45", "**", "।", ",", "-", "\n"]


@settings(max_examples=60)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map(" ".join), st.integers(15, 80))
@pytest.mark.filterwarnings("ignore:at offset")
def test_a_chunk_fits_when_it_is_read_alone(text, limit):
    assert all(len(kokoro(chunk)) <= limit for chunk in kokoro_chunks(text, limit))


@pytest.mark.filterwarnings("ignore:at offset")
def test_a_text_without_spaces_is_cut_between_letters():
    text = "भाषाप्रेमी" * 25
    chunks = kokoro_chunks(text, 100)
    assert "".join(chunks).replace(" ", "") == text
    assert all(len(kokoro(chunk)) <= 100 and not chunk.endswith("्") for chunk in chunks)


@pytest.mark.parametrize(("limit", "cause"), [(3, "alone has more than 3"), (0, "from 1 up")])
def test_a_limit_too_small_for_a_word_is_refused(limit, cause):
    with pytest.raises(G2PError, match=cause):
        kokoro_chunks("नमस्ते", limit)


def test_chunks_end_at_dandas():
    assert {chunk[-1] for chunk in kokoro_chunks("वह कल घर गया था। " * 200)} == {"।"}


def test_each_line_begins_a_chunk():
    assert kokoro_chunks("शीर्षक\n\nघर। जल।\r\nफल") == ["शीर्षक", "घर। जल।", "फल"]
