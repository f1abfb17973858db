"""Measures a model against known pronunciations, and sorts its errors.

The kinds and sources of error are those of Narasimhan, Sproat and Kiraz 2004, Tables 1 and 2.
"""

import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from hindi_g2p._engine.edits import distance
from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.training.gold import WEAK_SCHWA, GoldRow
from hindi_g2p._words.alignment import Aligner
from hindi_g2p._words.ipa import IpaReader
from hindi_g2p._words.pronouncer import Pronouncer
from hindi_g2p._words.transcriber import Style, Transcriber

KINDS = ("wrongly kept", "wrongly deleted", "kept and deleted", "other sounds", "no answer")
SOURCES = ("prefix", "compound", "suffix", "cluster", "unknown")
_MOST_WEAK_SCHWAS = 6


class Mistake(NamedTuple):
    word: str
    gold: str
    said: str
    kind: str
    source: str


@dataclass
class Report:
    words: int = 0
    phones: int = 0
    phone_errors: int = 0
    mistakes: list[Mistake] = field(default_factory=list)

    @property
    def right_words(self) -> int:
        return self.words - len(self.mistakes)

    @property
    def right_schwas(self) -> int:
        return self.words - len([each for each in self.mistakes if each.kind != "other sounds"])


class Answer(NamedTuple):
    """The word in Devanagari, the labels of its phones, and their text. Both are empty if none."""

    word: str
    phones: str = ""
    text: str = ""


class Judge:
    """Reads every model's output with the default model's inventory and morphology."""

    def __init__(self, merge: Callable[[str], str | None] | None = None) -> None:
        model = load_model("default")
        self._inventory, self._aligner = model.inventory, Aligner(model)
        self._ipa = IpaReader(model.inventory)
        self._merge = merge or model.pipeline("comparable").apply
        self._is_prefix = model.pipeline("known_prefixes")
        self._default = Pronouncer(model, {})
        self._schwa = self._ipa.read("ə")

    def evaluate(
        self, pronouncer: Pronouncer, rows: Iterable[GoldRow], *, speak: bool = False
    ) -> Report:
        transcriber = Transcriber(pronouncer, Style(separator=" "))

        def answer(word: str) -> Answer:
            request = pronouncer.request(word, speak=speak)
            text = transcriber.write(request.phones, request.word)
            phones = request.phones if pronouncer.model.knows_hindi else self._ipa.read(text)
            return Answer(request.word, phones, text)

        return self.score(answer, rows)

    def score(self, answer: Callable[[str], Answer], rows: Iterable[GoldRow]) -> Report:
        """A word may have several rows, and any of them is right."""
        by_word: dict[str, list[GoldRow]] = {}
        for row in rows:
            by_word.setdefault(row.word, []).append(row)
        report = Report(len(by_word))
        for word, golds in by_word.items():
            try:
                given = answer(word)
            except G2PError:
                given = Answer(word)
            self._add(report, given, golds)
        return report

    def _add(self, report: Report, answer: Answer, golds: Sequence[GoldRow]) -> None:
        word, said, text = answer
        ours = self._merge(said) or said
        readings = (each for row in golds for each in self._readings(row.labels))
        variants = [self._merge(each) or each for each in readings]
        if ours in variants:
            report.phones += len(ours)
            return
        nearest = min(variants, key=lambda gold: distance(gold, ours))
        report.phones += len(nearest)
        report.phone_errors += int(distance(nearest, ours))
        kind, source = "no answer", ""
        if said:
            wrong = min((self._wrong_schwas(word, ours, gold) for gold in variants), key=len)
            kind = _kind(set(wrong.values()))
            source = self._source(word, list(wrong), [said, golds[0].labels]) if wrong else ""
        report.mistakes.append(Mistake(golds[0].word, golds[0].ipa, text, kind, source))

    def _wrong_schwas(self, word: str, ours: str, gold: str) -> dict[int, bool]:
        """The index of each inherent schwa on which the two differ, and whether ours keeps it."""
        said, wanted = (map(bool, self._aligner.spoken_schwas(word, each)) for each in (ours, gold))
        pairs = enumerate(zip(said, wanted, strict=True))
        return {index: kept for index, (kept, right) in pairs if kept != right}

    def _readings(self, gold: str) -> list[str]:
        first, *rest = gold.split(WEAK_SCHWA, _MOST_WEAK_SCHWAS)
        choices = itertools.product(*((self._schwa + piece, piece) for piece in rest))
        return ["".join((first, *each)).replace(WEAK_SCHWA, self._schwa) for each in choices]

    def _source(self, word: str, wrong: list[int], analyses: list[str]) -> str:
        """A boundary beside the schwa, whoever found it, comes before a cluster beside it."""
        inherent, vowels = map(self._inventory.labels_of, ("inherent", "vowel"))
        letters = self._aligner.spelled(word)
        for phones in (*analyses, self._default.request(word).phones):
            places = list(enumerate(self._aligner.align(letters, phones)))
            for index, name in enumerate(map(self._inventory.name, phones)):
                after = (letter for letter, at in places if at is not None and at > index)
                before = letters[: next(after, None)] if name.startswith("+") else ""
                beside = {before[:-1].count(inherent), before.count(inherent)}
                if before and not beside.isdisjoint(wrong):
                    if before in self._prefixes(word):
                        return "prefix"
                    return "suffix" if name in ("+ending", "+suffix") else "compound"
        pieces = letters.split(inherent)
        sides = [side for index in wrong for side in (pieces[index][-2:], pieces[index + 1][:2])]
        is_cluster = any(len(side) == 2 and set(side).isdisjoint(vowels) for side in sides)
        return "cluster" if is_cluster else "unknown"

    def _prefixes(self, word: str) -> list[str]:
        beginnings = (word[:length] for length in range(1, len(word)))
        return [self._aligner.spelled(each) for each in beginnings if self._is_prefix.apply(each)]


def _kind(kept: set[bool]) -> str:
    if len(kept) == 1:
        return "wrongly kept" if True in kept else "wrongly deleted"
    return "kept and deleted" if kept else "other sounds"
