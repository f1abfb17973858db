"""The nuktas of English loans, which the grammar of Indian English knows: एंगेज, एग्ज़ाम, क्रूड.

The forms are derived from CMUdict, and are matched however loosely people spell their vowels.
"""

import re
from collections.abc import Container

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    LETTER,
    START,
    any_text,
    change,
    rewrite,
    sequence,
    text,
    text_map,
    without,
)
from grammars.latin._dictionary import Aligner, read_cmudict
from grammars.latin.devanagari import english_spelling
from grammars.latin.indian_english import IN_ORDER
from grammars.orthography._script import letters_of
from grammars.orthography._words import NUKTA, each_word
from grammars.toolkit.link import load
from grammars.toolkit.rules import rule_as_built

# Of two words that are typed alike (rage, raise), the one that is typed right wins.
RESTORED_COST = 1 / 64
# The sounds that are written with ज, and a d that could be taken for a flap.
_IN_DOUBT = re.compile(r"JH|Z|\d (N )?D( |$)")
# CMUdict has no counts, and most of it is surnames. A word is taken to be common if it has one of
# these inflections there, or one of these suffixes.
_INFLECTIONS = (
    ("", "s"),
    ("", "es"),
    ("", "'s"),
    ("", "ed"),
    ("e", "ed"),
    ("y", "ies"),
    ("", "ly"),
)
_SUFFIXES = ("age", "tion", "ism", "oid", "dio", "logy", "ize", "ical")
_SHORTEST = 3
# The English grammar's cost for a word with one sound written in its less usual way.
_ODDEST_FORM = 1.1
# Each letter that loans are written with freely, and the one that stands for it and its like.
_ALIKE = {"ॉ": "ा", "ै": "े", "ी": "ि", "ू": "ु", "ऑ": "आ", "ऐ": "ए", "ई": "इ"}
# Other spellings of an unstressed first vowel (engage, advance), and of ai and oi (thyroid).
_VARIANTS = (("इ", "ए"), ("ए", "अ"))
_ENDINGS = ("", "ों", "्स", "्ड", "िंग", "ेड", "ेज़", "ज़")


def _is_common(word: str, words: Container[str]) -> bool:
    return word.endswith(_SUFFIXES) or any(
        word.endswith(old) and word.removesuffix(old) + new in words for old, new in _INFLECTIONS
    )


def _common_words() -> list[str]:
    """Each as the rules of English read it."""
    words, aligner = read_cmudict(), Aligner()
    return [
        aligner.align(word, phones)[1]
        for word, (phones, *_) in words.items()
        if len(word) >= _SHORTEST
        and word.isalpha()
        and _is_common(word, words)
        and _IN_DOUBT.search(" ".join(phones))
    ]


def _outputs(strings: Fst, *rules: Fst) -> Fst:
    for each in rules:
        written = pynini.project(strings @ each, "output")
        strings = pynini.arcmap(written, map_type="rmweight").optimize()
    return strings


def _skeletons(alike: Fst) -> Fst:
    """The loans and their inflections, with one letter for all that are alike."""
    sounds = _outputs(any_text(_common_words()), *map(load, IN_ORDER))
    written = pynini.prune(sounds @ load(english_spelling), weight=_ODDEST_FORM)
    unmarked = rewrite(pynutil.delete(letters_of("avagraha")))
    first_vowel = rewrite(
        text_map(_VARIANTS), START, letters_of("consonant") | text("ं"), optional=True
    )
    glide = rewrite(text_map([("इ", "य")]), text("ा"), optional=True)
    forms = _outputs(written, unmarked, alike, first_vowel, glide)
    return forms + any_text(_ENDINGS)


@rule_as_built
def english_nuktas() -> Fst:
    """A marked letter of a common English word leans as English says: सोल्जर, कैंडी, ट्यूजडे.

    nukta? → nukta+ | nukta-. A stem of the lexicon still overrules it, so बडी is बड़ी, not buddy.
    """
    alike = (text_map(_ALIKE.items()) | without(LETTER, any_text(_ALIKE))).star.optimize()
    mark = pynini.cross(sequence("nukta+"), text(NUKTA)) | change("nukta-", "")
    as_spelled = (LETTER | any_text("जफड") + mark).star
    leaning = pynini.project(as_spelled @ alike @ _skeletons(alike), "input").optimize()
    lean = change("nukta?", "nukta-") | pynutil.add_weight(
        change("nukta?", "nukta+"), RESTORED_COST
    )
    loan = (LETTER | lean).star.optimize() @ leaning
    return each_word(loan)
