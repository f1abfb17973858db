"""Anusvara and candrabindu (Choudhury 2003, §5).

These rules run before the schwa rules, for which a nasal consonant is part of a cluster and a
nasal vowel is not.
"""

from pynini import Fst

from grammars.inventory import (
    SCHWA,
    WORD_END,
    change,
    in_order,
    names_in,
    natural_class,
    rewrite,
)
from grammars.phonology._nasals import PLACES, nasal_consonant, nasal_vowel
from grammars.toolkit.rules import rule


@rule
def nasal_assimilation() -> Fst:
    """Half न → the nasal of the next stop's place, so अन्डा is अंडा. It leaves इनका."""
    return in_order(
        *(
            rewrite(change("n", names_in(f"nasal {at}")[0]), right=natural_class(f"{at} stop"))
            for at in PLACES
        )
    )


@rule
def final_anusvara() -> Fst:
    """ṃ → m / ə _ #: अहं and स्वयं end in m. It leaves में."""
    return rewrite(change("ṃ", "m"), SCHWA, WORD_END)


@rule
def anusvara() -> Fst:
    """ṃ → a homorganic nasal / _ C (अंडा); otherwise it nasalizes its vowel (में), as m̐ does.

    A long vowel before a nasal consonant is nasalized too, so मैंने has one n.
    """
    before_nasal = rewrite(change("ṃ", "m̐"), natural_class("long"), natural_class("nasal"))
    return in_order(before_nasal, nasal_consonant(), nasal_vowel())
