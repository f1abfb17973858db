"""Reads `inventory.tsv`. A row has a symbol, its classes, and then one of these:

- nothing, for a marker, which never reaches the output;
- its spelling in each notation, and any aliases;
- `like PHONE`, to borrow an earlier phone's spellings, and `NOTATION=SPELLING` for any that differ.
"""

from grammars.toolkit.labels import label_of
from grammars.toolkit.package import Symbol
from grammars.toolkit.tables import one_of, read_table

NOTATION_COLUMNS = ("xsampa", "roman", "plain", "bell", "magdum", "espeak", "mnemonics", "festival")
_LIKE = "like "

Spellings = dict[str, str]
Row = tuple[Symbol, Spellings]


def read_inventory() -> list[Row]:
    """Each symbol, with its spelling in each notation."""
    rows: dict[str, Row] = {}

    def parse(name: str, classes: str, *rest: str) -> None:
        if len(name.split()) != 1 or not classes:
            raise ValueError("a row needs a symbol without spaces, a tab, and the symbol's classes")
        if rest[0].startswith(_LIKE):
            spellings, aliases = _borrowed(rows, *rest), ""
        else:
            spellings, aliases = dict(zip(NOTATION_COLUMNS, rest[:-1], strict=True)), rest[-1]
        if "marker" not in classes.split() and not all(spellings.values()):
            raise ValueError(
                f"{name} needs a spelling in each of: {', '.join(NOTATION_COLUMNS)}; "
                "a third column such as `like f` borrows another phone's"
            )
        label = label_of(name, {symbol.label for symbol, _ in rows.values()})
        symbol = Symbol(label, name, tuple(classes.split()), tuple(aliases.split()))
        rows[name] = symbol, {"ipa": name, **spellings}

    columns = len(NOTATION_COLUMNS) + 3
    read_table("inventory.tsv", parse, columns=columns, optional=columns - 2)
    # A new phone, such as w, stops being another way to write an old one.
    return [
        (symbol._replace(aliases=_own_aliases(symbol, rows)), spellings)
        for symbol, spellings in rows.values()
    ]


def _borrowed(earlier: dict[str, Row], like: str, *differences: str) -> Spellings:
    if (other := like.removeprefix(_LIKE).strip()) not in earlier:
        raise ValueError(f"{other} is not a symbol of an earlier row")
    spellings = {column: earlier[other][1][column] for column in NOTATION_COLUMNS}
    for cell in filter(None, differences):
        notation, equals, spelling = cell.partition("=")
        if not equals:
            raise ValueError(f"expected `NOTATION=SPELLING`, found {cell!r}")
        spellings[one_of(notation, NOTATION_COLUMNS)] = spelling
    return spellings


def _own_aliases(symbol: Symbol, rows: dict[str, Row]) -> tuple[str, ...]:
    taken = {name for name, (other, _) in rows.items() if "marker" not in other.classes}
    return tuple(alias for alias in symbol.aliases if alias == symbol.name or alias not in taken)
