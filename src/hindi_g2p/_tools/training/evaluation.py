"""Measures a model against known pronunciations, and sorts its errors.

The kinds and sources of error are those of Narasimhan, Sproat and Kiraz 2004, Tables 1 and 2.
"""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.training.gold import WEAK_SCHWA, GoldRow, PhoneDistance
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
    right_words: int = 0
    right_schwas: int = 0
    phones: int = 0
    phone_errors: int = 0
    mistakes: list[Mistake] = field(default_factory=list)


class Judge:
    """Reads every model's output with the default model's inventory and morphology."""

    def __init__(self) -> None:
        model = load_model("default")
        self._inventory, self._aligner = model.inventory, Aligner(model)
        self._ipa, self._distance = IpaReader(model.inventory), PhoneDistance(model)
        self._comparable = model.pipeline("comparable")
        self._is_prefix = model.pipeline("known_prefixes")
        self._default = Pronouncer(model, {})
        self._schwa = self._ipa.read("ə")

    def evaluate(
        self, pronouncer: Pronouncer, rows: Iterable[GoldRow], speak: bool = False
    ) -> Report:
        """A word may have several rows, and any of them is right. `speak` admits Latin words."""
        by_word: dict[str, list[GoldRow]] = {}
        for row in rows:
            by_word.setdefault(row.word, []).append(row)
        report, transcriber = Report(len(by_word)), Transcriber(pronouncer, Style(separator=" "))
        for word, golds in by_word.items():
            try:
                request = pronouncer.request(word, speak)
                text = transcriber.write(request.phones, request.word)
                said = request.phones if pronouncer.model.knows_hindi else self._ipa.read(text)
                spelled = request.word
            except G2PError:
                spelled, text, said = word, "", ""
            self._add(report, spelled, golds, said, text)
        return report

    def _add(
        self, report: Report, word: str, golds: Sequence[GoldRow], said: str, text: str
    ) -> None:
        ours = self._merged(said)
        variants = [self._merged(each) for row in golds for each in self._readings(row.labels)]
        nearest = min(variants, key=lambda gold: _edits(gold, ours))
        report.phones += len(nearest)
        report.phone_errors += _edits(nearest, ours)
        report.right_words += ours == nearest
        report.right_schwas += ours == nearest
        if ours == nearest:
            return
        kind, source = "no answer", ""
        if said:
            wrong = min((self._wrong_schwas(word, ours, gold) for gold in variants), key=len)
            report.right_schwas += not wrong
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
        choices = itertools.product((self._schwa, ""), repeat=len(rest))
        joined = (
            "".join(itertools.chain.from_iterable(zip(each, rest, strict=True))) for each in choices
        )
        return [(first + each).replace(WEAK_SCHWA, self._schwa) for each in joined]

    def _merged(self, phones: str) -> str:
        merged = self._comparable.apply(phones)
        return merged if isinstance(merged, str) else phones

    def _source(self, word: str, wrong: list[int], analyses: list[str]) -> str:
        """A boundary beside the schwa, whoever found it, comes before a cluster beside it."""
        inherent, boundaries = map(self._inventory.labels_of, ("inherent", "boundary"))
        beginnings = {}
        for length in range(1, len(word)):
            try:
                beginnings[word[:length]] = self._aligner.spelled(word[:length])
            except G2PError:
                continue
        for phones in (*analyses, self._default.request(word).phones):
            for index, label in enumerate(phones):
                name = self._inventory.name(label)
                if label in boundaries and name.startswith("+") and beginnings:
                    before = min(
                        reversed(beginnings),
                        key=lambda each: self._distance(
                            beginnings[each].replace(inherent, WEAK_SCHWA), phones[:index]
                        ),
                    )
                    slots = beginnings[before].count(inherent)
                    if {slots - 1, slots} & set(wrong):
                        if isinstance(self._is_prefix.apply(before), str):
                            return "prefix"
                        return "suffix" if name in ("+ending", "+suffix") else "compound"
        pieces = self._aligner.spelled(word).split(inherent)
        vowels = self._inventory.labels_of("vowel")
        sides = [side for index in wrong for side in (pieces[index][-2:], pieces[index + 1][:2])]
        return (
            "cluster" if any(len(s) == 2 and not set(s) & set(vowels) for s in sides) else "unknown"
        )


def _kind(kept: set[bool]) -> str:
    if len(kept) == 1:
        return "wrongly kept" if True in kept else "wrongly deleted"
    return "kept and deleted" if kept else "other sounds"


def _edits(first: str, second: str) -> int:
    if first == second:
        return 0
    row = list(range(len(second) + 1))
    for one in first:
        above, row = row, [row[0] + 1]
        for index, other in enumerate(second):
            row.append(min(above[index] + (one != other), above[index + 1] + 1, row[-1] + 1))
    return row[-1]
