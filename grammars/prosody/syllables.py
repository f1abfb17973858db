"""Syllable breaks, after Choudhury 2003, §4."""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    BOUNDARY,
    END,
    PHONE,
    C,
    V,
    any_of,
    change,
    in_order,
    natural_class,
    rewrite,
    sequence,
)
from grammars.toolkit.rules import rule

OBSTRUENT = (natural_class("stop") | natural_class("fricative")).optimize()
APPROXIMANT = any_of("ɾ j ʋ")
RISING = OBSTRUENT + APPROXIMANT
# The pairs that commonly begin a word: प्र, त्य, द्व, स्त, स्ल.
WORD_ONSET = (RISING | (sequence("s") + any_of("k kʰ ʈ t̪ t̪ʰ p pʰ l"))).optimize()


def _breaks(onset_after_vowel: Fst) -> Fst:
    insert = change("", ".")
    inside = (C | BOUNDARY).star
    others = (any_of("m n l ʋ ɦ") + any_of("j")) | sequence("k ʂ") | (any_of("p b f") + any_of("l"))
    return in_order(
        (PHONE | BOUNDARY).star,
        rewrite(pynutil.delete(BOUNDARY) + insert, V + inside, C.plus + BOUNDARY.ques + V),
        rewrite(pynutil.delete(BOUNDARY)),
        rewrite(insert, V, onset_after_vowel.ques + V),
        rewrite(insert, V + C.plus, (C | RISING | others) + V),
    )


@rule
def syllable_breaks() -> Fst:
    """V.CV and VC.CV (जन.ता); of three consonants, two go forward if they can (सम्.प्र.ति).

    A morpheme boundary is a break unless a vowel follows it (नम.कीन, but प्र.ति.क्रि.या). Unlike
    the paper, we break between two vowels, and keep a cluster that can begin no syllable apart
    (जंग.ली).
    """
    return _breaks(C)


@rule
def junctures() -> Fst:
    """∅ → a juncture / s, ʃ, z _ C, so that उस.के does not divide as पु.स्तक does."""
    hissing = natural_class("sibilant") | sequence("z")
    return rewrite(change("∅", "juncture"), hissing, C)


@rule
def onset_syllable_breaks() -> Fst:
    """V.CV and VC.CV (जन.ता), but a pair that could begin a word begins a syllable (या.त्री).

    Otherwise as `syllable_breaks`. The faint schwa at the end of मित्र attracts no such onset.
    """
    split_last = rewrite(change("", "juncture"), V + OBSTRUENT, APPROXIMANT + sequence("ə") + END)
    return in_order(split_last, _breaks(C | WORD_ONSET))
