"""The two ways in which a nasal sign can sound."""

import unicodedata

import pynini
from pynini import Fst

from grammars.inventory import (
    NOTHING,
    C,
    change,
    in_order,
    names_in,
    natural_class,
    rewrite,
    sequence,
)

PLACES = ("velar", "palatal", "retroflex", "labial")


def nasal_consonant(across: Fst = NOTHING) -> Fst:
    """ṃ → N / _ C: homorganic, m before ʋ, ŋ before ɦ, and otherwise n."""
    before = [
        ("m", sequence("ʋ")),
        ("ŋ", sequence("ɦ")),
        *((names_in(f"nasal {place}")[0], natural_class(place)) for place in PLACES),
        ("n", C),
    ]
    return in_order(*(rewrite(change("ṃ", nasal), right=across + right) for nasal, right in before))


def nasal_vowel() -> Fst:
    """V + either sign → Ṽ."""
    nasalized = {
        unicodedata.normalize("NFD", name).replace("\u0303", ""): name
        for name in names_in("nasalized vowel")
    }
    signed = (
        change(f"{oral} {sign}", nasal)
        for oral, nasal in nasalized.items()
        for sign in names_in("nasal_sign")
    )
    return rewrite(pynini.union(*signed))
