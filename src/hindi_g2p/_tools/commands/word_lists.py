"""`words` and `compare`, which take words one at a time."""

import functools
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import click

from hindi_g2p._engine.locate import model_names
from hindi_g2p._errors import Fault, G2PError, fault_of
from hindi_g2p._g2p import G2P
from hindi_g2p._tools.columns import padded, width_of
from hindi_g2p._tools.commands import options
from hindi_g2p._tools.commands.console import progress, reporter, writing
from hindi_g2p._tools.commands.parallel import batches, in_order

# Gives what stands after a word in each of its rows.
Answer = Callable[[str], list[str]]
_WORDS_IN_A_BATCH = 2000


@click.command()
@options.words
@options.source
@options.output
@options.converter
@click.option(
    "--alternatives",
    "-n",
    type=options.COUNT,
    help="Print up to this many pronunciations, each with its probability.",
)
@options.foreign_words
@options.reading
@options.sheet
@options.jobs
def words(
    given: options.Input, output: Path | None, alternatives: int | None, jobs: int, **settings: Any
) -> None:
    """Pronounce words: one line of WORD<TAB>PRONUNCIATION each.

    \b
    Examples:
      hindi-g2p words कमल नमकीन
      hindi-g2p words --syllables --stress --notation roman लोकसभा
      hindi-g2p words --foreign speak share Lucknow
      hindi-g2p words --input list.csv --output list.tsv
    """
    answer = functools.partial(_pronounce, options.make_converter(**settings), alternatives)
    on_screen = output is None and sys.stdout.isatty()
    with writing(output) as out:
        for rows in _answered(given, answer, jobs, on_screen=on_screen):
            out.write(rows)
            out.flush()


def _pronounce(g2p: G2P, alternatives: int | None, word: str) -> list[str]:
    if not alternatives:
        return [g2p.transduce(word)]
    return [f"{each}\t{each.probability:.3f}" for each in g2p.alternatives(word, alternatives)]


@click.command()
@options.words
@options.source
@options.output
@options.models(help="A model to compare; give it once for each. [default: all]")
@click.option(
    "--disagreements/--all",
    "only_disagreements",
    default=None,
    help="Only the words on which the models differ. [default: for a file]",
)
@options.notation
@options.syllables
@options.nuktas
@options.foreign_words
@options.reading
@options.sheet
def compare(
    *,
    given: options.Input,
    output: Path | None,
    models: tuple[str, ...],
    only_disagreements: bool | None,
    **style: Any,
) -> None:
    """Put the models' pronunciations side by side.

    \b
    Examples:
      hindi-g2p compare लोकसभा धड़कने
      hindi-g2p compare --model bell --model default --input list.txt
    """
    models = models or model_names()
    converters = [options.make_converter(model, **style) for model in models]
    only_disagreements = bool(given.source) if only_disagreements is None else only_disagreements

    def answer(word: str) -> list[str]:
        said = [converter.transduce(word) for converter in converters]
        return ["\t".join(said)] if len(set(said)) > 1 or not only_disagreements else []

    rows = "".join(_answered(given, answer)).splitlines()
    table = [["word", *models], *(row.split("\t") for row in rows)]
    with writing(output, blank=" ".join(table[0])) as out:
        widths = [max(map(width_of, column)) for column in zip(*table, strict=True)]
        for row in table:
            line = "  ".join(map(padded, row, widths)).rstrip() if out.isatty() else "\t".join(row)
            out.write(line + "\n")


def _answered(
    given: options.Input, answer: Answer, jobs: int = 1, *, on_screen: bool = False
) -> Iterator[str]:
    """The rows of the output, a batch at a time. Each word that has none is reported."""
    numbered: Iterator[tuple[int, str]] = enumerate(given.arguments, start=1)
    if given.source:
        numbered = ((line, word) for line, word, _ in given.document().words())
    size = 1 if on_screen and jobs == 1 else _WORDS_IN_A_BATCH
    work = functools.partial(_answer_batch, answer)
    with progress("words", shown=not on_screen) as advance:
        for rows, faults, count in in_order(work, batches(numbered, size), jobs):
            yield rows
            for fault in faults:
                reporter(given.source)(fault)
            advance(count)


def _answer_batch(answer: Answer, batch: list[tuple[int, str]]) -> tuple[str, list[Fault], int]:
    rows, faults = [], []
    for line, word in batch:
        shown = "".join(word.split())  # A tab or a line end around it would split its row.
        try:
            for said in answer(word):
                rows.append(f"{shown}\t{said}\n")
        except G2PError as error:
            faults.append(fault_of(error)._replace(line=line))
    return "".join(rows), faults, len(batch)
