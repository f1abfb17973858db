"""The candidate readings of a token's words: from the table, from word formation, or guessed."""

import functools
import itertools
import re
from typing import NamedTuple

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._words.latin import terms
from hindi_g2p._words.latin.romanized import Romanized
from hindi_g2p._words.latin.word_table import WordTable

_GUESSES_TRIED = 20
_STEM = re.compile("([A-Za-z]+)")


class Respelling(NamedTuple):
    """`text` may be several words, and may have the marks of a user's lexicon."""

    text: str
    cost: float
    source: str


class Word(NamedTuple):
    """Of the `readings` with one label the first is `said`, and the rest are its alternatives."""

    code: str
    readings: list[str]
    said: dict[str, Respelling]


class Words:
    def __init__(self) -> None:
        rules, self._tables = load_tables("latin"), load_tables("latin_words")
        manifest = self._tables.manifest
        self.table = WordTable(self._tables.blobs["words"])
        self._spelled_out: dict[str, bool] = manifest["spelled_out"]
        self._unknown_codes: list[list[str]] = manifest["unknown_codes"]
        self._pieces = rules.pipeline("plain_letters", "runs", "pieces")
        self._formation = self._tables.pipeline("formation")
        self._letter_names = rules.pipeline("letter_names")
        steps = sorted(name for name in rules.manifest["alphabets"] if name.startswith("english/"))
        self._from_phones = rules.pipeline(*steps)
        self._joined = rules.pipeline("joined_endings")
        self._plainly = rules.pipeline("read_plainly")
        self._as_written = rules.pipeline("nuktas_as_written")
        self._well_formed = rules.pipeline("well_formed")

    @functools.cached_property
    def romanized(self) -> Romanized:
        return Romanized(self._tables.manifest["pair_model"], self._tables.blobs)

    def of_token(self, shape: str, token: str) -> list[Word]:
        pieces = self._pieces.rewrite(shape + token).split(terms.PIECE_END)
        return [word for piece in pieces[:-1] for word in self._of_piece(piece)]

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

    def _of_piece(self, piece: str) -> list[Word]:
        written, _, entry = piece.partition(terms.ENTRY_START)
        case, letters = written[0], written[1:]
        entry = case + (entry or self.table.get(letters.lower()) or self._unknown_codes[0][0])
        code, listed = entry[: terms.CODE_LENGTH], entry[terms.CODE_LENGTH :]
        spelled = terms.SPELLED_OUT + terms.BY_LETTERS + letters
        always_spelled = self._spelled_out.get(code[:2])
        if always_spelled:
            return [self._word(code, [spelled])]
        if not listed:
            return self._unknown(case, letters)
        readings = listed.split(terms.READING_END)
        return [self._word(code, readings if always_spelled is None else [spelled, *readings])]

    def _unknown(self, case: str, letters: str) -> list[Word]:
        """Word formation competes with a guess. The code tells the sentence model the odds."""
        ((recipe, cost),) = self._formation.n_best(case + letters, 1)
        if recipe[0] == terms.REWORDED:
            return self.of_token(terms.WORD, recipe[1:])
        guess = terms.BY_GUESS + letters
        guessed = self.respellings(guess, 1) if letters.isalpha() else []
        last = len(self._unknown_codes) - 1
        level = round(cost - guessed[0].cost) + last // 2 if guessed else 0
        code, labels = self._unknown_codes[max(0, min(level, last))]
        word = self._word(case + code, [terms.FOREIGN + recipe] if terms.FOREIGN in labels else [])
        if terms.NATIVE in labels:
            word.readings.append(terms.NATIVE + guess)
            word.said[terms.NATIVE] = guessed[0]
        return [word]

    def _word(self, code: str, readings: list[str]) -> Word:
        said = {}
        for reading in readings:
            if reading[0] not in said:
                said[reading[0]] = self.respellings(reading[1:], 1)[0]
        return Word(code, readings, said)

    def _guesses(self, letters: str, n: int) -> list[Respelling]:
        """A word of the vocabulary is read as if typed, and so gets back its nuktas."""
        return [
            Respelling(text if is_known else self._as_written.rewrite(text), cost, "romanized")
            for text, cost, is_known in self.romanized.guesses(letters, n)
            if is_known or self._well_formed.apply(text) is not None
        ]

    def _from_stems(self, formula: str, n: int) -> list[tuple[str, float]]:
        """Each word of a stem has its first reading, whatever stands around it."""
        choices = []
        for index, part in enumerate(_STEM.split(formula)):
            if index % 2:
                stems = self.of_token(terms.WORD, part)
                choices += [self.respellings(stem.readings[0][1:], n) for stem in stems]
            else:
                choices.append([Respelling(part, 0.0, "")])
        found = []
        for parts in itertools.islice(itertools.product(*choices), n):
            text = self._joined.rewrite("".join(part.text for part in parts))
            found.append((text, sum(part.cost for part in parts)))
        return found


@functools.cache
def shared_words() -> Words:
    return Words()
