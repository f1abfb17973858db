import gzip
import io
import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hindi_g2p import G2PError
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import LAYOUTS, Document
from hindi_g2p._tools.workbench.layouts import of_file
from hindi_g2p._tools.workbench.query import Query
from in_process import FILES, workbook

A, B = "वह घर गया।", "हाँ, जनता आई।"

HOLDING_A_AND_B = {
    "Kaldi text": [
        f"utt1 {A}\nutt2 {B}\n",
        f"spk_a\t{A}\nspk_b {B}",
        f"a.wav  {A}\r\nb.wav  {B}\r\n",
        f"f1-001 {A}\nm2-001 {B}\n",
        f"0001 {A}\n0002 {B}\n",
        f"s_1 <unk> {A} [noise]\ns_2\ns_3 {B}\n",
    ],
    "Festvox": [f'( hin_0001 " {A} " )\r\n\n(hin_0002 "{B}")'],
    "id|text": [f"a|{A}\nb|{B}\n", f"wavs/1.wav|{A}|0\nwavs/2.wav|{B}|1\n", f"1|{A}\n2|{B}\n"],
    "CSV": [
        f'id,text\n1,{A}\n2,"{B}"\n',
        f"file,sentence\na.wav,{A}\nb.wav,{B}\n",
        f'"{A}",a.wav\n"{B}",b.wav\n',
        f'{A},0\n"{B}",1\n',
        f'text\n{A}\n"{B}"\n',
        f"Recordings;;\n\nवक्ता;वाक्य;age\nराम;{A};20\n;;\nसीता;{B};30\n",
        f'speaker,transcript,note\nराम,{A},"two\nlines"\nसीता,"{B}",\n',
    ],
    "TSV": [
        f"1\t{A}\n2\t{B}\n",
        f"en\thi\nHe went home.\t{A}\nYes, they came.\t{B}\n",
        f"राम\t{A}\nसीता\t{B}\n",
    ],
    "JSON Lines": [
        f'{{"speaker": "राम", "text": "{A}"}}\n\n{{"text": "{B}", "speaker": "सीता"}}\n',
        f'{{"id": "c1", "supervisions": [{{"text": "{A}"}}, {{"text": "{B}"}}]}}\n',
        f'{{"en": "He went home.", "hi": "{A}"}}\n{{"en": "Yes.", "hi": "{B}"}}',
    ],
    "JSON,": [f'[\n  {{\n    "text": "{A}"\n  }},\n  {{"text": "{B}"}}\n]\n'],
    "SRT": [
        f"1\r\n00:00:01,000 --> 00:00:02,000\r\n{{\\an8}}{A}\r\n\r\n"
        "2\r\n00:00:03,000 --> 00:00:04,000\r\nहाँ,\r\n<b>जनता</b> आई।\r\n"
    ],
    "WebVTT": [
        f"WEBVTT - फ़िल्म\n\nNOTE यह टिप्पणी है\n\nपहला\n00:01.000 --> 00:02.000 line:0\n"
        f"<v राम>{A}</v>\n\n00:03.000 --> 00:04.000\nहाँ, <00:03.500>जनता आई।\n"
    ],
}
SAMPLES = [(kind, text) for kind, texts in HOLDING_A_AND_B.items() for text in texts]


def document(text, layout=None, columns=()):
    return Document(InputFile(io.BytesIO(text.encode("utf-8-sig"))), layout, columns)


def uploaded(data, **fields):
    return of_file(data if isinstance(data, bytes) else data.encode(), "file", Query(fields))


def unchanged(found):
    def as_it_was(text):
        cuts = [
            0,
            *(mark.offset + 1 if mark.is_break else mark.offset for mark in text.marks),
            None,
        ]
        return text.rewritten([text.text[start:end] for start, end in itertools.pairwise(cuts)])

    return "".join(record.rewritten(as_it_was) for record in found.records())


@pytest.mark.parametrize(("kind", "text"), SAMPLES)
def test_a_layout_gives_its_text_alone(kind, text):
    for data in (text.encode(), text.encode("utf-16"), gzip.compress(text.encode("utf-8-sig"))):
        found, recognised = uploaded(data)
        assert recognised.startswith(f"file is read as {kind}") and "\n" not in recognised
        assert found == f"{A}\n{B}\n"


@pytest.mark.parametrize(("kind", "text"), SAMPLES)
def test_records_hold_the_whole_file(kind, text):
    assert unchanged(document(text)) == (text.replace("\r", "") if "Kaldi" in kind else text)


@pytest.mark.parametrize(
    "text",
    [
        "हाँ, मैं घर जाऊँगा।\nनहीं, वह बाज़ार गया।\n",
        "हाँ,मैं घर जाऊँगा।\nनहीं,वह बाज़ार गया।\n",
        "My notes,\nहाँ, मैं घर जाऊँगा।\nनहीं, वह बाज़ार गया।\n",
        "हाँ, ज़रूर\nनहीं, कभी\n",
        "#बारिश आज खूब हुई\nघर चलो\n",
        "वह घर गया| फिर सो गया|\nवह उठा| फिर चला|\n",
        "1947 में देश आज़ाद हुआ।\n1950 में संविधान बना।\n",
        "G20 की बैठक हुई।\nT20 का मैच हुआ।\n",
        "COVID-19 के मामले बढ़े।\n",
        "1. पहले पानी उबालें।\n2. फिर चाय डालें।\n3. अब दूध डालें।\n",
        "₹1,250 का सामान आया\n₹2,500 का सामान गया\n",
        "Sorry, मैं घर पर हूँ।\nHello, आप कैसे हैं?\n",
        "| नाम | काम |\n|---|---|\n| राम | खेती करता है |\n",
        "\tवह घर गया।\n\tफिर सो गया।\n",
        "[संगीत] वह घर गया।\n",
        "{नाम} जी, आपका स्वागत है।\n",
        "10:30 - 11:00 चाय का समय है।\n",
        "12/03/2024, 10:15 बजे वह घर गया।\n",
        "चाय का समय  10:30\nवह घर गया।\n",
        '"वह घर गया।"\n"फिर सो गया।"\n',
    ],
)
def test_sentences_are_running_text(text):
    assert uploaded(text).text == text and document(text).layout is None


@pytest.mark.parametrize(
    ("text", "option", "overrides"),
    [
        (f"id\tone\ttwo\na_1\t{A}\t{B}\n", "--column", {"column": "two"}),
        (f"a_1\t{A}\t{B}\n", "--column", {"column": "3"}),
        (f'{{"question": "{A}", "answer": "{B}"}}\n' * 2, "--field", {"column": "answer"}),
        (f"1 {B}\n2 {B}\n3 {B}\n", "--layout kaldi", {"layout": "kaldi"}),
    ],
)
def test_what_is_ambiguous_is_refused_until_an_option_settles_it(text, option, overrides):
    with pytest.raises(G2PError, match=option):
        uploaded(text)
    assert set(uploaded(text, **overrides).text.splitlines()) == {B}


def test_an_unknown_column_or_field_lists_the_known_ones():
    with pytest.raises(G2PError, match="takes 'id', 'text', or a number from 1 to 2"):
        document(f"id,text\n1,{A}\n", columns=["line"]).records()
    with pytest.raises(G2PError, match="its text fields are 'text'"):
        document(f'{{"text": "{A}"}}\n', columns=["line"])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f'{{"text": "{A}"}}\n{{"text": "{A}"}}\n{{"text": "{B}\n', "3: not valid JSON"),
        (f"id\tpath\ttext\n1\ta.wav\t{A}\n2\tb.wav\t{A}\n3\t{B}\n", "4: this row has 2 cells"),
        (f"1\n00:01,0 --> 00:02,0\n{A}\n\n2\n00:0x --> 00:04,0\n{A}\n", "6: these are not the"),
    ],
)
def test_a_broken_record_is_reported_and_kept(text, cause):
    assert f"\nfile:{cause}" in uploaded(text).recognised
    assert unchanged(document(text)) == text


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from([A, "घर", "a_1", "text", "7", *',;|\t" \n\n{}[]:']), max_size=20),
    st.sampled_from([None, None, None, *LAYOUTS]),
)
def test_any_file_is_refused_or_keeps_every_word(parts, layout):
    text = "".join(parts)
    try:
        found = document(text, layout=layout)
        kept = unchanged(found) if found.layout else found.file.whole()
    except G2PError:
        return
    assert [each for each in kept if each.isalnum()] == [each for each in text if each.isalnum()]


def test_an_uploaded_word_list_or_workbook(tmp_path):
    text, recognised = uploaded("word,count\nकमल,5\nघर,3\n")
    assert text == "कमल\nघर\n" and recognised.startswith("file is read as a word list.")
    book = workbook(tmp_path / "x.xlsx", lines=[["id", "sentence"], [1, A], [2, B]])
    assert uploaded(book.read_bytes()).text == f"{A}\n{B}\n"


def test_an_upload_has_a_limit():
    with pytest.raises(G2PError, match="more than 1,000,000 characters"):
        uploaded(gzip.compress(f"{A}\n".encode() * 100_000))


@pytest.mark.parametrize("delimiter", "|,;\t")
def test_a_sentence_as_written_and_in_words_is_read_twice(delimiter):
    text = (FILES / "metadata.csv").read_text(encoding="utf-8").replace("|", delimiter)
    assert document(text).layout.description.endswith("in columns 2 and 3")


def test_a_quoted_cell_between_bars_may_span_lines():
    assert document(f'a_1|{A}|{A}\na_2|"{A}\n{A}"|{A}\n').layout.description.startswith("id|text")


def test_a_file_that_arrives_slowly_is_judged_by_more_than_its_first_line():
    class Slow(io.BytesIO):
        def read1(self, size):
            return self.readline()

    file = Slow(f"राम\t{A}\nसीता\t{B}\n".encode())
    assert Document(InputFile(file)).layout.description.startswith("TSV")


@pytest.mark.parametrize(("first", "second", "notes"), [(1947, 1950, 0), (44, 30, 0), (7, 12, 1)])
def test_numbers_that_might_be_ids_are_mentioned(first, second, notes):
    text = f"{first} {A}\n{second} {B}\n"
    found, recognised = uploaded(text)
    assert found == text and (recognised or "").count("set Layout to kaldi") == notes


def test_a_table_of_articles_that_outrun_the_opening():
    article = f"{B}\n" * 150 + A
    text = f'id,body,year\n1,"{article}",2020\n2,"{article}",2021\n'
    assert uploaded(text).text == f"{article}\n" * 2
