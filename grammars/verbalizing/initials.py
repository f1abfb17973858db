"""Letters said by their English names."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, without
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._spans import (
    ANY,
    CAPITAL,
    DEVANAGARI,
    GAP,
    LATIN,
    SPACE,
    readings,
    say,
    skip,
    spoken,
    token,
    written,
)

LONGEST_ACRONYM = 6


def _letters() -> list[tuple[str, str, str]]:
    def parse(letter: str, name: str, also: str) -> tuple[str, str, str]:
        return written(letter), spoken(name), one_of(also, ("", "word"))

    return read_table("verbalizing/letter_names.tsv", parse, columns=3, optional=1)


@rule
def initials() -> Fst:
    """यू.एस. → यू एस; एम. जोशी → एम जोशी. It leaves वह आई., where the point ends a sentence."""
    dot = skip(any_text(".॰"))
    name = readings((name, name) for _, name, _ in _letters())
    only_a_letter = readings((name, name) for _, name, also in _letters() if not also)
    several = (name + dot + GAP).plus + name + dot
    unspaced = (name + dot).plus + name
    before_name = SPACE.ques + DEVANAGARI + ANY
    return token("initials", several | unspaced) | token(
        "initials", only_a_letter + dot, after=before_name
    )


@rule
def acronyms() -> Fst:
    """BBC, F.B.I., M&S → letter by letter. One capital is read too, unless English stands by it."""
    letter = readings((letter, name) for letter, name, _ in _letters())
    dotted = (letter + skip(".")).plus + letter + skip(".").ques
    joined = letter ** (1, 2) + skip("&") + say("ऐंड") + letter ** (1, 2)
    outside = any_text(" '-").ques
    return pynini.union(
        token("acronym", letter ** (2, LONGEST_ACRONYM) | dotted | joined),
        token(
            "acronym",
            letter,
            before=without(ANY, ANY + without(LATIN, CAPITAL) + outside),
            after=without(ANY, outside + LATIN.star + without(LATIN, CAPITAL) + ANY),
        ),
    )
