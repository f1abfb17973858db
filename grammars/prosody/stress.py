"""Word stress by syllable weight (Kelkar 1968, as stated by Hayes 1995)."""

import pynini
from pynini import Fst

from grammars.inventory import (
    NULL,
    C,
    V,
    change,
    forbid,
    in_order,
    natural_class,
    rewrite,
    sequence,
)
from grammars.prosody.syllables import WORD_ONSET
from grammars.toolkit.rules import rule


@rule
def main_stress() -> Fst:
    """ˈ goes on the heaviest syllable; on a tie, on the rightmost that is not last: रो.ˈज़ा.ना.

    A short vowel weighs one, a long vowel two, and each closing consonant one more, up to three.
    The first consonant of a conjunct onset also closes a short syllable before it: ˈवि.क्रम.
    """
    # Choudhury's syllables can hold two vowels, which weigh as one long one.
    short, long = natural_class("short"), natural_class("long") | (V + V.plus)
    rhymes = [short, long | (short + (C | NULL)), (long + (C.plus | NULL)) | (short + C + C.plus)]
    syllables = [(C.star + rhyme).optimize() for rhyme in rhymes]
    stress, gap = change("", "ˈ"), sequence(".")
    words = [C.star]
    for weight, heaviest in enumerate(syllables):
        no_heavier = pynini.union(*syllables[: weight + 1])
        lighter = pynini.union(*syllables[:weight]) if weight else Fst()
        not_last = (no_heavier + gap).star + stress + heaviest + (gap + lighter).star
        words.append(not_last + gap + no_heavier)
        words.append((lighter + gap).star + stress + heaviest)
    lengthen = rewrite(change("", "∅"), short, gap + WORD_ONSET)
    return in_order(forbid(NULL), lengthen, pynini.union(*words), rewrite(change("∅", "")))
