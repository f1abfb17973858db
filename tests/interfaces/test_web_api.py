import base64
import io
import shutil
import zipfile

import pytest

from hindi_g2p._web.server import LARGEST_REQUEST, create_app
from support import MODELS, ROOT


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("notation", ["ipa", "devanagari", "espeak"])
@pytest.mark.parametrize("word", ["ॐ", "जगत्", "भारत-पाक", "कििताब", "सोऽहं", "ज्ञानतः", "क" * 256])
def test_any_word_has_a_view(client, model, notation, word):
    answer = client.post(
        "/api/word", json={"word": word, "model": model, "notation": notation}
    ).json
    assert "".join(letter["text"] for letter in answer["letters"]) == answer["word"]
    assert answer["alternatives"][0]["pronunciation"] == answer["pronunciation"]


def test_silent_schwas_are_marked(client):
    letters = client.post("/api/word", json={"word": "नमकीन"}).json["letters"]
    assert [letter["schwa"] for letter in letters] == ["spoken", "silent", None, "silent"]


def test_a_bad_word_in_a_text_is_marked_and_the_rest_is_read(client):
    bad, _, good = client.post("/api/text", json={"text": "िक घर"}).json["tokens"]
    assert "position 1" in bad["error"] and good["pronunciation"] == "ˈɡʱəɾ"


@pytest.mark.parametrize(
    ("route", "fields", "cause"),
    [
        ("word", {"word": "कमल", "model": str(ROOT / "build/bell.model")}, "model must be one of"),
        ("word", {"word": "कमल", "lexicon": str(ROOT / "README.md")}, "lexicon must be an object"),
        ("word", {"word": "कमल", "lexicon": {"कमल": 5}}, "must each be a str"),
        ("word", {"word": "कमल", "after": "x"}, "has no rule"),
        ("word", {"word": "<b>"}, "position 1"),
        ("word", {"word": "\ud800"}, "position 1"),
        ("text", {"text": 5}, "as a string"),
        ("text", {"text": "a" * 20_001}, "at most 20,000"),
        ("text", [], "JSON object"),
        ("spellings", {"ipa": "kəməl", "n": 10**9}, "from 1 to"),
        ("lexicon", {"text": "कमल", "format": "x"}, "format must be"),
    ],
)
def test_bad_input_is_a_400_with_the_cause(client, route, fields, cause):
    response = client.post(f"/api/{route}", json=fields)
    assert response.status_code == 400 and cause in response.json["error"]


def test_other_refusals(client):
    assert client.post("/api/file", data=b"a" * (LARGEST_REQUEST + 1)).status_code == 413
    assert client.post("/api/text", data="{", content_type="application/json").status_code == 400
    assert client.post("/api/text", data="{}", content_type="text/plain").status_code == 415
    assert client.get("/api/options", headers={"Host": "example.org"}).status_code == 400


def test_kaldi_comes_as_an_archive(client):
    answer = client.post("/api/lexicon", json={"text": "कमल abc", "format": "kaldi"}).json
    archive = zipfile.ZipFile(io.BytesIO(base64.b64decode(answer["base64"])))
    assert "कमल k ə m ə l\n" in archive.read("dict/lexicon.txt").decode()
    assert "'abc'" in answer["notes"][0]


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="eSpeak NG is not installed")
def test_speech(client):
    sound = client.post("/api/speech", json={"text": "नमकीन, 25 घर।"}).data
    assert sound.startswith(b"RIFF") and len(sound) > 40_000
