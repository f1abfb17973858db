"""Lays out a transducer and its cost acceptors as one array of 32-bit cells.

    header    start state, number of acceptors, then (offset, width, start state) for each
    state     0, or 1 and the first arc for each column; then its arcs by column; then a sentinel
    arc       column, target state, cost, output
    output    length, labels, then the labels' columns in each acceptor (-1 to pass over one)
    acceptor  a cell for each state and column (-1 for no arc); column 0 is the end of the input
    padding   sentinels

States, arcs and outputs are known by their offsets. Every arc reads a symbol: it takes over the
input-epsilon arcs that followed it. A row may point to an earlier state's arcs, if they are alike.
"""

from __future__ import annotations

import functools
import itertools
import math
from array import array
from collections.abc import Sequence
from typing import NamedTuple

from hindi_g2p._engine import layout
from hindi_g2p._engine.decoder import COST_SCALE, SENTINEL, padding
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.compiling.serialized import Arc, State, read_states, start_state

_MOST_ARCS_TO_SCAN = 12
_LONGEST_INSERTION = 1000
_END: tuple[int, ...] = (0,)
_TOO_LARGE = "a cost acceptor has too many states, or a cost that is too large"

_Labels = tuple[int, ...]
# The label that an arc reads, its target, its cost and the labels that it writes.
_Arc = tuple[int, int, int, _Labels]


class Flat(NamedTuple):
    alphabet: str
    cells: array[int]


class Acceptor(NamedTuple):
    start: int
    columns: dict[int, int]
    width: int
    cells: array[int]


def flatten(transducer: bytes, acceptors: Sequence[Acceptor] = ()) -> Flat:
    """`transducer` is what `Fst.write_to_string` gives."""
    states = _consuming_states(transducer)
    labels = sorted({arc[0] for arcs in states.values() for arc in arcs} | {0})
    columns = {label: column for column, label in enumerate(labels, start=layout.EDGE)}
    # A row has a cell for every label, so with a large alphabet it pays only for many arcs.
    most_to_scan = max(_MOST_ARCS_TO_SCAN, len(labels) // 8)

    cells = [0, len(acceptors)] + [0] * 3 * len(acceptors)
    outputs = {}
    for output in sorted({arc[3] for arcs in states.values() for arc in arcs}):
        outputs[output] = len(cells)
        cells += (len(output), *output)
        for acceptor in acceptors:
            cells += (acceptor.columns.get(label, acceptor.width - 1) for label in output)

    offsets: dict[int, int] = {}
    target_cells = []
    laid_out: dict[tuple[_Arc, ...], int] = {}
    for state, arcs in states.items():
        offsets[state] = row = len(cells)
        has_row = len(arcs) > most_to_scan
        cells += [1] + [0] * len(labels) if has_row else [0]
        for label, group in itertools.groupby(arcs, key=lambda arc: arc[0]):
            run = tuple(group)
            if not has_row or run not in laid_out:
                laid_out.setdefault(run, len(cells))
                for _, target, cost, output in run:
                    target_cells.append(len(cells) + layout.TARGET)
                    cells += (columns[label], target, cost, outputs[output])
            if has_row:
                cells[row + columns[label]] = laid_out[run]
        cells.append(SENTINEL)
    for cell in target_cells:
        cells[cell] = offsets[cells[cell]]

    cells[0] = offsets[-1]
    table = array("i", cells)
    for index, (start, _, width, dense) in enumerate(acceptors):
        table[2 + 3 * index : 5 + 3 * index] = array("i", (len(table), width, start))
        table.extend(dense)
    alphabet = "".join(map(chr, labels[1:]))
    table.extend([SENTINEL] * padding(alphabet))
    return Flat(alphabet, table)


def dense_acceptor(acceptor: bytes) -> Acceptor:
    """Labels that behave alike share a column. The last column refuses unknown labels."""

    @functools.cache
    def biased(weight: float) -> int:
        if abs(weight) * COST_SCALE >= layout.COST_BIAS - 0.5:
            raise G2PError(_TOO_LARGE)
        return _scaled(weight) + layout.COST_BIAS

    finals, rows = [], []
    for final, arcs in read_states(acceptor):
        row = {
            label: (target << layout.COST_BITS) + biased(weight)
            for label, _, weight, target in arcs
        }
        if 0 in row or len(row) < len(arcs):
            raise G2PError("a cost acceptor must be deterministic")
        rows.append(row)
        finals.append(-1 if final == math.inf else biased(final))
    if len(rows) > 1 << (31 - layout.COST_BITS):
        raise G2PError(_TOO_LARGE)

    distinct = [finals]
    staying = [(state << layout.COST_BITS) + layout.COST_BIAS for state in range(len(rows))]
    columns = {0: 0}
    for label in sorted(set().union(*rows)):
        column = [row.get(label, -1) for row in rows]
        if column != staying and column not in distinct:
            distinct.append(column)
        columns[label] = -1 if column == staying else distinct.index(column)
    width = len(distinct) + 1
    dense = array("i", [-1]) * (width * len(rows))
    for index, column in enumerate(distinct):
        dense[index::width] = array("i", column)
    return Acceptor(start_state(acceptor), columns, width, dense)


@functools.lru_cache(maxsize=1 << 14)
def _scaled(weight: float) -> int:
    return round(weight * COST_SCALE)


def _consuming_states(transducer: bytes) -> dict[int, list[_Arc]]:
    """The arcs of each state that is still needed. State -1 is before the input's first edge.

    They come depth first, by the cheapest arc, so that a word's states share lines of the cache.
    """
    start = start_state(transducer)
    if start < 0:
        raise G2PError("the rules, once composed, accept nothing")
    source = list(read_states(transducer))
    inserting = {state for state, (_, arcs) in enumerate(source) if any(not arc[0] for arc in arcs)}
    insertions = functools.cache(functools.partial(_insertions, source))

    def consuming_arcs(final: float, originals: Sequence[Arc]) -> list[_Arc]:
        arcs = [] if final == math.inf else [(0, -1, _scaled(final), _END)]
        for label, written, weight, target in originals:
            cost, output = _scaled(weight) if weight else 0, (written,) if written else ()
            if label and target in inserting:
                for reached, more_cost, more_output in insertions(target):
                    arcs.append((label, reached, cost + more_cost, output + more_output))
            elif label:
                arcs.append((label, target, cost, output))
        return sorted(arcs)

    states = {-1: [(0, *insertion) for insertion in insertions(start)]}
    pending = [target for _, target, _, _ in states[-1]]
    while pending:
        if (state := pending.pop()) not in states:
            states[state] = consuming_arcs(*source[state])
            pending += [arc[1] for arc in sorted(states[state], key=lambda arc: -arc[2])]
    return states


def _insertions(source: Sequence[State], first: int) -> list[tuple[int, int, _Labels]]:
    """Where input-epsilon arcs lead that the input can end or go on, the cost, and the output."""
    cheapest: dict[tuple[int, _Labels], int] = {}
    pending: list[tuple[int, _Labels, int, int]] = [(first, (), 0, 0)]
    while pending:
        state, output, cost, steps = pending.pop()
        if steps > _LONGEST_INSERTION:
            raise G2PError("a rule can insert symbols without end")
        if cost < cheapest.get((state, output), SENTINEL):
            cheapest[state, output] = cost
            for label, written, weight, target in source[state][1]:
                if not label:
                    longer = (*output, written) if written else output
                    pending.append((target, longer, cost + _scaled(weight), steps + 1))
    return [
        (state, cost, output)
        for (state, output), cost in cheapest.items()
        if source[state][0] != math.inf or any(arc[0] for arc in source[state][1])
    ]
