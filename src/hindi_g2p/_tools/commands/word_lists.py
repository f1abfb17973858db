"""`words`."""

import functools
import sys
from pathlib import Path
from typing import Any

import click

from hindi_g2p._errors import Fault, G2PError, fault_of
from hindi_g2p._g2p import G2P
from hindi_g2p._tools.commands import options
from hindi_g2p._tools.commands.console import on_one_row, progress, reporter, writing
from hindi_g2p._tools.commands.parallel import batches, in_order

_WORDS_IN_A_BATCH = 2000


@click.command()
@click.argument("arguments", metavar="[WORD]...", nargs=-1, type=options.TEXT)
@options.source
@options.output
@options.converter
@click.option(
    "--alternatives",
    "-n",
    type=click.IntRange(1),
    help="Print up to this many pronunciations, each with its probability.",
)
@options.foreign_words
@options.column
@options.sheet
@options.jobs
def words(
    arguments: tuple[str, ...],
    source: str | None,
    output: Path | None,
    alternatives: int | None,
    column: str | None,
    sheet: str | None,
    jobs: int,
    **settings: Any,
) -> None:
    """Pronounce words: one line of WORD<TAB>PRONUNCIATION each.

    \b
    Examples:
      hindi-g2p words कमल नमकीन
      hindi-g2p words --syllables --stress --notation roman लोकसभा
      hindi-g2p words --foreign speak share Lucknow
      hindi-g2p words --input list.csv --output list.tsv
    """
    g2p = options.make_converter(**settings)
    source = options.chosen_source(arguments, source, column, sheet)
    on_screen = output is None and sys.stdout.isatty()
    size = 1 if on_screen and jobs == 1 else _WORDS_IN_A_BATCH
    work = functools.partial(_pronounce, g2p, alternatives)
    numbered = options.numbered_words(arguments, source, column, sheet)
    report = reporter(source)
    with writing(output) as out, progress("words", shown=not out.isatty()) as advance:
        for rows, faults, count in in_order(work, batches(numbered, size), jobs):
            out.write(rows)
            out.flush()
            for fault in faults:
                report(fault)
            advance(count)


def _pronounce(
    g2p: G2P, alternatives: int | None, batch: list[tuple[int, str]]
) -> tuple[str, list[Fault], int]:
    """The rows of output, the faults, and the number of words."""
    rows, faults = [], []
    for line, word in batch:
        shown = on_one_row(word)
        try:
            if alternatives:
                found = g2p.alternatives(word, alternatives)
                rows += [f"{shown}\t{each}\t{each.probability:.3f}\n" for each in found]
            else:
                rows.append(f"{shown}\t{g2p.transduce(word)}\n")
        except G2PError as error:
            faults.append(fault_of(error)._replace(line=line))
    return "".join(rows), faults, len(batch)


COMMANDS = [words]
