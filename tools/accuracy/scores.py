"""Scores one of our models on a test set, and words the result."""

import functools
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from hindi_g2p import G2P
from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import Fault
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.training.evaluation import Judge, Report
from hindi_g2p._tools.training.gold import GoldRow, read_gold

# The first row is the heading, and its first cell tells the table from the others.
Table = list[list[str]]


def note(message: str | Fault) -> None:
    print(message, file=sys.stderr, flush=True)


@functools.cache
def gold_rows(path: Path) -> Sequence[GoldRow]:
    return list(read_gold(path, load_model("default"), note))


def evaluate(model: str, rows: Iterable[GoldRow]) -> Report:
    return Judge().evaluate(transcriber_of(G2P(model)).pronouncer, rows)


def percent(right: int, words: int) -> str:
    return f"{100 * right / words:.1f}" if words else ""


def markdown(table: Table) -> str:
    heading, *rows = ("| " + " | ".join(row) + " |\n" for row in table)
    return "".join([heading, "|---" * len(table[0]) + "|\n", *rows])
