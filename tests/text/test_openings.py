"""The `openings` table, by which the reader passes over text that begins no token."""

import pytest

from hindi_g2p._text.marks import LONGEST_OPENING
from hindi_g2p._text.verbalizer import Verbalizer
from support import verbalizing_cases


@pytest.mark.parametrize(
    ("text", "opens"),
    [
        ("डॉ. राव", True),
        ("5 लोग", True),
        ("रु 20", True),
        ("अत: वह", True),
        ("डॉक्टर राव", False),
        ("सेमीफ़ाइनल में", False),
        ("के लिए", False),
        ("। वह", False),
        ("-पाक में", False),
        ("/या वह", False),
        ("“वह", False),
        ("जी हाँ", False),
        ("kya hai", False),
        ("The end", False),
        ("x + 1", True),
    ],
)
def test_only_the_start_of_a_span_is_an_opening(text, opens):
    assert Verbalizer().openings.refuses(text, 0, LONGEST_OPENING) != opens


def test_the_table_refuses_no_place_where_a_token_begins():
    verbalizer = Verbalizer()
    text = "\n".join(row[1] for row in verbalizing_cases())
    refused = [
        start
        for start in range(len(text))
        if verbalizer.openings.refuses(text, start, start + LONGEST_OPENING) and text[start] != "\n"
    ]
    assert refused
    assert [text[at : at + 20] for at in refused if verbalizer.span_at(text, at, final=True)] == []
