"""What the two readings of Choudhury share."""

from grammars.models._shared import FINISH, NASALS, ORTHOGRAPHY, STRESS
from grammars.papers import choudhury
from grammars.toolkit.rules import Stage

PROCEDURE = (
    choudhury.step_1_marks,
    choudhury.step_2_glide,
    choudhury.step_3_cluster,
    choudhury.step_4_full_vowel,
    choudhury.step_5_first_syllable,
    choudhury.step_6_last_consonant,
    choudhury.step_7_before_half,
    choudhury.step_8_left_to_right,
    choudhury.step_9_deletion,
)
AFTER_MORPHOLOGY = (
    Stage("procedure", "search", (*ORTHOGRAPHY, *NASALS, *PROCEDURE)),
    FINISH,
    Stage("syllables", "syllables", (choudhury.first_consonant_breaks,)),
    STRESS,
)
