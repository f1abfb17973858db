"""The written shapes of stems that no row holds. Any letter may have an open nukta."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_of, change, text
from grammars.orthography._script import letters_of, read_letters
from grammars.orthography._words import NUKTA_MARKS

_MARK = any_of(NUKTA_MARKS)


def _consonant() -> Fst:
    return letters_of("consonant") + _MARK.ques


def half_letters() -> Fst:
    return (_consonant() + letters_of("virama")).star


def any_syllable() -> Fst:
    nucleus = (_consonant() + letters_of("vowel_sign").ques) | letters_of("vowel")
    nasal = letters_of("nasal_sign") | change("nasal?", "")
    coda = nasal.ques + letters_of("visarga").ques + letters_of("avagraha").star
    written = half_letters() + (nucleus | letters_of("syllable")) + coda
    return written.optimize()


def echo() -> Fst:
    """A short syllable said twice, or with a new first consonant: खट+खट, झिल+मिल.

    Such a word is native, so each half begins with a letter that is said as typed: डब+डब, फड़+फड़.
    """
    onset = (letters_of("consonant") + pynutil.delete(_MARK).ques).optimize()
    # With न, it would mistake infinitives such as सनकना.
    codas = [
        text(each.written) + _MARK.ques
        for each in read_letters()
        if each.kind == "consonant" and each.written != "न"
    ]
    rhymes = (text(vowel) + coda for vowel in ("", "ि", "ु") for coda in codas)
    halves = (rhyme + change("", "+echo") + onset + rhyme for rhyme in rhymes)
    return (onset + pynini.union(*halves)).optimize()
