"""Schwa deletion as a result of stress, after Pandey 1989 and 1990.

The word is divided into syllables with all its inner schwas in place, and the syllables are grouped
into feet from the right. ˈ marks the head of each foot. A schwa falls from the weak syllable after
a head. docs/contributing/papers.md names the sources, and the points that they left open.
"""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    NULL,
    WORD_BOUNDARY,
    WORD_END,
    WORD_START,
    C,
    V,
    change,
    in_order,
    natural_class,
    rewrite,
    sequence,
)
from grammars.toolkit.rules import rule

BREAK, STRESS = sequence("."), sequence("ˈ")
SYLLABLE_START, SYLLABLE_END = WORD_START | BREAK, WORD_END | BREAK
SHORT, LONG = natural_class("short"), natural_class("long")
CODA = C | sequence("ḥ")
LIGHT = C.star + SHORT
HEAVY = C.star + (LONG | (SHORT + CODA))
SUPERHEAVY = HEAVY + CODA.plus
SYLLABLE = LIGHT | HEAVY | SUPERHEAVY
ADD_STRESS = change("", "ˈ")


@rule
def underlying_syllables() -> Fst:
    """Syllables are V.V, V.CV and VC.CV, with every inner schwa in place: nə.mə.kiːn.

    A cluster's last consonant begins the next syllable; so do a stop and ɾ, j or ʋ after a
    consonant (mən.t̪ɾiː). The final schwa is gone by now, and its consonant closes a syllable.
    """
    rising = natural_class("stop") + (sequence("ɾ") | natural_class("glide"))
    add_break = change("", ".")
    return in_order(
        rewrite(change("ə", "∅"), V + CODA.star + C, WORD_BOUNDARY),
        rewrite(pynutil.delete(NULL)),
        rewrite(add_break, V, C.ques + V),
        rewrite(add_break, V + CODA.plus, (C | rising) + V),
        rewrite(add_break, V + CODA.plus, V),
    )


@rule
def stress_by_weight() -> Fst:
    """A superheavy syllable is stressed, and so is a heavy one unless it is last: ˈt͡ʃaː.ɦə.t̪eː.

    A light syllable ends in a short vowel. A heavy one has a long vowel or a closing consonant,
    and a superheavy one has both, or two closing consonants.
    """
    return rewrite(ADD_STRESS, SYLLABLE_START, (SUPERHEAVY + SYLLABLE_END) | (HEAVY + BREAK))


@rule
def stress_by_rhythm() -> Fst:
    """From the right, two light syllables make a foot, and the first is stressed: sə.ˈmə.d͡ʒʱə.naː.

    The last syllable is not counted. A word that still has no stress takes it first: ˈʃə.ɦəɾ.
    """
    pair = LIGHT + BREAK + LIGHT + BREAK
    unstressed_word = SYLLABLE + (BREAK + SYLLABLE).star + WORD_END
    return in_order(
        rewrite(ADD_STRESS, SYLLABLE_START, pair, direction="rtl"),
        rewrite(ADD_STRESS, WORD_START, unstressed_word),
    )


@rule
def weak_schwa_deletion() -> Fst:
    """ə → ∅ / ˈσ . C _ . C: an unstressed schwa falls from an open syllable after a stressed one.

    So चाहते loses it. In शहर its syllable is closed, and in बहत्तर it is stressed. Its consonant
    must be able to close the stressed syllable, as in जंगली but not in विक्रयी.
    """
    before_stop = natural_class("nasal") | natural_class("sibilant")
    closable = (BREAK + C) | (before_stop + BREAK + natural_class("stop"))
    return rewrite(change("ə", "∅"), STRESS + C.star + V + closable, BREAK + STRESS.ques + C)


@rule
def feet_erasure() -> Fst:
    """The syllables and feet are erased, since the word divides anew without its schwas."""
    return rewrite(pynutil.delete(BREAK | STRESS))
