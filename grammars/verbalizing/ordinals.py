"""Ordinals, with Hindi or English endings."""

import re

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._quantities import COUNT
from grammars.verbalizing._spans import FAVOURED, readings, spoken, token, written


@rule
def ordinals() -> Fst:
    """5वीं → पाँचवीं; 2रा → दूसरा; 7th → सेवंथ."""
    rows = read_table("verbalizing/ordinals.tsv", lambda a, b: (written(a), spoken(b)), columns=2)
    hindi = skip(any_text(" -")).ques + any_text(["वां", "वाँ", "वीं", "वें", "वी"])
    english = skip(any_text(["st", "nd", "rd", "th"])) + pynutil.insert(text("वां"))
    regular = COUNT + (hindi | any_text(["वा", "वे"]) | english)
    spaced = [(re.sub(r"(?<=\d)(?=व)", gap, form), said) for form, said in rows for gap in " -"]
    irregular = skip("0").ques + readings([*rows, *spaced])
    return token("ordinal", irregular, cost=FAVOURED) | token("ordinal", regular)
