"""Composes rules into stages, and writes them with their flat tables as a model file.

Transducers pass between the steps as bytes, and each slow step is a pure function that is called
through `reuse`. That lets `make` keep a step's result for as long as its inputs stay the same.
"""

import sys
import zlib
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from hindi_g2p._engine import container
from hindi_g2p._engine.decoder import COST_SCALE
from hindi_g2p._engine.inventory import Symbol
from hindi_g2p._engine.model import ROLES, Model, Stage
from hindi_g2p._engine.openfst import pynini
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.compiling.flatten import Flat, dense_acceptor, flatten
from hindi_g2p._tools.files.atomic import replacing

if TYPE_CHECKING:
    from pynini import Fst

_Result = TypeVar("_Result")
# The decoder first tries the analyses within this cost, such as a listed stem with an ending. The
# bound changes no result, and this one makes the search of news words fastest.
_ANALYSIS_BOUND = 2 * COST_SCALE


class Reuse(Protocol):
    """Gives `step(*inputs)`, either by calling it or from a cache."""

    def __call__(self, step: Callable[..., _Result], *inputs: object) -> _Result: ...


def _call(step: Callable[..., _Result], *inputs: object) -> _Result:
    return step(*inputs)


def write_model(
    target: Path,
    *,
    name: str,
    symbols: Sequence[Symbol],
    stages: Sequence[Stage],
    rules: Mapping[str, bytes],
    notations: Sequence[tuple[str, Sequence[str]]],
    details: Mapping[str, Any],
    blobs: Mapping[str, bytes],
    untabled: Sequence[str] = (),
    reuse: Reuse = _call,
) -> None:
    """Rules that are in no stage, such as the notations, get a flat table unless `untabled`."""
    _check_roles(stages)
    stored = dict(rules)
    staged = {rule for stage in stages for rule in (*stage.rules, *stage.costs)} | {*untabled}
    tables = {rule: reuse(flatten, fst) for rule, fst in stored.items() if rule not in staged}
    same, bounds = {}, {}
    for stage in stages:
        key = f"stage/{stage.name}"
        composed = reuse(_compose, [(rule, stored[rule]) for rule in stage.rules])
        acceptors = [reuse(dense_acceptor, stored[costs]) for costs in stage.costs]
        if stage.role == "analysis" and not acceptors:
            tables[key], bounds[key] = reuse(flatten, reuse(_pushed, composed)), _ANALYSIS_BOUND
        else:
            tables[key] = reuse(flatten, composed, acceptors)
        if len(stage.rules) == 1:
            same[key] = stage.rules[0]
        else:
            stored[key] = composed
    manifest = {"name": name, "symbols": symbols, "stages": stages, "notations": notations}
    compressed = {f"fst/{rule}": reuse(_compress, fst) for rule, fst in stored.items()}
    decoding = {"same": same, "bounds": bounds}
    _write(target, {**details, **manifest, **decoding}, tables, {**compressed, **blobs})


def write_with_costs(
    target: Path, base: Model, costs: Mapping[str, "Fst"], blobs: Mapping[str, bytes]
) -> None:
    """Writes a copy of a model with other cost acceptors."""
    stored = {name: fst.write_to_string() for name, fst in costs.items()}
    tables = {
        f"stage/{stage.name}": flatten(
            base.fst(f"stage/{stage.name}").write_to_string(),
            [dense_acceptor(stored[name]) for name in stage.costs],
        )
        for stage in base.stages
        if stage.costs
    }
    kept = {name: bytes(blob) for name, blob in base.blobs.items()}
    compressed = {f"fst/{name}": _compress(fst) for name, fst in stored.items()}
    manifest = {**base.manifest, "name": target.stem, "sources": {}}
    _write(target, manifest, tables, {**kept, **compressed, **blobs})


def write_tables(
    target: Path,
    rules: Mapping[str, "Fst"],
    sources: Mapping[str, str],
    reuse: Reuse = _call,
    *,
    details: Mapping[str, Any] | None = None,
    blobs: Mapping[str, bytes] | None = None,
) -> None:
    """Writes flat tables alone, with any further manifest entries and blobs."""
    tables = {name: reuse(flatten, fst.write_to_string()) for name, fst in rules.items()}
    _write(target, {**(details or {}), "sources": sources}, tables, dict(blobs or {}))


def _check_roles(stages: Sequence[Stage]) -> None:
    roles = [stage.role for stage in stages]
    if not set(roles) <= set(ROLES) or roles != sorted(roles, key=ROLES.index):
        raise G2PError(f"the stages' roles must be among these, in order: {', '.join(ROLES)}")
    if "search" not in roles:
        raise G2PError("a model needs a stage with the role search")


def _compose(rules: Sequence[tuple[str, bytes]]) -> bytes:
    composed = pynini.Fst.read_from_string(rules[0][1])
    for name, rule in rules[1:]:
        composed = pynini.compose(composed, pynini.Fst.read_from_string(rule)).optimize()
        if not composed.num_states():
            raise G2PError(f"the rule {name} accepts nothing that the rules before it write")
    rounded = pynini.arcmap(composed, map_type="quantize", delta=1 / COST_SCALE)
    return bytes(rounded.arcsort("ilabel").write_to_string())


def _pushed(transducer: bytes) -> bytes:
    """Moves the costs towards the start. None is then negative, and the cheapest path is free."""
    fst = pynini.Fst.read_from_string(transducer).push(remove_total_weight=True)
    return bytes(fst.write_to_string())


def _compress(transducer: bytes) -> bytes:
    return zlib.compress(transducer)


def _write(
    target: Path, manifest: Mapping[str, Any], tables: Mapping[str, Flat], blobs: dict[str, bytes]
) -> None:
    alphabets = dict(manifest.get("alphabets", {}))
    for name, (alphabet, cells) in tables.items():
        if sys.byteorder == "big":
            cells.byteswap()
        alphabets[name], blobs[f"table/{name}"] = alphabet, cells.tobytes()
    with replacing(target) as draft:
        draft.write_bytes(container.pack({**manifest, "alphabets": alphabets}, blobs))
