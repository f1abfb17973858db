"""A compositional morphology, for the compounds and inflections that no list holds.

    word = prefix* member+ suffix* ending?

It works on letters and only proposes boundaries, each labelled with its grounds. The cheapest
analysis goes on, and the learned costs then decide how far each kind of boundary counts.
"""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    FOUND_BOUNDARY,
    LETTER,
    NOTHING,
    WORD_BOUNDARY,
    any_text,
    change,
    forbid,
    text,
    without,
)
from grammars.morphology._affixes import read_endings, read_prefixes, read_suffixes
from grammars.morphology._forms import outputs, read_stems, spellings
from grammars.orthography._script import letters_of, read_letters
from grammars.orthography._words import NUKTA
from grammars.toolkit.rules import rule

# Fewer and better-known pieces win.
STEM_COST = 4.0
ECHO_COST = 6.0
LONG_PREFIX_COST = 2.75
SHORT_PREFIX_COST = 4.25
ELEMENT_COST = 2.5
SUFFIX_COST = 3.25
ENDING_COST = 1.0
VERB_ENDING_COST = 0.5
# A plural ending is seldom an accident, so finding one on an unknown stem is a gain.
PLURAL_COST = -2.5
UNKNOWN_STEM_COST = 8.0
UNKNOWN_SYLLABLE_COST = 3.0

PLURALS = ("ें", "ों", "ियाँ", "ियों")
LIKELY_SUFFIXES = ("पन", "पना", "तम", "मय", "कृत", "मेंट", "फ़ुल", "नेस", "शिप")
VERB_ENDINGS = ("ना", "नी", "ने", "ता", "ती", "तीं", "ते", "कर", "नेवाला", "नेवाली", "नेवाले")


def _stems(*kinds: str) -> Fst:
    return spellings(any_text(stem for stem, kind in read_stems() if kind in kinds))


def _listed(forms: list[str] | tuple[str, ...]) -> Fst:
    return spellings(any_text(forms))


def _piece(boundary: str, forms: Fst, cost: float) -> Fst:
    """The cost comes last, so that pieces that begin alike share one path."""
    return change("", boundary) + pynutil.add_weight(forms, cost)


def _half_letters() -> Fst:
    return (letters_of("consonant") + letters_of("virama")).star


def _syllable() -> Fst:
    """Any written syllable, with its cost on its first letter so that all such paths merge."""
    consonant = letters_of("consonant")
    nucleus = (
        (consonant + letters_of("vowel_sign").ques) | letters_of("vowel") | letters_of("syllable")
    )
    coda = letters_of("nasal_sign").ques + letters_of("visarga").ques + letters_of("avagraha").star
    charge = pynutil.add_weight(NOTHING, UNKNOWN_SYLLABLE_COST)
    return charge + (_half_letters() + nucleus + coda).optimize()


def _echo() -> Fst:
    """A short syllable said twice, or with a new first consonant: खट+खट, झिल+मिल."""
    consonant = letters_of("consonant")
    # With न, it would mistake infinitives such as सनकना.
    codas = [
        each.written for each in read_letters() if each.kind == "consonant" and each.written != "न"
    ]
    rhymes = (text(vowel + coda) for vowel in ("", "ि", "ु") for coda in codas)
    halves = (consonant + rhyme + change("", "+echo") + consonant + rhyme for rhyme in rhymes)
    return _piece("", pynini.union(*halves), ECHO_COST).optimize()


def _inflected(piece: Fst, continuations: Fst, *, is_verb: bool = False) -> Fst:
    """The piece and what follows it. A vowel sign there replaces the piece's own final vowel.

    Only a verb takes ा or े where it has no vowel to replace, so धड़कने is no form of धड़कन.
    """
    ends_in_consonant = LETTER.star + letters_of("consonant")
    shortened = outputs(piece, LETTER.plus + pynutil.delete(any_text("ाी")), ends_in_consonant)
    signed = letters_of("vowel_sign") + LETTER.star
    added = signed if is_verb else without(signed, any_text("ाे"))
    lettered = (letters_of("consonant") | letters_of("vowel")) + LETTER.star
    return pynini.union(
        piece + (lettered @ continuations).ques,
        (piece @ ends_in_consonant) + (added @ continuations),
        (Fst() if is_verb else shortened) + (signed @ continuations),
    )


@rule
def word_structure() -> Fst:
    """ε → a labelled boundary: कमल +element नगर, धड़क +ending ने, धड़कन +ending ें.

    A short prefix needs a known stem after it, so निपटाना keeps its नि.
    """
    nouns, verbs, loans = _stems("noun", "loan"), _stems("verb"), _stems("loan")
    syllable, echo = _syllable(), _echo()
    unknown = _piece("", syllable + syllable.plus, UNKNOWN_STEM_COST)
    nominal_ending = _piece("+ending", _listed(read_endings("nominal")), ENDING_COST)
    verb_ending = _piece("+ending", _listed(read_endings("verb")), VERB_ENDING_COST)

    def suffixed(kind: str, boundary: str, cost: float, then: Fst) -> Fst:
        return _piece(boundary, _inflected(_listed(read_suffixes(kind)), then), cost).optimize()

    last_suffix = suffixed("native", "+suffix", SUFFIX_COST, nominal_ending) | nominal_ending
    element = suffixed("element", "+element", ELEMENT_COST, last_suffix)
    tail = suffixed("native", "+suffix", SUFFIX_COST, last_suffix) | element | nominal_ending
    loan_tail = suffixed("loan", "+loan", SUFFIX_COST, nominal_ending)
    head = _piece("", _inflected(nouns, tail) | _inflected(loans, loan_tail), STEM_COST)
    verb_suffix = suffixed("native", "+suffix", SUFFIX_COST, nominal_ending)
    verb = _piece("", _inflected(verbs, verb_ending | verb_suffix, is_verb=True), STEM_COST)
    echo_word = echo + (tail | verb_ending | (text("ा") + verb_ending)).ques

    member = _piece("", _stems("noun", "first"), STEM_COST)
    loan_member = _piece("", loans, STEM_COST)
    long_prefix = _piece("", _listed(read_prefixes("long")), LONG_PREFIX_COST)
    short_prefix = _piece("", _listed(read_prefixes("middling", "short")), SHORT_PREFIX_COST)
    prefix = (long_prefix + change("", "+prefix")) | (short_prefix + change("", "+prefix?"))
    known = (member + change("", "+stem")) | (loan_member + change("", "+loan")) | prefix
    guess = change("", "+guess")
    guessed_head = (member | loan_member | long_prefix) + guess
    guessed_tail = pynini.union(
        element,
        _piece("+guess", _listed(LIKELY_SUFFIXES), ENDING_COST),
        _piece("+ending", _listed(PLURALS), PLURAL_COST),
        _piece("+verb?", _listed(VERB_ENDINGS), ENDING_COST),
    )
    word = pynini.union(
        (unknown + guess).ques + known.star + head,
        (known.star + guessed_head).ques + unknown + guessed_tail.ques,
        prefix.ques + verb,
        echo_word,
        _piece(
            "",
            syllable.star + _piece("", _half_letters(), UNKNOWN_SYLLABLE_COST),
            UNKNOWN_STEM_COST,
        ),
    ).optimize()
    # A vowel sign needs a consonant to stand on, and a half letter joins only a consonant.
    unjoinable = (
        without(LETTER, letters_of("consonant") | text(NUKTA))
        + FOUND_BOUNDARY
        + letters_of("vowel_sign")
    ) | (
        (letters_of("virama") | letters_of("syllable"))
        + FOUND_BOUNDARY
        + (letters_of("vowel") | letters_of("syllable"))
    )
    return (word + (WORD_BOUNDARY + word).star).optimize() @ forbid(unjoinable)
