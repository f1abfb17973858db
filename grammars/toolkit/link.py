"""`python -m grammars.toolkit.link grammars/models/x.py` composes a model from rule archives.

It writes all that the runtime loads to `build/x.model`. A module with `TABLES` in place of
`STAGES` gives flat tables alone, in `build/x.tables`.
"""

import functools
import importlib
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from types import ModuleType

import pynini
from pynini import Fst

from grammars.inventory import INVENTORY, in_order
from grammars.toolkit import cache
from grammars.toolkit.contents import rules_in
from grammars.toolkit.dependencies import (
    GRAMMARS,
    from_root,
    read_dependencies,
    sources_used,
    write_dependencies,
)
from grammars.toolkit.package import Stage, fingerprint, flatten, write_tables
from grammars.toolkit.rules import Rule, archive_of
from grammars.toolkit.running import run
from grammars.toolkit.stages import link_stages
from grammars.toolkit.tables import ROOT, GrammarError, tables_read


def load(rule: Rule) -> Fst:
    """The rule as its archive holds it. Whatever is being built then depends on that archive."""
    transducer: Fst = Fst.read_from_string(_stored(rule))
    return transducer


def _stored(rule: Rule) -> bytes:
    return _read_archive(archive_of(rule.module))[rule.name]


@functools.cache
def _read_archive(archive: Path) -> dict[str, bytes]:
    tables_read.add(archive)
    return cache.reuse(_without_symbols, archive.read_bytes())


def _without_symbols(archive: bytes) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as scratch:
        (path := Path(scratch, "rules.far")).write_bytes(archive)
        return {
            name: fst.set_input_symbols(None).set_output_symbols(None).write_to_string()
            for name, fst in pynini.Far(path)
        }


def record_sources(
    target: Path, rules: Sequence[Rule], others: Iterable[Path] = ()
) -> dict[str, str]:
    """Tells `make` what the target depends on, and gives the fingerprints that show it stale."""
    archives = {archive_of(rule.module) for rule in rules}
    sources = sources_used().union(others, *map(read_dependencies, archives))
    write_dependencies(target, sources)
    grammars = (path for path in sorted(sources) if path.is_relative_to(GRAMMARS))
    return {from_root(path): fingerprint(path) for path in grammars}


def link_model(name: str, module: ModuleType) -> None:
    from grammars.models._notations import NOTATIONS

    rules = rules_in(module)
    names = [rule.name for rule in rules]
    if repeated := {name for name in names if names.count(name) > 1}:
        raise GrammarError(f"{module.__name__}: more than one rule is named {min(repeated)}")
    stages = [
        Stage(
            stage.name,
            stage.role,
            tuple(rule.name for rule in stage.rules),
            tuple(rule.name for rule in stage.costs),
        )
        for stage in module.STAGES
    ]
    target = ROOT / "build" / f"{name}.model"
    make_blobs: Callable[[], dict[str, bytes]] = getattr(module, "blobs", dict)
    blobs, blob_sources = cache.reuse_by_sources(f"{name} blobs", make_blobs)
    details = {
        "name": name,
        "symbols": [*INVENTORY.values(), *getattr(module, "SYMBOLS", ())],
        "notations": [(name, [rule.name for rule in steps]) for name, steps in NOTATIONS.items()],
        "summary": (module.__doc__ or name).strip().splitlines()[0],
        "summaries": {rule.name: rule.summary for rule in rules},
        **(module.details() if hasattr(module, "details") else {}),
    }
    sources = record_sources(target, rules, blob_sources)
    untabled = [rule.name for rule in getattr(module, "LATTICE_EXTRAS", ())]
    linked = link_stages(stages, {rule.name: _stored(rule) for rule in rules}, untabled)
    write_tables(
        target, linked.tables, sources, details=details | linked.details, blobs=linked.blobs | blobs
    )


def link_tables(name: str, module: ModuleType) -> None:
    target = ROOT / "build" / f"{name}.tables"
    tables = {}
    for table, steps in module.TABLES.items():
        stored = [[_stored(rule) for rule in step] for step in steps]
        tables[table] = cache.reuse(flatten, cache.reuse(_compose_unions, stored))
    write_tables(target, tables, record_sources(target, rules_in(module)), details={}, blobs={})


def _compose_unions(steps: Sequence[Sequence[bytes]]) -> bytes:
    unions = (pynini.union(*map(Fst.read_from_string, step)).optimize() for step in steps)
    return bytes(in_order(*unions).write_to_string())


def link(module_name: str) -> None:
    module = importlib.import_module(module_name)
    (link_model if hasattr(module, "STAGES") else link_tables)(module_name.split(".")[-1], module)
    cache.prune()


if __name__ == "__main__":
    run(link)
