"""Reads the texts that the sentence model is fitted on, as clauses of tagged words."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from grammars.latin import _lists
from grammars.latin.choosing.model import COMMA, ENGLISH, HINDI, LOAN, NUMBER, UNIT, Tag
from grammars.latin.choosing.spellings import Spellings
from grammars.latin.training.corpus import folded
from grammars.toolkit.tables import read_table

# For each word, the tags that it may have, with their chances before its neighbours are seen.
Clause = list[dict[Tag, float]]

# Every fifth request is set aside, from the first on.
HELD_OUT = 5
# An English word with this share of running text, or more, belongs to English grammar.
_GRAMMATICAL = 1.5e-3
# A word that the English original lacks is Hindi, unless English is likelier by this much.
_NOT_IN_ORIGINAL = 3.0
_SHORTEST_ENGLISH_RUN = 3
# A noun may be lent with one of these before it: mujhe the nearest station batao.
_DETERMINERS = "the", "my"

_CLAUSE_END = re.compile(r"[.?!;|।॥]|:(?! ?\d)")
_WORD = re.compile(r"[a-z]+(?:'[a-z]+)?|\d+(?: ?: ?\d+)?|,|[\u0900-\u0963]+")
_SPACED = re.compile(r" (') (?=(?:s|t|m|d|ll|re|ve)\b)|(?<=\b[ap]) \. (?=m\b)")


def _words_by_clause(line: str) -> list[list[str]]:
    clauses = _CLAUSE_END.split(_SPACED.sub(r"\1", line.lower()))
    found = (
        [NUMBER if word[0].isdigit() else word for word in _WORD.findall(each)] for each in clauses
    )
    return [words for words in found if words]


class Texts:
    def __init__(self, spellings: Spellings, english_shares: Mapping[str, float]) -> None:
        self._spellings = spellings
        self._grammatical = {word for word, share in english_shares.items() if share > _GRAMMATICAL}

    def labelled(self, lines: list[str]) -> Iterator[Clause]:
        """For text whose script tells each word's language."""
        for words in itertools.chain.from_iterable(map(_words_by_clause, lines)):
            yield self._tagged(
                words, [{} if word.isascii() else {folded(word): 1.0} for word in words]
            )

    def examples(self) -> Iterator[Clause]:
        return self.labelled(read_table("latin/choosing/examples.tsv", str, columns=1))

    def requests(self, rows: list[list[str]]) -> Iterator[Clause]:
        """A request's English original shows which of its words are English."""
        for request, original in rows:
            english = [word for words in _words_by_clause(original) for word in words]
            shared = {*english, *itertools.pairwise(english)}
            for words in _words_by_clause(request):
                pairs = ["", *itertools.pairwise(words), ""]
                hindi = [
                    self._hindi(
                        word,
                        in_original=word in shared,
                        in_phrase=not shared.isdisjoint(pairs[at : at + 2]),
                    )
                    for at, word in enumerate(words)
                ]
                yield self._tagged(words, hindi)

    def _hindi(self, word: str, *, in_original: bool, in_phrase: bool) -> dict[str, float]:
        """The chances of the word's Hindi readings; none if it is English."""
        costs = self._spellings.hindi.get(word, {})
        english = self._spellings.english_cost(word)
        is_doubtful = word in self._grammatical and costs and not in_phrase
        if word in (NUMBER, COMMA) or (in_original and not is_doubtful):
            return {}
        if english + _NOT_IN_ORIGINAL < min(costs.values(), default=math.inf):
            return {}
        chances: dict[str, float] = {}
        for text, cost in (costs or {word: 0.0}).items():
            chances[folded(text)] = chances.get(folded(text), 0) + math.exp(-cost)
        return {text: chance / sum(chances.values()) for text, chance in chances.items()}

    def _tagged(self, words: list[str], hindi: list[dict[str, float]]) -> Clause:
        """English words make a sentence if they fill the clause, or are a run with some grammar."""
        clause: Clause = []
        for is_hindi, places in itertools.groupby(range(len(words)), lambda at: bool(hindi[at])):
            run = list(places)
            rest = run[1:] if words[run[0]] in _DETERMINERS else run
            has_grammar = not self._grammatical.isdisjoint(words[at] for at in rest)
            is_sentence = len(run) == len(words) or (
                has_grammar and len(run) >= _SHORTEST_ENGLISH_RUN
            )
            for at in run:
                if is_hindi:
                    clause.append({(HINDI, word): chance for word, chance in hindi[at].items()})
                elif words[at] == COMMA and clause:
                    clause.append({(next(iter(clause[-1]))[0], COMMA): 1.0})
                else:
                    is_unit = words[at - 1 : at] == [NUMBER] and words[at] in _lists.respelled(
                        "units"
                    )
                    clause.append(
                        {(ENGLISH if is_sentence else LOAN, UNIT if is_unit else words[at]): 1.0}
                    )
        return clause


def read_requests(data: Path) -> list[list[str]]:
    lines = (data / "corpus" / "hinglish.tsv").read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for number, line in enumerate(lines) if number % HELD_OUT]
