"""Finds the tokens in text without spaces, and chooses among the readings of their words."""

import functools
import re

from hindi_g2p._engine.decoder import Pipeline
from hindi_g2p._engine.locate import load_tables
from hindi_g2p._words.latin import terms
from hindi_g2p._words.latin.words import Respelling, Words


class Respeller:
    def __init__(self) -> None:
        rules, tables = load_tables("latin"), load_tables("latin_words")
        self._words, self._later_reading = Words(), tables.manifest["later_reading"]
        self._shapes = rules.pipeline("stand_ins", "shapes")
        self._unnamed = re.compile(f"[^{re.escape(rules.manifest['alphabets']['stand_ins'])}]")
        steps = rules.table("capitals"), rules.table("clauses"), tables.table("sentences")
        self._model = Pipeline(steps)
        self.line_end = self.read(*self.first_token("\n"))[2]

    def first_token(self, text: str) -> tuple[str, str]:
        """Its shape and its text. The grammar writes the shape, and a point for each character."""
        text = self._unnamed.sub("\ufffd", text)
        found = self._shapes.rewrite(text)
        return found[0], text[: len(found) - 1]

    def read(self, shape: str, token: str) -> tuple[list[list[str]], str | None, str]:
        """The token's words, what is said if they leave no choice, and their codes."""
        words, codes, labels = self._words.of_token(shape, token), "", ""
        for word in words:
            codes += word[0]
            labels += word[1][0] if word[1][0] == word[-1][0] else ""
        return words, self.said(words, labels).text if len(labels) == len(words) else None, codes

    def choose(self, before: str, codes: str) -> str:
        """The label of each word of `codes` on the shortest path, where a tag follows each."""
        return self._model.rewrite(before + codes)[2 * len(before) // terms.CODE_LENGTH :: 2]

    def said(self, words: list[list[str]], labels: str) -> Respelling:
        texts, source = [], ""
        for word, label in zip(words, labels.lower(), strict=False):
            recipe = next(reading[1:] for reading in word[1:] if reading[0] == label)
            text, _, source = self._words.respellings(recipe, 1)[0]
            texts.append(text)
        return Respelling(" ".join(filter(None, texts)), 0.0, source)

    def respellings(self, written: str, n: int) -> list[Respelling]:
        words: list[list[str]] = []
        codes = ""
        while written:
            shape, token = self.first_token(written)
            if shape in (terms.NUMBER, terms.OUTSIDER):
                return []
            found = self.read(shape, token)
            words, codes, written = words + found[0], codes + found[2], written[len(token) :]
        best = self.said(words, self.choose(self.line_end, codes + self.line_end))
        others = self._alternatives(words[0], n) if n > 1 and len(words) == 1 else []
        distinct: dict[str, Respelling] = {}
        for each in (best, *sorted(others, key=lambda each: each.cost)):
            distinct.setdefault(each.text, each)
        return list(distinct.values())[:n] if best.text else []

    def _alternatives(self, word: list[str], n: int) -> list[Respelling]:
        paths = self._model.n_best(self.line_end + word[0] + self.line_end, len(word) - 1)
        costs = {path[2]: cost - paths[0][1] for path, cost in reversed(paths)}
        found = []
        for reading in word[1:]:
            cost = costs.get(reading[0], self._later_reading)
            costs[reading[0]] = cost + self._later_reading
            given = self._words.respellings(reading[1:], n)
            found += [each._replace(cost=cost + each.cost - given[0].cost) for each in given]
        return found


_shared_respeller = functools.cache(Respeller)


def respellings(word: str, n: int) -> list[Respelling]:
    """At most `n`, best first, for a word without neighbours; none if it is no Latin word."""
    return _shared_respeller().respellings(word, n)
