# cython: language_level=3, annotation_typing=False, wraparound=False, initializedcheck=False
# cython: boundscheck=False
"""Beam search over weighted automata with back-off arcs, such as n-gram models.

This is ordinary Python. Where there is a C compiler, Cython compiles it with the types in
`beam.pxd`. An automaton is one array of 32-bit cells, and a state is known by its offset:

    header  the start state
    state   its number of arcs and its back-off cost; its back-off state, or 0; its arcs by symbol
    arc     its symbol and its cost; its target

Two numbers that share a cell take 16 bits each. A back-off arc is followed only for a symbol that
the state has no arc for. Symbol 0 is the end of the input.
"""

import sys
import zlib
from array import array
from collections.abc import Sequence

# Costs are stored in sixteenths.
COST_STEPS = 16
HALF_CELL, LOW_HALF, COST_BIAS = 16, 0xFFFF, 0x8000
NO_PATH = 1 << 30
# The cells of a token. CONTEXT is its state in the acceptor.
STATE, COST, PARENT, SYMBOL, CONTEXT, TOKEN_SIZE = 0, 1, 2, 3, 4, 5


def unpacked(blob: "bytes | memoryview") -> "array[int]":
    cells = array("i", zlib.decompress(blob))
    if sys.byteorder == "big":
        cells.byteswap()
    return cells


class Automaton:
    def __init__(self, cells: "array[int]") -> None:
        self.cells = cells

    def cost(self, symbols: str) -> float:
        """The cost of a whole string; infinite if it has no path."""
        state, cost = self.cells[0], 0
        for position in range(len(symbols) + 1):
            symbol = ord(symbols[position]) if position < len(symbols) else 0
            arc = self.arc_on(state, symbol)
            while not arc:
                cost += self.cost_in(state)
                state = self.cells[state + 1]
                if not state:
                    return float("inf")
                arc = self.arc_on(state, symbol)
            cost += self.cost_in(arc)
            state = self.cells[arc + 1]
        return cost / COST_STEPS

    def cost_in(self, cell: int) -> int:
        return (self.cells[cell] & LOW_HALF) - COST_BIAS

    def end_of(self, state: int) -> int:
        return state + 2 + 2 * (self.cells[state] >> HALF_CELL)

    def first_arc(self, state: int, symbol: int) -> int:
        """The state's first arc on this symbol or a later one, or else the end of its arcs."""
        low, high = 0, self.cells[state] >> HALF_CELL
        while low < high:
            middle = (low + high) >> 1
            if self.cells[state + 2 + 2 * middle] >> HALF_CELL < symbol:
                low = middle + 1
            else:
                high = middle
        return state + 2 + 2 * low

    def arc_on(self, state: int, symbol: int) -> int:
        """The state's own arc on this symbol, or 0."""
        arc = self.first_arc(state, symbol)
        return arc if arc < self.end_of(state) and self.cells[arc] >> HALF_CELL == symbol else 0


class BeamSearch:
    """Finds the best paths of a transducer whose output is intersected with a weighted acceptor.

    The transducer is an automaton over `pairs`: symbol n reads the character `pairs[n][0]` and
    writes the string `pairs[n][1]`. The pairs are sorted, and the first, which reads "", ends the
    input. After each character the search keeps the `width` best paths within `beam` of the best.
    """

    def __init__(
        self,
        transducer: Automaton,
        pairs: Sequence[Sequence[str]],
        acceptor: Automaton,
        width: int,
        beam: float,
    ) -> None:
        self.transducer, self.acceptor = transducer, acceptor
        self.width, self.beam = width, round(beam * COST_STEPS)
        self.symbol_count = len(pairs)
        self.symbols_reading: dict[str, tuple[int, int]] = {}
        starts, labels = array("i", [0]), array("i")
        for symbol, (read, written) in enumerate(pairs):
            self.symbols_reading[read] = self.symbols_reading.get(read, (symbol,))[0], symbol + 1
            labels.extend(map(ord, written if read else "\0"))
            starts.append(len(labels))
        self.output_starts = starts
        self.output_labels = labels

    def paths(self, text: str) -> list[tuple[str, float]]:
        """Each path's symbols, as characters, and its cost; best first."""
        length = len(text)
        # A layer of tokens for each position. Before them stands a cell for each symbol.
        start, layer_size = self.symbol_count, (self.width + 1) * TOKEN_SIZE
        tokens = array("i", bytes(4 * (start + (length + 2) * layer_size)))
        tokens[start + STATE] = self.transducer.cells[0]
        tokens[start + CONTEXT] = self.acceptor.cells[0]
        count = 1
        for position in range(length + 1):
            first, last = self.symbols_reading.get(text[position : position + 1], (0, 0))
            count = self.extend(tokens, start + position * layer_size, count, first, last)
        found = []
        for index in range(count):
            token = start + (length + 1) * layer_size + index * TOKEN_SIZE
            cost = tokens[token + COST]
            symbols = [""] * length
            for position in range(length - 1, -1, -1):
                token = tokens[token + PARENT]
                symbols[position] = chr(tokens[token + SYMBOL])
            found.append(("".join(symbols), cost / COST_STEPS))
        return found

    def extend(self, tokens: "array[int]", layer: int, count: int, first: int, last: int) -> int:
        """Fills the next layer by the symbols from `first` up to `last`, and counts its tokens."""
        transducer = self.transducer
        following = layer + (self.width + 1) * TOKEN_SIZE
        draft = following + self.width * TOKEN_SIZE
        kept, limit = 0, NO_PATH
        for index in range(count):
            token = layer + index * TOKEN_SIZE
            state, cost = tokens[token + STATE], tokens[token + COST]
            while state and cost < limit:
                arc, end = transducer.first_arc(state, first), transducer.end_of(state)
                while arc < end and transducer.cells[arc] >> HALF_CELL < last:
                    symbol = transducer.cells[arc] >> HALF_CELL
                    # A symbol's cell names the last token that met it, so back-off arcs skip it.
                    is_new, tokens[symbol] = tokens[symbol] != token, token
                    if is_new and cost + transducer.cost_in(arc) < limit:
                        tokens[draft + STATE] = transducer.cells[arc + 1]
                        tokens[draft + COST] = cost + transducer.cost_in(arc)
                        tokens[draft + PARENT] = token
                        tokens[draft + SYMBOL] = symbol
                        if self.accepts(tokens, draft) and tokens[draft + COST] < limit:
                            kept = self.insert(tokens, following, kept, draft)
                            limit = tokens[following + COST] + self.beam
                            if kept == self.width:
                                limit = min(limit, tokens[draft - TOKEN_SIZE + COST])
                    arc += 2
                cost += transducer.cost_in(state)
                state = transducer.cells[state + 1]
        while kept and tokens[following + (kept - 1) * TOKEN_SIZE + COST] > limit:
            kept -= 1
        return kept

    def accepts(self, tokens: "array[int]", token: int) -> bool:
        """Runs the acceptor over what the token wrote, and adds its cost."""
        symbol, state = tokens[token + SYMBOL], tokens[tokens[token + PARENT] + CONTEXT]
        for index in range(self.output_starts[symbol], self.output_starts[symbol + 1]):
            arc = self.acceptor.arc_on(state, self.output_labels[index])
            while not arc:
                tokens[token + COST] += self.acceptor.cost_in(state)
                state = self.acceptor.cells[state + 1]
                if not state:
                    return False
                arc = self.acceptor.arc_on(state, self.output_labels[index])
            tokens[token + COST] += self.acceptor.cost_in(arc)
            state = self.acceptor.cells[arc + 1]
        tokens[token + CONTEXT] = state
        return True

    def insert(self, tokens: "array[int]", layer: int, count: int, token: int) -> int:
        """Puts a token into a layer, in order of cost. A full layer loses its worst."""
        count = min(count + 1, self.width)
        place = layer + (count - 1) * TOKEN_SIZE
        while place > layer and tokens[place - TOKEN_SIZE + COST] > tokens[token + COST]:
            for cell in range(place, place + TOKEN_SIZE):
                tokens[cell] = tokens[cell - TOKEN_SIZE]
            place -= TOKEN_SIZE
        for cell in range(TOKEN_SIZE):
            tokens[place + cell] = tokens[token + cell]
        return count
