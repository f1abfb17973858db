"""The prefix lexicon (Narasimhan, Sproat and Kiraz 2004, §3.4)."""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    ANYTHING,
    BOUNDARY,
    NULL,
    PHONE,
    SCHWA,
    any_of,
    any_text,
    change,
    without,
)
from grammars.morphology._affixes import read_prefixes
from grammars.morphology._forms import phones
from grammars.toolkit.rules import rule

CHARACTER_COST = 0.5
SHORTEST_STEM = 3


@rule
def prefix_lexicon() -> Fst:
    """ε → + after a prefix, if three characters follow. सहकर्मी costs 2.5 split and 4.5 whole.

    A prefix is free and any other character costs 0.5, so the longest prefix wins, even a false
    one (नि+पटाना). The null vowel is no character. No stem begins with a schwa, which would be
    the inherent vowel of the letter before it.
    """
    character = pynutil.add_weight(PHONE | any_of("ḥ"), CHARACTER_COST)
    unanalysed = (character | NULL | BOUNDARY).plus
    stem = without(ANYTHING, SCHWA + ANYTHING) @ (character**SHORTEST_STEM + unanalysed.ques)
    return (
        phones(any_text(read_prefixes("long", "middling"))) + change("", "+") + stem
    ) | unanalysed
