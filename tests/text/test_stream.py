import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hindi_g2p import G2P, G2PError
from support import DATA, needs_data, verbalizing_cases

pytestmark = pytest.mark.filterwarnings("ignore:at offset")

PIECES = [
    *" \n\r\t-.:,।\"()'%&₹/#@*_<>\u200d😀ःि़्०05",
    *[" "] * 12,
    *["घर", "क", "िकताब", "रु", "डॉ", "बी.ए.", "सन", "बजे", "किलो", "1975", "१२", "लोग"],
    *["main", "road", "hoon", "IS", "CBI", "PM", "km", "Google", "ों", "www.", "a@b.in", "'s"],
    *["&amp;", "&#2325;", "&nbsp", "<b>", "](x)", "**", "क" * 130, "x" * 60],
    *["[", "![", "][r]", "[r]: /a", "<!--", "-->", "<think>", "</think>", "```py\n", "```", "\\N"],
    *["<br>", "<a\nb='", "'>", "[laughs]", "<sup>2</sup>", "बा'द", "अहल-ए-"],
    *(row[1] for row in verbalizing_cases()[::3]),
]
CONVERTERS = [
    G2P(),
    G2P(foreign="speak"),
    G2P(foreign="speak", lexicon={"बी.ए.": "बीए", "घर-घर": "घर+घर", "google": "गूगल", "5": "फ़ाइव"}),
]


def streamed(g2p, fragments):
    stream = g2p.stream()
    return [token for fragment in fragments for token in stream.feed(fragment)] + stream.close()


def cut(text, places):
    places = [0, *sorted(place % (len(text) + 1) for place in places), len(text)]
    return [text[start:end] for start, end in itertools.pairwise(places)]


@given(
    st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(),
    st.lists(st.integers(0, 400), max_size=6),
    st.sampled_from(CONVERTERS),
)
@settings(max_examples=600)
def test_however_a_text_is_cut_its_tokens_are_those_of_the_whole(text, places, g2p):
    whole = g2p.tokens(text)
    assert streamed(g2p, cut(text, places)) == whole
    assert streamed(g2p, text) == whole


@needs_data
@pytest.mark.parametrize("g2p", CONVERTERS[:2], ids=["keep", "speak"])
def test_the_news_in_fragments_of_three_characters(g2p):
    text = (DATA / "corpus/news.txt").read_text(encoding="utf-8")[:60_000]
    assert streamed(g2p, cut(text, range(0, len(text), 3))) == g2p.tokens(text)


@pytest.mark.parametrize(
    ("fed", "given_out"),
    [
        ("वह घर", "वह "),
        ("वह घर ग", "वह घर "),
        ("वह घर गया।", "वह घर गया।"),
        ("कुल 25", "कुल "),
        ("कुल 25 बच्चे आए थे।", "कुल 25 बच्चे आए थे।"),
        ("राम, &am", "राम,"),
    ],
)
def test_a_token_is_given_once_nothing_can_change_it(fed, given_out):
    assert "".join(token.text for token in G2P().stream().feed(fed)) == given_out


@pytest.mark.parametrize("unit", ["क", "7", " ", "x", "😀", "1,", "घर ", "&", "a."])
def test_it_holds_back_little_of_an_endless_line(unit):
    stream, fed, end = G2P().stream(), 0, 0
    for _ in range(8):
        tokens = stream.feed(unit * 700)
        fed, end = fed + 700 * len(unit), tokens[-1].end if tokens else end
    assert fed - end < 3000


def test_a_closed_stream_takes_no_more():
    stream = G2P().stream()
    assert stream.close() == stream.close() == []
    with pytest.raises(G2PError, match="closed"):
        stream.feed("घर")


def test_it_takes_only_text():
    with pytest.raises(G2PError, match="not bytes"):
        G2P().stream().feed("घर".encode())
