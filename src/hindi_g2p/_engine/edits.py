"""The cheapest way to edit one sequence of symbols into another."""

import itertools
from collections.abc import Callable, Sequence

# The cost of putting the second symbol for the first. An empty one stands for a gap.
Cost = Callable[[str, str], float]


def _one_each(one: str, other: str) -> float:
    return 0 if one == other else 1


def distance(first: Sequence[str], second: Sequence[str], cost: Cost = _one_each) -> float:
    return _costs(first, second, cost)[-1][-1]


def alignment(first: Sequence[str], second: Sequence[str], cost: Cost) -> list[tuple[str, str]]:
    """Each symbol with its partner, or with "". Of equal ways, that whose pairs come last."""
    costs, pairs = _costs(first, second, cost), []
    i, j = len(first), len(second)
    while i or j:
        if i and j and costs[i][j] == costs[i - 1][j - 1] + cost(first[i - 1], second[j - 1]):
            i, j = i - 1, j - 1
            pairs.append((first[i], second[j]))
        elif i and costs[i][j] == costs[i - 1][j] + cost(first[i - 1], ""):
            i -= 1
            pairs.append((first[i], ""))
        else:
            j -= 1
            pairs.append(("", second[j]))
    return pairs[::-1]


def _costs(first: Sequence[str], second: Sequence[str], cost: Cost) -> list[list[float]]:
    """The distance from each beginning of `first` to each beginning of `second`."""
    insertions = [cost("", other) for other in second]
    rows = [[0, *itertools.accumulate(insertions)]]
    for one in first:
        above, deletion = rows[-1], cost(one, "")
        row = [above[0] + deletion]
        for j, other in enumerate(second):
            paired = above[j] + cost(one, other)
            row.append(min(paired, above[j + 1] + deletion, row[j] + insertions[j]))
        rows.append(row)
    return rows
