"""Adds chat spellings to the careful ones that people gave, so that the search knows them too."""

import math
import random
from collections import Counter
from collections.abc import Mapping

import pynini

from grammars.inventory import text
from grammars.latin.chat_spelling import CLIPPED, PAKISTANI, in_style, sounds_as_heard

# The share of the words that get a spelling in each style, drawn from how many of the likeliest.
_SHARES, _CHOICES = {CLIPPED: 0.05, PAKISTANI: 0.2}, 4


def with_chat_spellings(romanizations: Mapping[str, Counter[str]]) -> dict[str, Counter[str]]:
    found = {word: spellings.copy() for word, spellings in romanizations.items()}
    chance = random.Random(0)
    for style, share in _SHARES.items():
        grammar = (sounds_as_heard() @ in_style(style)).arcsort("ilabel")
        for word in chance.sample(sorted(found), round(share * len(found))):
            best = pynini.shortestpath(text(word) @ grammar, nshortest=_CHOICES)
            paths = best.paths(input_token_type="utf8", output_token_type="utf8").items()
            if shares := {latin: math.exp(-float(cost)) for _, latin, cost in paths if latin}:
                found[word].update(chance.choices(list(shares), list(shares.values())))
    return found
