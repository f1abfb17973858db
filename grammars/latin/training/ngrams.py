"""Estimates n-gram models with Kneser-Ney smoothing, and turns them into rows of a table and back.

A symbol is one character. In a table, n-grams stand in sorted order, so a row needs only the
n-gram's length and last symbol; the symbols before it are those of the rows above.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

# Stands before and after every string.
EDGE = "\0"
# Costs are rounded to quarters, which halves a compressed table and changes few decisions.
_STEPS = 4


class NGrams(NamedTuple):
    """Costs are negative natural logarithms. `backoffs` has every history that is extended."""

    costs: dict[str, float]
    backoffs: dict[str, float]


def estimate(words: Iterable[Collection[str]], order: int, least_gain: float) -> NGrams:
    """Each word comes as its variants, and an n-gram that several of them share counts once.

    An n-gram that adds less than `least_gain` to the log likelihood of the words is left out.
    """
    counts: list[Counter[str]] = [Counter() for _ in range(order + 1)]
    for variants in words:
        padded = [EDGE + variant + EDGE for variant in variants]
        for length in range(1, order + 1):
            grams = [
                each[start : start + length]
                for each in padded
                for start in range(1 if length == 1 else 0, len(each) - length + 1)
            ]
            counts[length].update(dict.fromkeys(grams).keys())
    probabilities = {"": 1 / len(counts[1])}
    gains = {}
    for length in range(1, order + 1):
        adjusted = counts[length]
        if length < order:
            adjusted = Counter(longer[1:] for longer in counts[length + 1])
            if length > 1:
                adjusted.update({gram: n for gram, n in counts[length].items() if gram[0] == EDGE})
        discounts = _discounts(adjusted)
        totals: Counter[str] = Counter()
        spare: dict[str, float] = defaultdict(float)
        for gram, count in adjusted.items():
            totals[gram[:-1]] += count
            spare[gram[:-1]] += discounts[min(count, 3)]
        for gram, count in adjusted.items():
            history, shorter = gram[:-1], probabilities[gram[1:]]
            own = count - discounts[min(count, 3)]
            probabilities[gram] = (own + spare[history] * shorter) / totals[history]
            gains[gram] = counts[length][gram] * abs(math.log(probabilities[gram] / shorter))
    kept = set(counts[1])
    for length in range(order, 1, -1):
        for gram in counts[length]:
            if gram in kept or gains[gram] >= least_gain:
                kept.update((gram, gram[:-1], gram[1:]))
    return _with_backoffs(sorted(kept), probabilities)


def _discounts(counts: Counter[str]) -> list[float]:
    """What modified Kneser-Ney takes from a count of 0, 1, 2, and 3 or more."""
    having = Counter(counts.values())
    if not all(having[count] for count in (1, 2, 3, 4)):
        return [0, 0.5, 1, 1.5]
    ratio = having[1] / (having[1] + 2 * having[2])
    found = [count - (count + 1) * ratio * having[count + 1] / having[count] for count in (1, 2, 3)]
    return [0, *(max(discount, 0.5) for discount in found)]


def _with_backoffs(grams: list[str], probabilities: Mapping[str, float]) -> NGrams:
    left: dict[str, float] = defaultdict(lambda: 1.0)
    left_below: dict[str, float] = defaultdict(lambda: 1.0)
    for gram in grams:
        if len(gram) > 1:
            left[gram[:-1]] -= probabilities[gram]
            left_below[gram[:-1]] -= probabilities[gram[1:]]
    return NGrams(
        {gram: _rounded_cost(probabilities[gram]) for gram in grams},
        {each: _rounded_cost(max(left[each], 1e-9) / max(left_below[each], 1e-9)) for each in left},
    )


def _rounded_cost(probability: float) -> float:
    return round(-math.log(probability) * _STEPS) / _STEPS


def summed(weights: Mapping[str, float], symbols: Iterable[str]) -> NGrams:
    """A model that charges a string the sum of the weights of its n-grams, but for slight ones."""
    kept = {gram: weight for gram, weight in weights.items() if abs(weight) > 1 / _STEPS}
    parts = {
        gram[start:end] for gram in kept for end in range(len(gram) + 1) for start in range(end)
    }
    costs = {
        gram: round(sum(kept.get(gram[start:], 0) for start in range(len(gram))) * _STEPS) / _STEPS
        for gram in sorted(parts.union(symbols))
    }
    return NGrams(costs, {gram[:-1] or EDGE: 0.0 for gram in costs})


def ngram_rows(model: NGrams, names: Mapping[str, str]) -> Iterator[tuple[str, ...]]:
    """Length, last symbol, cost and back-off cost. `names` gives the text for each symbol."""
    for gram, cost in sorted(model.costs.items()):
        backoff = f"{model.backoffs[gram]:g}" if gram in model.backoffs else ""
        yield str(len(gram)), names.get(gram[-1], ""), f"{cost:g}", backoff


def ngrams_of(rows: Iterable[Sequence[str]], symbols: Mapping[str, str]) -> NGrams:
    """The reverse of `ngram_rows`: `symbols` gives the symbol for each text."""
    model, gram = NGrams({}, {}), ""
    for length, name, cost, backoff in rows:
        gram = gram[: int(length) - 1] + (symbols[name] if name else EDGE)
        model.costs[gram] = float(cost)
        if backoff:
            model.backoffs[gram] = float(backoff)
    return model
