"""What single words in Latin letters are read as: English forms, names and romanized Hindi."""

import functools
from typing import Any

from grammars.latin.common_spellings import common_spellings
from grammars.latin.training.corpus import folded
from grammars.latin.training.models import FILES, compiled, read_models
from grammars.latin.vocabulary import vocabulary
from grammars.morphology._stems import read_stems
from grammars.toolkit.tables import ROOT, read_table, tables_read

_TRAINED = ROOT / "grammars" / "latin" / "trained"


def english_forms() -> dict[str, str]:
    """How English words are said where the rules miss. A written row overrides a trained one."""
    forms = _settled("english") | _written_forms()
    return {word: form for word, form in forms.items() if word not in _in_lexicon()}


def names() -> dict[str, str]:
    """The lexicon's Latin spellings and the dictionary's Indian names, as Hindi writes them."""
    found = {word: form for word, form in _settled("name").items() if word not in _written_forms()}
    return found | _in_lexicon()


def romanized_model() -> tuple[dict[str, Any], dict[str, bytes]]:
    """The details and blobs of `Romanized`: the trained models, with the words of the lexicon.

    To the search, the auxiliary of a verb that is too rare for the table is one more ending.
    """
    tables_read.update(_TRAINED / file for file in FILES)
    models = read_models(_TRAINED)
    shares = vocabulary(models.vocabulary)
    words = {folded(word): share for word, share in shares.items() if " " not in word}
    auxiliaries = {folded(last) for word in shares for last in word.split(" ")[1:]}
    return compiled(models._replace(vocabulary=words), common_spellings(shares), auxiliaries)


@functools.cache
def _in_lexicon() -> dict[str, str]:
    return {latin: stem.written for stem in read_stems() for latin in stem.latin}


@functools.cache
def _written_forms() -> dict[str, str]:
    return dict(read_table("latin/english_words.tsv", lambda *row: row, columns=2))


def _settled(kind: str) -> dict[str, str]:
    rows = read_table("latin/trained/settled_forms.tsv", lambda *row: row, columns=3)
    return {word: form for word, form, its_kind in rows if its_kind == kind}
