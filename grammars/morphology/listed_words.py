"""What the models of the papers look up in `stems.tsv` before they analyse a word."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, change, rewrite, text_map
from grammars.morphology._affixes import written_endings
from grammars.morphology._forms import inflected, spellings
from grammars.morphology._stems import read_compounds, read_stems
from grammars.orthography._words import each_word
from grammars.toolkit.rules import rule


@rule
def listed_compounds() -> Fst:
    """ε → + in a listed compound or name, inflected or not: लोक+सभा, जग+मोहन.

    Such a boundary is certain, so each member is said as a word on its own.
    """
    entries = [entry for entry, _ in read_compounds()]
    divided = pynini.invert(spellings(inflected(entries)) @ rewrite(change("+", ""))).optimize()
    return each_word(divided)


@rule
def listed_nasal_vowels() -> Fst:
    """ं → ँ in the listed words and their inflections: चोंच, दांतों. It leaves शांत, कंपनी."""
    words = [
        stem.written.replace("ँ", "ं")
        for stem in read_stems()
        if "ँ" in stem.readings[0] and "ं" not in stem.readings[0]
    ]
    forms = inflected(words) | (any_text(words) + written_endings(("verb",)))
    return each_word(forms @ rewrite(text_map([("ं", "ँ")])))
