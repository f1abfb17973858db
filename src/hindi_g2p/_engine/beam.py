# cython: language_level=3, annotation_typing=False, wraparound=False, initializedcheck=False
# cython: boundscheck=False
"""Beam search over weighted automata with back-off arcs, such as n-gram models.

This is ordinary Python. Where there is a C compiler, Cython compiles it with the types in
`beam.pxd`. An automaton is one array of 32-bit cells, and a state is known by its offset:

    header  the start state
    state   its number of arcs and its back-off cost; its back-off state, or 0; its arcs by symbol
    arc     its symbol and its cost; its target

Two numbers that share a cell take 16 bits each, and 0x8000 is added to a cost. A back-off arc is
followed only for a symbol that the state has no arc for. Symbol 0 is the end of the input.
"""

import sys
import zlib
from array import array
from collections.abc import Sequence

# Costs are stored in sixteenths.
COST_STEPS = 16
NO_PATH = 1 << 24
# The cells of a token. STATE is in the transducer, and CONTEXT in the acceptor.
STATE, CONTEXT, COST, PARENT, SYMBOL, TOKEN_SIZE = 0, 1, 2, 3, 4, 5


class Automaton:
    def __init__(self, compressed: "bytes | memoryview") -> None:
        cells = array("i", zlib.decompress(compressed))
        if sys.byteorder == "big":
            cells.byteswap()
        self.cells = cells

    def cost(self, symbols: str) -> float:
        """The cost of a whole string; infinite if it has no path."""
        state, cost = self.read(self.cells[0], symbols)
        cost += self.read(state, "\0")[1]
        return cost / COST_STEPS if cost < NO_PATH // 2 else float("inf")

    def read(self, state: int, symbols: str) -> "tuple[int, int]":
        """The state that the symbols lead to, and their cost, which may be `NO_PATH`."""
        cost = 0
        for symbol in symbols:
            while state:
                arc = self.first_arc(state, ord(symbol))
                if arc < self.end_of(state) and self.number_in(arc) == ord(symbol):
                    break
                cost += self.cost_in(state)
                state = self.cells[state + 1]
            else:
                return 0, NO_PATH
            cost += self.cost_in(arc)
            state = self.cells[arc + 1]
        return state, cost

    def number_in(self, cell: int) -> int:
        return self.cells[cell] >> 16

    def cost_in(self, cell: int) -> int:
        return (self.cells[cell] & 0xFFFF) - 0x8000

    def end_of(self, state: int) -> int:
        return state + 2 + 2 * self.number_in(state)

    def first_arc(self, state: int, symbol: int) -> int:
        """The state's first arc on this symbol or a later one, or else the end of its arcs."""
        # The search does not branch on a comparison, which the processor could not foresee.
        before, count = state, self.number_in(state) + 1
        while count > 1:
            half = count >> 1
            before = before + 2 * half if self.number_in(before + 2 * half) < symbol else before
            count -= half
        return before + 2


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
        self.outputs = [written if read else "\0" for read, written in pairs]
        self.symbols_reading: dict[str, tuple[int, int]] = {}
        for symbol, (read, _) in enumerate(pairs):
            self.symbols_reading[read] = self.symbols_reading.get(read, (symbol,))[0], symbol + 1

    def paths(self, text: str) -> list[tuple[str, float]]:
        """Each path's symbols, as characters, and its cost; best first."""
        length = len(text)
        # A layer of tokens for each position. Before them stands a cell for each symbol.
        start, layer_size = len(self.outputs), self.width * TOKEN_SIZE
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
        following = layer + self.width * TOKEN_SIZE
        worst = following + (self.width - 1) * TOKEN_SIZE
        kept, limit = 0, NO_PATH // 2
        for index in range(count):
            token = layer + index * TOKEN_SIZE
            state, cost = tokens[token + STATE], tokens[token + COST]
            while state and cost < limit:
                arc, end = transducer.first_arc(state, first), transducer.end_of(state)
                while arc < end and transducer.number_in(arc) < last:
                    symbol, total = transducer.number_in(arc), cost + transducer.cost_in(arc)
                    # A symbol's cell names the last token that met it, so back-off arcs skip it.
                    is_new, tokens[symbol] = tokens[symbol] != token, token
                    if is_new and total < limit:
                        context, charge = self.acceptor.read(
                            tokens[token + CONTEXT], self.outputs[symbol]
                        )
                        if total + charge < limit:
                            kept = min(kept + 1, self.width)
                            place = self.make_room(tokens, following, kept, total + charge)
                            tokens[place + STATE] = transducer.cells[arc + 1]
                            tokens[place + CONTEXT], tokens[place + COST] = context, total + charge
                            tokens[place + PARENT], tokens[place + SYMBOL] = token, symbol
                            limit = tokens[following + COST] + self.beam
                            if kept == self.width:
                                limit = min(limit, tokens[worst + COST])
                    arc += 2
                cost += transducer.cost_in(state)
                state = transducer.cells[state + 1]
        while kept and tokens[following + (kept - 1) * TOKEN_SIZE + COST] > limit:
            kept -= 1
        return kept

    def make_room(self, tokens: "array[int]", layer: int, count: int, cost: int) -> int:
        """The place for this cost among the first `count` tokens, the last of which is lost."""
        place = layer + (count - 1) * TOKEN_SIZE
        while place > layer and tokens[place - TOKEN_SIZE + COST] > cost:
            for cell in range(place, place + TOKEN_SIZE):
                tokens[cell] = tokens[cell - TOKEN_SIZE]
            place -= TOKEN_SIZE
        return place
