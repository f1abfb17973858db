"""Exports within what Amazon Polly and Azure take."""

import base64
import itertools
import unicodedata
import xml.etree.ElementTree as ET

import pytest

from hindi_g2p import transduce
from hindi_g2p._tools.workbench.server import create_app
from in_process import invoke, saved

# Enough for a lexicon of over 100 KB.
WORDS = ["".join(each) for each in itertools.product("कमलसरशघ", "ाीू", "नपतब", "ेो", "गदचयवहख")]


def lexemes(document):
    return [[each.text for each in lexeme] for lexeme in ET.fromstring(document)]


def test_a_lexicon_is_decomposed_for_azure_and_reads_back(tmp_path):
    words = ["दाँत", "\u095bरा", "ज\u093cरा", "में"]
    document = invoke("lexicon", "-f", "pls", *words).stdout
    assert unicodedata.is_normalized("NFD", document)
    assert [word for word, _ in lexemes(document)] == ["दाँत", "ज\u093cरा", "में"]
    mine = saved(tmp_path / "mine.pls", document)
    assert transduce("दाँत", lexicon=mine) == "d̪ãːt̪"


def test_polly_gets_each_word_as_it_was_typed():
    words = ["\u095bरा", "ज\u093cरा"]
    document = invoke("lexicon", "-f", "pls", "--notation", "polly", *words).stdout
    assert [word for word, _ in lexemes(document)] == words


@pytest.mark.parametrize(
    ("count", "notation", "services"),
    [
        (300, "ipa", []),
        (500, "ipa", ["Polly"]),
        (1170, "ipa", ["Polly", "Azure"]),
        (1170, "polly", ["Polly"]),
    ],
)
def test_each_limit_that_a_lexicon_passes_is_told(count, notation, services):
    done = invoke("lexicon", "-f", "pls", "--notation", notation, *WORDS[:count])
    assert (done.returncode, len(lexemes(done.stdout))) == (0, count)
    assert [name for name in ("Polly", "Azure") if name in done.stderr] == services
    assert (f"{len(done.stdout):,} characters" in done.stderr) == bool(services)


@pytest.mark.parametrize(
    ("service", "size", "most"),
    [("polly", len, 40_000), ("azure", lambda text: len(text.encode()), 100_000)],
)
def test_a_lexicon_is_split_into_full_files_that_fit(tmp_path, service, size, most):
    done = invoke("lexicon", "-f", "pls", "--split", service, "-o", tmp_path / "x.pls", *WORDS)
    parts = [path.read_text(encoding="utf-8") for path in sorted(tmp_path.iterdir())]
    assert done.stderr == f"wrote x-1.pls to x-{len(parts)}.pls\n"
    assert most - 200 < size(parts[0]) and max(map(size, parts)) <= most
    assert [word for part in parts for word, _ in lexemes(part)] == WORDS


def test_only_the_hard_words_are_entered(tmp_path):
    mine = saved(tmp_path / "mine.tsv", "घर\tɡʱəɾ\n")
    easy, hard = ["कमल", "पानी", "लड़का"], ["लोकसभा", "फिल्म", "यह", "िकताब", "घर", "phone"]
    done = invoke("lexicon", "--only-hard", "--foreign", "speak", "-l", mine, *easy, *hard)
    assert [line.split("\t")[0] for line in done.stdout.splitlines()] == hard


@pytest.mark.parametrize(
    "options",
    [
        "-f pls --split polly",
        "-f pls --split polly -o .",
        "-f tsv --split polly -o x",
        "-f pls --notation polly --split azure -o x",
    ],
)
def test_a_split_that_cannot_be_made_is_wrong_usage(options, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    done = invoke("lexicon", *options.split(), "घर")
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert "--split" in done.stderr


def spoken_text(document):
    return " ".join("".join(ET.fromstring(document).itertext()).split())


@pytest.mark.parametrize(
    ("options", "services"),
    [("--notation polly", ["Polly"]), ("--voice v", ["Azure"]), ("", ["Polly", "Azure"])],
)
def test_each_limit_that_a_request_passes_is_told(options, services):
    short, long = (
        invoke("text", "-f", "ssml", *options.split(), stdin="वह घर गया।\n" * lines)
        for lines in (30, 500)
    )
    assert (short.stderr, long.returncode) == ("", 0)
    assert [name for name in ("Polly", "Azure") if name in long.stderr] == services


def test_polly_is_warned_of_a_voice():
    done = invoke("text", "-f", "ssml", "--notation", "polly", "--voice", "Kajal", "घर")
    assert done.returncode == 0 and "<voice" in done.stdout and "rejects" in done.stderr


@pytest.mark.parametrize(
    ("text", "ending"),
    [("वह घर गया। " * 200, "।"), ("वह घर " * 300, ""), ("घर &amp; abc " * 900, "")],
    ids=["sentences", "one sentence", "entities"],
)
@pytest.mark.parametrize("options", [[], ["--only-hard"]])
def test_speech_is_split_into_requests_that_fit(tmp_path, text, ending, options):
    command = ["text", "-f", "ssml", "--notation", "polly", *options]
    invoke(*command, "--split", "polly", "-o", tmp_path / "x.ssml", stdin=text * 4)
    parts = [path.read_text(encoding="utf-8") for path in sorted(tmp_path.iterdir())]
    assert len(parts) > 1 and max(map(len, parts)) <= 6000
    assert all(spoken_text(part).endswith(ending) for part in parts)
    assert " ".join(map(spoken_text, parts)) == spoken_text(invoke(*command, stdin=text * 4).stdout)


def test_only_the_hard_words_of_a_text_get_phones():
    done = invoke("text", "-f", "ssml", "--only-hard", "--foreign", "speak", "2घर, लोकसभा phone")
    assert [each.text for each in ET.fromstring(done.stdout)] == ["लोकसभा", "phone"]
    assert spoken_text(done.stdout) == "दो घर, लोकसभा phone"


def test_the_workbench_writes_a_lexicon_for_polly_and_tells_its_limit():
    fields = {"text": "\n".join(["भाषा", *WORDS]), "format": "pls", "notation": "polly"}
    answer = create_app().test_client().post("/api/lexicon", json=fields).json
    assert lexemes(base64.b64decode(answer["base64"]))[0] == ["भाषा", "bʱaʃa"]
    (note,) = answer["notes"]
    assert "40,000" in note and "--split" in note
