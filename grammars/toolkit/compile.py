"""`python -m grammars.toolkit.compile grammars/x/y.py` writes its rules to `build/x/y.far`."""

import importlib
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from pynini import Fst
from pynini.export import export

from grammars.toolkit.rules import archive_of, rules_of
from grammars.toolkit.tables import ROOT, GrammarError, tables_read
from hindi_g2p._errors import G2PError
from hindi_g2p._files.atomic import replacing


def write_archive(path: Path, transducers: Mapping[str, Fst]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as draft:
        exporter = export.Exporter(draft)
        for name, transducer in transducers.items():
            exporter[name] = transducer
        exporter.close()


def sources_used() -> set[Path]:
    """The grammar modules that this process has imported, and the tables that it has read."""
    files = (getattr(module, "__file__", None) for module in list(sys.modules.values()))
    paths = {Path(file).resolve() for file in files if file}
    return {path for path in paths | tables_read if path.is_relative_to(ROOT / "grammars")}


def write_dependencies(target: Path, sources: Iterable[Path]) -> None:
    """Writes a makefile fragment. Its empty rules let `make` go on when a source is deleted."""
    names = " ".join(sorted(source.relative_to(ROOT).as_posix() for source in sources))
    target.parent.mkdir(parents=True, exist_ok=True)
    with replacing(target.with_suffix(".d")) as draft:
        draft.write_text(f"{target.relative_to(ROOT).as_posix()}: {names}\n{names}:\n")


def read_dependencies(target: Path) -> set[Path]:
    return {ROOT / name for name in target.with_suffix(".d").read_text().split("\n")[0].split()[1:]}


def compile_module(name: str) -> None:
    transducers = {rule.name: rule() for rule in rules_of(importlib.import_module(name))}
    if not transducers:
        raise GrammarError(f"{name} has no @rule; start a helper module's name with _")
    for rule, transducer in transducers.items():
        if not transducer.num_states():
            raise GrammarError(f"{name}: the rule {rule} accepts nothing")
    write_dependencies(archive_of(name), sources_used())
    write_archive(archive_of(name), transducers)


def run(step: Callable[[str], None]) -> None:
    """Runs a build step on the module whose path is the command's argument."""
    try:
        step(".".join(Path(sys.argv[1]).with_suffix("").parts))
    except (GrammarError, G2PError) as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    run(compile_module)
