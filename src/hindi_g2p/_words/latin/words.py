"""The candidate readings of a token's words: from the table, from word formation, or guessed."""

import functools
import itertools
import re
from typing import NamedTuple

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._words.latin import terms
from hindi_g2p._words.latin.romanized import Romanized
from hindi_g2p._words.latin.word_table import WordTable

_GUESSES_TRIED, _RECIPES_CACHED = 20, 10_000
_STEM = re.compile("([A-Za-z]+)")


class Respelling(NamedTuple):
    """`text` may be several words, and may have the marks of a user's lexicon."""

    text: str
    cost: float
    source: str


class Words:
    """A word is its code, and then its readings. Of those with one label the first is said."""

    def __init__(self) -> None:
        rules, tables = load_tables("latin"), load_tables("latin_words")
        self._spelled_out: dict[str, bool] = tables.manifest["spelled_out"]
        self._unknown_codes: list[list[str]] = tables.manifest["unknown_codes"]
        self._pieces = rules.pipeline("plain_letters", "runs", "pieces")
        self._formation = tables.pipeline("formation")
        self._letter_names = rules.pipeline("letter_names")
        steps = sorted(name for name in rules.manifest["alphabets"] if name.startswith("english/"))
        self._from_phones = rules.pipeline(*steps)
        self._joined = rules.pipeline("joined_endings")
        self._plainly = rules.pipeline("read_plainly")
        self._as_written = rules.pipeline("nuktas_as_written")
        self._well_formed = rules.pipeline("well_formed")
        self._best: dict[str, str] = {}

    def of_token(self, shape: str, token: str) -> list[str]:
        words = []
        for piece in self._pieces.rewrite(shape + token).split(terms.PIECE_END)[:-1]:
            words += self._of_piece(piece)
        return words

    def best(self, recipe: str) -> str:
        if recipe[0] == terms.AS_LISTED:
            return recipe[1:].rstrip()
        if (found := self._best.get(recipe)) is None:
            if len(self._best) > _RECIPES_CACHED:
                self._best.clear()
            self._best[recipe] = found = self.respellings(recipe, 1)[0].text
        return found

    def respellings(self, recipe: str, n: int) -> list[Respelling]:
        """The `n` best that a recipe gives."""
        kind, text = recipe[0], recipe[1:]
        if kind == terms.AS_LISTED:
            return [Respelling(text.rstrip(), 0.0, "listed")]
        if kind == terms.AS_MARKED:
            return [Respelling(self._plainly.rewrite(text), 0.0, "listed")]
        if kind == terms.BY_LETTERS:
            return [Respelling(self._letter_names.rewrite(text), 0.0, "letters")]
        if kind == terms.BY_GUESS:
            return self._guesses(text, n) or self._guesses(text, _GUESSES_TRIED)[:n]
        if kind == terms.FROM_STEMS:
            found = self._from_stems(text, n)
        elif n == 1:
            found = [(self._from_phones.rewrite(text), 0.0)]
        else:
            found = self._from_phones.n_best(text, n)
        return [Respelling(self._plainly.rewrite(each), cost, "english") for each, cost in found]

    def _of_piece(self, piece: str) -> list[str]:
        written, _, entry = piece.partition(terms.ENTRY_START)
        case, letters = written[0], written[1:]
        word = case + (entry or word_table().get(letters.lower()) or self._unknown_codes[0][0])
        code, listed = word[: terms.CODE_LENGTH], word[terms.CODE_LENGTH :]
        if (is_always := self._spelled_out.get(code[:2])) is not None:
            spelled = code + terms.SPELLED_OUT + terms.BY_LETTERS + letters
            return [spelled if is_always else spelled + terms.READING_END + listed]
        return [word] if listed else self._unknown(case, letters)

    def _unknown(self, case: str, letters: str) -> list[str]:
        """Word formation competes with a guess. The code tells the sentence model the odds."""
        ((recipe, cost),) = self._formation.n_best(case + letters, 1)
        if recipe[0] == terms.REWORDED:
            return self.of_token(terms.WORD, recipe[1:])
        guess = terms.BY_GUESS + letters
        guessed = self.respellings(guess, 1) if letters.isalpha() else []
        if guessed:
            self._best[guess] = guessed[0].text
        last = len(self._unknown_codes) - 1
        level = round(cost - guessed[0].cost) + last // 2 if guessed else 0
        code, labels = self._unknown_codes[max(0, min(level, last))]
        recipes = {terms.FOREIGN: recipe, terms.NATIVE: guess}
        return [case + code + terms.READING_END.join([each + recipes[each] for each in labels])]

    def _guesses(self, letters: str, n: int) -> list[Respelling]:
        """A word of the vocabulary is read as if typed, and so gets back its nuktas."""
        return [
            Respelling(text if is_known else self._as_written.rewrite(text), cost, "romanized")
            for text, cost, is_known in romanized().guesses(letters, n)
            if is_known or self._well_formed.apply(text) is not None
        ]

    def _from_stems(self, formula: str, n: int) -> list[tuple[str, float]]:
        """Each word of a stem has its first reading, whatever stands around it."""
        choices = []
        for index, part in enumerate(_STEM.split(formula)):
            if index % 2:
                stems = self.of_token(terms.WORD, part)
                choices += [self.respellings(readings_of(stem)[0][1:], n) for stem in stems]
            else:
                choices.append([Respelling(part, 0.0, "")])
        found = []
        for parts in itertools.islice(itertools.product(*choices), n):
            text = self._joined.rewrite("".join(part.text for part in parts))
            found.append((text, sum(part.cost for part in parts)))
        return found


def readings_of(word: str) -> list[str]:
    return word[terms.CODE_LENGTH :].split(terms.READING_END)


def recipe_of(word: str, label: str) -> str:
    readings = terms.READING_END + word[terms.CODE_LENGTH :]
    return readings.partition(terms.READING_END + label)[2].partition(terms.READING_END)[0]


@functools.cache
def word_table() -> WordTable:
    return WordTable(load_tables("latin_words").blobs["words"])


@functools.cache
def romanized() -> Romanized:
    tables = load_tables("latin_words")
    return Romanized(tables.manifest["pair_model"], tables.blobs)
