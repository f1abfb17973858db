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

from array import array
from collections.abc import Sequence

from hindi_g2p._engine import layout
from hindi_g2p._engine.model import cells_of

# Costs are stored in sixteenths.
COST_STEPS = 16
NO_PATH = 1 << 24


class Automaton:
    def __init__(self, stored: "bytes | memoryview") -> None:
        self.buffer = cells_of(stored)
        self.cells = layout.pointer(self.buffer)

    def cost(self, symbols: str) -> float:
        """The cost of a whole string; infinite if it has no path."""
        state, cost = self.read(self.cells[0], symbols, NO_PATH)
        cost += self.read(state, "\0", NO_PATH)[1]
        return cost / COST_STEPS if cost < NO_PATH // 2 else float("inf")

    def read(self, state: int, symbols: str, budget: int) -> "tuple[int, int]":
        """The state that the symbols lead to, and their cost, or `NO_PATH` beyond the budget."""
        cost = 0
        for symbol in symbols:
            while state and cost < budget:
                arc = self.first_arc(state, ord(symbol))
                if arc < self.end_of(state) and self.number_in(arc) == ord(symbol):
                    break
                state, cost = self.cells[state + 1], cost + self.cost_in(state)
            else:
                return 0, NO_PATH
            state, cost = self.cells[arc + 1], cost + self.cost_in(arc)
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
    Its tokens are those of `layout.py` without contexts; `WRITTEN` is the acceptor's state.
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
        length, size = len(text), layout.CONTEXTS
        # A layer of tokens for each position. The cells before them are room to work in.
        layer, count = len(self.outputs) + length, 1
        buffer = array("i", [0]) * (layer + (length + 2) * self.width * size)
        cells = layout.pointer(buffer)
        # The header is the target of an arc that would stand just before it.
        cells[layer], cells[layer + layout.WRITTEN] = -1, self.acceptor.cells[0]
        for position in range(length + 1):
            first, last = self.symbols_reading.get(text[position : position + 1], (0, 0))
            count = self.extend(cells, layer, count, first, last)
            layer += self.width * size
        found = []
        for index in range(count):
            end = token = layer + index * size
            for position in range(length - 1, -1, -1):
                token = cells[token + layout.PARENT]
                cells[position] = self.transducer.number_in(cells[token])
            found.append((layout.text_of(cells, length), cells[end + layout.COST] / COST_STEPS))
        return found

    def extend(self, cells: memoryview, layer: int, count: int, first: int, last: int) -> int:
        """Fills the next layer by the symbols from `first` up to `last`, and counts its tokens."""
        transducer, size = self.transducer, layout.CONTEXTS
        following, kept, limit = layer + self.width * size, 0, NO_PATH // 2
        for index in range(count):
            token = layer + index * size
            state, cost = transducer.cells[cells[token] + 1], cells[token + layout.COST]
            while state and cost < limit:
                arc, end = transducer.first_arc(state, first), transducer.end_of(state)
                while arc < end and transducer.number_in(arc) < last:
                    symbol, total = transducer.number_in(arc), cost + transducer.cost_in(arc)
                    # A symbol's cell names the last token that met it, so back-off arcs skip it.
                    is_new, cells[symbol] = cells[symbol] != token, token
                    if is_new and total < limit:
                        written, charge = self.acceptor.read(
                            cells[token + layout.WRITTEN], self.outputs[symbol], limit - total
                        )
                        if total + charge < limit:
                            layout.prefetch(transducer.cells, transducer.cells[arc + 1])
                            kept = min(kept + 1, self.width)
                            place = self.make_room(cells, following, kept, total + charge)
                            cells[place], cells[place + layout.COST] = arc, total + charge
                            cells[place + layout.PARENT] = token
                            cells[place + layout.WRITTEN] = written
                            limit = cells[following + layout.COST] + self.beam
                            if kept == self.width:
                                worst = following + (kept - 1) * size
                                limit = min(limit, cells[worst + layout.COST])
                    arc += 2
                state, cost = transducer.cells[state + 1], cost + transducer.cost_in(state)
        while kept and cells[following + (kept - 1) * size + layout.COST] > limit:
            kept -= 1
        return kept

    def make_room(self, cells: memoryview, layer: int, count: int, cost: int) -> int:
        """The place for this cost among the first `count` tokens, the last of which is lost."""
        place = layer + (count - 1) * layout.CONTEXTS
        while place > layer and cells[place - layout.CONTEXTS + layout.COST] > cost:
            place -= layout.CONTEXTS
            for cell in range(layout.CONTEXTS):
                cells[place + layout.CONTEXTS + cell] = cells[place + cell]
        return place
