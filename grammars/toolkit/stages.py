"""Composes a model's rules into its stages, and lays them out as the decoder's flat tables.

Transducers pass between the steps as bytes, and each slow step is a pure function that is called
through `reuse`. That lets `make` keep a step's result for as long as its inputs stay the same.
"""

import zlib
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import pynini

from grammars.toolkit.cache import reuse
from grammars.toolkit.package import (
    COST_SCALE,
    ROLES,
    Flat,
    Stage,
    compose,
    dense_acceptor,
    flatten,
)
from grammars.toolkit.tables import GrammarError

# The decoder first tries the analyses within this cost, such as a listed stem with an ending. The
# bound changes no result, and this one makes the search of news words fastest.
_ANALYSIS_BOUND = 2 * COST_SCALE


class Linked(NamedTuple):
    """The parts of a model file. `blobs` holds the transducers, for OpenFst."""

    tables: dict[str, Flat]
    details: dict[str, Any]
    blobs: dict[str, bytes]


def link_stages(
    stages: Sequence[Stage], rules: Mapping[str, bytes], untabled: Collection[str]
) -> Linked:
    """Rules that are in no stage, such as the notations, get a flat table unless `untabled`."""
    _check_roles(stages)
    stored = dict(rules)
    staged = {rule for stage in stages for rule in (*stage.rules, *stage.costs)} | {*untabled}
    tables = {rule: reuse(flatten, fst) for rule, fst in stored.items() if rule not in staged}
    same, bounds = {}, {}
    for stage in stages:
        key = f"stage/{stage.name}"
        composed = reuse(compose, [(rule, stored[rule]) for rule in stage.rules])
        acceptors = [reuse(dense_acceptor, stored[costs]) for costs in stage.costs]
        if stage.role == "analysis" and not acceptors:
            tables[key], bounds[key] = reuse(flatten, reuse(_pushed, composed)), _ANALYSIS_BOUND
        else:
            tables[key] = reuse(flatten, composed, acceptors)
        if len(stage.rules) == 1:
            same[key] = stage.rules[0]
        else:
            stored[key] = composed
    blobs = {f"fst/{rule}": reuse(zlib.compress, fst) for rule, fst in stored.items()}
    return Linked(tables, {"stages": stages, "same": same, "bounds": bounds}, blobs)


def _check_roles(stages: Sequence[Stage]) -> None:
    roles = [stage.role for stage in stages]
    if not set(roles) <= set(ROLES) or roles != sorted(roles, key=ROLES.index):
        raise GrammarError(f"the stages' roles must be among these, in order: {', '.join(ROLES)}")
    if "search" not in roles:
        raise GrammarError("a model needs a stage with the role search")


def _pushed(transducer: bytes) -> bytes:
    """Moves the costs towards the start. None is then negative, and the cheapest path is free."""
    fst = pynini.Fst.read_from_string(transducer).push(remove_total_weight=True)
    return bytes(fst.write_to_string())
