"""Reading Devanagari words from tables, and matching them however people spell them."""

import functools

from pynini import Fst

from grammars.inventory import NOTHING, any_text, labels, rewrite, text, text_map
from grammars.orthography.well_formed import well_formed
from grammars.toolkit.tables import read_table

NUKTA = "\u093c"
_well_formed = functools.cache(well_formed)


def checked(word: str) -> str:
    """The word, with a boundary for each +, if it is well formed."""
    marked = word.replace("+", labels("+"))
    if not (text(marked) @ _well_formed()).num_states():
        raise ValueError(f"{word!r} is not a well-formed Devanagari word")
    return marked


def read_words(table: str) -> list[str]:
    return read_table(table, checked, columns=1)


def nasal_spellings() -> Fst:
    """Lets a nasal be written in any of the usual ways: हिंदी or हिन्दी, आँख or आंख."""
    rows = {"ङ्": "कखगघ", "ञ्": "चछजझ", "ण्": "टठडढ", "न्": "कखगचछजझटठडढतथदधसश", "म्": "पफबभ"}
    to_anusvara = rewrite(text_map([("ँ", "ं")]))
    from_anusvara = rewrite(text_map([("ं", "ँ")]), optional=True)
    for nasal, following in rows.items():
        to_anusvara @= rewrite(text_map([(nasal, "ं")]), NOTHING, any_text(following))
        from_anusvara @= rewrite(text_map([("ं", nasal)]), right=any_text(following), optional=True)
    return (to_anusvara.optimize() @ from_anusvara.optimize()).optimize()


def nukta_spellings() -> Fst:
    """Lets any nukta be left off."""
    return rewrite(text_map([(NUKTA, "")]), optional=True)
