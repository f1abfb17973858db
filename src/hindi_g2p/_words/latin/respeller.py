"""Finds the tokens in text without spaces, and chooses among the readings of their words."""

import functools
import re
from typing import NamedTuple

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._words.latin import terms
from hindi_g2p._words.latin.words import Respelling, Word, shared_words

_TOKENS_CACHED = 10_000
# What an alternative costs more than the reading that it stands behind.
_LATER_READING = 2.0


class Lattice(NamedTuple):
    """A token's words and their codes. `settled` is what is said, if they leave no choice."""

    words: list[Word]
    codes: str
    settled: str | None

    def said(self, labels: str) -> Respelling:
        chosen = [word.said[label] for word, label in zip(self.words, labels.lower(), strict=True)]
        text = " ".join([each.text for each in chosen if each.text])
        return Respelling(text, 0.0, chosen[0].source)


class Respeller:
    def __init__(self) -> None:
        rules = load_tables("latin")
        self._shapes = rules.pipeline("stand_ins", "shapes")
        self._unnamed = re.compile(f"[^{re.escape(rules.manifest['alphabets']['stand_ins'])}]")
        self._clauses = rules.pipeline("capitals", "clauses")
        self._model = load_tables("latin_words").pipeline("sentences")
        self.first_token = functools.lru_cache(_TOKENS_CACHED)(self._first_token)
        self.lattice = functools.lru_cache(_TOKENS_CACHED)(self._lattice)
        self.codes = functools.lru_cache(_TOKENS_CACHED)(self._codes)

    def choose(self, before: str, lattice: Lattice, after: str) -> str:
        """The label that the shortest path gives each word, between words with these codes."""
        path = self._model.rewrite(self._clauses.rewrite(before + lattice.codes + after))
        first = len(before) // terms.CODE_LENGTH
        return path[::2][first : first + len(lattice.words)]

    def respellings(self, written: str, n: int) -> list[Respelling]:
        tokens = self._tokens(written)
        shapes = {shape for shape, _ in tokens} - {terms.JOINER}
        if not shapes or not shapes <= {terms.WORD, terms.ACRONYM, terms.ADDRESS}:
            return []
        whole = _lattice_of([word for token in tokens for word in self.lattice(*token).words])
        edge = self.codes("\n")
        best = whole.said(self.choose(edge, whole, edge))
        if n == 1 or len(whole.words) > 1:
            return [best]
        others = self._alternatives(whole.words[0], edge, n)
        return [best, *(each for each in others if each.text != best.text)][:n]

    def _alternatives(self, word: Word, edge: str, n: int) -> list[Respelling]:
        paths = self._model.n_best(self._clauses.rewrite(edge + word.code + edge), len(word.said))
        costs = {path[2]: cost - paths[0][1] for path, cost in reversed(paths)}
        found = []
        for reading in word.readings:
            cost = costs.get(reading[0], _LATER_READING)
            costs[reading[0]] = cost + _LATER_READING
            given = shared_words().respellings(reading[1:], n)
            found += [each._replace(cost=cost + each.cost - given[0].cost) for each in given]
        distinct: dict[str, Respelling] = {}
        for each in sorted(found, key=lambda each: each.cost):
            distinct.setdefault(each.text, each)
        return list(distinct.values())

    def _first_token(self, text: str) -> tuple[str, str]:
        """Its shape and its text. The grammar writes the shape, and a character for each of it."""
        text = self._unnamed.sub("\ufffd", text)
        found = self._shapes.rewrite(text)
        return found[0], text[: len(found) - 1]

    def _tokens(self, text: str) -> list[tuple[str, str]]:
        tokens = []
        while text:
            tokens.append(self.first_token(text))
            text = text[len(tokens[-1][1]) :]
        return tokens

    def _lattice(self, shape: str, token: str) -> Lattice:
        return _lattice_of(shared_words().of_token(shape, token))

    def _codes(self, text: str) -> str:
        return "".join([self.lattice(*token).codes for token in self._tokens(text)])


_shared_respeller = functools.cache(Respeller)


def respellings(word: str, n: int) -> list[Respelling]:
    """At most `n`, best first, for a word without neighbours; none if it is no Latin word."""
    return _shared_respeller().respellings(word, n)


def _lattice_of(words: list[Word]) -> Lattice:
    lattice = Lattice(words, "".join([word.code for word in words]), None)
    labels = "".join([label for word in words for label in word.said])
    if not words or len(labels) > len(words):
        return lattice
    return Lattice(words, lattice.codes, lattice.said(labels).text)
