"""Finds the likeliest reading of a word that cleaning cannot mend for certain.

Each sign that cannot stand where it does suggests a few repairs. The first candidate that the
built-in lexicon knows is taken; if it knows none, the likeliest kind of repair is.
"""

import functools
import unicodedata
from collections.abc import Iterator

from hindi_g2p._engine.decoder import Pipeline
from hindi_g2p._engine.locate import load_model
from hindi_g2p._words import script
from hindi_g2p._words.cleaning import clean
from hindi_g2p._words.pronouncer import Pronouncer

_MOST_CANDIDATES = 32
_SIGNS, _VOWEL_SIGNS = (frozenset(script.characters(name)) for name in ("sign", "vowel_sign"))
# Each matches a sign, and then the letters that it belongs after.
_IN_VISUAL_ORDER = script.pattern("sign_in_visual_order")
_EARLY_NUKTA = script.pattern("early_nukta")
_SWAPPED = r"\2\1"


class Typos:
    def __init__(self, pronouncer: Pronouncer) -> None:
        self._pronouncer = pronouncer

    def repaired(self, word: str) -> str:
        """A word that the model can read, or "" if none of this one is left."""
        candidates = self._candidates(word.replace(" ", ""))
        return next(filter(self._is_known, candidates), candidates[0])

    def is_stray(self, word: str) -> bool:
        """Whether it is only signs, so that nothing is lost by passing over it."""
        return _SIGNS.issuperset(_cleaned(word))

    def belong_together(self, word: str, rest: str) -> bool:
        """Whether `rest`, which begins with a sign, is the end of the word before it."""
        whole = _cleaned(word.replace(" ", "") + rest)
        if self._fault_in(whole) >= 0 or whole == _cleaned(word.replace(" ", "")):
            return False
        apart = self._is_known(self.repaired(word)), self._is_known(self.repaired(rest))
        if self._is_known(whole):
            return not (all(apart) and _IN_VISUAL_ORDER.match(rest))
        return not (apart[0] or _IN_VISUAL_ORDER.match(rest))

    def _candidates(self, word: str) -> list[str]:
        """Likeliest first, by depth-first search over the repairs of each fault in turn."""
        pending, found = [word], list[str]()
        while pending and len(found) < _MOST_CANDIDATES:
            candidate = _cleaned(pending.pop())
            index = self._fault_in(candidate)
            if index < 0:
                found.append(candidate)
            else:
                pending += reversed(list(_repairs(candidate, index)))
                del pending[:-_MOST_CANDIDATES]
        return found

    def _fault_in(self, word: str) -> int:
        return self._pronouncer.refused_at(word, "-") if word else -1

    def _is_known(self, word: str) -> bool:
        """A lone letter is a word, but more often it is what is left of one."""
        listed = word in self._pronouncer.lexicon
        return listed or (len(word) > 1 and _known_words().apply(word) is not None)


def _repairs(word: str, index: int) -> Iterator[str]:
    """Each has fewer signs, or a sign further right, so that the search ends."""
    before, sign, after = word[:index], word[index], word[index + 1 :]
    if _IN_VISUAL_ORDER.match(word, index):
        yield before + _IN_VISUAL_ORDER.sub(_SWAPPED, sign + after)
        yield before + _IN_VISUAL_ORDER.sub(_SWAPPED, sign + after, count=1)
    yield before + after
    if moved := _EARLY_NUKTA.match(word, index):
        yield before + moved.expand(_SWAPPED) + word[moved.end() :]
    if sign in _VOWEL_SIGNS and (before or after):
        vowel = unicodedata.lookup(unicodedata.name(sign).replace("VOWEL SIGN", "LETTER"))
        yield before + vowel + after
    if sign in _SIGNS and before[-1:] in _SIGNS:
        yield before[:-1] + sign + after


def _cleaned(word: str) -> str:
    return clean(word, strict=False).word


@functools.cache
def _known_words() -> Pipeline:
    return load_model("default").pipeline("known_words")
