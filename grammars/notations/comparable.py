"""What evaluation needs to know of Hindi."""

import unicodedata

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    BOUNDARY,
    END,
    C,
    V,
    any_of,
    any_text,
    change,
    in_order,
    names_in,
    natural_class,
    rewrite,
    sequence,
)
from grammars.morphology._affixes import read_prefixes
from grammars.morphology._forms import spellings
from grammars.phonology._diphthongs import DIPHTHONGS
from grammars.toolkit.rules import rule


@rule
def monophthongs() -> Fst:
    """Writes a diphthong as dictionaries do, with the vowel of its spelling: t̪ɛːjaːɾ."""
    return in_order(
        *(
            rewrite(change(diphthong, vowel), right=sequence(glide))
            for vowel, diphthong, glide in DIPHTHONGS
        )
    )


@rule
def comparable() -> Fst:
    """Merges what dictionaries write differently for one sound: ʂ and ʃ, ãːd̪ and aːnd̪, mɪt̪ɾ(ə)."""
    oral = {
        name: unicodedata.normalize("NFD", name).replace("\u0303", "")
        for name in names_in("nasalized")
    }
    with_nasal = pynini.union(*(change(name, f"{vowel} n") for name, vowel in oral.items()))
    glottal, sonorant = sequence("ɦ"), any_of("j ɾ l ʋ m n")
    merged = {"ŋ": "n", "ɲ": "n", "ɳ": "n", "ʂ": "ʃ", "ɛː": "ɛ", "ɔː": "ɔ", "ɛ̃ː": "ɛ̃", "ɔ̃ː": "ɔ̃"}
    merged |= {"ĩː": "ɪ̃", "ũː": "ʊ̃"}
    unfronted = change("ɛ", "ə") | change("ɛ̃", "ə̃")
    return in_order(
        rewrite(pynutil.delete(natural_class("mark") | BOUNDARY)),
        monophthongs(),
        rewrite(with_nasal, right=natural_class("voiced stop")),
        rewrite(change("m", "n"), right=natural_class("labial stop")),
        rewrite(pynini.union(*(change(*pair) for pair in merged.items()))),
        rewrite(change("t̪", "t͡ʃ"), right=any_of("t͡ʃ t͡ʃʰ")),
        rewrite(change("d̪", "d͡ʒ"), right=any_of("d͡ʒ d͡ʒʱ")),
        rewrite(unfronted, right=glottal),
        rewrite(unfronted, left=glottal),
        rewrite(change("ə", ""), V + ((C.plus + sonorant) | sequence("j")), END),
        rewrite(
            change("iː", "ɪ") | change("uː", "ʊ"), right=END | sequence("j") | (sequence("n") + C)
        ),
    )


@rule
def known_prefixes() -> Fst:
    """Accepts the prefixes, so that an error at a boundary can be put down to one."""
    return spellings(any_text(read_prefixes("long", "middling", "short")))
