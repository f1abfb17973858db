"""The Bell Labs cascade (Narasimhan, Sproat and Kiraz 2004).

The best analysis is taken before the phonology applies (§3.6), so no phonological cost can
change it.
"""

from grammars.models._shared import FINISH, LOOKUP, NASALS, ORTHOGRAPHY, STRESS, SYLLABLES
from grammars.morphology.compound_lexicon import prefixes_and_compounds
from grammars.orthography.schwa_insertion import word_final_schwa
from grammars.phonology.cluster_filter import cluster_filter
from grammars.phonology.schwa_replacement import morpheme_final_schwa, morpheme_internal_schwa
from grammars.toolkit.rules import Stage

STAGES = (
    LOOKUP,
    Stage("analysis", "search", (*ORTHOGRAPHY, *NASALS, word_final_schwa, prefixes_and_compounds)),
    Stage("phonology", "search", (morpheme_final_schwa, morpheme_internal_schwa, cluster_filter)),
    FINISH,
    SYLLABLES,
    STRESS,
)
