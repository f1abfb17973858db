"""Finds the tokens in text without spaces, and chooses among the readings of their words."""

import functools
import re

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._words.latin import terms
from hindi_g2p._words.latin.words import Respelling, Words, readings_of, recipe_of


class Respeller:
    def __init__(self) -> None:
        rules, tables = load_tables("latin"), load_tables("latin_words")
        self._words, self._later_reading = Words(), tables.manifest["later_reading"]
        self._shapes = rules.pipeline("stand_ins", "shapes")
        self._unnamed = re.compile(f"[^{re.escape(rules.manifest['alphabets']['stand_ins'])}]")
        self._clauses, self._model = rules.pipeline("clauses"), tables.pipeline("sentences")

    def first_token(self, text: str) -> tuple[str, str]:
        """Its shape and its text. The grammar writes the shape, and a point for each character."""
        text = self._unnamed.sub("\ufffd", text)
        found = self._shapes.rewrite(text)
        return found[0], text[: len(found) - 1]

    def read(self, shape: str, token: str) -> tuple[list[str], str | None, str]:
        """The token's words, what is said if they leave no choice, and their codes."""
        words, codes, labels = self._words.of_token(shape, token), "", ""
        for word in words:
            codes += word[: terms.CODE_LENGTH]
            label, last = word[terms.CODE_LENGTH], word.rfind(terms.READING_END)
            labels += label if last < 0 or word[last + 1] == label else ""
        return words, self.said(words, labels) if len(labels) == len(words) else None, codes

    def choose(self, before: str, codes: str) -> str:
        """The label of each word of `codes` on the shortest path, where a tag follows each."""
        path = self._model.rewrite(self._clauses.rewrite(before + codes))
        return path[2 * len(before) // terms.CODE_LENGTH :: 2]

    def said(self, words: list[str], labels: str) -> str:
        return " ".join(filter(None, map(self._words.best, map(recipe_of, words, labels.lower()))))

    def respellings(self, written: str, n: int) -> list[Respelling]:
        words, codes, edge = [], "", self.read(*self.first_token("\n"))[2]
        while written:
            shape, token = self.first_token(written)
            if shape in (terms.NUMBER, terms.OUTSIDER):
                return []
            found = self.read(shape, token)
            words, codes, written = words + found[0], codes + found[2], written[len(token) :]
        labels = self.choose(edge, codes + edge).lower()
        if not (text := self.said(words, labels)):
            return []
        best = self._words.respellings(recipe_of(words[0], labels[0]), 1)[0]
        others = self._alternatives(words[0], edge, n) if n > 1 and len(words) == 1 else []
        return [Respelling(text, 0.0, best.source), *(r for r in others if r.text != text)][:n]

    def _alternatives(self, word: str, edge: str, n: int) -> list[Respelling]:
        code, readings = word[: terms.CODE_LENGTH], readings_of(word)
        paths = self._model.n_best(self._clauses.rewrite(edge + code + edge), len(readings))
        costs = {path[2]: cost - paths[0][1] for path, cost in reversed(paths)}
        found = []
        for reading in readings:
            cost = costs.get(reading[0], self._later_reading)
            costs[reading[0]] = cost + self._later_reading
            given = self._words.respellings(reading[1:], n)
            found += [each._replace(cost=cost + each.cost - given[0].cost) for each in given]
        distinct: dict[str, Respelling] = {}
        for each in sorted(found, key=lambda each: each.cost):
            distinct.setdefault(each.text, each)
        return list(distinct.values())


_shared_respeller = functools.cache(Respeller)


def respellings(word: str, n: int) -> list[Respelling]:
    """At most `n`, best first, for a word without neighbours; none if it is no Latin word."""
    return _shared_respeller().respellings(word, n)
