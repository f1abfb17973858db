# cython: language_level=3, annotation_typing=False
# cython: wraparound=False, initializedcheck=False, boundscheck=False
"""Viterbi search over the flat tables of `flatten.py`.

This is ordinary Python. Where there is a C compiler, Cython compiles it with the types in
`decoder.pxd`. Nothing checks indexes there, so every offset that a table supplies goes through
`checked`, and the sentinels at a table's end stop every scan.

Of two paths with one cost, the one whose output is smaller, read from its end, wins.
"""

from array import array
from collections.abc import Iterable
from heapq import heappop, heappush

from hindi_g2p._engine import layout
from hindi_g2p._errors import G2PError, quoted

SENTINEL = 1 << 30
LARGEST_SEARCH = 1 << 24
# Costs are whole multiples of 1 / COST_SCALE, so OpenFst's floats add them up exactly too.
COST_SCALE = 256
_DAMAGE = (IndexError, OverflowError, ValueError)
_DAMAGED = "a compiled table is damaged"


def _zeros(count: int) -> "array[int]":
    if count >= LARGEST_SEARCH:
        raise G2PError("the input has too many readings to search")
    return array("i", bytes(4 * count))


def _out_of_range(offset: int) -> int:
    """Raising in a function apart keeps `checked` small enough for the C compiler to inline."""
    raise IndexError(offset)


def padding(alphabet: str) -> int:
    """How many sentinels end a table: enough for any state's row of columns, or an arc."""
    return len(alphabet) + 2 * layout.ARC_SIZE


class Workspace:
    """The buffers of one search at a time."""

    def __init__(self) -> None:
        self.text_buffer, self.token_buffer = _zeros(0), _zeros(0)
        self.text_room = self.token_room = 0
        self.grow_text(256)
        self.grow_tokens(4096)
        # For `n_best`: the cost, parent and output of each path that lost to a token.
        self.losers: dict[int, list[tuple[int, int, int]]] | None = None
        self.open_end, self.undecided = -1, False

    def output(self, length: int) -> str:
        try:
            return layout.text_of(self.text, length)
        except ValueError:
            raise G2PError(_DAMAGED) from None

    def omit(self, label: int, length: int) -> int:
        kept = 0
        for position in range(length):
            if self.text[position] != label:
                self.text[kept] = self.text[position]
                kept += 1
        return kept

    def arrival(self, token: int) -> "tuple[int, int, int]":
        return (
            self.tokens[token + layout.COST],
            self.tokens[token + layout.PARENT],
            self.tokens[token + layout.WRITTEN],
        )

    def grow_text(self, more: int) -> int:
        self.text_buffer = self.text_buffer + _zeros(more)
        self.text, self.text_room = layout.pointer(self.text_buffer), len(self.text_buffer)
        return 0

    def grow_tokens(self, more: int) -> int:
        self.token_buffer = self.token_buffer + _zeros(more)
        self.tokens, self.token_room = layout.pointer(self.token_buffer), len(self.token_buffer)
        return 0


# With a few in the list, taking one and putting it back does not make the list resize itself.
_idle = [Workspace() for _ in range(4)]


def _borrow() -> Workspace:
    try:
        return _idle.pop()
    except IndexError:
        return Workspace()


class Table:
    """A transducer, with the cost acceptors that its output is intersected with.

    `bound` is a cost that most best paths stay within, or -1. A bounded table has no negative cost.
    """

    def __init__(self, alphabet: str, cells: memoryview, bound: int = -1) -> None:
        columns = array("H", bytes(2 * (max(map(ord, alphabet), default=0) + 1)))
        for column, character in enumerate(alphabet, start=layout.EDGE + 1):
            columns[ord(character)] = column
        self.columns, self.bound = columns, bound
        self.size = len(cells) - padding(alphabet)
        self.acceptors = cells[1] if self.size > 1 else -1
        whole = 0 <= self.acceptors < 64 and self.size > 2 + 3 * self.acceptors
        if not whole or set(cells[self.size :]) != {SENTINEL}:
            raise G2PError(_DAMAGED)
        self.buffer, self.cells = cells, layout.pointer(cells)

    def checked(self, offset: int) -> int:
        if not 0 <= offset < self.size:
            _out_of_range(offset)
        return offset

    def output_length(self, output: int) -> int:
        length = self.cells[self.checked(output)]
        self.checked(output + self.checked(length) * (self.acceptors + 1))
        return length

    def find(self, state: int, column: int) -> int:
        """The first arc that leaves the state on the column, or 0."""
        if self.cells[self.checked(state)]:
            arc = self.checked(self.cells[state + column])
        else:
            arc = state + 1
            while self.cells[arc] < column:
                arc += layout.ARC_SIZE
        return arc if self.cells[arc] == column else 0

    def column_of(self, label: int) -> int:
        return self.columns[label] if 0 <= label < len(self.columns) else 0

    def covers(self, text: str) -> bool:
        """Whether all of the text is in the table's alphabet."""
        for character in text:  # noqa: SIM110 (compiled, a generator is several times slower)
            if not self.column_of(ord(character)):
                return False
        return True

    def refuses(self, text: str, start: int, stop: int) -> bool:
        """Whether a deterministic acceptor refuses a label of its alphabet in `text[start:stop]`.

        It reads no further than the first label that is not in its alphabet.
        """
        arc = self.find(self.cells[0], layout.EDGE)
        for position in range(start, min(stop, len(text))):
            column = self.column_of(ord(text[position]))
            if not column:
                return False
            arc = self.find(self.cells[arc + layout.TARGET], column)
            if not arc:
                return True
        return False

    def all_absorb(self, work: Workspace, token: int, end: int, size: int, column: int) -> bool:
        """Whether these tokens go on only to final states that loop on the column."""
        while token < end:
            arc = work.tokens[token]
            while self.cells[arc] == self.cells[work.tokens[token]]:
                state = self.cells[arc + layout.TARGET]
                loop = self.find(state, column)
                if not loop or self.cells[loop + layout.TARGET] != state:
                    return False
                if not self.find(state, layout.EDGE):
                    return False
                arc += layout.ARC_SIZE
            token += size
        return True

    def search(self, work: Workspace, length: int, *, first_try: bool) -> int:  # noqa: C901
        """The token in which the best path through the text ends.

        If there is none, gives -2 less the index at which the last path ended. A `first_try` saves
        time by leaving out the cost acceptors and the paths beyond the bound, and gives 0 where
        they could matter: if two paths meet, or if none is left.
        """
        acceptors, bounded = 0 if first_try else self.acceptors, first_try and self.bound >= 0
        cells, tokens, size = self.cells, work.tokens, layout.CONTEXTS + acceptors
        tokens[0] = self.find(cells[0], layout.EDGE)
        self.checked(tokens[0] - 1)
        tokens[layout.COST] = 0
        for index in range(acceptors):
            tokens[layout.CONTEXTS + index] = cells[4 + 3 * index]
        token, end = 0, size
        for position in range(length + 2):
            ahead = layout.EDGE if position == length else 0
            if position < length:
                ahead = self.column_of(work.text[position])
                if not ahead:
                    return -2 - position
            if position == work.open_end:
                work.undecided = not self.all_absorb(work, token, end, size, ahead)
            top = end
            while token < end:
                arc = tokens[token]
                column = cells[arc]
                while cells[arc] == column:
                    cost, following = tokens[token + layout.COST] + cells[arc + layout.WEIGHT], 0
                    if not bounded or cost <= self.bound:
                        following = self.find(cells[arc + layout.TARGET], ahead) if ahead else 1
                    if following:
                        if top + size > work.token_room:
                            work.grow_tokens(work.token_room)
                            tokens = work.tokens
                        tokens[top] = following
                        layout.prefetch(cells, cells[following + layout.TARGET])
                        tokens[top + layout.COST] = cost
                        tokens[top + layout.PARENT] = token
                        tokens[top + layout.WRITTEN] = cells[arc + layout.OUTPUT]
                        allowed = not acceptors or self.add_context_costs(tokens, top)
                        if allowed and not self.merge(work, end, top, size):
                            top += size
                        elif acceptors < self.acceptors:
                            return 0
                    arc += layout.ARC_SIZE
                token += size
            if top == end:
                return 0 if bounded else -2 - min(position, length)
            end = top
        return token

    def add_context_costs(self, tokens: memoryview, token: int) -> int:
        """Runs each cost acceptor over what the token wrote. Gives 0 if one refuses it."""
        parent, output = tokens[token + layout.PARENT], tokens[token + layout.WRITTEN]
        cells, cost, count = self.cells, tokens[token + layout.COST], self.output_length(output)
        symbol = output + 1 + count
        for index in range(self.acceptors):
            state, last = tokens[parent + layout.CONTEXTS + index], symbol + count
            while symbol < last:
                if cells[symbol] >= 0:
                    row = cells[2 + 3 * index] + state * cells[3 + 3 * index]
                    cell = cells[self.checked(row + cells[symbol])]
                    if cell < 0:
                        return 0
                    state = cell >> layout.COST_BITS
                    cost += cell - (state << layout.COST_BITS) - layout.COST_BIAS
                symbol += 1
            tokens[token + layout.CONTEXTS + index] = state
        tokens[token + layout.COST] = cost
        return 1

    def merge(self, work: Workspace, rival: int, token: int, size: int) -> int:
        """If a token from `rival` on has the same future, keeps the better there and gives 1."""
        tokens = work.tokens
        while rival < token:
            if tokens[rival] == tokens[token]:
                index = layout.CONTEXTS
                while index < size and tokens[rival + index] == tokens[token + index]:
                    index += 1
                if index == size:
                    return self.keep_better(work, rival, token)
            rival += size
        return 0

    def keep_better(self, work: Workspace, rival: int, token: int) -> int:
        saving = work.tokens[rival + layout.COST] - work.tokens[token + layout.COST]
        wins = saving > 0 or (saving == 0 and self.wins_tie(work, token, rival))
        if work.losers is not None:
            work.losers.setdefault(rival, []).append(work.arrival(rival if wins else token))
        if wins:
            for index in range(layout.COST, layout.CONTEXTS):
                work.tokens[rival + index] = work.tokens[token + index]
        return 1

    def wins_tie(self, work: Workspace, token: int, rival: int) -> int:
        ours = self.output_length(work.tokens[token + layout.WRITTEN])
        theirs = self.output_length(work.tokens[rival + layout.WRITTEN])
        while token != rival or ours != theirs:
            if token and not ours:
                token = work.tokens[token + layout.PARENT]
                ours = self.output_length(work.tokens[token + layout.WRITTEN]) if token else 0
            elif rival and not theirs:
                rival = work.tokens[rival + layout.PARENT]
                theirs = self.output_length(work.tokens[rival + layout.WRITTEN]) if rival else 0
            elif not token or not rival:
                return 0 if token else 1
            else:
                our_label = self.cells[work.tokens[token + layout.WRITTEN] + ours]
                their_label = self.cells[work.tokens[rival + layout.WRITTEN] + theirs]
                if our_label != their_label:
                    return 1 if our_label < their_label else 0
                ours -= 1
                theirs -= 1
        return 0

    def write_output(self, work: Workspace, last: int) -> int:
        """Replaces the text with the output of the path that ends in `last`; gives its length."""
        # The last token wrote only the end of the input, for the cost acceptors.
        length, token = 0, work.tokens[last + layout.PARENT]
        while token:
            length = self.append_backwards(work, length, work.tokens[token + layout.WRITTEN])
            token = work.tokens[token + layout.PARENT]
        text, left, right = work.text, 0, length - 1
        while left < right:
            text[left], text[right] = text[right], text[left]
            left, right = left + 1, right - 1
        return length

    def n_best(self, work: Workspace, last: int, n: int) -> "list[tuple[str, float]]":
        """A* search backwards from the last token, whose heuristic is each token's exact cost."""
        losers = work.losers or {}
        found: list[tuple[str, float]] = []
        queue, seen = [(work.tokens[last + layout.COST], "", last)], set()
        while queue and len(found) < n:
            total, backwards, token = heappop(queue)
            if (token, backwards) in seen:
                continue
            seen.add((token, backwards))
            if not token:
                found.append((backwards[:0:-1], total / COST_SCALE))
                continue
            for cost, parent, output in [work.arrival(token), *losers.get(token, ())]:
                length = self.append_backwards(work, 0, output)
                while parent and not (losers and parent in losers):
                    length = self.append_backwards(
                        work, length, work.tokens[parent + layout.WRITTEN]
                    )
                    parent = work.tokens[parent + layout.PARENT]
                extra = cost - work.tokens[token + layout.COST]
                heappush(queue, (total + extra, backwards + work.output(length), parent))
        return found

    def append_backwards(self, work: Workspace, length: int, output: int) -> int:
        symbol = self.checked(output + self.checked(self.cells[self.checked(output)]))
        if length + symbol - output > work.text_room:
            work.grow_text(length + symbol - output)
        while symbol > output:
            work.text[length] = self.cells[symbol]
            length, symbol = length + 1, symbol - 1
        return length


class Pipeline:
    """Tables in order, each reading the best output of the one before. Safe across threads."""

    def __init__(self, tables: Iterable[Table]) -> None:
        self.tables = tuple(tables)

    def apply(self, text: str, omitted: int = 0) -> "str | None":
        """The best output, without the label `omitted`; None if a table refuses its input."""
        work = _borrow()
        try:
            length = self.run(work, text, len(self.tables))
            if length < 0:
                return None
            return work.output(work.omit(omitted, length) if omitted else length)
        finally:
            _idle.append(work)

    def rewrite(self, text: str) -> str:
        """As `apply`, for tables that should accept the text."""
        output = self.apply(text, 0)
        if output is None:
            raise G2PError(f"the rules leave no path for {quoted(text)}")
        return output

    def refused_at(self, text: str) -> int:
        """The index at which the first table's last path ends, or -1 if it accepts the text."""
        work = _borrow()
        try:
            return max(-2 - self.run(work, text, 1), -1)
        finally:
            _idle.append(work)

    def apply_to_prefix(self, text: str) -> "tuple[bool, str | None]":
        """For one table, and a text whose last label stands for whatever may follow.

        Gives whether that cannot matter, because every path has reached a final state that loops
        on the label, and the best output.
        """
        work = _borrow()
        try:
            work.open_end, work.undecided = len(text) - 1, False
            length = self.run(work, text, 1)
            return not work.undecided, None if length < 0 else work.output(length)
        finally:
            work.open_end = -1
            _idle.append(work)

    def n_best(self, text: str, n: int) -> "list[tuple[str, float]]":
        """The last table's `n` best distinct outputs with their costs, best first."""
        work = _borrow()
        try:
            length = self.run(work, text, len(self.tables) - 1)
            if length < 0:
                return []
            table = self.tables[len(self.tables) - 1]
            work.losers = {}
            last = table.search(work, length, first_try=False)
            return [] if last < 0 else table.n_best(work, last, n)
        except _DAMAGE:
            raise G2PError(_DAMAGED) from None
        finally:
            work.losers = None
            _idle.append(work)

    def run(self, work: Workspace, text: str, count: int) -> int:
        """Leaves the output of the first `count` tables in the workspace, and gives its length."""
        length = len(text)
        if length > work.text_room:
            work.grow_text(length)
        for position in range(length):
            work.text[position] = ord(text[position])
        try:
            for index in range(count):
                table = self.tables[index]
                last = table.search(work, length, first_try=True)
                if not last:
                    last = table.search(work, length, first_try=False)
                if last < 0:
                    return last
                length = table.write_output(work, last)
        except _DAMAGE:
            raise G2PError(_DAMAGED) from None
        return length
