"""Bhaskararao and Mathew 1992, as §1.2 of Narasimhan, Sproat and Kiraz 2004 reports it.

The letters (a) to (f) are that report's. We have not their lexicon of roots, so (a) takes every
word to be in it, and (f) divides words by our own morphology.
"""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    ANYTHING,
    START,
    WORD_BOUNDARY,
    WORD_END,
    WORD_START,
    C,
    V,
    any_of,
    change,
    in_order,
    names_in,
    natural_class,
    rewrite,
    sequence,
    without,
)
from grammars.orthography._script import letters_of
from grammars.phonology._nasals import nasal_vowel
from grammars.toolkit.rules import rule

SILENT = change("ə", "∅")
SIGNS = any_of("ṃ m̐ ḥ").star


@rule
def compound_members() -> Fst:
    """(f) A sure boundary → +, so each member is treated as a word: अहमद+नगर."""
    begins = letters_of("consonant") | letters_of("vowel")
    promote = (rewrite(change(name, "+"), right=begins) for name in names_in("sure found"))
    return in_order(*promote, rewrite(pynutil.delete(natural_class("found"))))


@rule
def i_epenthesis() -> Fst:
    """ε → ɪ / # _ s stop: स्त्री is ɪst̪ɾiː."""
    return rewrite(change("", "ɪ"), START, sequence("s") + natural_class("stop"))


@rule
def prefix_chopping() -> Fst:
    """(d) ε → + after dur, nir or an, if two syllables follow: दुर+उपयोग."""
    prefix = pynini.union(*map(sequence, ("d̪ ʊ ɾ", "n ɪ ɾ", "ə n ə")))
    residue = (without(V, sequence("ə")) | (C.plus + V)) + SIGNS + C.plus + V + SIGNS + C
    return rewrite(change("", "+"), START + prefix, residue)


@rule
def final_schwa_unless_cluster() -> Fst:
    """(a, b) ə → ∅ / V C _ #: कमल. A written cluster keeps it, as in शब्द."""
    return rewrite(SILENT, V + SIGNS + C, WORD_END)


@rule
def schwa_before_verb_suffix() -> Fst:
    """(c) ə → ∅ before वाना, ना, नी or ने, outside the first syllable: चलवाना."""
    suffix = pynini.union(*map(sequence, ("ʋ aː n aː", "n aː", "n iː", "n eː")))
    return rewrite(SILENT, V + SIGNS + C.plus, suffix + WORD_END)


@rule
def second_syllable_schwa() -> Fst:
    """(e) ə → ∅ / # σ (N) C _ C: अहमद, and wrongly कलम, which becomes kəlm.

    A member of a compound needs a vowel after that C, since the report's अहमदनगर keeps नगर whole.
    """
    second = C.star + V + (any_of("ṃ m̐") | natural_class("nasal")).ques + C
    undivided = without(ANYTHING, ANYTHING + WORD_BOUNDARY + ANYTHING)
    whole = undivided @ rewrite(SILENT, START + second, C)
    return whole | (without(ANYTHING, undivided) @ rewrite(SILENT, WORD_START + second, C.plus + V))


@rule
def anusvara_conversion() -> Fst:
    """ṃ → m before a labial stop, ɳ before a retroflex one, and n elsewhere, even in में."""
    return in_order(
        rewrite(change("ṃ", "m"), right=natural_class("labial stop")),
        rewrite(change("ṃ", "ɳ"), right=natural_class("retroflex stop")),
        rewrite(change("ṃ", "n")),
        nasal_vowel(),
    )
