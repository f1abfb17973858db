"""Chooses a recording script that covers a corpus's diphones (Bali et al. 2004, §3.2)."""

import heapq
import itertools
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

WORD_EDGE, SENTENCE_EDGE = "#", "##"
WEIGHTINGS = {"uniform": 0, "frequency": 1, "inverse": -1}

Diphone = tuple[str, str]
# A word, and its phones with tabs between them.
Word = tuple[str, str]


class Prompt(NamedTuple):
    """`phase` is the index of its corpus, or None for a single word."""

    text: str
    phase: int | None
    new_diphones: int


class _Candidate(NamedTuple):
    text: str
    diphones: Sequence[int]


class Corpora:
    """Sentences and words as sets of numbered diphones.

    A word has a diphone with `WORD_EDGE` at each end, and a sentence one more with
    `SENTENCE_EDGE` at each end.
    """

    def __init__(self) -> None:
        self.numbers: dict[Diphone, int] = {}
        self.counts: Counter[int] = Counter()
        self._phases: list[list[_Candidate]] = []
        # Each word's phones, and its diphones.
        self._words: dict[Word, tuple[list[str], list[int]]] = {}

    def add_phase(self, sentences: Iterable[tuple[str, list[Word]]]) -> None:
        """Each sentence as written, with the words that are said."""
        self._phases.append([])
        for text, words in sentences:
            known = [self._words.get(word) or self._learn(word) for word in words]
            diphones = [number for _, numbers in known for number in numbers]
            diphones += map(self._number, _edges(known[0][0], known[-1][0]))
            self.counts.update(diphones)
            self._phases[-1].append(_Candidate(text, array("I", set(diphones))))

    def select(self, weighting: str) -> Iterator[Prompt]:
        """Sentences from each phase while they add two diphones or more; then single words."""
        power = WEIGHTINGS[weighting]
        weights = [float(self.counts[number]) ** power for number in range(len(self.numbers))]
        for phase, sentences in enumerate(self._phases):
            for text, new in _greedy_cover(sentences, weights, fewest=2):
                yield Prompt(text, phase, new)
        words = []
        for (word, _), (phones, numbers) in self._words.items():
            edges = [self.numbers[edge] for edge in _edges(phones, phones) if edge in self.numbers]
            words.append(_Candidate(word, list({*numbers, *edges})))
        for text, new in _greedy_cover(words, weights, fewest=1):
            yield Prompt(text, None, new)

    def never_seen(self, phones: Sequence[str]) -> list[Diphone]:
        edges = (WORD_EDGE, SENTENCE_EDGE)
        pairs = itertools.product((*edges, *phones), (*edges, *phones))
        return [pair for pair in pairs if pair not in self.numbers and not set(pair) <= set(edges)]

    def _learn(self, word: Word) -> tuple[list[str], list[int]]:
        phones = word[1].split("\t")
        pairs = itertools.pairwise((WORD_EDGE, *phones, WORD_EDGE))
        self._words[word] = phones, list(map(self._number, pairs))
        return self._words[word]

    def _number(self, diphone: Diphone) -> int:
        return self.numbers.setdefault(diphone, len(self.numbers))


def _edges(first_word: list[str], last_word: list[str]) -> tuple[Diphone, Diphone]:
    return (SENTENCE_EDGE, first_word[0]), (last_word[-1], SENTENCE_EDGE)


def _greedy_cover(
    candidates: list[_Candidate], weights: list[float], fewest: int
) -> Iterator[tuple[str, int]]:
    """Takes the candidate with the most weight still uncovered, and sets that weight to zero.

    A gain can only fall, so only the head of the queue is ever recounted. The shorter text wins
    a tie.
    """
    weight = weights.__getitem__
    queue = [
        (-sum(map(weight, each.diphones)), len(each.text), index)
        for index, each in enumerate(candidates)
    ]
    heapq.heapify(queue)
    while queue:
        stale, length, index = heapq.heappop(queue)
        text, diphones = candidates[index]
        new = list(filter(weight, diphones))
        if len(new) < fewest:
            continue
        if (gain := -sum(map(weight, new))) > stale:
            heapq.heappush(queue, (gain, length, index))
            continue
        for number in new:
            weights[number] = 0.0
        yield text, len(new)
