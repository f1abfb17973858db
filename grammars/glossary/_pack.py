"""`python -m grammars.glossary._pack` checks the tables and writes `build/glossary.tables`."""

import sys

from grammars.toolkit.package import fingerprint, write_tables
from grammars.toolkit.tables import ROOT, GrammarError, read_table

_TABLES = [f"grammars/glossary/{name}.tsv" for name in ("rules", "symbols", "notes")]


def _symbol(name: str, shown: str, meaning: str) -> tuple[str, tuple[str, str]]:
    return name, ("" if shown == "-" else shown, meaning)


def _row(name: str, first: str, second: str = "") -> tuple[str, tuple[str, str]]:
    return name, (first, second)


def pack() -> None:
    manifest = {
        "rules": dict(read_table("glossary/rules.tsv", _row, columns=3, optional=1)),
        "notes": dict(read_table("glossary/notes.tsv", _row, columns=3, optional=1)),
        "symbols": read_table("glossary/symbols.tsv", _symbol, columns=3),
    }
    sources = {table: fingerprint(ROOT / table) for table in _TABLES}
    write_tables(ROOT / "build" / "glossary.tables", {}, sources, details=manifest, blobs={})


if __name__ == "__main__":
    try:
        pack()
    except GrammarError as error:
        sys.exit(str(error))
