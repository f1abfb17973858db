"""Plain names for rules and symbols, from `grammars/glossary`."""

import functools
from collections.abc import Iterable

from hindi_g2p._engine.inventory import Inventory
from hindi_g2p._engine.locate import load_tables
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, quoted

BOUNDARY = "+"


def title_of(rule: str) -> str:
    return _table("rules").get(rule, (rule.replace("_", " ").capitalize(), ""))[0]


def description_of(rule: str) -> str:
    """It is empty for a rule whose own summary is plain enough."""
    return _table("rules").get(rule, ("", ""))[1]


def marker_notes() -> dict[str, tuple[str, str]]:
    """For each marker that is put into words, what to say as it comes and as it goes."""
    return _table("notes")


def rule_named(model: Model, name: str) -> str:
    """The model's rule that has this name, had it in an earlier release, or is shown by it."""
    rules = model.rule_names()
    if isinstance(name, str):
        titled = {title_of(rule).casefold(): rule for rule in rules}
        former = model.manifest.get("former_names", {})
        for rule in (name, former.get(name), titled.get(name.casefold())):
            if rule in rules:
                return str(rule)
    raise G2PError(
        f"{model.name} has no rule {quoted(str(name))}; its rules are {', '.join(rules)}"
    )


def shown(symbol: str) -> str:
    """How a reader sees the symbol. It is empty for one that only the rules need."""
    if symbol in marker_notes():
        return ""
    unlisted = BOUNDARY if symbol.startswith(BOUNDARY) else symbol
    return _table("symbols").get(symbol, (unlisted, ""))[0]


def meaning_of(symbol: str) -> str:
    return _table("symbols").get(symbol, ("", ""))[1]


def key_to(seen: Iterable[str]) -> list[tuple[str, str]]:
    """What each of these symbols, as shown, means, if it is no phone or letter."""
    wanted, key = set(seen), dict[str, str]()
    for symbol, meaning in _table("symbols").values():
        if symbol in wanted:
            key.setdefault(symbol, meaning)
    return list(key.items())


def form_of(labels: str, inventory: Inventory) -> str:
    """A path as `Inventory.show` gives it, but without the markers that only the rules need."""

    def written(label: str) -> str:
        symbol = inventory.symbols.get(label)
        if symbol is None:
            return label
        as_named = "marker" not in symbol.classes or symbol.name.startswith(BOUNDARY)
        name = symbol.name if as_named else shown(symbol.name)
        return name and f" {name} "

    return " ".join("".join(map(written, labels)).split())


@functools.cache
def _table(name: str) -> dict[str, tuple[str, str]]:
    return dict(load_tables("glossary").manifest[name])
