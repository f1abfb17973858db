"""The rules of Indian English alone, with no list to mend what they give."""

import pytest

from grammars.latin._dictionary import Aligner
from hindi_g2p._engine.locate import load_tables

TABLES = load_tables("latin")
RULES = TABLES.pipeline(
    *sorted(name for name in TABLES.manifest["alphabets"] if name.startswith("english/"))
)


@pytest.mark.parametrize(
    ("word", "phones", "said"),
    [
        ("market", "M AA1 R K AH0 T", "मार्केट"),
        ("album", "AE1 L B AH0 M", "अल्बम"),
        ("class", "K L AE1 S", "क्लास"),
        ("acid", "AE1 S AH0 D", "ऐसिड"),
        ("chance", "CH AE1 N S", "चांस"),
        ("grammar", "G R AE1 M ER0 R", "ग्रैमर"),
        ("batman", "B AE1 T M AH0 N", "बैटमैन"),
        ("human", "HH Y UW1 M AH0 N", "ह्यूमन"),
        ("macbeth", "M AH0 K B EH1 TH", "मैकबेथ"),
        ("miracle", "M IH1 R AH0 K AH0 L", "मिरेकल"),
        ("cheshire", "CH EH1 SH ER0 R", "चेशायर"),
        ("nottingham", "N AA1 T IH0 NG HH AE2 M", "नॉटिंघम"),
        ("deficient", "D IH0 F IH1 SH AH0 N T", "डिफ़िशिएंट"),
        ("patient", "P EY1 SH AH0 N T", "पेशेंट"),
        ("insulate", "IH1 N S AH0 L EY2 T", "इंसुलेट"),
        ("visually", "V IH1 ZH W AH0 L IY0", "विज़ुअली"),
    ],
)
def test_the_usual_form(word, phones, said):
    _, segments = Aligner().align(word, tuple(phones.split()))
    assert RULES.rewrite(segments) == said
