"""The records that a derivation is made of."""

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


class Derivation(NamedTuple):
    word: str
    model: str
    repairs: tuple[str, ...]
    steps: tuple[Step, ...]
    pronunciation: str
    cost: float
