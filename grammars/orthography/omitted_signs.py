"""Slips of the keyboard that leave no word: a nasal sign or a virama left off, and ऐ for ए."""

import pynini
from pynini import Fst

from grammars.inventory import (
    LETTER,
    WORD_END,
    any_text,
    change,
    in_order,
    rewrite,
    sequence,
    text,
    text_map,
)
from grammars.morphology._affixes import written_endings
from grammars.orthography._script import letters_of
from grammars.orthography._words import VIRAMA, checked, each_word, nasal_spellings, nukta_spellings
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table

HOSTS = ("nominal", "verb")
# Where the future loses its nasal, as what stands before it and after. ेगी is the singular.
FUTURES = (("े ए", "गे"), ("ू ऊ", "गा गी"))


@rule
def ai_for_e() -> Fst:
    """ऐ → ए in an ending after a vowel: जाऐंगे, सेवाऐं. It leaves ऐसा and मुतऐयन."""
    vowel = letters_of("vowel") | letters_of("vowel_sign")
    ending = letters_of("nasal_sign").ques + any_text(["", "गा", "गी", "गे"]) + WORD_END
    return rewrite(text_map([("ऐ", "ए")]), vowel, ending)


@rule
def omitted_virama() -> Fst:
    """ε → ् / {ट, ठ, ड, ढ} _ य #: नाटय is नाट्य. It leaves हठयोग.

    These letters have no half form, so older fonts lose the virama, and no word ends so without it.
    """
    return rewrite(text_map([("", VIRAMA)]), any_text("टठडढ"), text("य") + WORD_END)


def _marked_words() -> Fst:
    """The listed words, with a mark for one nasal sign or more. An ending keeps its own sign."""

    def parse(word: str, takes: str) -> tuple[str, str]:
        return checked(word), takes and one_of(takes, HOSTS)

    rows = read_table("orthography/omitted_nasals.tsv", parse, columns=2, optional=1)
    omit = (LETTER.star + pynini.cross(letters_of("nasal_sign"), sequence("nasal?"))).plus
    spellings = nukta_spellings() @ nasal_spellings() @ (omit + LETTER.star)
    forms = Fst()
    for host in ("", *HOSTS):
        words = any_text(word for word, takes in rows if takes == host)
        forms |= pynini.project(words @ spellings, "output") + written_endings((host,)).ques
    return forms.optimize()


@rule
def possible_nasals() -> Fst:
    """A vowel is marked where a word is no word without its nasal sign: नही, क्योकि, करेगे.

    ε → nasal? in the words of `omitted_nasals.tsv` and in the future of a verb. It leaves कहा,
    वही, होगे and बच्चो. Only a stem or an ending of the lexicon makes the mark a nasal.
    """
    listed = pynini.invert(_marked_words() @ rewrite(change("nasal?", "")))
    futures = (
        rewrite(
            change("", "nasal?"),
            LETTER + any_text(left.split()),
            any_text(right.split()) + WORD_END,
        )
        for left, right in FUTURES
    )
    return in_order(*futures, each_word(listed))
