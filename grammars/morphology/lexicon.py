"""The default model's rules from `stems.tsv`."""

import re
from collections import defaultdict

import pynini
from pynini import Fst

from grammars.inventory import (
    LETTER,
    SYMBOL,
    WORD_END,
    WORD_START,
    any_text,
    forbid,
    labels,
    rewrite,
    text,
    text_map,
)
from grammars.morphology._affixes import written_endings
from grammars.morphology._homographs import with_both_readings
from grammars.morphology._letter_model import letter_model
from grammars.morphology._respelling import Respeller
from grammars.morphology._shapes import CONSONANT, SHORTENED, shapes
from grammars.morphology._stems import read_stems, with_inherited_respellings
from grammars.morphology._word_grammar import WordGrammar
from grammars.orthography._script import letters_of
from grammars.toolkit.rules import rule, rule_as_built
from grammars.toolkit.tables import read_table

_FIRST_TAG = 0xF800


@rule
def irregular_words() -> Fst:
    """A word that is not said as it is spelled → a spelling that is: वह → वो. It leaves वहाँ.

    One that formal speech does say as it is spelled is marked so.
    """
    pairs = []
    for stem in read_stems():
        if not stem.slots:
            mark = labels("rarer_formal") if len(stem.readings) > 1 else ""
            pairs.append((stem.written, mark + stem.readings[0].replace("+", labels("+"))))
    return rewrite(text_map(pairs), WORD_START, WORD_END)


@rule_as_built
def word_structure() -> Fst:
    """Divides a word into stems and affixes, and respells each stem as the lexicon says.

    So बाजारों becomes बाज़ार +ending ों, and कमलनगर, which no row holds, कमल +element नगर. A word
    made of letter names is an acronym (आर+एस+एस), unless it is a known stem (बीड़ी).
    """
    stems = [stem for stem in with_inherited_respellings(read_stems()) if stem.slots]
    names = read_table("verbalizing/letter_names.tsv", lambda *row: row[1], columns=3, optional=1)
    names += [stem.written for stem in stems if "letter" in stem.kinds]
    return WordGrammar(respell=True).compile(with_both_readings(stems), names)


@rule_as_built
def known_words() -> Fst:
    """Accepts each stem and its inflections, with or without their nuktas: किताबें, ज्यादा, उसने."""
    speller = Respeller(respell=False)
    # Each form ends in a tag for the endings that it takes, so that all share one acceptor.
    tags: defaultdict[tuple[str, str], str] = defaultdict(lambda: chr(_FIRST_TAG + len(tags)))
    forms = []
    for stem in read_stems():
        if not stem.slots:
            forms.append(stem.written + tags["word", CONSONANT])
            continue
        kinds = dict.fromkeys("noun" if kind in ("loan", "name") else kind for kind in stem.kinds)
        for slots, shape in shapes(stem.slots):
            strings = speller.strings(slots)
            forms += [string + tags[kind, shape] for kind in kinds for string in strings]
    endings = (pynini.cross(text(tag), _endings(*group).optimize()) for group, tag in tags.items())
    inflect = (LETTER | SYMBOL).optimize().star + pynini.union(*endings)
    words: Fst = pynini.project(speller.transducer(forms) @ inflect, "output").rmepsilon()
    return words


def _endings(kind: str, shape: str) -> Fst:
    nothing, sign = any_text([""]), letters_of("vowel_sign")
    if kind == "noun":
        endings = written_endings(("nominal",))
    elif kind == "verb" and shape != SHORTENED:
        endings = written_endings(("verb",))
    else:
        return Fst() if kind == "first" or shape == SHORTENED else nothing
    signed = (sign + LETTER.star) @ endings
    if shape == SHORTENED:
        return signed
    return nothing | (
        endings if shape == CONSONANT else pynini.difference(endings, signed.optimize())
    )


@rule_as_built
def spelling_costs() -> Fst:
    """Gives any spelling its cost under a letter model of the lexicon's stems."""
    stems = read_stems()
    words = [stem.written for stem in stems if stem.kinds != ("verb",)]
    verbs = [stem.written for stem in stems if "verb" in stem.kinds]
    words += [verb + ending for verb in verbs for ending in ("ना", "ने", "ता", "कर")]
    # A row has one spelling of its nasal, but half न and म are written too, if less often.
    for half, stops in (("न्", "तथदध"), ("म्", "पबभ")):
        nasal = re.compile(f"(?:ं|{half})(?=[{stops}])")
        found = [word for word in words if nasal.search(word)]
        words = [nasal.sub("ं", word) for word in words + found]
        words += [nasal.sub(half, word) for word in found]
    usual = forbid(letters_of("virama") + letters_of("vowel"))
    return pynini.compose(usual, letter_model(words))
