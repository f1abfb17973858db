"""Choudhury 2003: procedure DS, applied to each morpheme."""

from grammars.models._choudhury import AFTER_MORPHOLOGY
from grammars.morphology.listed_words import listed_compounds, listed_nasal_vowels
from grammars.morphology.word_structure import word_structure
from grammars.orthography.well_formed import well_formed
from grammars.papers.choudhury import morpheme_edges
from grammars.toolkit.rules import Stage

STAGES = (
    Stage("lookup", "lookup", (well_formed, listed_compounds, listed_nasal_vowels)),
    Stage("analysis", "analysis", (word_structure,)),
    Stage("morphemes", "analysis", (morpheme_edges,)),
    *AFTER_MORPHOLOGY,
)
