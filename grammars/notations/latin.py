"""The notations that write a word as Latin spelling does, which depends on context."""

import pynini
from pynini import Fst

from grammars.inventory import (
    BOUNDARY,
    END,
    C,
    V,
    change,
    in_order,
    natural_class,
    rewrite,
    sequence,
)
from grammars.notations._spelling import column, spelled
from grammars.toolkit.rules import rule

UNSPOKEN = (natural_class("mark") | BOUNDARY).star


@rule
def roman() -> Fst:
    """ISO 15919, as spoken: namkīn. A schwa fronted beside ह is still a, as in kahnā."""
    fronted = change("ɛ", "ə")
    return in_order(
        rewrite(fronted, right=UNSPOKEN + sequence("ɦ")),
        rewrite(fronted | change("ɛ̃", "ə̃"), left=sequence("ɦ")),
        spelled(column("roman")),
    )


@rule
def plain() -> Fst:
    """ASCII, as people would write it: namkeen, loksabha, hindi.

    A long vowel is doubled only in a closed last syllable.
    """
    long = {"aː": "ə", "iː": "ɪ", "uː": "ʊ", "ãː": "ə̃", "ĩː": "ɪ̃", "ũː": "ʊ̃"}
    shorten = pynini.union(*(change(*pair) for pair in long.items()))
    open_or_not_last = END | ((C | UNSPOKEN).star + V)
    return in_order(rewrite(shorten, right=open_or_not_last), spelled(column("plain")))
