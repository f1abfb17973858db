"""The `openings` table, by which the reader passes over text that begins no token."""

import pytest

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._text.classifier import Classifier
from hindi_g2p._text.marks import LONGEST_OPENING, NO_TOKEN
from support import verbalizing_cases


def is_refused(text, start):
    return load_tables("text").table("openings").refuses(text, start, start + LONGEST_OPENING)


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
    assert is_refused(text, 0) != opens


def test_the_table_refuses_no_place_where_a_token_begins():
    classifier = Classifier("text")
    text = "\n".join(row[1] for row in verbalizing_cases())
    refused = [
        start for start in range(len(text)) if is_refused(text, start) and text[start] != "\n"
    ]
    assert refused
    spans = {text[at : at + 20]: classifier.span_at(text, at, final=True) for at in refused}
    assert [shown for shown, span in spans.items() if span and span.kind != NO_TOKEN] == []
