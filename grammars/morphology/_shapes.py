"""How a stem's spelling decides what may follow it."""

import re
from collections.abc import Iterator, Sequence

from grammars.morphology._respelling import Slot
from grammars.morphology._stems import Stem
from grammars.orthography._words import NUKTA, VIRAMA

# A stem loses one of these before a suffix that begins with a vowel sign: लड़का, लड़कों.
REPLACEABLE_VOWELS = "ाी"
# These are shortened before an ending: आँसू, आँसुओं; लड़ाई, लड़ाइयों.
SHORT_VOWELS = {"ू": "ु", "ई": "इ"}
# What a piece ends in: a consonant, a vowel, or the consonant before a vowel that it has lost.
CONSONANT, VOWEL, SHORTENED = SHAPES = "consonant", "vowel", "shortened"
_FULL_LETTER = re.compile(f"[अ-औ]|[क-ह]{NUKTA}?(?![{NUKTA}{VIRAMA}])")


def is_short(stem: Stem) -> bool:
    """Whether it could match by accident, and so give an unknown word a wrong nukta or none.

    Such a stem makes compounds only with known stems: रोड is not found in रोडी, nor ज़ोर in बरजोर.
    """
    telling = "ज़|फ|ड़" if "noun" in stem.kinds else "ज़|फ|ड"
    return bool(re.search(telling, stem.written)) and len(_FULL_LETTER.findall(stem.written)) <= 2


def shapes(slots: Sequence[Slot]) -> Iterator[tuple[Sequence[Slot], str]]:
    """The forms in which a piece meets what follows it, each with what it ends in."""
    last = slots[-1].written.removesuffix(NUKTA)[-1:]
    yield slots, CONSONANT if "क" <= last <= "ह" else VOWEL
    if last and last in REPLACEABLE_VOWELS:
        kept = slots[-1].written[:-1]
        yield (*slots[:-1], Slot(kept, kept)) if kept else slots[:-1], SHORTENED
    if last in SHORT_VOWELS and len(slots) > 1:
        short = slots[-1].written[:-1] + SHORT_VOWELS[last]
        yield (*slots[:-1], Slot(short, short)), VOWEL
