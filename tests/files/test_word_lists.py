import gzip
import io

import pytest

from hindi_g2p import G2PError
from hindi_g2p._tools.files.decoding import read_text
from hindi_g2p._tools.files.inputs import InputFile, ignore
from hindi_g2p._tools.files.tables import counted_words, read_words
from in_process import workbook


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(
    "text",
    [
        "कमल\nघर\nजल\n",
        " कमल \r\n\r\nघर\r\nजल",
        "कमल\rघर\rजल\r",
        "word,count\nकमल,5\nघर,3\nजल,1\n",
        'My list;;\nक्रम;शब्द;संख्या\n1;"कमल";5\n2;घर;3\n3;जल;1\n',
        "कमल,n/a\nघर,3\nजल,1\n",
        "कमल\t5\nघर\t3\nजल\t1\n",
        "```csv\nword,count\nकमल,5\nघर,3\nजल,1\n```\n",
        "कमल 5\nघर 3\nजल 1\n",
        "अर्थ,शब्द\nपंकज,कमल\nगृह,घर\nपानी,जल\n",
        'word,note\nकमल,"two\nlines"\nघर,\nजल,\n',
    ],
)
def test_a_word_list_however_it_is_saved(text, encoding):
    assert [word for _, word in read_words(io.BytesIO(text.encode(encoding)))] == [
        "कमल",
        "घर",
        "जल",
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\xb3\xcc\xd1\n\xb6\xcf\n\xba\xd1\xda\n", "ISCII"),
        (b"Hkkjr esa fgUnh cksyh tkrh gSA", "Kruti Dev"),
        ("कमल घर".encode().decode("latin-1").encode(), "mojibake"),
        (b"PK\x03\x04....", "workbook"),
        ("कमल\nघर".encode()[:-1], "cut off"),
        (gzip.compress("कमल\nघर".encode(), mtime=0)[:-9], "gzip file that has been cut off"),
    ],
)
def test_a_file_that_is_not_unicode_devanagari_names_the_cause(data, cause):
    with pytest.raises(G2PError, match=cause):
        list(read_text(io.BytesIO(data)))


@pytest.mark.parametrize("count", ["1200", "1200.0", "1.2E+03", "1,200", "1.200", "1 200", "१२००"])
def test_a_count_however_it_is_written(count):
    file = InputFile(io.BytesIO(f"कमल\t{count}\n".encode()))
    assert list(counted_words(file, ignore)) == [(1, "कमल", 1200)]


def test_a_gzipped_list_in_several_members():
    data = gzip.compress("कमल\n".encode()) + gzip.compress("घर\n".encode())
    assert list(read_words(io.BytesIO(data))) == [(1, "कमल"), (2, "घर")]


@pytest.mark.parametrize("column", ["अर्थ", "2"])
def test_a_column_is_named_by_heading_or_number(column):
    file = io.BytesIO("शब्द,अर्थ\nकमल,पंकज\n".encode())
    assert list(read_words(file, column=column)) == [(2, "पंकज")]


def test_a_workbook_keeps_its_row_numbers(tmp_path):
    rows = [["My list"], [], ["rank", "word"], [1, "कमल"], [], [2.0, "घर\n"]]
    path = workbook(tmp_path / "list.xlsx", notes=[["made in May"]], words=rows)
    assert list(read_words(path)) == [(4, "कमल"), (6, "घर")]


def test_of_two_sheets_in_hindi_one_must_be_named(tmp_path):
    path = workbook(tmp_path / "list.xlsx", one=[["कमल"]], two=[["घर"]])
    with pytest.raises(G2PError, match=r"'one', 'two'.*--sheet"):
        list(read_words(path))
    assert list(read_words(path, sheet="two")) == [(1, "घर")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("word,count\n", []),
        ("phone\nshare\n", ["phone", "share"]),
        ("Words\nphone\nshare\n", ["phone", "share"]),
        ("word,note\nकमल,a\tb\nघर,c\n", ["कमल", "घर"]),
    ],
)
def test_a_heading_is_told_from_a_word(text, words):
    assert [word for _, word in read_words(io.BytesIO(text.encode()))] == words
