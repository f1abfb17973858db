"""Abbreviations. The full stop goes with them, so it ends no sentence."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._spans import (
    ANY,
    CAPITAL,
    CHARACTER,
    DEVANAGARI,
    DIGIT,
    FAVOURED,
    SPACE,
    readings,
    skip,
    spoken,
    token,
    written,
)

# People type a zero for the abbreviation sign: डॉ०.
DOT = any_text(".॰0")


def _parse(form: str, said: str, only: str) -> tuple[str, str, str]:
    return written(form), spoken(said), one_of(only, ("", "title", "number"))


@rule
def abbreviations() -> Fst:
    """डॉ. → डॉक्टर. प्रो. is प्रोफेसर before a name, and stays as it is at a sentence's end."""
    rows = read_table("verbalizing/abbreviations.tsv", _parse, columns=3, optional=1)
    inner_dots = (CHARACTER | (pynini.cross(DOT, text(".")) + skip(SPACE.ques))).star

    def listed(only: str) -> Fst:
        forms = readings((form, said) for form, said, kind in rows if kind == only)
        return (inner_dots @ forms) + skip(DOT)

    return pynini.union(
        token("abbreviation", listed(""), cost=FAVOURED),
        token(
            "abbreviation",
            listed("title"),
            after=SPACE.ques + (DEVANAGARI | CAPITAL) + ANY,
            cost=FAVOURED,
        ),
        token("abbreviation", listed("number"), after=SPACE.ques + DIGIT + ANY, cost=FAVOURED),
    )
