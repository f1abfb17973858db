"""Bhaskararao and Mathew 1992: a list of conditions for deleting a schwa."""

from grammars.models._shared import FINISH, ORTHOGRAPHY, STRESS, SYLLABLES
from grammars.morphology.listed_words import listed_compounds
from grammars.morphology.word_structure import word_structure
from grammars.orthography.well_formed import well_formed
from grammars.papers import bhaskararao
from grammars.toolkit.rules import Stage

RULES = (
    bhaskararao.i_epenthesis,
    bhaskararao.prefix_chopping,
    bhaskararao.final_schwa_unless_cluster,
    bhaskararao.schwa_before_verb_suffix,
    bhaskararao.second_syllable_schwa,
    bhaskararao.anusvara_conversion,
)
STAGES = (
    Stage("lookup", "lookup", (well_formed, listed_compounds)),
    Stage("analysis", "analysis", (word_structure,)),
    Stage("rules", "search", (bhaskararao.compound_members, *ORTHOGRAPHY, *RULES)),
    FINISH,
    SYLLABLES,
    STRESS,
)
