"""The candidate readings of a token's words: from the table, from word formation, or guessed."""

import functools
import itertools
import re
from typing import NamedTuple

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._words.latin import terms
from hindi_g2p._words.latin.romanized import Romanized
from hindi_g2p._words.latin.word_table import look_up

_GUESSES_TRIED, _RECIPES_CACHED = 20, 5000
_STEM = re.compile("([A-Za-z]+)")


class Respelling(NamedTuple):
    """`text` may be several words, and may have the marks of a user's lexicon."""

    text: str
    cost: float
    source: str


class Words:
    """A word is a list of its code and its readings. Of those with one label the first is said."""

    def __init__(self) -> None:
        rules, tables = load_tables("latin"), load_tables("latin_words")
        self._table, self._spelled_out = tables.blobs["words"], tables.manifest["spelled_out"]
        self._unknown_codes: list[list[str]] = tables.manifest["unknown_codes"]
        self._pieces = rules.pipeline("plain_letters", "runs", "pieces")
        self._formation = tables.pipeline("formation")
        self._letter_names = rules.pipeline("letter_names")
        steps = sorted(name for name in rules.manifest["alphabets"] if name.startswith("english/"))
        self._from_phones = rules.pipeline(*steps)
        self._joined = rules.pipeline("joined_endings", "read_plainly")
        self._plainly = rules.pipeline("read_plainly")
        self._as_written = rules.pipeline("well_formed", "nuktas_as_written")
        self.respellings = functools.lru_cache(_RECIPES_CACHED)(self._respellings)

    def of_token(self, shape: str, token: str) -> list[list[str]]:
        words = []
        for piece in self._pieces.rewrite(shape + token).split(terms.PIECE_END)[:-1]:
            written, _, entry = piece.partition(terms.ENTRY_START)
            case, letters = written[0], written[1:]
            entry = entry or look_up(self._table, letters.lower()) or self._unknown_codes[0][0]
            word = (case + entry).split(terms.READING_END)
            if (is_always := self._spelled_out.get(word[0][:2])) is not None:
                spelled = terms.SPELLED_OUT + terms.BY_LETTERS + letters
                word[1:] = [spelled] if is_always else [spelled, *word[1:]]
            words += [word] if len(word) > 1 else self._unknown(case, letters)
        return words

    def _respellings(self, recipe: str, n: int) -> list[Respelling]:
        """The `n` best that a recipe gives."""
        kind, text = recipe[0], recipe[1:]
        if kind == terms.AS_LISTED:
            return [Respelling(text.rstrip(), 0.0, "listed")]
        if kind == terms.BY_LETTERS:
            return [Respelling(self._letter_names.rewrite(text), 0.0, "letters")]
        if kind == terms.BY_GUESS:
            return self._guesses(text, n) or self._guesses(text, _GUESSES_TRIED)[:n]
        if kind == terms.FROM_STEMS:
            return self._from_stems(text, n)
        found = (
            self._from_phones.n_best(text, n) if n > 1 else [(self._from_phones.rewrite(text), 0)]
        )
        return [Respelling(self._plainly.rewrite(each), cost, "english") for each, cost in found]

    def _unknown(self, case: str, letters: str) -> list[list[str]]:
        """Word formation competes with a guess. The code tells the sentence model the odds."""
        ((recipe, cost),) = self._formation.n_best(case + letters, 1)
        if recipe[0] == terms.REWORDED:
            return self.of_token(terms.WORD, recipe[1:])
        recipes = {terms.FOREIGN: recipe, terms.NATIVE: terms.BY_GUESS + letters}
        guessed = self.respellings(recipes[terms.NATIVE], 1) if letters.isalpha() else []
        last = len(self._unknown_codes) - 1
        level = round(cost - guessed[0].cost) + last // 2 if guessed else 0
        code, labels = self._unknown_codes[max(0, min(level, last))]
        return [[case + code, *(label + recipes[label] for label in labels)]]

    def _guesses(self, letters: str, n: int) -> list[Respelling]:
        """A word of the vocabulary is read as if typed, and so gets back its nuktas."""
        return [
            Respelling(said, cost, "romanized")
            for text, cost, is_known in romanized().guesses(letters, n)
            if (said := text if is_known else self._as_written.apply(text))
        ]

    def _from_stems(self, formula: str, n: int) -> list[Respelling]:
        """Each word of a stem has its first reading, whatever stands around it."""
        choices, found = [], []
        for index, part in enumerate(_STEM.split(formula)):
            if index % 2:
                stems = self.of_token(terms.WORD, part)
                choices += [self.respellings(stem[1][1:], n) for stem in stems]
            else:
                choices.append([Respelling(part, 0.0, "")])
        for parts in itertools.islice(itertools.product(*choices), n):
            text = self._joined.rewrite("".join([part.text for part in parts]))
            found.append(Respelling(text, sum([part.cost for part in parts]), "english"))
        return found


@functools.cache
def romanized() -> Romanized:
    tables = load_tables("latin_words")
    return Romanized(tables.manifest["pair_model"], tables.blobs)
