"""Finds the words of the English dictionary for which Hindi's own usage overrides the rules.

Either Hindi has settled on another form of the word (पुलिस for police), or the word is an Indian
name (शर्मा for sharma).
"""

import math
import re
from collections import defaultdict
from collections.abc import Mapping

from grammars.latin._dictionary import INFLECTED, NAME, SPELLED, dictionary_entries
from grammars.latin.training.automata import ngram_automaton, vocabulary_automaton
from grammars.latin.training.corpus import folded, sound_key, spells
from grammars.latin.training.fitting import Data, marked
from grammars.latin.training.models import Models, compiled
from grammars.toolkit.package import Automaton, BeamSearch, Romanized, distance, load_tables

COLUMNS = "word\tform\tkind (english, or name for an Indian name)"

_CANDIDATES, _GUESSES = 24, 6
_RAREST = 2e-7
# A form that the rules do not offer costs this, and more for each letter in which it differs.
_OUTSIDE_THE_RULES, _EACH_DIFFERENCE, _MOST_DIFFERENCES = 2.0, 0.75, 2
# A long form is less likely than a short one to be a Hindi word by chance.
_CREDIT_FOR_LETTER, _MOST_CREDIT, _CREDIT_FOR_FREQUENCY, _CREDIT_IF_ATTESTED = 0.6, 4.5, 1.0, 3.0
_PAIR_MODEL_WEIGHT, _MOST_PAIR_COST = 0.3, 12.0
_SHORTEST_UNATTESTED, _SHORTEST_LOOSE_MATCH = 5, 6
# A shorter word leaves the rules only for a form that people gave: sooner is not सोनर.
_SHORTEST_FREE = 8
# An English word is common, or rare, by these shares of running text.
_COMMON, _RARE = 1e-5, 5e-7
# The log odds of a Hindi word against the English one from which a name is Indian.
_LEAST_ODDS_OF_NAME = -1.5
_SLIGHT_CHANGE, _LATER_VARIANT = 2.0, 1.0

_NOT_IN_SKELETON = re.compile("[^कखगघचछजझटठडढतथदधनपफबभमरलशसं]")
_ALIKE_CONSONANTS = str.maketrans("ंमज", "ननस")
_DIPHTHONG = re.compile("[आाऑॉ][इईउऊयव]|[िी][एय]")
_PLURAL = re.compile("[ोे]ं$")
_INITIAL_VOWEL = re.compile("[अ-औ]")


class Settler:
    def __init__(
        self, models: Models, data: Data, english_frequencies: Mapping[str, float]
    ) -> None:
        rules = load_tables("latin")
        steps = sorted(name for name in rules.manifest["alphabets"] if name.startswith("english/"))
        self._grammar, self._endings = rules.pipeline(*steps), rules.pipeline("joined_endings")
        self._dictionary = dict(dictionary_entries())
        self._romanized = Romanized(*compiled(models, {}))
        self._pairs, self._pair_model = (
            models.pairs,
            Automaton(ngram_automaton(models.ngrams["pairs"])),
        )
        self._english_frequencies = english_frequencies
        self._frequencies = dict.fromkeys([*data.romanizations, *data.words], _RAREST)
        self._frequencies.update(data.frequencies)
        self._attested = defaultdict(set)
        for word, spellings in data.romanizations.items():
            for spelling, count in spellings.items():
                if 3 * count >= spellings.total():
                    self._attested[spelling].add(word)
        self._by_sound: dict[str, float] = defaultdict(float)
        for word, frequency in self._frequencies.items():
            self._by_sound[_key(word)] += frequency
        self._native = data.unlisted_words
        self._accounted_for = {*data.romanizations, *data.unlisted_words}
        # For each form that the rules give, the frequency of the commonest word that has it.
        self._claimed: dict[str, float] = defaultdict(float)

    def rows(self) -> list[tuple[str, ...]]:
        entries = {
            word: entry
            for word, entry in self._dictionary.items()
            if len(word) > 2 and word.isalpha() and entry != SPELLED
        }
        for word, entry in entries.items():
            if word in self._english_frequencies:
                key = _key(self._usual(entry))
                self._claimed[key] = max(self._claimed[key], self._english_frequencies[word])
        return sorted(row for word, entry in entries.items() if (row := self._row(word, entry)))

    def _usual(self, entry: str) -> str:
        if entry == SPELLED:
            return ""
        first, *rest = entry[1:].split(" ")
        if entry[0] != INFLECTED:
            return self._grammar.rewrite(first)
        stem = self._usual(self._dictionary[first])
        return self._endings.rewrite(f"{stem}-{rest[0]}") if stem else ""

    def _by_rule(self, entry: str) -> dict[str, float]:
        """The forms that the rules offer, with their costs, best first."""
        costs: dict[str, float] = {}
        for index, variant in enumerate(entry[1:].split(" ")):
            for text, cost in self._grammar.n_best(variant, _CANDIDATES):
                total = cost + _LATER_VARIANT * index
                costs[text] = min(total, costs.get(text, total))
        return dict(sorted(costs.items(), key=lambda each: each[1])[:_CANDIDATES])

    def _row(self, word: str, entry: str) -> tuple[str, ...]:
        frequency = self._english_frequencies.get(word, _RAREST / 20)
        is_name = entry[0] == NAME and frequency < _COMMON
        is_in_use = frequency >= _RAREST / 2
        found = self._romanized.guesses(word, _GUESSES if is_in_use else 1)
        guesses = [guess.text for guess in found if guess.is_hindi_word]
        # An inflection follows the form of its stem.
        can_settle = is_in_use and entry[0] != INFLECTED
        form = self._settled(word, entry, guesses, is_name=is_name) if can_settle else ""
        spelled = [guess for guess in guesses if spells(word, _plain(guess))]
        if is_name and spelled:
            hindi = spelled[0]
            is_alike = _skeleton(hindi) == _skeleton(form or self._usual(entry))
            seems_foreign = len(word) > 3 and (is_alike or word[-1] in "aiu") and word[-1] != "e"
            odds = math.log(self._frequency(hindi) / frequency)
            if (seems_foreign or frequency < _RARE) and odds > _LEAST_ODDS_OF_NAME:
                return word, hindi, "name"
        return (word, form, "english") if form else ()

    def _frequency(self, text: str) -> float:
        return self._frequencies.get(_plain(text), _RAREST)

    def _settled(self, word: str, entry: str, guesses: list[str], *, is_name: bool) -> str:
        """The form that Hindi prefers to the rules' own, or ""."""
        costs = self._by_rule(entry)
        usual = next(iter(costs))
        if len(word) < _SHORTEST_LOOSE_MATCH and not is_name:
            costs = {text: cost for text, cost in costs.items() if cost <= _SLIGHT_CHANGE}
        for guess in guesses:
            if self._may_stand_for(word, usual, guess, is_name=is_name):
                cost = _OUTSIDE_THE_RULES + _EACH_DIFFERENCE * _differences(usual, guess)
                costs.setdefault(_with_nuktas_of(usual, guess), cost)
        best = self._best(word, costs)
        return best if self._is_improvement(best, usual) else ""

    def _may_stand_for(self, word: str, usual: str, other: str, *, is_name: bool) -> bool:
        """A short word, or one that ends otherwise, is more likely another: पूरे is not pure.

        A long word that plainly spells a Hindi one is that word, whatever its phones: Pakistan.
        """
        is_long = len(word) >= _SHORTEST_LOOSE_MATCH
        is_commoner = self._frequency(other) > self._by_sound.get(_key(usual), _RAREST)
        if is_long and is_commoner and spells(word, _plain(other)) and not _PLURAL.search(other):
            return True
        if _skeleton(usual) != _skeleton(other):
            return False
        if bool(_INITIAL_VOWEL.match(usual)) != bool(_INITIAL_VOWEL.match(other)):
            return False
        most = _MOST_DIFFERENCES if is_name or len(word) >= _SHORTEST_FREE else 0
        if not self._is_attested(word, other) and _differences(usual, other) > most:
            return False
        if not is_name and len(_DIPHTHONG.findall(usual)) > len(_DIPHTHONG.findall(other)):
            return False
        return _key(usual)[-1] == _key(other)[-1] and (is_long or is_name)

    def _is_attested(self, word: str, text: str) -> bool:
        return _plain(text) in self._attested.get(word, ())

    def _is_evidence(self, word: str, text: str) -> bool:
        """Whether the form is a Hindi word that nothing else accounts for, as throat does थ्रोट."""
        if _plain(text) not in self._frequencies:
            return False
        claimed = self._claimed.get(_key(text), 0) / self._english_frequencies[word]
        if len(word) <= _SHORTEST_LOOSE_MATCH and _plain(text) in self._native:
            return False
        if self._is_attested(word, text):
            return claimed < 1 / 3 or len(word) >= _SHORTEST_LOOSE_MATCH + 1
        is_free = claimed < 1 / 30 and _plain(text) not in self._accounted_for
        return is_free and len(word) >= _SHORTEST_UNATTESTED

    def _best(self, word: str, costs: dict[str, float]) -> str:
        usual = next(iter(costs))
        rivals = [text for text in costs if self._is_rival(word, text, usual)]
        if len(rivals) == 1:
            return usual
        pair_costs = self._pair_costs(word, [_plain(text) for text in rivals])
        worst = min(pair_costs.values(), default=0) + _MOST_PAIR_COST

        def total(text: str) -> float:
            pair_cost = min(pair_costs.get(_plain(text), worst), worst)
            return costs[text] + _PAIR_MODEL_WEIGHT * pair_cost - self._credit(word, text)

        return min(rivals, key=total)

    def _is_rival(self, word: str, text: str, usual: str) -> bool:
        if _key(text) == _key(usual):
            return text == usual or _plain(text) in self._frequencies
        return self._is_evidence(word, text)

    def _credit(self, word: str, text: str) -> float:
        frequency = self._by_sound.get(_key(text))
        if not frequency:
            return 0.0
        return (
            min(_CREDIT_FOR_LETTER * len(word), _MOST_CREDIT)
            + _CREDIT_FOR_FREQUENCY * math.log(min(frequency, _COMMON * 10) / _RAREST)
            + (_CREDIT_IF_ATTESTED if self._is_attested(word, text) else 0.0)
        )

    def _is_improvement(self, text: str, usual: str) -> bool:
        """Writers put ा for ॉ without meaning it. A form that sounds alike must be far commoner."""
        if "ॉ" in usual and _key(usual.replace("ॉन्", "ां").replace("ॉ", "ा")) == _key(text):
            return False
        ours, theirs = (self._frequencies.get(_plain(each), 0) for each in (usual, text))
        return _key(text) != _key(usual) or theirs > 3 * ours

    def _pair_costs(self, word: str, spellings: list[str]) -> dict[str, float]:
        pairs = self._pairs
        only = Automaton(vocabulary_automaton(dict.fromkeys(spellings, 0.0), (), [""], ""))
        paths = BeamSearch(self._pair_model, pairs, only, 32, 20).paths(marked(word))
        found = {"".join(pairs[ord(each)][1] for each in path): cost for path, cost in paths[::-1]}
        return {spelling: cost for spelling, cost in found.items() if spelling in spellings}


def _plain(text: str) -> str:
    return folded(text.replace("+", "").replace("ऽ", ""))


def _key(text: str) -> str:
    return sound_key(_plain(text))


def _skeleton(text: str) -> str:
    return _NOT_IN_SKELETON.sub("", _key(text)).translate(_ALIKE_CONSONANTS)


def _differences(first: str, second: str) -> float:
    return distance(_key(first), _key(second))


def _with_nuktas_of(model: str, text: str) -> str:
    for letter in "जफ":
        if f"{letter}़" in model and not re.search(f"{letter}(?!़)", model):
            text = re.sub(f"{letter}़?", f"{letter}़", text)
    return text
