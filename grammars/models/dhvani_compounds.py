"""The HP Labs converter (Bali et al. 2004): the Dhvani rules behind a compound lexicon."""

from grammars.models._shared import STRESS, SYLLABLES
from grammars.models.dhvani import RULES, SYMBOLS
from grammars.morphology.listed_words import listed_compounds
from grammars.orthography.well_formed import well_formed
from grammars.toolkit.rules import Stage

STAGES = (Stage("lookup", "lookup", (well_formed, listed_compounds)), RULES, SYLLABLES, STRESS)

__all__ = ["STAGES", "SYMBOLS"]
