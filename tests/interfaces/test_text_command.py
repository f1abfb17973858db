import csv
import gzip
import io
import json
import subprocess
import xml.etree.ElementTree as ET

import pytest

from hindi_g2p import G2P, normalize, phonemize
from hindi_g2p._tools.exports.conversion import Converter
from hindi_g2p._tools.files.inputs import Passage
from in_process import FILES, invoke, saved, workbook
from support import COMMAND, ENVIRONMENT, run

HOME, SNACK = "वह घर गया", "जनता नमकीन लाई"
TEXTS = {
    "kaldi_text": ("Kaldi text", ["वह 25 रुपये लेकर घर गया", SNACK, "कमल का फूल", "घर चलो"]),
    "metadata.csv": ("id|text", ["वह 25 रुपये लेकर घर गया", "वह पच्चीस रुपये लेकर घर गया", SNACK]),
    "common_voice.tsv": ("TSV, with the text in column 'sentence'", [HOME, SNACK]),
    "speakers.tsv": ("TSV, with the text in column 2", ["मैं घर जाऊँगा", "वह बाज़ार गया"]),
    "manifest.jsonl": ("JSON Lines, with the text in the field 'text'", [HOME, SNACK]),
    "subtitles.srt": ("SRT subtitles", [HOME, SNACK]),
}


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize("name", TEXTS)
def test_only_the_text_of_a_file_changes(tmp_path, name, packed):
    layout, sentences = TEXTS[name]
    path, wanted = FILES / name, (FILES / name).read_text(encoding="utf-8")
    for sentence in sentences:
        wanted = wanted.replace(sentence, phonemize(sentence))
    if packed:
        path = saved(tmp_path / f"{name}.gz", gzip.compress(path.read_bytes()))
    done = invoke("text", "-i", path)
    assert (done.returncode, done.stdout) == (0, wanted)
    assert done.stderr.startswith(f"{path}: read as {layout}") and done.stderr.count("\n") == 1


def test_escaped_json_is_read():
    plain, escaped = (
        invoke("text", "-i", FILES / name).stdout
        for name in ("manifest.jsonl", "manifest_escaped.jsonl")
    )
    assert escaped == plain and json.loads(plain.splitlines()[0])["text"] == phonemize(HOME)


@pytest.mark.parametrize("name", ["sentences_with_commas.txt", "sentences_with_hashtag.txt"])
def test_sentences_are_read_whole(name):
    text = (FILES / name).read_text(encoding="utf-8")
    assert invoke("text", "-i", FILES / name) == (0, phonemize(text), "")


def test_phones_that_hold_quotes_or_delimiters_stay_in_their_field():
    style = ["--notation", "xsampa", "--stress", "--separator", ","]
    wanted = phonemize(HOME, notation="xsampa", stress=True, separator=",")
    table = invoke("text", *style, stdin=f"text,id\n{HOME},1\n").stdout
    assert list(csv.reader(io.StringIO(table)))[1] == [wanted, "1"] and '"' in wanted
    assert (
        json.loads(invoke("text", *style, stdin=f'{{"text": "{HOME}"}}').stdout)["text"] == wanted
    )


def test_options_override_the_layout():
    rows = "a_1\t2 घर\t3 घर\n"
    refused = invoke("text", stdin=rows)
    assert (refused.returncode, refused.stdout) == (1, "") and "--column" in refused.stderr
    words = ["text", "-f", "normalized"]
    assert invoke(*words, "--column", 3, stdin=rows).stdout == "a_1\t2 घर\tतीन घर\n"
    assert invoke(*words, "--layout", "text", stdin=rows).stdout == normalize(rows)


def test_a_broken_record_stays_and_fails_the_run():
    rows = f'{{"text": "{HOME}"}}\n{{"text": "घर\n{{"text": "जल"}}\n'
    done = invoke("text", stdin=rows)
    assert done.returncode == 1 and "standard input:2: not valid JSON" in done.stderr
    assert done.stdout.splitlines()[1:] == ['{"text": "घर', '{"text": "d͡ʒəl"}']


def test_an_output_named_gz_is_gzipped(tmp_path):
    invoke("text", "घर", "-o", tmp_path / "out.txt.gz")
    assert gzip.decompress((tmp_path / "out.txt.gz").read_bytes()).decode() == "ɡʱəɾ\n"


def test_a_workbook_is_not_written_back(tmp_path):
    done = invoke("text", "-i", workbook(tmp_path / "x.xlsx", one=[[HOME]]))
    assert done.returncode == 1 and "save it as CSV" in done.stderr


def test_a_transcript_has_the_words_alone():
    done = invoke(
        "text", "-f", "transcript", stdin='u_1 "हाँ", वह ₹5 लाया। <unk>\r\nu_2 धीरे-धीरे!\r\n'
    )
    assert done.stdout == "u_1 हाँ वह पाँच रुपये लाया <unk>\nu_2 धीरे धीरे\n"


def test_a_typo_has_a_line_and_leaves_the_exit_status():
    done = invoke("text", stdin="घर चलो\nमेरे लिेए लाओ\n")
    assert (done.returncode, done.stdout) == (0, phonemize("घर चलो\nमेरे लिए लाओ\n"))
    assert done.stderr.startswith("standard input:2: 'लिेए' ") and done.stderr.count("\n") == 1


def test_latin_words_are_mentioned_once():
    text = "इसे share करें\nइसे like करें\n"
    done = invoke("text", stdin=text)
    assert (done.returncode, done.stdout) == (0, phonemize(text))
    assert done.stderr.count("\n") == 1 and "--foreign speak" in done.stderr


@pytest.mark.parametrize("options", ["--foreign drop", "-f transcript", "-f ssml --foreign drop"])
def test_what_is_left_out_is_counted(options):
    done = invoke("text", *options.split(), "घर 😀 தமிழ்")
    assert "😀" not in done.stdout and "left out 2 words in other scripts" in done.stderr


def test_foreign_text_can_be_an_error():
    done = invoke("text", "--foreign", "error", stdin="घर चलो\nइसे share करें\n")
    assert (done.returncode, done.stderr) == (1, "standard input:2: 'share' is not Hindi\n")


@pytest.mark.parametrize("form", ["phones", "normalized", "transcript", "jsonl", "ssml"])
def test_the_output_is_the_same_however_the_input_arrives(form):
    text = "वह ₹1,250 लेकर,  5किलो (15/08/1947) को...\n\nडॉ. राव &amp; घर-घर।\n"

    def converted(size):
        converter = Converter(G2P(), form, "keep")
        starts = range(0, len(text), size)
        passages = [Passage(text[i : i + size], 1, i, is_open=i != starts[-1]) for i in starts]
        outputs = "".join(converter.passage(each).output for each in passages)
        if form == "jsonl":
            return [line for line in outputs.splitlines() if '"space"' not in line]
        return outputs

    assert converted(1) == converted(7) == converted(len(text))


@pytest.mark.parametrize("line", [f"{HOME}\n", f"utt_1 {HOME}\n", f'{{"text": "{HOME}"}}\n'])
def test_a_pipe_is_answered_line_by_line(line):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(
        [*COMMAND, "text"], env=ENVIRONMENT, encoding="utf-8", **pipes
    ) as process:
        for _ in range(2):
            process.stdin.write(line)
            process.stdin.flush()
            assert process.stdout.readline() == line.replace(HOME, phonemize(HOME))


def test_jobs_keep_the_records_in_order():
    rows = "".join(f'{{"id": "u{n}", "text": "घर {n % 50}"}}\n' for n in range(1200))
    assert run("text", "-j2", stdin=rows).stdout == invoke("text", stdin=rows).stdout


def test_tokens_of_records_name_their_line():
    output = invoke("text", "-f", "jsonl", "-i", FILES / "subtitles.srt").stdout
    found = [json.loads(line) for line in output.splitlines()]
    assert "".join(each["text"] for each in found if each["line"] == 7) == f"{SNACK}।"


def test_ssml_for_azure_names_a_voice():
    root = ET.fromstring(invoke("text", "-f", "ssml", "--voice", 'hi-IN-"A"', "घर").stdout)
    assert root.get("version") == "1.0" and root[0].attrib == {"name": 'hi-IN-"A"'}
    assert root.find("{*}voice/{*}phoneme").text == "घर"


def test_the_transcript_of_a_word_list_keeps_its_lines():
    assert invoke("text", "-f", "transcript", stdin="कमल\n\n25\n").stdout == "कमल\n\nपच्चीस\n"


def test_a_festvox_prompt_stays_one_string():
    done = invoke("text", "--notation", "xsampa", "--stress", stdin='( a_1 "\\"रात\\"" )\n')
    said = phonemize('"रात"', notation="xsampa", stress=True)
    assert json.loads(done.stdout.removeprefix("( a_1 ").removesuffix(")\n")) == said


def test_ssml_parts_words_that_touch():
    root = ET.fromstring(invoke("text", "-f", "ssml", "25लोग").stdout)
    assert "".join(root.itertext()).split() == ["25", "लोग"]


def test_markup_never_reaches_a_voice_or_a_transcript():
    text = "- **घर** <b>चलो</b>\n"
    root = ET.fromstring(invoke("text", "-f", "ssml", stdin=text).stdout)
    assert "".join(root.itertext()).split() == ["घर", "चलो"]
    assert invoke("text", "-f", "transcript", stdin=text) == (0, "घर चलो\n", "")


def test_other_scripts_are_mentioned_where_latin_is_spoken():
    done = invoke("text", "--foreign", "speak", "share 😀")
    assert done.stdout == "ʃeːjəɾ 😀\n"
    assert done.stderr == "left unspoken 1 word in other scripts, symbols or emoji ('😀')\n"


def test_a_transcript_keeps_foreign_words_only_on_request():
    assert invoke("text", "-f", "transcript", "घर, share").stdout == "घर\n"
    assert (
        invoke("text", "-f", "transcript", "--foreign", "keep", "घर, share").stdout == "घर share\n"
    )
