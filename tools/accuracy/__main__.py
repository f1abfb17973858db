"""Prints the tables of docs/accuracy.md, for the test sets that the folder DATA has.

The `held` parts have tables of their own, where `make data` had the sources whole.
"""

import argparse
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from grammars.toolkit.tables import ROOT
from hindi_g2p import G2PError
from hindi_g2p._tools.files.atomic import replacing
from tools.accuracy.devanagari import default_table, nukta_table, systems_table
from tools.accuracy.latin import latin_table
from tools.accuracy.scores import Table, markdown, note

PAGE = ROOT / "docs" / "accuracy.md"
DICTIONARIES = {"McGregor": "mcgregor", "WikiPron": "wikipron", "Google": "google"}
LATIN_SETS = {"Common English": "english", "Romanized Hindi and names": "romanized"}
EVERYDAY = {"Everyday": ROOT / "tests" / "cases" / "unseen.tsv"}


def tables(data: Path) -> Iterator[Table]:
    if sets := _present(data, DICTIONARIES, "dev"):
        yield default_table(sets, "dev")
        yield systems_table(sets | EVERYDAY, "dev")
        yield nukta_table(sets, "dev")
    if sets := _present(data, LATIN_SETS, "dev"):
        yield latin_table(sets)
    if sets := _present(data, DICTIONARIES, "held"):
        yield default_table(sets, "held")
        yield systems_table(sets, "held")
        yield nukta_table(sets, "held")


def _present(data: Path, sets: Mapping[str, str], part: str) -> dict[str, Path]:
    paths = {title: data / "gold" / f"{name}.{part}.tsv" for title, name in sets.items()}
    if absent := [path.name for path in paths.values() if not path.is_file()]:
        note(f"left out, as {data / 'gold'} lacks them: {', '.join(absent)}")
    return {title: path for title, path in paths.items() if path.is_file()}


def with_table(page: str, table: Table) -> str:
    """The page, with this table in place of any that has the same first cell."""
    former = rf"(?m)^\| {re.escape(table[0][0])} \|.*\n(?:\|.*\n)+"
    return re.sub(former, lambda _: markdown(table), page)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--write", action="store_true", help="also put them in the page")
    options = parser.parse_args()
    if not any(options.data.glob("gold/*.dev.tsv")):
        sys.exit(f"{options.data} has no test sets; run `make data`")
    page = PAGE.read_text(encoding="utf-8")
    for table in tables(options.data):
        print(markdown(table), flush=True)
        page = with_table(page, table)
    if options.write:
        with replacing(PAGE) as draft:
            draft.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    try:
        main()
    except G2PError as error:
        sys.exit(str(error))
