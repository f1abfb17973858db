"""Magdum, Patil and Suman 2019: deletion from the left, with rules for ह."""

from grammars.models._shared import FINISH, NASALS, ORTHOGRAPHY, STRESS
from grammars.orthography.schwa_insertion import word_final_schwa
from grammars.orthography.well_formed import well_formed
from grammars.papers import magdum
from grammars.toolkit.rules import Stage

SCHWA_RULES = (
    word_final_schwa,
    magdum.schwa_before_boundary,
    magdum.schwa_beside_h,
    magdum.two_consonant_deletion,
    magdum.retained_final_schwa,
)
STAGES = (
    Stage("rules", "search", (well_formed, *ORTHOGRAPHY, *NASALS, *SCHWA_RULES)),
    FINISH,
    Stage("syllables", "syllables", (magdum.syllable_splitter,)),
    STRESS,
)
