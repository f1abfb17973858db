import pytest

from hindi_g2p import G2P, G2PError, alternatives, phonemize, transduce

PLS = """<?xml version="1.0"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa">
<lexeme><grapheme>कमल</grapheme><phoneme>kəm</phoneme><phoneme prefer="true">kaːm</phoneme></lexeme>
<lexeme><grapheme>जनरथी</grapheme><alias>जन+रथी</alias></lexeme></lexicon>"""


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("कमल\tkaːm\nजनरथी\tजन+रथी\n", "utf-8"),
        ("word,ipa\r\nकमल,k aː m\r\n\r\nजनरथी,जन+रथी", "utf-8-sig"),
        ('कमल;"kaːm";3\rजनरथी;जन+रथी;1\r', "utf-16"),
        ("# mine\nकमल k aː m\nजनरथी जन+रथी\n", "utf-8"),
        (PLS, "utf-8"),
    ],
)
def test_a_file_overrides_the_model(tmp_path, text, encoding):
    (path := tmp_path / "mine").write_bytes(text.encode(encoding))
    assert phonemize("कमल जनरथी", lexicon=path) == "kaːm d͡ʒənɾət̪ʰiː"


def test_an_edited_file_is_read_again(tmp_path):
    for said in ("kaːm", "kaːmaːl"):
        (path := tmp_path / "mine.tsv").write_text(f"कमल\t{said}\n", encoding="utf-8")
        assert transduce("कमल", lexicon=path) == said


def test_entries_follow_the_notation_and_survive_typing_faults():
    g2p = G2P(lexicon={"किताब": "kɪt̪əb", "Google": "गूगल", "बी.ए.": "बी+ए"}, notation="roman")
    assert g2p.transduce("कििताब", syllables=True) == "ki.tab"
    assert g2p.phonemize("(Google) कि\u200dताब बी.ए. है।") == "(gūgal) kitab bīe hai।"


def test_an_entrys_own_stress_stands():
    assert transduce("कमल", lexicon={"कमल": "ˈkə.məl"}, syllables=True, stress=True) == "ˈkə.məl"


def test_several_entries_are_alternatives(tmp_path):
    (path := tmp_path / "mine.pls").write_text(PLS, encoding="utf-8")
    assert [str(each) for each in alternatives("कमल", lexicon=path)] == ["kaːm", "kəm"]


def test_every_bad_entry_is_reported_by_line(tmp_path):
    (path := tmp_path / "mine.tsv").write_text(
        "कमल\tkəməl\nघर\tɡ!ɾ\nजल\t\nनल\tिन\n", encoding="utf-8"
    )
    with pytest.raises(G2PError) as raised:
        G2P(lexicon=path)
    assert [line.split(": ")[0] for line in str(raised.value).splitlines()] == [
        f"{path}:{n}" for n in (2, 3, 4)
    ]


def test_swapped_columns_are_refused():
    with pytest.raises(G2PError, match="the word must come first"):
        G2P(lexicon={"kəməl": "कमल"})
