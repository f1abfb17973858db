"""`python -m grammars.toolkit.compile grammars/x/y.py` writes its rules to `build/x/y.far`."""

import importlib
import tempfile
from collections.abc import Mapping
from pathlib import Path

from pynini import Fst
from pynini.export import export

from grammars.inventory import INVENTORY, LETTER_LABELS
from grammars.toolkit.cache import reuse_by_sources
from grammars.toolkit.dependencies import write_dependencies
from grammars.toolkit.package import labels_used, replacing, symbol_table
from grammars.toolkit.rules import archive_of, rules_of
from grammars.toolkit.running import run
from grammars.toolkit.tables import GrammarError


def compile_module(name: str) -> None:
    contents, sources = reuse_by_sources(name, lambda: _archive(_transducers(name)))
    write_dependencies(archive_of(name), sources)
    with replacing(archive_of(name)) as draft:
        draft.write_bytes(contents)


def _transducers(name: str) -> dict[str, Fst]:
    transducers = {rule.name: rule() for rule in rules_of(importlib.import_module(name))}
    if not transducers:
        raise GrammarError(f"{name} has no @rule")
    return transducers


def _archive(transducers: Mapping[str, Fst]) -> bytes:
    """OpenFst composes only where symbol tables are equal, so all rules share one if they can."""
    used = {name: labels_used(transducer) for name, transducer in transducers.items()}
    shared = {0, *LETTER_LABELS, *(ord(symbol.label) for symbol in INVENTORY.values())}
    own = shared.union(*(side for sides in used.values() for side in sides))
    shared_table, own_table = (symbol_table(INVENTORY.values(), each) for each in (shared, own))
    with tempfile.TemporaryDirectory() as scratch:
        exporter = export.Exporter(path := Path(scratch, "rules.far"))
        for name, transducer in transducers.items():
            inputs, outputs = (shared_table if side <= shared else own_table for side in used[name])
            exporter[name] = transducer.set_input_symbols(inputs).set_output_symbols(outputs)
        exporter.close()
        return path.read_bytes()


if __name__ == "__main__":
    run(compile_module)
