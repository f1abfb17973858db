import pytest

from in_process import FILES, invoke, workbook
from support import DATA, needs_data

HOME, SNACK = "वह घर गया", "जनता नमकीन लाई"
MONEY = "वह पच्चीस रुपये लेकर घर गया"
WORDS = {
    "kaldi_text": f"{MONEY} {SNACK} कमल का फूल चलो",
    "metadata.csv": f"{MONEY} {SNACK}",
    "common_voice.tsv": f"{HOME} {SNACK}",
    "manifest.jsonl": f"{HOME} {SNACK}",
    "manifest_escaped.jsonl": f"{HOME} {SNACK}",
    "subtitles.srt": f"{HOME} {SNACK}",
    "sentences_with_commas.txt": "हाँ मैं घर जाऊँगा नहीं वह बाज़ार गया",
    "sentences_with_hashtag.txt": "बारिश आज खूब हुई घर चलो",
    "speakers.tsv": "राम मैं घर जाऊँगा सीता वह बाज़ार गया",
}


def headwords(*arguments, stdin=""):
    output = invoke("lexicon", *arguments, stdin=stdin).stdout
    return [row.split("\t")[0] for row in output.splitlines()]


@pytest.mark.parametrize("name", WORDS)
def test_the_words_of_a_file_and_nothing_else(name):
    done = invoke("lexicon", "-i", FILES / name)
    assert [row.split("\t")[0] for row in done.stdout.splitlines()] == WORDS[name].split()
    assert done.returncode == 0


def test_a_word_list_with_its_heading_and_counts(tmp_path):
    book = workbook(tmp_path / "x.xlsx", words=[["word", "count"], ["कमल", 12], ["घर-घर", 7]])
    assert headwords("-i", book) == ["कमल", "घर-घर"]


@pytest.mark.parametrize("foreign", [[], ["--foreign", "speak"]])
@pytest.mark.parametrize(
    "text",
    [
        "u_1 डॉ. राव ने कहा- “धीरे-धीरे चलो।” <unk>\nu_2 मेरे लिेए 25% [noise] कि\u200dताब share 😀\n",
        "कमल\nधीरे-धीरे\n25\nकि\u200dताब\nCBI\nshare\nघर\n",
        pytest.param("corpus/news.txt", marks=needs_data),
    ],
)
def test_every_word_of_a_transcript_is_in_the_lexicon(text, foreign):
    if text.endswith(".txt"):
        text = "".join((DATA / text).read_text(encoding="utf-8").splitlines(keepends=True)[::8])
    transcript = invoke("text", "-f", "transcript", *foreign, stdin=text).stdout
    unknown = set(transcript.split()) - set(headwords(*foreign, stdin=text))
    assert unknown <= {"u_1", "u_2"} and len(transcript.split()) > 4


@pytest.mark.parametrize(
    ("text", "form"),
    [
        ("उसने कहा- चलो", "कहा-"),
        ("लड़का/लड़की आए", "लड़का/लड़की"),
        ("वह (नया घर) देखो", "(नया_घर)"),
        ("25 लोग आए", "25"),
        ("डॉ. राव आए", "डॉ"),
    ],
)
def test_mfa_gets_the_forms_that_it_looks_up(text, form):
    assert form in headwords("-f", "mfa", stdin=text) and form not in headwords(stdin=text)


def test_kaldis_marks_for_noise_are_entered_once(tmp_path):
    invoke("lexicon", "-f", "kaldi", "-o", tmp_path, stdin="u_1 घर <unk> <eps> [noise]\n")
    rows = (tmp_path / "lexicon.txt").read_text(encoding="utf-8").splitlines()
    assert rows == ["!SIL sil", "<unk> spn", "घर ɡʱ ə ɾ", "[noise] spn"]


def test_foreign_words_are_rejected_or_counted():
    rejected = invoke("lexicon", "घर", "share")
    assert rejected.returncode == 1 and "--foreign speak" in rejected.stderr
    dropped = invoke("lexicon", "--foreign", "drop", "घर", "share", "😀")
    assert dropped[:2] == (0, "घर\tɡʱ ə ɾ\n") and "left out 1 word in Latin" in dropped.stderr


def test_a_latin_word_is_entered_as_typed_and_as_each_tool_will_meet_it():
    options, text = ["--foreign", "speak"], "इसे Share करें"
    assert headwords(*options, stdin=text) == ["इसे", "Share", "करें", "शेयर"]
    assert "share" in headwords(*options, "-f", "mfa", stdin=text)


def test_a_word_is_entered_without_the_markup_inside_it():
    done = invoke("lexicon", "--foreign", "speak", "कम<i>ल</i> pho<b>ne</b> &#2328;र")
    assert [line.split("\t")[0] for line in done.stdout.splitlines()] == ["कमल", "phone", "घर"]
