"""The rules (§III) and the algorithm (§IV) of Magdum, Patil and Suman 2019.

They follow `word_final_schwa`. A final schwa that §III retains comes back last: if the algorithm
counted it as a vowel, विरह would lose the schwa that the paper keeps.
"""

from pynini import Fst

from grammars.inventory import (
    WORD_BOUNDARY,
    WORD_END,
    C,
    V,
    any_of,
    change,
    in_order,
    natural_class,
    rewrite,
    sequence,
)
from grammars.papers.choudhury import first_consonant_breaks
from grammars.toolkit.rules import rule

CONSONANT = C | sequence("ḥ")


@rule
def schwa_before_boundary() -> Fst:
    """ə → ∅ / V … C _ +: each part of a hyphenated word ends as a word does."""
    return rewrite(change("ə", "∅"), V + CONSONANT.plus, WORD_BOUNDARY)


@rule
def schwa_beside_h() -> Fst:
    """ə ɦ ə → ɛː ɦ ɛː (§III.A): बहन, and also सहकारी."""
    front = change("ə", "ɛː")
    return rewrite(front + sequence("ɦ") + front)


@rule
def two_consonant_deletion() -> Fst:
    """ə → ∅ / V C _ C V, from the left (§IV): शरबत, रामनवमी. It leaves वसुंधरा.

    §IV speaks of the second vowel only, but Table 1 needs the test repeated along the word.
    """
    return rewrite(change("ə", "∅"), V + C, C + V)


@rule
def retained_final_schwa() -> Fst:
    """∅ → ə at the end after ह (लोह), a cluster ending in य र ल व (काव्य), or high V + य (प्रिय)."""
    retaining = (
        sequence("ɦ") | (CONSONANT + any_of("j ɾ l ʋ")) | (natural_class("high") + sequence("j"))
    )
    return rewrite(change("∅", "ə"), retaining, WORD_END)


@rule
def syllable_splitter() -> Fst:
    """As in Table 1: V.V, V.CV, and a break after a cluster's first consonant (सुप्.रि.या)."""
    return in_order(first_consonant_breaks(), rewrite(change("", "."), V, V))
