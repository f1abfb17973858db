"""Finds the spellings whose readings compete, and what each reading costs in its language."""

import math
from collections import Counter
from collections.abc import Container, Iterator, Mapping

from grammars.latin import _codes as codes
from grammars.latin import _lists
from grammars.latin._entries import Entries
from grammars.latin._word_tables import unpack_words
from grammars.latin.choosing.classes import GRAMMAR, english_class
from grammars.latin.choosing.model import (
    ANY,
    ENGLISH_LABELS,
    HINDI_LABELS,
    NAME,
    POOLS,
    UNIT,
    Reading,
)
from grammars.latin.readings import names
from grammars.latin.training.corpus import folded, sound_key
from grammars.morphology._stems import read_stems
from grammars.toolkit.package import Words, load_tables, romanized

# The cost of an English word that wordfreq lacks, the most for a listed name, and that of a unit.
_RAREST, _NAME, _UNIT = 19.0, 13.0, 11.0
# A name of the lexicon is close enough to a Hindi rival to win when alone: Karan, beside कारण.
_NAME_BEHIND = 2.5
# No context makes up for a reading that costs this much more than another, unless it is a common
# neighbour, as थे is beside the.
_HOPELESS_ENGLISH, _HOPELESS_HINDI, _HOPELESS_SECOND_HINDI = 8.0, 3.0, 3.0
# Nor for a foreign name that is this far behind: dost is no surname, even among English words.
_HOPELESS_NAME = 5.5
# What initials and foreign names cost more beside a Hindi rival, since wordfreq ignores their
# capitals: ap, ami. A word that costs less than this is neither, though it has no inflections.
_IN_SMALL_LETTERS, _COMMON_WORD = 1.0, 9.0
# A rarer spelling of a common word is left to the runtime, which takes it for any Hindi word.
_RAREST_NEIGHBOUR = 12.0
# Of two readings that sound alike, one is enough unless their costs are closer than this.
_ALIKE = 3.0


class Spellings:
    def __init__(self, entries: Entries, english_shares: Mapping[str, float]) -> None:
        self._entries, self._english_shares = entries, english_shares
        self._names, self._words = names(), Words()
        self._in_lexicon = {latin for stem in read_stems() for latin in stem.latin}
        common = unpack_words(load_tables("latin_words").blobs["common_spellings"])
        self.hindi = {
            spelling: {each.text: each.cost for each in romanized().common(spelling)}
            for spelling in common
        }
        self.hindi_shares: Counter[str] = Counter()
        for readings in self.hindi.values():
            for text, cost in readings.items():
                self.hindi_shares[folded(text)] += math.exp(-cost)  # type: ignore[assignment]

    def english_cost(self, spelling: str) -> float:
        """Infinite if the spelling is no English word or name."""
        if not self._entries.english_recipes(spelling):
            return math.inf
        cost = -math.log(self._english_shares.get(spelling, math.exp(-_RAREST)))
        if spelling in self.hindi and cost > _COMMON_WORD and self._needs_capitals(spelling):
            cost += _IN_SMALL_LETTERS
        if spelling in self._in_lexicon and spelling in self.hindi:
            cost = min(cost, min(self.hindi[spelling].values()) + _NAME_BEHIND)
        return min(cost, _NAME) if spelling in self._names else cost

    def pooled(self, spelling: str) -> str:
        """What an English word is as a neighbour, if it is not told apart."""
        return self._entries.pool(spelling)

    def rows(self, neighbours: Container[str]) -> Iterator[tuple[str, Reading]]:
        """A spelling needs rows unless the runtime would read it in the same way without them."""
        units = _lists.respelled("units")
        for spelling in sorted({*self.hindi, *self._entries.words, *units}):
            readings = self._readings(spelling, neighbours)
            if spelling in units:
                unit = Reading(ENGLISH_LABELS[1], UNIT, _UNIT, f"{units[spelling]}+")
                readings = sorted([*(readings or [Reading(ENGLISH_LABELS[0], ANY, _RAREST)]), unit])
            is_english = bool(self._entries.english_recipes(spelling))
            if any(_matters(each, is_english=is_english) for each in readings):
                yield from ((spelling, each) for each in readings)

    def _readings(self, spelling: str, neighbours: Container[str]) -> list[Reading]:
        english, hindi = self.english_cost(spelling), self.hindi.get(spelling, {})
        is_grammar = spelling in english_class(GRAMMAR)
        hindi = {
            text: cost
            for text, cost in hindi.items()
            if cost < english + _HOPELESS_HINDI
            or (cost < codes.COMMON and (folded(text) in neighbours or is_grammar))
        }
        if hindi and english < math.inf:
            best, cost = next(iter(hindi.items()))
            is_alike = self._sounds_alike(spelling, best)
            hopeless = _HOPELESS_NAME if self.pooled(spelling) == NAME else _HOPELESS_ENGLISH
            # A word such as hum keeps its English reading, or it would make its clause Hindi.
            if is_alike and self.pooled(spelling) == NAME:
                hopeless = _ALIKE
            if is_alike and folded(best) not in neighbours:
                hindi = {}
            elif english > cost + hopeless:
                english = math.inf
        by_neighbour: dict[str, tuple[float, str]] = {}
        for text, cost in hindi.items():
            if cost < min(hindi.values()) + _HOPELESS_SECOND_HINDI:
                by_neighbour.setdefault(
                    folded(text) if folded(text) in neighbours else ANY, (cost, text)
                )
        readings = [
            Reading(label, neighbour, *found)
            for label, (neighbour, found) in zip(HINDI_LABELS, by_neighbour.items(), strict=False)
        ]
        if english == math.inf:
            return readings
        neighbour = spelling if spelling in neighbours else self.pooled(spelling)
        return [Reading(ENGLISH_LABELS[0], neighbour, english), *readings]

    def _needs_capitals(self, spelling: str) -> bool:
        is_foreign_name = self.pooled(spelling) == NAME and spelling not in self._names
        return is_foreign_name or self._entries.is_initials(spelling)

    def _sounds_alike(self, spelling: str, hindi: str) -> bool:
        english = self._words.respellings(self._entries.english_recipes(spelling)[0], 1)[0].text
        return _sound(english) == _sound(hindi)


def _matters(reading: Reading, *, is_english: bool) -> bool:
    if not reading.is_hindi:
        return reading.neighbour not in POOLS
    return is_english or reading.cost < (
        codes.COMMON if reading.neighbour == ANY else _RAREST_NEIGHBOUR
    )


def _sound(respelling: str) -> str:
    return sound_key(folded(respelling.replace("+", "").replace("ऽ", "").replace("ॉ", "ा")))
