"""Symbols that are read aloud."""

from pynini import Fst

from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._spans import ANY, DIGIT, readings, spoken, token, written


def _parse(symbol: str, name: str, only: str) -> tuple[str, str, str]:
    return written(symbol.removeprefix("\\")), spoken(name), one_of(only, ("", "numeric"))


@rule
def symbols() -> Fst:
    """& → और; #1 → नंबर एक."""
    rows = read_table("verbalizing/symbols.tsv", _parse, columns=3, optional=1)
    anywhere = readings((symbol, name) for symbol, name, only in rows if not only)
    numeric = readings((symbol, name) for symbol, name, only in rows if only)
    return token("symbol", anywhere) | token("symbol", numeric, after=DIGIT + ANY)
