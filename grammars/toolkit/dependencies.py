"""Finds the files that a build step has used, and tells `make` about them."""

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from grammars.toolkit.package import replacing
from grammars.toolkit.tables import ROOT, tables_read

GRAMMARS = ROOT / "grammars"
_PACKAGE = GRAMMARS / "toolkit" / "package.py"
_COMPILERS = "hindi_g2p._tools.compiling."
_IMPORT = re.compile(r"from ([\w.]+) import (\([^)]*|.*)")


def sources_used() -> set[Path]:
    """The files that this process has used so far, whose contents can change what it builds.

    They are the tables, the grammars, the compilers, and the modules of the package that define a
    name which a grammar takes.
    """
    files = {name: getattr(module, "__file__", None) for name, module in list(sys.modules.items())}
    paths = {name: Path(file).resolve() for name, file in files.items() if file}
    grammars = {path for path in paths.values() if path.is_relative_to(GRAMMARS)} - {_PACKAGE}
    taken = {
        name
        for path in grammars
        if path.parent != _PACKAGE.parent
        for module, name in _imports(path)
        if module == "grammars.toolkit.package"
    }
    homes = set()
    for module, name in _imports(_PACKAGE):
        if name in taken:
            homes |= {module, f"{module}.{name}"}
    return (tables_read | grammars) | {
        path
        for name, path in paths.items()
        if path.suffix == ".py" and (name in homes or name.startswith(_COMPILERS))
    }


def _imports(path: Path) -> Iterator[tuple[str, str]]:
    """Each name that the file imports, after its module."""
    for module, names in _IMPORT.findall(path.read_text("utf-8")):
        yield from ((module, name) for name in re.findall(r"\w+", names))


def from_root(path: Path) -> str:
    return (path.relative_to(ROOT) if path.is_relative_to(ROOT) else path).as_posix()


def write_dependencies(target: Path, sources: Iterable[Path]) -> None:
    """Writes a makefile fragment. Its empty rules let `make` go on when a source is deleted."""
    names = " ".join(sorted(map(from_root, sources)))
    target.parent.mkdir(parents=True, exist_ok=True)
    with replacing(target.with_suffix(".d")) as draft:
        draft.write_text(f"{from_root(target)}: {names}\n{names}:\n")


def read_dependencies(target: Path) -> set[Path]:
    return {ROOT / name for name in target.with_suffix(".d").read_text().split("\n")[0].split()[1:]}
