"""What a model may look up before it analyses a word."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import LETTER, WORD_BOUNDARY, any_text, change, rewrite, text_map
from grammars.morphology._affixes import written_endings
from grammars.morphology._forms import inflected, read_compounds, spellings
from grammars.orthography._words import checked, read_words
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table

# A reward lets a listed word win. A priority union would too, but makes tables twenty times as big.
LISTED_COST = -1.0


def _each_word(listed: Fst) -> Fst:
    word = pynutil.add_weight(listed, LISTED_COST) | LETTER.plus
    return word + (WORD_BOUNDARY + word).star


@rule
def irregular_words() -> Fst:
    """A word that is not said as it is spelled → a spelling that is: वह → वो. It leaves वहाँ."""

    def parse(word: str, respelling: str) -> tuple[str, str]:
        return checked(word), checked(respelling)

    return _each_word(text_map(read_table("morphology/irregular_words.tsv", parse, columns=2)))


@rule
def listed_compounds() -> Fst:
    """ε → + in a listed compound or name, inflected or not: लोक+सभा, जग+मोहन.

    Such a boundary is certain, so each member is said as a word on its own.
    """
    entries = read_compounds("morphology/compounds.tsv") + read_compounds("morphology/names.tsv")
    divided = pynini.invert(spellings(inflected(entries)) @ rewrite(change("+", ""))).optimize()
    return _each_word(divided)


@rule
def listed_nasal_vowels() -> Fst:
    """ं → ँ in the listed words and their inflections: चोंच, दांतों. It leaves शांत, कंपनी."""
    words = read_words("phonology/nasal_vowel_words.tsv")
    forms = inflected(words) | (any_text(words) + written_endings(("verb",)))
    return _each_word(forms @ rewrite(text_map([("ं", "ँ")])))
