"""Table entries as the morphology meets them: in phones, after the orthography and nasal rules."""

import functools
from collections.abc import Iterable

import pynini
from pynini import Fst

from grammars.inventory import END, any_text, change, in_order, names_in, rewrite, text_map
from grammars.morphology._affixes import written_endings
from grammars.morphology._shapes import SHORT_VOWELS
from grammars.orthography._words import nasal_spellings, nukta_spellings
from grammars.orthography.letters import letters_to_phones
from grammars.orthography.schwa_insertion import schwa_insertion
from grammars.phonology._nasals import nasal_consonant, nasal_vowel
from grammars.phonology.anusvara import nasal_assimilation


def outputs(strings: Fst, *rules: Fst) -> Fst:
    for each in rules:
        strings = pynini.project(strings @ each, "output").optimize()
    return strings


@functools.cache
def _spelling_rules() -> tuple[Fst, ...]:
    return nukta_spellings(), nasal_spellings()


@functools.cache
def _sound_rules() -> tuple[Fst, ...]:
    # A prefix such as सं meets a consonant that the entry does not show.
    any_nasal = pynini.union(*(change("ṃ", nasal) for nasal in names_in("nasal")))
    nasals = in_order(
        nasal_consonant(), rewrite(any_nasal, right=END, optional=True), nasal_vowel()
    )
    return letters_to_phones(), schwa_insertion(), nasal_assimilation(), nasals


def spellings(written: Fst) -> Fst:
    """Every usual spelling of the words."""
    return outputs(written, *_spelling_rules())


def phones(written: Fst) -> Fst:
    """The words in phones, however spelled, with every inherent schwa, the final one included."""
    return outputs(spellings(written), *_sound_rules())


def inflected(words: Iterable[str]) -> Fst:
    """The written nouns, bare or with an ending, which may replace a final ा or ी."""
    written = any_text(words)
    before_ending = text_map([("ा", ""), ("ी", ""), *SHORT_VOWELS.items()])
    shortened = rewrite(before_ending, right=END, optional=True)
    return (written | (outputs(written, shortened) + written_endings(("nominal",)))).optimize()
