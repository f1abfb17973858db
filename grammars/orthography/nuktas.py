"""The nuktas that typists leave off: ज़, फ़, ड़ and ढ़ written as ज, फ, ड and ढ.

Few speakers keep क़, ख़ and ग़ apart from क, ख and ग, so those stay as they are typed.
"""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    END,
    LETTER,
    SYMBOL,
    any_text,
    change,
    in_order,
    natural_class,
    rewrite,
    sequence,
    text,
    without,
)
from grammars.orthography._words import FLAP_LETTERS, FRICATIVE_LETTERS, NUKTA, VIRAMA
from grammars.toolkit.rules import rule

# A listener forgives a missing z or f sooner than an invented one.
INVENTED_FRICATIVE_COST = 1.0
# Less, because the costs of flaps are already fitted to text that seldom omits them.
INVENTED_FLAP_COST = 0.5
# What it costs to go against a lean.
UNLIKELY_COST = 6.0
# No word with a flap has one of these before it.
ENGLISH_SPELLINGS = ("ॉ", "ऑ", "स्ट", "ट्र", "ड्र", "क्स", "क्ट", "ब्ल", "क्ल", "प्ल", "स्ल")


@rule
def possible_nuktas() -> Fst:
    """A plain ज, फ, ड or ढ is marked as one that may have lost its nukta: फिल्म, बडा.

    ε → nukta? / {ज, फ, ड, ढ} _. It leaves ज्ञ and ज्झ, and ड and ढ where no flap can stand: at
    the start of a word (डर), in a conjunct (अड्डा) or after a nasal consonant (ठंडा), or after a sign
    that the word is English (स्टडी). A user's respelling enters after this rule, so its plain
    letters stay plain.
    """
    mark, virama = change("", "nukta?"), text(VIRAMA)
    not_joined = END | without(LETTER | SYMBOL, any_text(NUKTA + VIRAMA))
    joined = virama + (END | without(LETTER | SYMBOL, any_text("ञझछ")))
    # These signs leave no room for a candrabindu, so an anusvara on them may be a nasal vowel.
    nasal_vowel = any_text("ीेैोौ") + text("ं")
    vowel_before = without(LETTER, virama | text("ं")) | nasal_vowel | natural_class("open_nukta")
    flaps = any_text(FLAP_LETTERS)
    english, inside = any_text(ENGLISH_SPELLINGS), (LETTER | natural_class("open_nukta")).star
    unmark = change("nukta?", "")
    return in_order(
        rewrite(mark, any_text(FRICATIVE_LETTERS), not_joined | joined),
        rewrite(mark, vowel_before + flaps, not_joined),
        rewrite(unmark, english + inside + flaps),
    )


@rule
def nukta_hints() -> Fst:
    """The letters around a marked one may show whether it had a nukta: फ्राउ, ब्रैंडी, निष्फल.

    nukta? → nukta+ on a फ that no native word could have, as a half letter or after ॉ or ल्.
    nukta? → nukta- on a फ after ष् or प्, and on ड after ैं, which is English *and*.
    """
    likely, unlikely = change("nukta?", "nukta+"), change("nukta?", "nukta-")
    return in_order(
        rewrite(unlikely, any_text(["ष्फ", "प्फ", "ैंड"])),
        rewrite(likely, any_text(["ॉफ", "ऑफ", "ल्फ"])),
        rewrite(likely, text("फ"), text(VIRAMA)),
    )


@rule
def nukta_choice() -> Fst:
    """A marked letter is read with its nukta or without: ज → ज़ | ज.

    The learned costs decide, unless the spelling or the English dictionary has given it a lean.
    """

    def either(marker: str, cost_with: float, cost_without: float) -> Fst:
        restored = pynutil.add_weight(pynini.cross(sequence(marker), text(NUKTA)), cost_with)
        return restored | pynutil.add_weight(change(marker, ""), cost_without)

    leaning = either("nukta+", 0, UNLIKELY_COST) | either("nukta-", UNLIKELY_COST, 0)
    choice = pynini.union(
        any_text(FRICATIVE_LETTERS) + (either("nukta?", INVENTED_FRICATIVE_COST, 0) | leaning),
        any_text(FLAP_LETTERS) + (either("nukta?", INVENTED_FLAP_COST, 0) | leaning),
    )
    return rewrite(choice)
