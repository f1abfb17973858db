"""The visarga and the colon look alike, and each is typed for the other."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text_map
from grammars.orthography._words import checked
from grammars.toolkit.package import NO_TOKEN, OTHER
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._cues import cued
from grammars.verbalizing._spans import (
    CERTAIN,
    DEVANAGARI,
    NON_DEVANAGARI,
    UNLIKELY,
    VISARGA,
    preceded_by,
    token,
    typings,
    words,
)


def _listed() -> tuple[list[str], list[str]]:
    """The whole words, and the forms that only begin words."""
    rows = read_table(
        "verbalizing/visarga_words.tsv", lambda form: (checked(form.rstrip("-")), form), columns=1
    )
    return (
        [word for word, form in rows if not form.endswith("-")],
        [word for word, form in rows if form.endswith("-")],
    )


@rule
def visarga_words() -> Fst:
    """अत: → अतः; नि:शुल्क → निःशुल्क. It leaves भारत: alone."""

    def retyped(listed: list[str]) -> Fst:
        forms = (each for form in listed for each in typings(form))
        return text_map((form.replace(VISARGA, ":"), form.replace(OTHER, "")) for form in forms)

    whole, beginnings = _listed()
    letter = any_text(map(chr, range(ord("अ"), ord("ह") + 1)))
    return token("word", retyped(whole) | (retyped(beginnings) + letter + DEVANAGARI.star))


@rule
def visargas_for_colons() -> Fst:
    """जयपुरः → जयपुर: . It leaves the listed words, and those that cues show to be Sanskrit."""
    visarga = skip(VISARGA)
    stems = words(form.partition(VISARGA)[0] for forms in _listed() for form in forms)
    return pynini.union(
        token("punctuation", visarga),
        token(NO_TOKEN, visarga, before=preceded_by(NON_DEVANAGARI + stems), cost=CERTAIN),
        cued(NO_TOKEN, visarga, "visarga", UNLIKELY),
    )
