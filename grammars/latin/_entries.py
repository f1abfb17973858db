"""Makes the table of words, in which each has its code and the recipes of its readings."""

import functools
from collections.abc import Iterator, Mapping

from grammars.inventory import text
from grammars.latin import _codes as codes
from grammars.latin import _dictionary as cmudict
from grammars.latin import _lists
from grammars.latin.choosing.classes import LINKS, VERBS, english_class
from grammars.latin.choosing.model import ANY, NAME, NOUN, POOLS, VERB, Reading, SentenceModel
from grammars.latin.devanagari import read_plainly
from grammars.latin.readings import english_forms, names
from grammars.toolkit.package import terms

# A word is frequent if it costs less than this: about one word in 1,300.
_FREQUENT, _COMMON_STEM = 7.2, 10.0
_LONGEST_SHORT_FORM = 2
_STANDINGS = {
    cmudict.WORD: codes.ORDINARY,
    cmudict.INFLECTED: codes.ORDINARY,
    cmudict.NAME: codes.NAME,
    cmudict.SPELLED: codes.INITIALS,
}


class Entries:
    def __init__(self, dictionary: Mapping[str, str], fitted: Mapping[str, list[Reading]]) -> None:
        self._dictionary, self._fitted = dictionary, fitted
        self._forms, self._names = english_forms(), names()

    @functools.cached_property
    def words(self) -> list[str]:
        return sorted({*self._dictionary, *self._forms, *self._names, *self._fitted})

    def stems(self) -> list[str]:
        """The English words that others may be formed from."""
        ordinary = (word for word, entry in self._dictionary.items() if entry[0] == cmudict.WORD)
        frequent = (word for word in self._fitted if self._standing(word) == codes.FREQUENT)
        return sorted({*ordinary, *self._listed_english(), *filter(self.english_recipes, frequent)})

    def _listed_english(self) -> list[str]:
        """Of the forms that training found, many are for names, which make no stems."""
        kinds = self._dictionary
        return [word for word in self._forms if kinds.get(word, "")[:1] != cmudict.NAME]

    def others(self) -> list[str]:
        """The names, the short forms, and the common words of either language that are fitted."""
        fitted = self._fitted.items()
        common = (word for word, found in fitted if any(each.cost < _COMMON_STEM for each in found))
        short = (word for word in self._forms if len(word) <= _LONGEST_SHORT_FORM)
        return sorted({*self._names, *common, *short})

    def pool(self, word: str) -> str:
        """Most words without inflections are names, and most of the rest without -ing are nouns.

        `VERB` has all that may take a person as its object.
        """
        entry = self._dictionary.get(word, "")
        if word in english_class(VERBS) or word in english_class(LINKS):
            return VERB
        if word in self._names or entry.startswith(cmudict.NAME):
            return NAME
        if entry.startswith(cmudict.INFLECTED):
            return self._pool_of_inflection(word, self.pool(entry[1:].split()[0]))
        stems = word, word.removesuffix("e"), word + word[-1]
        is_verb = any(stem + "ing" in self._dictionary for stem in stems)
        return NOUN if entry.startswith(cmudict.WORD) and not is_verb else ANY

    def _pool_of_inflection(self, word: str, of_stem: str) -> str:
        """A form in -ing that has a plural is a noun: meeting."""
        if word.endswith("s"):
            return of_stem
        if word.endswith("ing") and f"{word}s" in self._dictionary:
            return NOUN
        return VERB if of_stem == VERB or word.endswith("ed") else ANY

    def is_initials(self, word: str) -> bool:
        is_spelled = self._dictionary.get(word) == cmudict.SPELLED
        return is_spelled and len(word) > 1 and word not in self._forms

    def english_recipes(self, word: str) -> list[str]:
        """Best first. A name is said as Hindi writes it, and so as its row of the lexicon is."""
        recipes = []
        if word in self._names:
            recipes.append(terms.AS_LISTED + self._names[word])
        elif word in self._forms:
            recipes.append(terms.AS_LISTED + _marked(self._forms[word]))
        entry = self._dictionary.get(word, "")
        if entry == cmudict.SPELLED:
            recipes.append(terms.BY_LETTERS + word)
        elif entry.startswith(cmudict.INFLECTED):
            recipes.append(terms.FROM_STEMS + entry[1:].replace(" ", "-"))
        elif entry:
            recipes += [terms.FROM_PHONES + variant for variant in entry[1:].split(" ")]
        return recipes

    def entries(self, model: SentenceModel) -> Iterator[tuple[str, str]]:
        for word in self.words:
            if fitted := self._fitted.get(word):
                rivalry, readings = model.code_of(fitted), self._readings(word, fitted)
            else:
                rivalry = POOLS[self.pool(word)]
                readings = [terms.FOREIGN + each for each in self.english_recipes(word)]
            standing = self._standing(word)
            if standing == codes.FREQUENT and _is_anchor(self._fitted[word]):
                standing = codes.ANCHOR
            yield word, terms.READING_END.join([standing + rivalry, *readings])

    def _readings(self, word: str, fitted: list[Reading]) -> list[str]:
        readings = []
        for each in fitted:
            if each.respelling:
                readings.append(each.label + terms.AS_LISTED + each.respelling)
            else:
                recipes = self.english_recipes(word) or [terms.BY_LETTERS + word]
                readings += [each.label + recipe for recipe in recipes]
        if fitted[-1].is_hindi:
            readings.append(fitted[-1].label + terms.BY_GUESS + word)
        return readings

    def _standing(self, word: str) -> str:
        fitted = self._fitted.get(word, [])
        if any(each.cost < _FREQUENT for each in fitted):
            return codes.FREQUENT
        if word in _lists.respelled("units"):
            return codes.SHORT_FORM
        standing = _STANDINGS.get(self._dictionary.get(word, "")[:1], codes.ORDINARY)
        is_listed = word in self._names or word in self._forms
        if is_listed or any(each.is_hindi and each.cost < codes.COMMON for each in fitted):
            standing = codes.ORDINARY
        if len(word) > _LONGEST_SHORT_FORM:
            return standing
        return codes.SHORT_FORM if standing == codes.ORDINARY else codes.INITIALS


def _is_anchor(readings: list[Reading]) -> bool:
    least = min(each.cost for each in readings)
    return all(each.is_hindi or each.cost > least + codes.SURE_LEAD for each in readings)


def _marked(form: str) -> str:
    marked: str = (text(form) @ read_plainly()).string("utf8")
    return marked
