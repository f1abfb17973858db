"""What holds for the verbalizing grammars as a whole. Their cases are in cases/verbalizing/."""

import re

import pytest

from hindi_g2p import G2P, normalize, tokens
from support import ROOT, rows, verbalizing_cases

GRAMMARS = ROOT / "grammars/verbalizing"
WRITTEN = [row[1] for row in verbalizing_cases()]


def test_every_reading_with_cues_belongs_to_a_grammar():
    source = "".join(path.read_text(encoding="utf-8") for path in GRAMMARS.glob("*.py"))
    readings = {row[0] for row in rows(GRAMMARS / "cues.tsv") if row[0]}
    asked_for = set(re.findall(r'"([a-z ]+)"(?:\)|,\s+[A-Z])', source))
    assert readings <= asked_for


def test_each_case_reads_the_same_among_other_lines():
    assert normalize("\r\n".join(WRITTEN)).split("\r\n") == list(map(normalize, WRITTEN))


def test_each_case_reads_the_same_a_character_at_a_time():
    g2p = G2P()
    for text in WRITTEN:
        stream = g2p.stream()
        found = [token for character in text for token in stream.feed(character)]
        assert found + stream.close() == g2p.tokens(text), text


@pytest.mark.parametrize(
    ("text", "given"),
    [("5 लोग ", "5"), ("1947 में ", "1947"), ("**घ", "**"), ("<b>घ", "<b>"), ("- घ", "- ")],
)
def test_a_stream_waits_no_longer_than_the_cues(text, given):
    assert G2P().stream().feed(text)[0].text == given


def test_every_roman_numeral_has_its_value():
    tens, units = (
        ["", "X", "XX", "XXX"],
        ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"],
    )
    for number in range(1, 40):
        numeral = tens[number // 10] + units[number % 10]
        assert normalize(f"भाग {numeral}") == normalize(f"भाग {number}")


def test_a_financial_year_is_two_years_in_a_row():
    for year in range(1901, 2098):
        assert " से " not in normalize(f"{year}-{(year + 1) % 100:02}")
        assert " से " in normalize(f"{year}-{year + 2}")


def test_every_hour_has_one_part_of_the_day():
    parts = [
        normalize(f"{hour or 12} {half}").split()[0] for half in ("AM", "PM") for hour in range(12)
    ]
    assert parts == ["रात"] * 4 + ["सुबह"] * 8 + ["दोपहर"] * 4 + ["शाम"] * 4 + ["रात"] * 4


@pytest.mark.parametrize("form", ["₹{}", "{}%", "{} km", "{}.5", "1/{}", "{}वीं"])
def test_a_number_too_long_to_name_loses_no_digit(form):
    assert tokens(form.format("7" * 25))[0].spoken.count("सात") == 25


def test_the_manuals_table_of_cues():
    page = (ROOT / "docs/text.md").read_text(encoding="utf-8")
    table = page.split("## Context\n")[1].split("|---|\n")[1].split("\n\n")[0]
    examples = [row.strip("| ").split(" | ")[2:] for row in table.splitlines()]
    assert len(examples) > 10
    assert [[written, normalize(written)] for written, _ in examples] == examples
