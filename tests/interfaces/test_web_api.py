import shutil
from itertools import cycle

import pytest

from hindi_g2p import Token, alternatives, transduce
from hindi_g2p._tools.workbench.server import LARGEST_REQUEST, create_app
from support import MODELS, ROOT
from unsure import unsure_words


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def post(client, route, **fields):
    response = client.post(f"/api/{route}", json=fields)
    assert response.status_code == 200, response.json
    return response.json


ODD_WORDS = ["ॐ", "जगत्", "भारत-पाक", "कििताब", "सोऽहं", "ज्ञानतः"]


@pytest.mark.parametrize(
    ("model", "notation", "word"),
    [
        *zip(MODELS * 2, cycle(["devanagari", "ipa", "espeak", "roman"]), cycle(ODD_WORDS)),
        *(("default", "ipa", word) for word in [*ODD_WORDS, "क" * 80]),
    ],
)
def test_any_word_has_a_view(client, model, notation, word):
    answer = post(client, "word", word=word, model=model, notation=notation)
    assert "".join(letter["text"] for letter in answer["letters"]) == answer["word"]
    assert answer["alternatives"][0]["pronunciation"] == answer["pronunciation"]


def test_silent_schwas_are_marked(client):
    letters = client.post("/api/word", json={"word": "नमकीन"}).json["letters"]
    assert [letter["schwa"] for letter in letters] == ["spoken", "silent", None, "silent"]


def test_the_released_fields_are_all_there(client):
    (token,) = post(client, "text", text="धड़कने")["tokens"]
    assert set(token) >= {*Token._fields, "probability", "listed", "error"}
    assert token["probability"] == alternatives("धड़कने")[0].probability
    word = post(client, "word", word="धड़कने")
    assert set(word) >= {"word", "pronunciation", "listed", "letters", "repairs", "steps"}
    assert set(word["alternatives"][0]) >= {"pronunciation", "ipa", "cost", "probability"}
    assert word["lattice"].startswith("<svg") and "schwa_choice" in word["rules"]
    assert [each["name"] for each in word["models"]] == list(MODELS)


def test_a_typo_is_repaired_or_reported_and_the_rest_is_read(client):
    typo, _, _, stray, _, good = post(client, "text", text="िकताब, ा घर")["tokens"][:6]
    assert typo["spoken"] == "किताब" and "किताब" in typo["repairs"][0] and not typo["error"]
    assert good["pronunciation"] == "ˈɡʱəɾ" and not good["repairs"]
    assert not stray["pronunciation"] and "passed over" in stray["error"]


def test_a_long_text_comes_as_its_distinct_tokens(client):
    (unsure,) = unsure_words(1)
    text = f"घर में {unsure} है, 25 घर। " * 4000
    answer = post(client, "reading", text=text)
    forms = {form["text"]: form for form in answer["forms"]}
    assert "".join(answer["forms"][number]["text"] for number in answer["order"]) == text
    assert len(forms) == len(answer["forms"]) == 8 and forms["घर"]["count"] == 8000
    assert [text for text, form in forms.items() if form["unsure"]] == [unsure]


def test_an_accepted_word_sounds_the_same_and_is_no_longer_unsure(client):
    (word,) = unsure_words(1)
    (before,) = post(client, "reading", text=word)["forms"]
    lexicon = {before["word"]: before["entry"]}
    (after,) = post(client, "reading", text=word, lexicon=lexicon)["forms"]
    assert after["pronunciation"] == before["pronunciation"]
    assert after["listed"] and not after["unsure"]


def test_latin_words_are_spoken_on_request_and_mended_as_typed(client):
    def forms(text, **fields):
        return post(client, "reading", text=text, **fields)["forms"]

    assert forms("share")[0]["pronunciation"] is None
    (share,) = forms("share", foreign="speak")
    assert (share["word"], share["spoken"], share["by_context"]) == ("share", "शेयर", False)
    main = forms("main ghar ja raha hoon", foreign="speak")[0]
    assert (main["word"], main["spoken"], main["by_context"]) == ("main", "मैं", True)
    view = post(client, "word", word="main", foreign="speak")
    assert {"मेन", "मैं"} <= {each["respelling"] for each in view["alternatives"]}


def test_a_word_that_only_the_lexicon_can_say_has_a_view(client):
    answer = post(client, "word", word="北京", lexicon={"北京": "बीजिंग"})
    assert answer["pronunciation"] == transduce("बीजिंग", syllables=True, stress=True)
    assert {each["pronunciation"] for each in answer["models"]} == {None}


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
        ("text", {"text": "a" * 1_000_001}, "at most 1,000,000"),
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


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="eSpeak NG is not installed")
def test_speech(client):
    sound = client.post("/api/speech", json={"text": "नमकीन, 25 घर।"}).data
    assert sound.startswith(b"RIFF") and len(sound) > 40_000
