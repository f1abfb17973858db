"""A lexicon of stems and a morphology, then open choices that learned costs decide."""

from grammars.costs._views import VIEWS, read_costs
from grammars.costs.learned import (
    cluster_costs,
    context_costs,
    morpheme_costs,
    nasal_costs,
    nukta_costs,
)
from grammars.models._shared import STRESS, SYLLABLES
from grammars.morphology.lexicon import irregular_words, known_words, spelling_costs, word_structure
from grammars.notations.comparable import comparable, known_prefixes, monophthongs
from grammars.orthography.english_loans import english_nuktas
from grammars.orthography.informal_spelling import (
    informal_spelling,
    reopened_choices,
    reopened_nuktas,
)
from grammars.orthography.letters import letters_to_phones
from grammars.orthography.nuktas import nukta_choice, nukta_hints, possible_nuktas
from grammars.orthography.omitted_signs import ai_for_e, omitted_virama, possible_nasals
from grammars.orthography.schwa_insertion import schwa_insertion
from grammars.orthography.well_formed import well_formed
from grammars.phonology.izafat import izafat, izafat_host, izafat_mark
from grammars.phonology.null_deletion import null_deletion
from grammars.phonology.open_choices import (
    avagraha,
    half_nasal_as_anusvara,
    nasal_choice,
    one_silence_at_a_time,
    schwa_choice,
    settled_sounds,
    stem_shape,
    weak_schwas,
    written_ain,
)
from grammars.phonology.rarer_readings import rarer_sounds, reading_choice
from grammars.phonology.surface import (
    diphthongs,
    drop_guesses,
    final_cluster_schwa,
    nasal_sounds,
    schwa_fronting,
)
from grammars.phonology.visarga import visarga
from grammars.prosody.syllables import junctures, syllable_breaks
from grammars.toolkit.package import WEIGHTS_BLOB, pack_weights
from grammars.toolkit.rules import Stage

STAGES = (
    Stage(
        "lookup",
        "lookup",
        (
            well_formed,
            ai_for_e,
            omitted_virama,
            possible_nasals,
            irregular_words,
            possible_nuktas,
            english_nuktas,
            nukta_hints,
            izafat_mark,
        ),
    ),
    Stage("analysis", "analysis", (word_structure,)),
    Stage(
        "choices",
        "search",
        (
            reading_choice,
            nukta_choice,
            avagraha,
            written_ain,
            letters_to_phones,
            schwa_insertion,
            izafat_host,
            half_nasal_as_anusvara,
            nasal_choice,
            schwa_choice,
            one_silence_at_a_time,
            stem_shape,
            weak_schwas,
            settled_sounds,
        ),
        costs=(cluster_costs, context_costs, morpheme_costs, nasal_costs, nukta_costs),
    ),
    Stage(
        "finish",
        "finish",
        (
            drop_guesses,
            schwa_fronting,
            rarer_sounds,
            nasal_sounds,
            diphthongs,
            izafat,
            final_cluster_schwa,
            visarga,
            junctures,
            null_deletion,
        ),
    ),
    SYLLABLES,
    STRESS,
)
# For training, evaluation, typo repair and `spellings`, which use these whatever the model.
EXTRAS = (
    informal_spelling,
    reopened_choices,
    reopened_nuktas,
    monophthongs,
    comparable,
    known_prefixes,
    known_words,
)
LATTICE_EXTRAS = (spelling_costs,)
# Names that `after=` still takes, each with the rule that now does that work.
FORMER_NAMES = {
    "listed_compounds": word_structure,
    "listed_nasal_vowels": word_structure,
    "onset_syllable_breaks": syllable_breaks,
}


def details() -> dict[str, object]:
    return {"views": VIEWS, "former_names": {old: new.name for old, new in FORMER_NAMES.items()}}


def blobs() -> dict[str, bytes]:
    return {WEIGHTS_BLOB: pack_weights(read_costs())}
