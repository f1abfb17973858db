"""Converts the sources of word counts and of Hinglish."""

from collections.abc import Sequence

Rows = list[Sequence[str]]


def frequencies(unilex: list[str]) -> dict[str, Rows]:
    """Each form with its count, the commonest first."""
    rows = [line.split("\t") for line in unilex[1:] if line and not line.startswith("#")]
    return {"corpus/frequencies.tsv": sorted(rows, key=lambda row: -int(row[1]))}


def hinglish(train: list[str], validation: list[str]) -> dict[str, Rows]:
    """Each request in Hinglish, with its English original."""
    rows = [line.split("\t") for line in train[1:] + validation[1:] if line]
    return {"corpus/hinglish.tsv": [(row[1], row[0]) for row in rows]}
