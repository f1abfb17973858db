"""Aligns each letter of a word with the units of its transliteration, by expectation maximization.

A letter stands for none, one or two units. Words of one shape are computed together, as arrays.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Pair = tuple[str, str]
Example = tuple[str, Sequence[str]]

_SPANS = (0, 1, 2)
_ITERATIONS = 8
# The first guess at how likely each span is. It steers the search towards one unit a letter.
_SPAN_PRIORS = (0.3, 1.0, 0.05)
# How often a pair must occur: in all, and as a share of the occurrences of its letter.
_FEWEST, _LEAST_SHARE, _LEAST_IF_SILENT = 4, 0.001, 0.03


def align(examples: Sequence[Example]) -> list[list[Pair] | None]:
    """Each example's pairs; None if it has no alignment, or needs a very rare pair."""
    shapes: dict[tuple[int, int], list[int]] = defaultdict(list)
    for index, (word, units) in enumerate(examples):
        if len(units) <= _SPANS[-1] * len(word):
            shapes[len(word), len(units)].append(index)
    chunks: dict[str, int] = defaultdict(lambda: len(chunks))
    letters: dict[str, int] = defaultdict(lambda: len(letters))
    groups = [
        _Group([examples[index] for index in indexes], letters, chunks)
        for indexes in shapes.values()
    ]
    probabilities = np.zeros((len(letters), len(chunks)))
    for group in groups:
        for span in _SPANS:
            probabilities[:, group.chunks[span].ravel()] = _SPAN_PRIORS[span]
    for _ in range(_ITERATIONS):
        counts = sum(group.expected_counts(probabilities) for group in groups)
        probabilities = counts / np.sum(counts, axis=1, keepdims=True) + 1e-12
    aligned: list[list[Pair] | None] = [None] * len(examples)
    for indexes, group in zip(shapes.values(), groups, strict=True):
        for index, ends in zip(indexes, group.best_ends(probabilities).tolist(), strict=True):
            word, units = examples[index]
            spans = zip(word, [0, *ends], ends, strict=False)
            aligned[index] = [(letter, "".join(units[start:end])) for letter, start, end in spans]
    return _without_slips(aligned)


def _without_slips(aligned: list[list[Pair] | None]) -> list[list[Pair] | None]:
    """A rare pair shows a slip or a wrong word, and would teach the model to lose letters."""
    seen = Counter(pair for pairs in aligned for pair in pairs or ())
    letters = Counter(letter for pairs in aligned for letter, _ in pairs or ())
    usual = {
        (letter, written)
        for (letter, written), count in seen.items()
        if count >= max(_FEWEST, letters[letter] * (_LEAST_SHARE if written else _LEAST_IF_SILENT))
    }
    return [pairs if pairs and usual.issuperset(pairs) else None for pairs in aligned]


class _Group:
    """Examples with equally many letters and equally many units."""

    def __init__(
        self, examples: Sequence[Example], letters: dict[str, int], chunks: dict[str, int]
    ) -> None:
        self.letters = np.array([[letters[letter] for letter in word] for word, _ in examples])
        self.count, self.length = self.letters.shape
        self.positions = len(examples[0][1]) + 1
        self.chunks = [
            np.array(
                [
                    [chunks["".join(units[at : at + span])] for at in range(self.positions - span)]
                    for _, units in examples
                ],
                dtype=int,
            )
            for span in _SPANS
        ]

    def _steps(self, probabilities: NDArray[np.float64]) -> list[NDArray[np.float64]]:
        """For each span, its probability by example, letter and first unit."""
        return [probabilities[self.letters[:, :, None], each[:, None, :]] for each in self.chunks]

    def expected_counts(self, probabilities: NDArray[np.float64]) -> NDArray[np.float64]:
        steps = self._steps(probabilities)
        forward, backward = np.zeros((2, self.count, self.length + 1, self.positions))
        forward[:, 0, 0] = backward[:, -1, -1] = 1
        for early in range(self.length):
            late = self.length - 1 - early
            for span, step in zip(_SPANS, steps, strict=True):
                starts = self.positions - span
                forward[:, early + 1, span:] += forward[:, early, :starts] * step[:, early]
                backward[:, late, :starts] += backward[:, late + 1, span:] * step[:, late]
        counts = np.zeros(probabilities.size)
        for span, step in zip(_SPANS, steps, strict=True):
            shares = forward[:, :-1, : self.positions - span] * step * backward[:, 1:, span:]
            shares /= forward[:, -1:, -1:] + 1e-300
            cells = self.letters[:, :, None] * probabilities.shape[1] + self.chunks[span][:, None]
            counts += np.bincount(cells.ravel(), shares.ravel(), probabilities.size)
        return counts.reshape(probabilities.shape)

    def best_ends(self, probabilities: NDArray[np.float64]) -> NDArray[np.int64]:
        """How many units each example's best alignment has used after each letter."""
        steps = self._steps(probabilities)
        best = np.zeros((self.count, self.positions))
        best[:, 0] = 1
        choices = []
        for letter in range(self.length):
            options = np.zeros((len(_SPANS), self.count, self.positions))
            for span, step in zip(_SPANS, steps, strict=True):
                options[span, :, span:] = best[:, : self.positions - span] * step[:, letter]
            choices.append(options.argmax(axis=0))
            best = options.max(axis=0)
        ends = np.full((self.count, self.length), self.positions - 1)
        for letter in range(self.length - 1, 0, -1):
            spans = choices[letter][np.arange(self.count), ends[:, letter]]
            ends[:, letter - 1] = ends[:, letter] - spans
        return ends
