import json
import unicodedata

import pytest

from hindi_g2p import G2P
from hindi_g2p.voices import kokoro_chunks, kokoro_g2p, piper_phonemize
from support import ROOT, rows

LETTERS = [
    row[0]
    for row in rows(ROOT / "grammars/orthography/letters.tsv")
    if row[1] in ("consonant", "vowel")
]
EVERYTHING = (
    " ".join(f"{x} {x}ं {x}ँक अंक{x}ः" for x in LETTERS)
    + " अच्छा सत्ता ₹5 “क”—(ख)… [ग]; 'घ' Wow 😀। ङ॥ च? छ! ज-झ"
)


def test_kokoro_knows_every_symbol():
    hub = pytest.importorskip("huggingface_hub")
    try:
        path = hub.hf_hub_download("onnx-community/Kokoro-82M-v1.0-ONNX", "tokenizer.json")
    except OSError:
        pytest.skip("Kokoro's symbol table cannot be downloaded")
    with open(path, encoding="utf-8") as file:
        assert set(kokoro_g2p(EVERYTHING)[0]) <= set(json.load(file)["model"]["vocab"])


def test_piper_knows_every_symbol():
    ids = pytest.importorskip("piper.phoneme_ids")
    said = piper_phonemize(EVERYTHING)
    assert {symbol for sentence in said for symbol in sentence} <= set(ids.DEFAULT_PHONEME_ID_MAP)


def test_the_signatures():
    assert kokoro_g2p("नमस्ते, दुनिया।") == ("nəmˈʌsteː, dˈʊnɪjˌaː.", None)
    assert piper_phonemize("हाँ। घर?") == [
        list(unicodedata.normalize("NFD", "hˈã.")),
        list("ɡʰˈʌɾ?"),
    ]


def test_a_converters_lexicon_and_policy_apply():
    g2p = G2P(lexicon={"Wow": "वाह"}, foreign=lambda text: "hˈaɪ")
    assert kokoro_g2p("Wow Hi", g2p=g2p)[0] == "ʋˈaːh hˈaɪ"


@pytest.mark.parametrize(
    "text", ["वह कल घर गया था। " * 200, "वह कल घर गया " * 200, "घर," * 400, "7" * 400]
)
def test_no_chunk_passes_the_limit_and_nothing_is_lost(text):
    said = [kokoro_g2p(chunk)[0] for chunk in kokoro_chunks(text)]
    assert len(said) > 1 and max(map(len, said)) <= 510
    assert "".join(said).replace(" ", "") == kokoro_g2p(text)[0].replace(" ", "")


def test_chunks_end_at_dandas():
    assert {chunk[-1] for chunk in kokoro_chunks("वह कल घर गया था। " * 200)} == {"।"}
