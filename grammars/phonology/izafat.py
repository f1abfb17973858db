"""The Persian linking vowels, which are written between hyphens: दर्द-ए-दिल, शब-ओ-रोज़."""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    FOUND_BOUNDARY,
    LETTER,
    NULL,
    SCHWA,
    SYMBOL,
    WORD_END,
    WORD_START,
    C,
    V,
    any_of,
    any_text,
    change,
    in_order,
    rewrite,
    sequence,
    without,
)
from grammars.orthography._script import letters_of
from grammars.toolkit.rules import rule

IZAFAT = sequence("+izafat")
LINKING_VOWELS = "एओ"


@rule
def izafat_mark() -> Fst:
    """+ → +izafat / _ {ए, ओ} #: अहल-ए-दिल, or अहल-ए in running text. It leaves the ए of एमएलए."""
    host = without(LETTER | SYMBOL, letters_of("virama") | letters_of("syllable"))
    return rewrite(change("+", "+izafat"), host, any_text(LINKING_VOWELS) + WORD_END)


@rule
def izafat_host() -> Fst:
    """A word's last schwa is silent before -ए- and -ओ-, and a weak one beside ɦ goes: *ahl-e*.

    Persian has a cluster in अहल, शहर and सुबह, which Hindi parts only where no vowel follows. It
    leaves the schwas of नज़र-ए, one between ɡ or n and ɦ (जगह-ए, गुनह-ए), and one that the lexicon
    settles (सहर-ए).
    """
    onset, last = WORD_START + C.ques, SCHWA + IZAFAT
    inside, weak = FOUND_BOUNDARY.ques, change("ə", "")
    after_a_vowel = V + (C | any_of("ṃ m̐ ḥ said silent")).star + C
    return in_order(
        rewrite(weak, onset + any_of("ə eː oː") + inside + sequence("ɦ"), C + last),
        rewrite(weak, onset + any_of("ə ʊ") + without(C, any_of("ɡ n")), sequence("ɦ") + last),
        rewrite(change("ə", "∅") | change("ə said", "∅"), after_a_vowel, IZAFAT),
    )


@rule
def izafat() -> Fst:
    """The linking vowel joins a consonant before it, so अब्र-ए-करम is *ab.re ka.ram*."""
    return in_order(rewrite(pynutil.delete(NULL.ques + IZAFAT), C), rewrite(change("+izafat", "+")))
