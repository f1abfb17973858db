"""Letters said by their English names."""

import string

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip
from grammars.latin._acronyms import CAPITALS, DOTTED, JOINED
from grammars.toolkit.package import NO_TOKEN
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._spans import (
    CAPITAL,
    DEVANAGARI,
    DOTS,
    GAP,
    SPACE,
    any_but,
    followed_by,
    preceded_by,
    readings,
    spoken,
    token,
    written,
)


def letters() -> list[tuple[str, str, str]]:
    def parse(letter: str, name: str, also: str) -> tuple[str, str, str]:
        return written(letter), spoken(name), one_of(also, ("", "word"))

    return read_table("verbalizing/letter_names.tsv", parse, columns=3, optional=1)


@rule
def initials() -> Fst:
    """यू.एस. or यू०एस० → यू एस; एम. जोशी → एम जोशी.

    It leaves वह आई., where the point ends a sentence.
    """
    dot = skip(any_text(DOTS))
    name = readings((name, name) for _, name, _ in letters())
    only_a_letter = readings((name, name) for _, name, also in letters() if not also)
    several = (name + dot + GAP).plus + name + dot
    unspaced = (name + dot).plus + name
    before_name = followed_by(SPACE.ques + DEVANAGARI)
    return token("initials", several | unspaced) | token(
        "initials", only_a_letter + dot, after=before_name
    )


@rule
def acronyms() -> Fst:
    """Leaves BBC, F.B.I. and M&S to the grammars of Latin letters, unless a cue speaks against it.

    One capital is read by its name, unless English stands by it.
    """
    letter = readings((letter, name) for letter, name, _ in letters())
    small, joining = string.ascii_lowercase, " '-"
    no_word_before = any_but(small + joining) | (any_but(small) + any_text(joining))
    no_word_after = any_but(string.ascii_letters + joining) | (
        any_text(joining) + CAPITAL.star + any_but(string.ascii_letters)
    )
    return pynini.union(
        token(NO_TOKEN, skip(CAPITALS | DOTTED | JOINED)),
        token(
            "acronym", letter, before=preceded_by(no_word_before), after=followed_by(no_word_after)
        ),
    )
