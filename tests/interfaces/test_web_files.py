"""The files that the workbench takes in and gives out."""

import base64
import gzip
import io
import re
import zipfile

import openpyxl
import pytest

from hindi_g2p._tools.workbench.server import create_app
from support import ROOT

FILES = ROOT / "tests/cases/files"
CUES = "WEBVTT\n\n00:01.000 --> 00:02.000\n<v Ravi>घर चलो\n"
TWO_COLUMNS = "id,a,b\nu1,वह घर गया।,यह जल है।\nu2,वह घर आया।,यह फल है।\n"


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def upload(client, route, data, **fields):
    data = data.encode() if isinstance(data, str) else data
    return client.post(f"/api/{route}", data=data, query_string=fields).json


def workbook(*rows):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("name", "layout"),
    [
        ("kaldi_text", "Kaldi"),
        ("common_voice.tsv", "sentence"),
        ("manifest_escaped.jsonl", "JSON"),
        ("subtitles.srt", "SRT"),
    ],
)
@pytest.mark.parametrize("packed", [bytes, gzip.compress])
def test_a_file_gives_its_hindi_alone(client, name, layout, packed):
    answer = upload(client, "file", packed((FILES / name).read_bytes()), name=name)
    assert layout in answer["recognised"]
    assert re.search("[क-ह]", answer["text"])
    assert not re.search(r"-->|\.wav|\.mp3|_|[{\t]", answer["text"])


def test_webvtt_and_a_workbook(client):
    assert upload(client, "file", CUES, name="a.vtt")["text"].strip() == "घर चलो"
    words = workbook(["word", "count"], ["घर", 3], ["जल", 2])
    assert upload(client, "file", words, name="a.xlsx")["text"] == "घर\nजल\n"


def test_a_file_with_no_name_is_only_decoded(client):
    assert upload(client, "file", CUES.encode("utf-16"))["text"] == CUES


def test_an_ambiguous_file_is_refused_until_the_column_is_named(client):
    refusal = upload(client, "file", TWO_COLUMNS, name="a.csv")["error"]
    assert "under Column" in refusal and "--" not in refusal
    answer = upload(client, "file", TWO_COLUMNS, name="a.csv", column="b")
    assert answer["text"] == "यह जल है।\nयह फल है।\n"


def test_pasted_text_is_recognised_too_and_a_doubt_is_told(client):
    def read(text, **fields):
        answer = client.post("/api/reading", json={"text": text, **fields}).json
        return "".join(answer["forms"][n]["text"] for n in answer["order"]), answer["recognised"]

    assert read(CUES) == (CUES, None)
    text, recognised = read(CUES, layout="")
    assert text.strip() == "घर चलो" and "WebVTT" in recognised
    text, recognised = read(TWO_COLUMNS, layout="")
    assert text == TWO_COLUMNS and "under Column" in recognised


def test_a_lexicon_is_loaded_with_its_variants_and_clean_words(client):
    rows = "word,pos,ipa\nजनता,n,d͡ʒənt̪aː\nजनता,n,d͡ʒənət̪aː\n\u095bरा,adv,ज़रा\n"
    assert upload(client, "entries", rows, name="a.csv")["entries"] == [
        ["जनता", ["d͡ʒənt̪aː", "d͡ʒənət̪aː"]],
        ["ज\u093cरा", ["ज़रा"]],
    ]


@pytest.mark.parametrize(
    ("rows", "cause"), [("घर\tɡʱəɾ\nजल\td͡ʒəθ\n", "a.tsv:2: "), ("", "a.tsv has 0 words")]
)
def test_a_bad_lexicon_is_refused(client, rows, cause):
    assert cause in upload(client, "entries", rows, name="a.tsv")["error"]


def downloaded(client, **fields):
    answer = client.post("/api/lexicon", json=fields).json
    return base64.b64decode(answer["base64"]), answer["notes"]


def test_kaldi_comes_as_an_archive(client):
    content, notes = downloaded(client, text="कमल abc", format="kaldi")
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert "कमल k ə m ə l\n" in archive.read("dict/lexicon.txt").decode()
    assert "'abc'" in notes[0]


def test_the_lexicon_of_subtitles_has_their_words_alone(client):
    content, notes = downloaded(client, text=CUES, layout="", foreign="speak")
    assert (content.decode(), notes) == ("घर\tɡʱ ə ɾ\nचलो\tt͡ʃ ə l oː\n", [])
