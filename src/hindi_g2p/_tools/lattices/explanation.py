"""A derivation, as programs read it."""

import unicodedata
from typing import NamedTuple


class Step(NamedTuple):
    """One rule's part in the winning path.

    `rule` is the name that `after=` takes, and `cost` is what the rule adds to the path's cost.
    `notes` holds the rule's other outputs, or the patterns behind a learned cost.
    """

    rule: str
    summary: str
    output: str
    cost: float
    changed: bool
    notes: tuple[str, ...] = ()


class Evidence(NamedTuple):
    """A context as the best path has it, and as the runner-up has it. Either may be empty."""

    rule: str
    chosen: str
    rival: str
    advantage: float

    def __str__(self) -> str:
        return f"{self.chosen or '–'} against {self.rival or '–'}: {self.advantage:+.2f}"


class Comparison(NamedTuple):
    """The next best pronunciation, how much more it costs, and the strongest reasons.

    `fixed` is the part of the margin that the rules set, and that was not learned.
    """

    runner_up: str
    margin: float
    evidence: tuple[Evidence, ...]
    fixed: float

    def __str__(self) -> str:
        return f"runner-up: {self.runner_up}  (+{self.margin:.2f})"


class _Fields(NamedTuple):
    word: str
    model: str
    repairs: tuple[str, ...]
    steps: tuple[Step, ...]
    pronunciation: str
    cost: float


class Explanation(_Fields):
    """How a word got its pronunciation.

    `cost` is that of its path in the lattice, and is the sum of the costs of its steps.
    """

    # Beside the tuple and not in it, because programs unpack the six fields.
    _comparison: Comparison | None = None

    def __str__(self) -> str:
        from hindi_g2p._tools.lattices.printing import as_text
        from hindi_g2p._tools.lattices.tableau import tabulate

        return as_text(tabulate(self))

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        from hindi_g2p._tools.lattices.printing import as_html
        from hindi_g2p._tools.lattices.tableau import tabulate

        return as_html(tabulate(self))


def width_of(text: str) -> int:
    """The columns that the text takes on a terminal."""
    return sum(unicodedata.category(character) != "Mn" for character in text)
