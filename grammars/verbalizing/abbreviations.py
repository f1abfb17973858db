"""Abbreviations. The full stop goes with them, so it ends no sentence."""

import string

import pynini
from pynini import Fst

from grammars.inventory import any_text, text, without
from grammars.orthography._words import NUKTA
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._spans import (
    ANY_AFTER,
    CAPITAL,
    DEVANAGARI,
    DIGIT,
    DOTS,
    FAVOURED,
    NON_DEVANAGARI,
    SPACE,
    VIRAMA,
    any_but,
    dottings,
    followed_by,
    preceded_by,
    readings,
    skip,
    spoken,
    token,
    words,
    written,
)

SHORT_WORDS = (
    "में",
    "से",
    "को",
    "का",
    "की",
    "के",
    "ने",
    "है",
    "हैं",
    "था",
    "थी",
    "थे",
    "या",
    "तो",
    "भी",
    "ही",
)
LONGEST_CLIPPING = 8
CONTEXTS = {
    "": ANY_AFTER,
    "title": followed_by(SPACE.ques + (DEVANAGARI | CAPITAL)),
    "number": followed_by(any_text(" :-") ** (0, 3) + any_text("+").ques + DIGIT),
}


def _parse(form: str, said: str, only: str) -> tuple[str, str, str]:
    return written(form), spoken(said), one_of(only, tuple(CONTEXTS))


@rule
def abbreviations() -> Fst:
    """डॉ. or डॉ० → डॉक्टर. प्रो. is प्रोफेसर before a name, and stays as it is at a sentence's end.

    A form with a dot inside it may lack its last one, as उ.प्र does.
    """
    rows = read_table(
        "verbalizing/abbreviations.tsv",
        _parse,
        columns=3,
        optional=1,
        key=lambda form, _, only: (form, only),
    )

    def listed(only: str) -> Fst:
        chosen = [(form, said) for form, said, kind in rows if kind == only]
        forms = readings((each, said) for form, said in chosen for each in dottings(form))
        dotted = readings(
            (each, said) for form, said in chosen if "." in form for each in dottings(form)
        )
        return (forms + skip(any_text(DOTS))) | dotted

    return pynini.union(
        *(
            token("abbreviation", listed(only), after=after, cost=FAVOURED)
            for only, after in CONTEXTS.items()
        )
    )


@rule
def zeros_for_dots() -> Fst:
    """A lone zero is a full stop after one syllable, or in a chain: कां० सुरेश, अधि0अभि0.

    After a longer word, or a common short one, it is a number: स्कोर0 रहा, 5 में से0.
    """
    letter = any_text(map(chr, range(ord("अ"), ord("ह") + 1)))
    sign = without(DEVANAGARI, letter | text(VIRAMA))
    syllable = (letter + text(NUKTA).ques + text(VIRAMA)).star + letter + sign.star
    clipped = NON_DEVANAGARI + without(syllable.optimize(), words(SHORT_WORDS))
    link = DEVANAGARI ** (1, LONGEST_CLIPPING) + text("0")
    non_digit = any_but(string.digits)
    no_number = any_but(string.digits + ".:%") | (any_text(".:") + non_digit)

    def dot(before: Fst, after: Fst) -> Fst:
        return token(
            "punctuation",
            skip("0"),
            before=preceded_by(before),
            after=followed_by(after),
            cost=FAVOURED,
        )

    return pynini.union(
        dot(clipped | (DEVANAGARI + text("0") + DEVANAGARI ** (1, LONGEST_CLIPPING)), no_number),
        dot(DEVANAGARI, link + non_digit),
    )
