"""A file with a structure comes back with only its text changed."""

import io
import json
import xml.etree.ElementTree as ET
import zipfile

import pytest

from in_process import FILES, invoke, saved

THREE = {"वह 3 ": "वह तीन "}
CHANGES = {
    "captions.sbv": THREE,
    "escaped.json": {r"\u0918\u0930 \u0917\u092f\u093e": "घर गया"},
    "long.TextGrid": THREE,
    "lyrics.lrc": THREE,
    "map.json": THREE | {" 2 ": " दो "},
    "page.html": {"<b>3": "<b>तीन"},
    "rows.json": THREE,
    "strings.xml": {" 3 ": " तीन "},
    "subtitles.ass": THREE,
    "whisper.txt": THREE,
    "words.ctm": {},
    "wrapped.vtt": {
        "₹5\nकरोड़ है": "पाँच करोड़ रुपये\nहै",
        "₹3</c><00:00:04.200><c> लाख": "तीन लाख रुपये</c><00:00:04.200><c>",
    },
}
SRT, VTT = "1\n00:00:01,000 --> 00:00:02,000\n", "WEBVTT\n\n00:01.000 --> 00:02.000\n"
EVENT = "Dialogue: 0,0:00:01.00,0:00:03.50,Main,राम 2,0,0,0,,"
GRID = 'File type = "ooTextFile"\nObject class = "TextGrid"\n\n0\n2.5\n<exists>\n3\n'


def normalized(text, *options):
    done = invoke("text", "-f", "normalized", *options, stdin=text)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("utf-8-sig", "\r")]
)
@pytest.mark.parametrize("name", CHANGES)
def test_the_samples_however_they_are_saved(tmp_path, name, encoding, line_end):
    text = wanted = (FILES / name).read_text(encoding="utf-8")
    for written, said in CHANGES[name].items():
        wanted = wanted.replace(written, said)
    path = saved(tmp_path / name.upper(), text.replace("\n", line_end).encode(encoding))
    done = invoke("text", "-f", "normalized", "-i", path)
    assert (done.returncode, done.stdout) == (0, wanted.replace("\n", line_end))
    assert done.stderr.startswith(f"{path}: read as ") and done.stderr.count("\n") == 1


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("words.ctm", "नया कमल"),
        ("long.TextGrid", "वह तीन दिन रुका"),
        ("page.html", "वह तीन दिन रुका"),
        ("strings.xml", "संदेश तीन दिन से"),
        ("subtitles.ass", "वह तीन दिन रुका फिर घर गया"),
        ("wrapped.vtt", "इसकी कीमत पाँच करोड़ रुपये है और तीन लाख कौन आया राम"),
    ],
)
def test_a_lexicon_enters_the_text_alone(name, words):
    done = invoke("lexicon", "-i", FILES / name)
    assert [row.split("\t")[0] for row in done.stdout.splitlines()] == words.split()
    assert done.returncode == 0


def test_a_prompt_is_a_whole_cue():
    assert "इसकी कीमत ₹5 करोड़ है।\n" in invoke("prompts", "-i", FILES / "wrapped.vtt").stdout


# Each ‹written›said› is a change, and all else stays.
@pytest.mark.parametrize(
    "sample",
    [
        SRT + "{b}‹2›दो› घर{/b}\\N{y:i}‹3›तीन›\\hदिन &lt;b&gt;\n",
        SRT + "कुल ‹<i>25</i>%›<i>पच्चीस प्रतिशत</i>› रहा\n",
        SRT + "- वे थे ‹5›पाँच›\n<i>- ‹6›छह› आए</i>\n",
        SRT + "# गीत ‹1›एक› #\n",
        VTT + "यह &lt;b&gt; है &amp;lt; &lrm;\n \n\nNOTE 2 घर\n",
        "[Events]\nFormat: Start, End, Text\nDialogue: 0:00:01.00,0:00:02.00,‹2›दो›, ‹3›तीन› घर\n",
        "[Script Info]\nTitle: भाग 2\n" + "Style: S,Arial,48\n" * 250 + EVENT + "‹2›दो› घर\n",
        EVENT + "{\\pos(1,2)}{\\p1}m 0 0 l 9 9{\\p0}‹2›दो› घर{टिप्पणी 2}\nComment: 0,घर 2\n",
        "{10}{50}‹2›दो› घर|{y:i}‹3›तीन› दिन\n",
        "[ti:गीत 2]\n[00:01.00]<00:01.00>‹2›दो› <00:01.50>घर\n[00:03.00]\n",
        "Detecting language\n[00:00:00.000 --> 00:00:03.500]   [SPEAKER_00]: ‹2›दो› घर\n",
        "[0.00s -> 3.50s] ‹2›दो› घर\n",
        "00:00:01.000 --> 00:00:02.000 ‹2›दो› घर\n",
        ";; घर 2\nu A 0.0 0.4 ‹200›दो_सौ› 0.9\nu A 0.4 1 <unk>\nu A 2 1 घर NA lex s1\n",
        "0:00\n‹2›दो› घर\n0:03\nघर\n1:02:10 ‹3›तीन› दिन\n",
        "(00:12) ‹2›दो› घर\n(00:15) घर\n",
        "Speaker 1  0:03\n‹2›दो› घर\n\nवक्ता 2  1:09\nघर\n",
        "12/03/2024, 10:15 - राम: ‹2›दो› घर\n‹3›तीन› दिन\n12/03/2024, 10:16 pm - सीता: घर\n",
        "[12/03/24, 10:15:07\u202fAM] राम: ‹2›दो› घर\n",
        '"‹\\u0918\\u0930 2›घर दो›"',
        '"‹\\u0918\\u0930›घर›"\n"‹3›तीन› दिन"\n',
        "0 1500000 ‹2›दो›\n1500000 2500000 घर\n",
        "‹2›दो› घर (spk_001)\nघर (spk_002)\n",
        "id\tspk\tstart\tend\ttext\n"
        "u\ts\t0.0\t3.5\t‹2›दो› घर\nv\ts\t0.0\t3.5\tहाँ\nw\ts\t0.0\t1.0\tना\n",
        "[[1.5, 2], [3, 4]]",
        '[{"title": "‹1›एक› घर", "text": "{n, plural, =0 {‹2›दो› घर} other {# घर}}"}]',
        "call 1 spk2 0.50 2.00 <o,f0,male> ‹2›दो› घर\n",
        GRID
        + '"IntervalTier"\n"वक्ता 2"\n0\n2.5\n2\n0\n1\n"""‹2›दो›"" घर\n‹3›तीन› दिन"\n1\n2.5\n""\n'
        + '"IntervalTier"\n"phones"\n0\n2.5\n1\n0\n2.5\n"AA1"\n'
        + '"TextTier"\n"notes"\n0\n2.5\n2\n1.5\n"‹4›चार›"\n2\n"घर [noise]"\n',
        '[[1, "‹2›दो› घर", "a 2"], [2.5, null, {"भाग 2": "‹3›तीन› दिन"}]]',
        '{\n "a": {"text": "‹2›दो› घर",'
        ' "b": ["<b>{0}</b> %1$d \\"‹3›तीन›\\"\\nदिन"]},\n "v": "2"\n}\n',
        '[\n{"text": "‹2›दो› घर", "speaker": "राम 2"},\n{"text": "घर", "speaker": "राम"}\n]\n',
        '{"u1": "‹2›दो› घर"}\n{"u2": "‹3›तीन› घर"}\n',
        '["u1", "‹2›दो› घर"]\n["u2", "‹3›तीन› घर"]\n',
        '<html><script>//<![CDATA[\nif (a<2) x = "घर 2";\n//]]></script>'
        '<p title="a > 2">‹₹5 <b>करोड़›पाँच करोड़ रुपये<b>›</b></p>',
        "<html><p>घर &nbsp; ‹2›दो›  <br>  दिन</p>",
        "<!DOCTYPE html><a>‹2›दो›</a><a>‹3›तीन›</a><td>‹4›चार›<td><code>5</code>&copy;",
        '<?xml version="1.0" encoding="‹UTF-16›UTF-8›"?><!DOCTYPE r [<!ENTITY e "2">]>\n'
        "<r><style n='a'/><v>1.0</v><!-- <![CDATA[घर 2]]> -->"
        "<s>&e; {name} ‹2›दो› घर\\n‹3›तीन› दिन</s>"
        "<s><![CDATA[<b>‹2›दो›</b> घर &amp; <br>]]></s><s>‹&#2328;&#2352;›घर›</s></r>",
    ],
)
def test_only_the_text_changes(sample):
    pieces = [piece.split("›") for piece in f"‹››{sample}".split("‹")[1:]]
    written = "".join(before + rest for before, _, rest in pieces)
    assert normalized(written) == "".join(after + rest for _, after, rest in pieces)


def test_times_in_a_cue_are_its_text():
    text = normalized(SRT + "घर\n10:30 -> 11:30\n")
    assert text.startswith(SRT) and "ग्यारह" in text


def test_a_tag_inside_a_word_does_not_part_it():
    assert invoke("text", stdin=SRT + "नम<i>कीन</i>\n").stdout == SRT + "nəmkiːn<i></i>\n"


def test_a_cue_that_loses_a_line_does_not_end_early():
    assert normalized(SRT + "hello\nघर\n", "--foreign", "drop") == SRT + "घर\n"


def test_the_transcript_of_a_cue_keeps_its_tags_beside_their_words():
    done = invoke("text", "-f", "transcript", stdin=SRT + "हाँ,\n<b>वह</b> <i>घर</i> गया।\n")
    assert done.stdout == SRT + "हाँ\n<b>वह</b> <i>घर</i> गया\n"


def test_phones_are_escaped_as_the_file_needs():
    style = ["text", "--notation", "xsampa", "--stress", "--separator", "<"]
    wanted = invoke(*style, "राह").stdout.strip()
    assert {'"', "\\", "<"} <= set(wanted)
    assert json.loads(invoke(*style, stdin='[["राह", 1]]').stdout) == [[wanted, 1]]
    assert ET.fromstring(invoke(*style, stdin="<r>\n<s>राह</s></r>").stdout)[0].text == wanted
    grid = invoke(*style, stdin=GRID + '"TextTier"\n"a"\n0\n1\n1\n0\n"राह"\n').stdout
    assert grid.endswith('\n"{}"\n'.format(wanted.replace('"', '""')))


def test_a_comment_in_running_text_is_silent_wherever_the_file_is_cut():
    text = "घर\n" * 9000 + "<!--\n" + "2\n" * 9000 + "-->\nलिेए\n"
    done = invoke("text", "--layout", "text", "-f", "normalized", stdin=text)
    assert done.stdout.split() == ["घर"] * 9000 + ["लिए"] and ":18003: 'लिेए'" in done.stderr


def test_a_long_json_document_is_judged_whole():
    texts = {f"id{n}": "a 2" for n in range(300)} | {"last": "2 घर"}
    for indent in (None, 1):
        assert json.loads(normalized(json.dumps(texts, indent=indent))) == texts | {"last": "दो घर"}


def archive(name, content):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as file:
        file.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize("command", ["text", "lexicon", "words"])
@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("book", archive("mimetype", "application/epub+zip"), "an EPUB book; unzip"),
        ("letter", archive("word/document.xml", ""), "a Word document"),
        ("hi", '#: a.c:12\nmsgid "Home"\nmsgstr "घर"\n', "a gettext catalog"),
        ("HI.PO", "# घर\n", "a gettext catalog"),
        ("hi", "hi:\n  home: घर 2\n", "YAML"),
        ("hi", '/* a */\n"home" = "घर";\n"day" = "दिन";\n', "a file of keys and values"),
        ("hi.properties", "home=घर\n", "a file of keys and values"),
        ("paper", "\\documentclass[12pt]{article}\nघर\n", "a TeX document"),
        ("film", "00:00:01:00 , 00:00:03:00 , घर\n", "a frame-timed subtitle file"),
        ("words", '#!MLF!#\n"*/a.lab"\n0 1500000 घर\n.\n', "an HTK master label file"),
        ("turns", "SPEAKER f1 1 0.50 2.00 <NA> <NA> राम <NA> <NA>\n", "RTTM"),
        ("child", "@UTF8\n@Begin\n*CHI:\tघर .\n@End\n", "a CHAT transcript"),
        ("lm", "\\data\\\nngram 1=1\n\n\\1-grams:\n-1.25\tघर\n", "an ARPA language model"),
        ("day", "BEGIN:VCALENDAR\r\nSUMMARY:घर\r\n", "a calendar"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_read_is_refused_by_name(tmp_path, command, name, content, kind):
    done = invoke(command, "-i", saved(tmp_path / name, content))
    assert done[:2] == (1, "") and f" is {kind}" in done.stderr
    assert ("--layout text" in done.stderr) == isinstance(content, str)


def test_a_very_long_line_reads_as_the_whole_text_does(tmp_path):
    text = "कीमत **₹5** लाख है " * 4000
    (path := tmp_path / "line.txt").write_text(text, encoding="utf-8")
    done = invoke("text", "--input", path, "--format", "normalized")
    assert done.stdout == "कीमत पाँच लाख रुपये है " * 4000
