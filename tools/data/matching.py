"""Tells how well a dictionary's IPA fits a word's letters.

It decides which rows are in the data, so it uses no model: the data must stay the same when a
grammar changes.
"""

import functools
import re
import unicodedata

from hindi_g2p._engine.edits import alignment

_INHERENT, _NASALIZED = "A", "~"
_DROPPED_SCHWA = _INHERENT, ""
_VOWELS = set("əɑɪiʊueɛoɔᵊ")
_NUKTA, _VIRAMA = "\u093c", "\u094d"


def _table(letters: str, sounds: str) -> dict[str, list[str]]:
    return {letter: each.split("+") for letter, each in zip(letters, sounds.split(), strict=True)}


_CONSONANTS = _table(
    "कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसहळ",
    "k kʰ ɡ ɡʰ n c cʰ ɟ ɟʰ n ʈ ʈʰ ɖ ɖʰ n t tʰ d dʰ n p pʰ b bʰ m j r l ʋ ʃ ʃ s h l",
)
_VOWEL_SIGNS = _table("ािीुूृेैोौॉॅ", "ɑ ɪ i ʊ u r+ɪ e ɛ o ɔ ɔ ɛ")
_OTHER_LETTERS = _table("अआइईउऊऋएऐओऔऑऍंँः", "ə ɑ ɪ i ʊ u r+ɪ e ɛ o ɔ ɔ ɛ n ~ h")
_WITH_NUKTA = {"k": "q", "kʰ": "x", "ɡ": "ɣ", "ɟ": "z", "ɟʰ": "ʒ", "ɖ": "ɽ", "ɖʰ": "ɽʰ", "pʰ": "f"}
# From the dictionaries' IPA to the sounds above, in order.
_SIMPLER = """
    ɽ̥=ɽʰ r̩=rɪ \u0324=ʰ ʱ=ʰ \u0361= tʃ=c dʒ=ɟ \u032a= g=ɡ ɾ=r ɦ=h v=ʋ w=ʋ ʂ=ʃ ɳ=n ŋ=n ɲ=n
    ʌ=ə æ=ɛ aː=ɑ a\u0303=ɑ\u0303 a=ə \u0303=~
"""
_LONG_CONSONANT = re.compile(r"([^əɑɪiʊueɛoɔ~ʰ\W])(ʰ?)ː")
_BREATHY_VOWEL = re.compile("([əɑɪiʊueɛoɔ~ː])ʰ")
_SOUND = re.compile("[kɡcɟʈɖtdpbɽ]ʰ?|[nmjrlʋʃshqxɣzfʒəɑɪiʊueɛoɔᵊ~]")
# The costs of an alignment's steps.
_SILENT_SCHWA, _OTHER_NASAL, _OTHER_VOWEL, _CHANGE, _UNLIKE = 1, 1, 6, 10, 90


class Match:
    """`distance` is the cost of the nearest alignment, apart from its silent schwas."""

    def __init__(self, word: str, ipa: str) -> None:
        pairs = alignment(_spelled(word), _sounds(ipa), _cost)
        self._letters = [pair for pair in pairs if pair[0]]
        self.distance = sum(_cost(*pair) for pair in pairs if pair != _DROPPED_SCHWA)

    def ends_in_unwritten_cluster(self) -> bool:
        """Whether the last two consonants of a longer word both lose their schwas."""
        letters = self._letters
        return len(letters) > 4 and letters[-1] == letters[-3] == _DROPPED_SCHWA


def _spelled(word: str) -> list[str]:
    sounds: list[str] = []
    for letter in unicodedata.normalize("NFD", word).replace("ज्ञ", "ग्य"):
        follows_consonant = sounds[-1:] == [_INHERENT]
        if follows_consonant and letter == _NUKTA:
            sounds[-2] = _WITH_NUKTA.get(sounds[-2], sounds[-2])
        elif follows_consonant and (letter == _VIRAMA or letter in _VOWEL_SIGNS):
            sounds.pop()
        if letter in _CONSONANTS:
            sounds += [*_CONSONANTS[letter], _INHERENT]
        else:
            sounds += _VOWEL_SIGNS.get(letter) or _OTHER_LETTERS.get(letter, [])
    return sounds


def _sounds(ipa: str) -> list[str]:
    text = unicodedata.normalize("NFD", ipa)
    for change in _SIMPLER.split():
        old, new = change.split("=")
        text = text.replace(old, new)
    return _SOUND.findall(_BREATHY_VOWEL.sub(r"\1h", _LONG_CONSONANT.sub(r"\1\1\2", text)))


@functools.cache
def _cost(letter: str, sound: str) -> int:
    if not letter or not sound:
        return _SILENT_SCHWA if letter == _INHERENT else _CHANGE
    if letter == sound or (letter == _INHERENT and sound in "əᵊ"):
        return 0
    if letter == _INHERENT:
        return _OTHER_VOWEL if sound in _VOWELS else _UNLIKE
    if letter in ("n", _NASALIZED) and sound in ("n", "m", _NASALIZED):
        return _OTHER_NASAL
    return _CHANGE if (letter in _VOWELS) == (sound in _VOWELS) else _UNLIKE
