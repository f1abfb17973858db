"""The visarga and the colon look alike, and each is typed for the other."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text_map
from grammars.orthography._words import checked
from grammars.toolkit.package import NO_TOKEN, OTHER
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._cues import cued
from grammars.verbalizing._spans import (
    CERTAIN,
    DEVANAGARI,
    NONLETTER,
    UNLIKELY,
    VISARGA,
    preceded_by,
    skip,
    token,
    typings,
    words,
)


def _listed() -> list[tuple[str, bool]]:
    """Each form, and whether it only begins words."""
    return read_table(
        "verbalizing/visarga_words.tsv",
        lambda form: (checked(form.rstrip("-")), form[-1] == "-"),
        columns=1,
    )


@rule
def visarga_words() -> Fst:
    """अत: → अतः; नि:शुल्क → निःशुल्क. It leaves भारत: alone."""

    def retyped(begins: bool) -> Fst:
        forms = (each for form, kind in _listed() if kind == begins for each in typings(form))
        return text_map((form.replace(VISARGA, ":"), form.replace(OTHER, "")) for form in forms)

    letter = any_text(map(chr, range(ord("अ"), ord("ह") + 1)))
    return token("word", retyped(False) | (retyped(True) + letter + DEVANAGARI.star))


@rule
def visargas_for_colons() -> Fst:
    """जयपुरः → जयपुर: . It leaves the listed words, and those that cues show to be Sanskrit."""
    visarga = skip(VISARGA)
    stems = words(form.partition(VISARGA)[0] for form, _ in _listed())
    return pynini.union(
        token("punctuation", visarga),
        token(NO_TOKEN, visarga, before=preceded_by(NONLETTER + stems), cost=CERTAIN),
        cued(NO_TOKEN, visarga, "visarga", UNLIKELY),
    )
