import gzip
import io

import pytest

from hindi_g2p import G2PError
from hindi_g2p._tools.files.decoding import read_lines
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import Document
from in_process import invoke, saved, workbook


def read_words(source, column=None, sheet=None):
    document = Document(InputFile(source, sheet=sheet), None, [column] if column else [])
    return [(line, word) for line, word, _ in document.words()]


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
        list(read_lines(io.BytesIO(data)))


@pytest.mark.parametrize("count", ["1200", "1200.0", "1.2E+03", "1,200", "1.200", "1 200", "१२००"])
def test_a_count_however_it_is_written(count):
    file = InputFile(io.BytesIO(f"कमल\t{count}\n".encode()))
    assert list(Document(file).words()) == [(1, "कमल", 1200)]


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


@pytest.mark.parametrize(
    "text",
    [
        "कमल,पंकज\nघर,गृह\nजल,पानी\n",
        "कमल; पंकज\nघर; गृह\nजल; पानी\n",
        "कमल k a m a l\nघर gh a r\nजल j a l\n",
        "!SIL sil\n<unk> spn\nकमल 1.0 kəməl\nघर 1.0 ɡʱ ə ɾ\nजल(2) 0.5 d͡ʒ ə l\n",
        "कमल  K AH0 M AH0 L\nघर  G HH AH1 R\nजल  JH AH1 L\n",
        "1 कमल 50\n2 घर 30\n3 जल 10\n",
        "Hindi words\nकमल\nघर\nजल\n",
        "कमल,घर\nजल\n",
    ],
)
@pytest.mark.parametrize("command", ["words", "lexicon", "compare --all -mdefault"])
def test_every_command_reads_a_list_alike(tmp_path, command, text):
    done = invoke(*command.split(), "-i", saved(tmp_path / "t.txt", text))
    words = [row.split("\t")[0] for row in done.stdout.splitlines() if row != "word\tdefault"]
    assert (done.returncode, words) == (0, ["कमल", "घर", "जल"])
    assert ("column 1 only" in done.stderr) == ("पंकज" in text)


@pytest.mark.parametrize(("column", "words"), [(1, ["कमल", "घर"]), (2, ["क", "घ"])])
def test_a_column_of_a_list_with_spaces(column, words):
    done = invoke("words", "--column", column, stdin="कमल क म ल\nघर   घ र\n")
    assert [row.split("\t")[0] for row in done.stdout.splitlines()] == words and not done.stderr


@pytest.mark.parametrize("command", ["words", "compare --all -mdefault"])
def test_the_option_that_a_refusal_offers_settles_it(command):
    rows = '{"hi": "घर", "synonym": "मकान"}\n' * 2
    assert "give --field" in invoke(*command.split(), stdin=rows).stderr
    assert invoke(*command.split(), "--field", "hi", stdin=rows).stdout.endswith("घर\tɡʱəɾ\n" * 2)
