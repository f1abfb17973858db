"""The rules and stages that the models have in common."""

from grammars.orthography.letters import letters_to_phones
from grammars.orthography.schwa_insertion import schwa_insertion
from grammars.orthography.well_formed import well_formed
from grammars.phonology.anusvara import (
    anusvara,
    final_anusvara,
    nasal_assimilation,
    nasal_vowel_words,
)
from grammars.phonology.null_deletion import null_deletion
from grammars.phonology.visarga import visarga
from grammars.prosody.stress import main_stress
from grammars.prosody.syllables import syllable_breaks
from grammars.toolkit.rules import Stage

ORTHOGRAPHY = (well_formed, letters_to_phones, schwa_insertion)
ORTHOGRAPHY_AND_NASALS = (
    well_formed,
    nasal_vowel_words,
    letters_to_phones,
    schwa_insertion,
    nasal_assimilation,
    final_anusvara,
    anusvara,
)
FINISH = Stage("finish", "finish", (visarga, null_deletion))
SYLLABLES = Stage("syllables", "syllables", (syllable_breaks,))
STRESS = Stage("stress", "stress", (main_stress,))
