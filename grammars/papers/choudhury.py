"""Procedure DS of Choudhury 2003, §3.1, one rule to a step, and the syllables of §4.

Each consonant with its vowel, and each full vowel, is followed by its mark: H (half), F (full)
or U (unknown). Every step treats a boundary as a word's edge, so DS applies to each morpheme.
"""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    BOUNDARY,
    LETTER,
    PHONE,
    SCHWA,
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
from grammars.toolkit.rules import rule

H, F = sequence("H"), sequence("F")
# Visarga is a half consonant.
HALF = (C | sequence("ḥ")) + H
TO_FULL, TO_HALF = change("U", "F"), change("U", "H")


@rule
def morpheme_edges() -> Fst:
    """A well-grounded boundary → +, if a consonant follows it (§3.2): चरण+कमल, धड़क+ने.

    The paper gives neither its analyser nor its rules for joining morphemes. A suffix that begins
    with a vowel stays with its stem, which gives its धड़कनें and नमकीन.
    """
    trusted = [*names_in("sure"), "+ending", "+suffix"]
    promote = (rewrite(change(name, "+"), LETTER, letters_of("consonant")) for name in trusted)
    return in_order(*promote, rewrite(pynutil.delete(natural_class("found"))))


@rule
def step_1_marks() -> Fst:
    """A vowel is F, a half letter H, and a consonant with its inherent schwa U."""
    full = (C.ques + without(V, SCHWA)) + change("", "F")
    half = (C | sequence("ḥ")) + change("", "H")
    unknown = C + SCHWA + change("", "U")
    marked = (full | half | unknown | (SCHWA + change("", "F")) | BOUNDARY).star
    anything = (PHONE | BOUNDARY | any_of("ḥ H F U")).star
    return marked @ without(anything, anything + C + H + V + anything)


@rule
def step_2_glide() -> Fst:
    """U → F on य after a high vowel: प्रिय. It leaves आय."""
    return rewrite(TO_FULL, natural_class("high") + F + sequence("j ə"))


@rule
def step_3_cluster() -> Fst:
    """U → F on य, र, ल or व after a half letter: काव्य, शुक्ल."""
    return rewrite(TO_FULL, HALF + any_of("j ɾ l ʋ") + SCHWA)


@rule
def step_4_full_vowel() -> Fst:
    """U → F before a full vowel: बढ़ई."""
    return rewrite(TO_FULL, right=V)


@rule
def step_5_first_syllable() -> Fst:
    """U → F where no F comes before it: कलम, क्षमता."""
    return rewrite(TO_FULL, WORD_START + HALF.star + C + SCHWA)


@rule
def step_6_last_consonant() -> Fst:
    """U → H at the end: कलम, बंद."""
    return rewrite(TO_HALF, right=WORD_END)


@rule
def step_7_before_half() -> Fst:
    """U → F before a half letter: आमंत्रण. As in Figure 1, the H of step 6 does not count yet."""
    return rewrite(TO_FULL, right=HALF)


@rule
def step_8_left_to_right() -> Fst:
    """From the left, U → H between F and F or U, and otherwise F: बचपन."""
    unknown = C + SCHWA
    before_last = rewrite(TO_FULL, right=unknown + H)
    # In a run of Us the marks alternate: H after an F, and F after an H.
    pairs = rewrite(TO_HALF + unknown + TO_FULL, F + unknown)
    return in_order(before_last, rewrite(TO_FULL, H + unknown), pairs, rewrite(TO_HALF))


@rule
def step_9_deletion() -> Fst:
    """ə → ∅ on a consonant marked H, and the marks go."""
    silence = rewrite(change("ə", "∅"), right=H)
    return in_order(silence, rewrite(pynutil.delete(natural_class("fullness"))))


@rule
def first_consonant_breaks() -> Fst:
    """V.CV, and a break after a cluster's first consonant (सम्.प्रति); none in क.लाई."""
    insert = change("", ".")
    return in_order(
        (PHONE | BOUNDARY).star,
        rewrite(pynutil.delete(BOUNDARY) + insert, V + (C | BOUNDARY).star, C.plus + V),
        rewrite(pynutil.delete(BOUNDARY)),
        rewrite(insert, V, C + V),
        rewrite(insert, V + C, C.plus + V),
    )
