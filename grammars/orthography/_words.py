"""Reading Devanagari words from tables, and matching them however people spell them."""

import functools
from collections.abc import Iterable

from pynini import Fst
from pynini.lib import pynutil
from pywrapfst import Arc, Weight

from grammars.inventory import (
    LETTER,
    NOTHING,
    SYMBOL,
    WORD_BOUNDARY,
    any_text,
    labels,
    rewrite,
    text,
    text_map,
    without,
)
from grammars.orthography.well_formed import well_formed

NUKTA, VIRAMA = "\u093c", "\u094d"
# The letters whose nukta is said even where it is not typed.
FRICATIVE_LETTERS, FLAP_LETTERS = "जफ", "डढ"
# What follows such a letter until its nukta is settled.
NUKTA_MARKS = "nukta? nukta+ nukta-"
# Each half nasal, and the letters before which an anusvara may be written for it.
HALF_NASALS = {"ङ्": "कखगघ", "ञ्": "चछजझ", "ण्": "टठडढ", "न्": "कखगचछजझटठडढतथदधसश", "म्": "पफबभ"}
# A reward lets a listed word win. A priority union would too, but makes tables twenty times as big.
LISTED_COST = -1.0
_well_formed = functools.cache(well_formed)


def are_well_formed(words: Iterable[str]) -> bool:
    """Checks many words in one pass. Each may hold a + between its members."""
    joined = "+".join(words).replace("+", labels("+"))
    return bool((text(joined) @ _well_formed()).num_states())


def checked(word: str) -> str:
    """The word, with a boundary for each +, if it is well formed."""
    if not are_well_formed([word]):
        raise ValueError(f"{word!r} is not a well-formed Devanagari word")
    return word.replace("+", labels("+"))


def each_word(listed: Fst) -> Fst:
    """Applies `listed` to each part of a hyphenated word that it accepts, and leaves the others."""
    other = without(LETTER | SYMBOL, WORD_BOUNDARY).plus
    words: Fst = (pynutil.add_weight(NOTHING, LISTED_COST) + listed) | other
    # `word + (boundary + word).star` would hold the list twice.
    boundary, never = ord(labels("+")), Weight.zero(words.weight_type())
    for state in words.states():
        if words.final(state) != never:
            words.add_arc(state, Arc(boundary, boundary, words.final(state), words.start()))
    words.rmepsilon()
    return words


def nasal_spellings() -> Fst:
    """Lets a nasal be written in any of the usual ways: हिंदी or हिन्दी, आँख or आंख."""
    to_anusvara = rewrite(text_map([("ँ", "ं")]))
    from_anusvara = rewrite(text_map([("ं", "ँ")]), optional=True)
    for nasal, following in HALF_NASALS.items():
        to_anusvara @= rewrite(text_map([(nasal, "ं")]), NOTHING, any_text(following))
        from_anusvara @= rewrite(text_map([("ं", nasal)]), right=any_text(following), optional=True)
    return (to_anusvara.optimize() @ from_anusvara.optimize()).optimize()


def nukta_spellings() -> Fst:
    """Lets any nukta be left off."""
    return rewrite(text_map([(NUKTA, "")]), optional=True)
