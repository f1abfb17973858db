"""The transducers for words in Latin letters. `_pack.py` compiles those that need a dictionary."""

from grammars.latin.clauses import capitals, clauses, numbers_in_hindi, plain_codes
from grammars.latin.devanagari import (
    english_spelling,
    nuktas_as_written,
    read_plainly,
)
from grammars.latin.indian_english import IN_ORDER
from grammars.latin.pieces import joined_endings, letter_names, pieces
from grammars.latin.runs import runs
from grammars.latin.shapes import plain_letters, shapes, stand_ins
from grammars.orthography.well_formed import well_formed

_BY_THEIR_NAMES = (
    stand_ins,
    shapes,
    plain_letters,
    runs,
    pieces,
    letter_names,
    joined_endings,
    read_plainly,
    nuktas_as_written,
    well_formed,
    clauses,
)
# The rules of English stay apart, and apply in the order of their numbers: composed, they are huge.
TABLES = {
    **{
        f"english/{number:02}": ((rule,),)
        for number, rule in enumerate((*IN_ORDER, english_spelling))
    },
    "capitals": ((plain_codes,), (numbers_in_hindi,), (capitals,)),
    **{rule.name: ((rule,),) for rule in _BY_THEIR_NAMES},
}
