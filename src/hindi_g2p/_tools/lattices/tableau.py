"""A derivation arranged for a reader. The terminal, Jupyter and the workbench all show this."""

from collections.abc import Sequence
from typing import NamedTuple

from hindi_g2p._tools.lattices.changes import Piece, marked_changes, plain, symbols_of
from hindi_g2p._tools.lattices.glossary import (
    BOUNDARY,
    description_of,
    key_to,
    meaning_of,
    shown,
    title_of,
)
from hindi_g2p._tools.lattices.steps import Comparison, Derivation, Step

_NO_PATTERN = "–"
_UNLABELLED = "given by the lexicon or by a hyphen"


class Row(NamedTuple):
    """`form` is empty if the rule changed nothing, and `idle` if it also has no cost or note."""

    rule: str
    title: str
    summary: str
    form: list[Piece]
    notes: list[str]
    cost: str
    idle: bool = False


class Reason(NamedTuple):
    chosen: str
    rival: str
    advantage: str


class Contest(NamedTuple):
    """The advantages of the `reasons` and the named sums of the `rest` add up to the `margin`."""

    runner_up: str
    reasons: list[Reason]
    rest: list[tuple[str, str]]
    margin: str


class Tableau(NamedTuple):
    """The costs of the `rows`, as written, add up to the `total`."""

    word: str
    rows: list[Row]
    pronunciation: str
    total: str
    contest: Contest | None
    key: list[tuple[str, str]]


def tabulate(derivation: Derivation, comparison: Comparison | None) -> Tableau:
    word, _, repairs, steps, pronunciation, total = derivation
    in_contest = set(map(str, (comparison, *comparison.evidence))) if comparison else set()
    rows, before = [], word
    if repairs:
        rows.append(Row("repair", title_of("repair"), "", [], list(repairs), ""))
    costs = _hundredths([step.cost for step in steps], total)
    for step, cost in zip(steps, costs, strict=True):
        form = marked_changes(before, step.output) if step.changed else []
        if step.rule in ("lexicon", "respelling"):
            form = [Piece(plain(step.output), "")]
        elif all(piece.before is None for piece in form):
            form = []
        notes = _boundary_notes(before, step) + [n for n in step.notes if n not in in_contest]
        idle = not (form or notes or cost)
        written = _decimal(cost) if cost else ""
        summary = description_of(step.rule) or step.summary
        rows.append(Row(step.rule, title_of(step.rule), summary, form, notes, written, idle))
        before = step.output
    contest = _contest(comparison) if comparison else None
    seen = [shown(symbol) for step in steps for symbol in symbols_of(step.output)]
    reasons = contest.reasons if contest else []
    in_patterns = " ".join(f"{reason.chosen} {reason.rival}" for reason in reasons).split()
    key = key_to(seen + in_patterns) + [
        (each, f"a boundary: {meaning_of(each)}")
        for each in dict.fromkeys(in_patterns)
        if each.startswith(BOUNDARY) and shown(each) != each
    ]
    return Tableau(word, rows, pronunciation, _decimal(sum(costs)), contest, key)


def _boundary_notes(before: str, step: Step) -> list[str]:
    """The grounds for the boundaries, said once, in the row of the rule that found them."""

    def labelled(form: str) -> list[str]:
        return [each for each in symbols_of(form) if each.startswith(BOUNDARY) and each != BOUNDARY]

    if labelled(before) or not labelled(step.output):
        return []
    grounds = [
        _UNLABELLED if each == BOUNDARY else meaning_of(each) or each.lstrip(BOUNDARY)
        for each in symbols_of(step.output)
        if each.startswith(BOUNDARY)
    ]
    return [f"{'boundaries' if len(grounds) > 1 else 'boundary'}: {'; '.join(grounds)}"]


def _contest(comparison: Comparison) -> Contest:
    margin = round(100 * comparison.margin)
    advantages = [round(100 * each.advantage) for each in comparison.evidence]
    reasons = [
        Reason(each.chosen or _NO_PATTERN, each.rival or _NO_PATTERN, _decimal(advantage))
        for each, advantage in zip(comparison.evidence, advantages, strict=True)
    ]
    fixed = round(100 * comparison.fixed)
    sums = {"Costs set by the rules": fixed, "All other evidence": margin - fixed - sum(advantages)}
    rest = [(name, _decimal(cost)) for name, cost in sums.items() if cost]
    return Contest(comparison.runner_up, reasons, rest, _decimal(margin))


def _hundredths(costs: Sequence[float], total: float) -> list[int]:
    """Rounded by largest remainder, so that they still add up to the rounded total."""
    rounded = [round(100 * cost) for cost in costs]
    missing = round(100 * round(total, 2)) - sum(rounded)
    sign = 1 if missing > 0 else -1
    paying = (index for index, cost in enumerate(costs) if cost)
    for index in sorted(paying, key=lambda i: sign * (rounded[i] - 100 * costs[i]))[: abs(missing)]:
        rounded[index] += sign
    return rounded


def _decimal(hundredths: int) -> str:
    return f"{hundredths / 100:.2f}"
