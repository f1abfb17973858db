"""The ways in which the learned costs look at a path, and the table that holds those costs."""

import functools
from collections.abc import Callable

from grammars.inventory import INVENTORY
from grammars.toolkit.package import LARGEST_COST, WORD_EDGE, Pattern, Symbol, View, Weights
from grammars.toolkit.tables import one_of, read_table

SCHWAS = ["ə", "∅"]
NASAL_SIGNS = ["ṃ", "m̐"]
# What each letter that may have lost its nukta is, with the nukta and without.
NUKTA_PHONES = ["z", "d͡ʒ", "f", "pʰ", "ɽ", "ɖ", "ɽʱ", "ɖʱ"]
PASS_OVER = ""
MANNERS = ("nasal", "liquid", "glide", "flap", "glottal", "fricative", "stop")


def _phone(symbol: Symbol) -> str:
    if "boundary" in symbol.classes:
        return WORD_EDGE if "word_boundary" in symbol.classes else PASS_OVER
    return symbol.name


def _as_spelled(symbol: Symbol) -> str:
    """Hides the other choices, which say nothing of a word's origin."""
    return {"∅": "ə", "m̐": "ṃ"}.get(symbol.name) or _phone(symbol)


def _manner(symbol: Symbol) -> str:
    if symbol.name in ("ɾ", "j", *SCHWAS, *NASAL_SIGNS):
        return symbol.name
    found = (kind for kind in (*MANNERS, "short", "long") if kind in symbol.classes)
    return next(found, _phone(symbol))


def _shape(symbol: Symbol) -> str:
    if symbol.name in SCHWAS:
        return symbol.name
    if symbol.name == "m̐":
        return PASS_OVER
    if "vowel" in symbol.classes:
        return "V"
    return "C" if "consonant" in symbol.classes else _phone(symbol)


def _morpheme(symbol: Symbol) -> str:
    return symbol.name if "boundary" in symbol.classes else _shape(symbol)


def _view(token_of: Callable[[Symbol], str], decisions: list[str], longest: int) -> View:
    never_searched = {"mark", "orthographic", "inherent", "juncture", "fullness", "nasalized"}
    symbols = (each for each in INVENTORY.values() if never_searched.isdisjoint(each.classes))
    tokens = {
        symbol.label: PASS_OVER if "two_readings" in symbol.classes else token_of(symbol)
        for symbol in symbols
    }
    return View(tokens, decisions, longest)


VIEWS = {
    "cluster_costs": _view(_manner, SCHWAS, 7),
    "context_costs": _view(_phone, SCHWAS, 5),
    "morpheme_costs": _view(_morpheme, SCHWAS, 9),
    "nasal_costs": _view(_phone, NASAL_SIGNS, 5),
    "nukta_costs": _view(_as_spelled, NUKTA_PHONES, 5),
}


def _parse(view: str, pattern: str, cost: str) -> tuple[str, Pattern, float]:
    known = {*VIEWS[one_of(view, tuple(VIEWS))].tokens.values(), WORD_EDGE}
    if unknown := set(pattern.split()) - known:
        raise ValueError(f"{view} has no token {min(unknown)}")
    if not pattern or not abs(float(cost)) <= LARGEST_COST:
        raise ValueError(f"a row needs a pattern, and a cost within ±{LARGEST_COST}")
    return view, tuple(pattern.split()), float(cost)


@functools.cache
def read_costs() -> Weights:
    rows = read_table("costs/learned_costs.tsv", _parse, columns=3, key=lambda *cells: cells[:2])
    return {name: {pattern: cost for view, pattern, cost in rows if view == name} for name in VIEWS}
