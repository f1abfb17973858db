"""Syllable breaks, after Choudhury 2003, §4."""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    BOUNDARY,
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


def _onset() -> Fst:
    """The clusters that may begin a syllable after another consonant."""
    obstruent = natural_class("stop") | natural_class("fricative")
    rising = (obstruent + any_of("ɾ j ʋ")) | (any_of("m n l ʋ ɦ") + any_of("j")) | sequence("k ʂ")
    return (C | rising | (any_of("p b f") + any_of("l"))).optimize()


@rule
def syllable_breaks() -> Fst:
    """V.CV and VC.CV (जन.ता); of three consonants, two go forward if they can (सम्.प्र.ति).

    A morpheme boundary is a break unless a vowel follows it (नम.कीन, but प्र.ति.क्रि.या). Unlike
    the paper, we break between two vowels, and keep a cluster that can begin no syllable apart
    (जंग.ली).
    """
    insert = change("", ".")
    inside = (C | BOUNDARY).star
    to_break = pynutil.delete(BOUNDARY) + insert
    onset = _onset()
    return in_order(
        (PHONE | BOUNDARY).star,
        rewrite(to_break, V + inside, C.plus + V),
        rewrite(pynutil.delete(BOUNDARY)),
        rewrite(insert, V, C.ques + V),
        rewrite(insert, V + C.plus, onset + V),
    )
