import gzip
import io

import pytest

from hindi_g2p import G2P, G2PError, alternatives, phonemize, transduce
from hindi_g2p._tools.files.lexicons import read_lexicon
from in_process import FILES, invoke, saved, workbook

HEADED = ["lexicon_with_pos.tsv", "lexicon_with_gloss.csv", "lexicon_with_hindi_gloss.csv"]


def entries(text):
    return [(word, said) for _, word, said in read_lexicon(io.BytesIO(text.encode()))]


@pytest.mark.parametrize("name", HEADED)
def test_the_heading_names_the_column(name):
    assert transduce("फोन", lexicon=FILES / name) == "foːn"


@pytest.mark.parametrize("name", HEADED)
def test_evaluate_follows_the_heading(name):
    done = invoke("evaluate", FILES / name, "--lexicon", FILES / "lexicon_with_number.tsv")
    assert done.stdout.splitlines()[1].split() == ["default", "2", *["100.00%"] * 3]


@pytest.mark.parametrize("name", HEADED)
def test_without_its_heading_such_a_table_is_refused(name):
    with pytest.raises(G2PError, match=r"could be column 2 .* or column 3 .* names the columns"):
        entries((FILES / name).read_text(encoding="utf-8").partition("\n")[2])


@pytest.mark.parametrize(
    "text",
    [
        "IPA,Word\nfoːn,फोन\n",
        "id;word;count;pronunciation\n1;फोन;12;foːn\n",
        "word pos ipa\nफोन n foːn\n",
        "फोन\t0.9\tfoːn\n",
        "फोन\tfoːn\tnoun\n",
        "फोन\tfoːn\tदूरभाष\n",
        "word,respelling,ipa\nफोन,,foːn\n",
        "!SIL sil\n<unk> spn\nफोन 1.0 foːn\n",
    ],
)
def test_the_pronunciation_wherever_it_stands(text):
    assert entries(text) == [("फोन", "foːn")]


def test_a_table_with_no_pronunciations_is_refused():
    with pytest.raises(G2PError, match="no column of pronunciations"):
        entries("word,meaning\nफोन,दूरभाष\n")


@pytest.mark.parametrize("text", ["फोन f oː n\n", "फोन\tf oː n\n", "फोन\tf\toː\tn\n"])
def test_phones_with_spaces_are_taken_whole(text):
    assert entries(text) == [("फोन", "f oː n")]


def test_phones_that_are_not_ipa_are_refused():
    with pytest.raises(G2PError, match=r"(?s):2: 'aa' .*:3: 'gh' "):
        G2P(lexicon=FILES / "lexicon_ascii_phones.txt")


def test_a_numbered_word_is_a_variant():
    found = alternatives("जनता", lexicon=FILES / "lexicon_numbered_variants.txt")
    assert list(map(str, found)) == ["d͡ʒənt̪aː", "d͡ʒənət̪aː"]


def test_a_number_may_be_the_word():
    assert phonemize("100 फोन", lexicon=FILES / "lexicon_with_number.tsv") == "sɔː foːn"
    assert entries((FILES / "lexicon_with_number.tsv").read_text("utf-8"))[0] == ("100", "सौ")


def test_a_lexicon_in_a_workbook_or_gzipped(tmp_path):
    rows = [["word", "pos", "ipa"], ["फोन", "n", "foːn"], [108, "num", "एक सौ आठ"]]
    book = workbook(tmp_path / "mine.xlsx", words=rows)
    assert phonemize("108 फोन", lexicon=book) == "eːksɔːaːʈʰ foːn"
    packed = saved(tmp_path / "mine.tsv.gz", gzip.compress("फोन\tfoːm\n".encode()))
    assert transduce("फोन", lexicon=packed) == "foːm"


@pytest.mark.parametrize("heading", ["english,hindi", "roman,devanagari", "english,respelling"])
def test_a_latin_word_may_stand_before_its_respelling(heading):
    assert entries(f"{heading}\nGoogle,गूगल\n") == [("Google", "गूगल")]


def test_a_gloss_is_not_taken_for_the_word():
    with pytest.raises(G2PError, match="no column of words"):
        entries("gloss,ipa\nmail,foːn\n")


def test_a_pls_file_with_tags_that_span_lines():
    word = "<lexeme\n><grapheme\n>{}</grapheme><phoneme\n>foːn</phoneme></lexeme\n>".format
    text = f"<lexicon\n alphabet='ipa'>{word('फोन')}{word('फ़ोन')}</lexicon>"
    assert entries(text) == [("फोन", "foːn"), ("फ़ोन", "foːn")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<lexicon>\n<lexeme><grapheme>घर</grapheme></lexeme></lexicon>", ":2: a lexeme needs"),
        ("<lexicon>\n<lexeme>\n</lexicon>", ":3: not valid XML: mismatched tag"),
        ("<lexicon>\n<lexeme>\n", ":2: not valid XML: no element found"),
        ("<lexicon alphabet='x-sampa'/>", ":1: the alphabet must be ipa"),
        ("<!DOCTYPE lexicon [\n<!ENTITY a 'b'>]><lexicon/>", ":2: a lexicon may not declare"),
    ],
)
def test_a_bad_pls_file_is_refused_by_line(text, cause):
    with pytest.raises(G2PError, match=cause):
        entries(text)
