"""The two ways in which a nasal sign can sound."""

import unicodedata

import pynini
from pynini import Fst

from grammars.inventory import C, change, in_order, names_in, natural_class, rewrite, sequence

PLACES = ("velar", "palatal", "retroflex", "labial")


def assimilated(source: str) -> Fst:
    """`source` → the nasal of the same place as the consonant after it."""
    return in_order(
        *(
            rewrite(change(source, names_in(f"nasal {place}")[0]), right=natural_class(place))
            for place in PLACES
        )
    )


def nasal_consonant() -> Fst:
    """ṃ → N / _ C: homorganic, m before ʋ, ŋ before ɦ, and otherwise n."""
    return in_order(
        rewrite(change("ṃ", "m"), right=sequence("ʋ")),
        rewrite(change("ṃ", "ŋ"), right=sequence("ɦ")),
        assimilated("ṃ"),
        rewrite(change("ṃ", "n"), right=C),
    )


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
