"""The Persian linking vowels, which are written between hyphens: दर्द-ए-दिल, शब-ओ-रोज़."""

from grammars.inventory import WORD_BOUNDARY, WORD_END, any_of

LINKING_VOWEL = any_of("eː oː") + WORD_END
IZAFAT = WORD_BOUNDARY + LINKING_VOWEL
