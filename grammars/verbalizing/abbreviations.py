"""Abbreviations. The full stop goes with them, so it ends no sentence."""

import string
from collections.abc import Callable
from typing import NamedTuple

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, without
from grammars.orthography._words import NUKTA
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._cues import cued
from grammars.verbalizing._spans import (
    ANY_AFTER,
    ANY_BEFORE,
    CAPITAL,
    DEVANAGARI,
    DIGIT,
    DOTS,
    FAVOURED,
    LETTER,
    NON_DEVANAGARI,
    SPACE,
    VIRAMA,
    any_but,
    dottings,
    followed_by,
    preceded_by,
    readings,
    say,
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
_NUMBER_START = (
    (any_text("+₹$#").ques + DIGIT) | any_text(["₹ ", "Rs", "INR"]) | (CAPITAL.plus + DIGIT)
)
CONTEXTS = {
    "": ANY_AFTER,
    "title": followed_by(SPACE.ques + (DEVANAGARI | CAPITAL)),
    "number": followed_by(any_text(" :-") ** (0, 3) + _NUMBER_START),
    "day": ANY_AFTER,
}
_LEFT_CONTEXTS = {"day": preceded_by(any_but(string.digits) + DIGIT ** (1, 2) + SPACE)}


class Abbreviation(NamedTuple):
    forms: list[str]
    said: str
    only: str


def _parse(forms: str, said: str, only: str) -> Abbreviation:
    return Abbreviation(written(forms).split(", "), spoken(said), one_of(only, tuple(CONTEXTS)))


def _table(name: str) -> list[Abbreviation]:
    return read_table(
        f"verbalizing/{name}", _parse, columns=3, optional=1, key=lambda form, _, only: (form, only)
    )


def _in_contexts(rows: list[Abbreviation], span: Callable[[list[tuple[str, str]]], Fst]) -> Fst:
    def chosen(only: str) -> list[tuple[str, str]]:
        return [(form, row.said) for row in rows if row.only == only for form in row.forms]

    return pynini.union(
        *(
            token(
                "abbreviation",
                span(chosen(only)),
                before=_LEFT_CONTEXTS.get(only, ANY_BEFORE),
                after=after,
                cost=FAVOURED,
            )
            for only, after in CONTEXTS.items()
            if chosen(only)
        )
    )


@rule
def abbreviations() -> Fst:
    """डॉ. or डॉ० → डॉक्टर. प्रो. is प्रोफेसर before a name, and stays as it is at a sentence's end.

    A form with a dot inside it may lack its last one, as उ.प्र does.
    """

    def dotted(pairs: list[tuple[str, str]]) -> Fst:
        typed = [(each, said, "." in form) for form, said in pairs for each in dottings(form)]
        forms = readings((each, said) for each, said, _ in typed)
        with_inner_dot = readings((each, said) for each, said, has_dot in typed if has_dot)
        return (forms + skip(any_text(DOTS))) | with_inner_dot

    return _in_contexts(_table("abbreviations.tsv"), dotted)


@rule
def short_forms() -> Fst:
    """Those that need no dot, as in a bank's messages: A/c → अकाउंट; Avl Bal; नं 5.

    It leaves Bal Vikas, and A/C कोच is ए सी.
    """
    rows = _table("short_forms.tsv")
    # A dot after a form that can end a sentence may be the sentence's own.
    dot_inside = followed_by(any_text(" :").plus + (DIGIT | LETTER | text("₹")))
    anywhere = readings((form, row.said) for row in rows if not row.only for form in row.forms)
    return pynini.union(
        _in_contexts([row for row in rows if not row.only], readings),
        _in_contexts(
            [row for row in rows if row.only], lambda pairs: readings(pairs) + skip(".").ques
        ),
        token("abbreviation", anywhere + skip("."), after=dot_inside, cost=FAVOURED),
        cued("abbreviation", skip(any_text(["A/C", "A/c"])) + say("ए सी"), "cooling", FAVOURED),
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
