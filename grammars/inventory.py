"""The symbols of `inventory.tsv` as acceptors, and the few operations that all rules share.

Pynini's `closure`, `project` and `optimize` methods change their operand, so use the functions
of those names (or `.star`, `.plus`, `.ques`) on the constants here.
"""

import unicodedata
from collections.abc import Iterable
from typing import Literal

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.toolkit.acceptors import minimal_acceptor
from grammars.toolkit.inventory_table import read_inventory
from grammars.toolkit.package import read_states
from grammars.toolkit.tables import UnknownNameError

LETTER_LABELS = range(0x0900, 0x0980)

_ROWS = read_inventory()
INVENTORY = {symbol.name: symbol for symbol, _ in _ROWS}
SPELLINGS = {symbol.name: spellings for symbol, spellings in _ROWS}


def text(string: str) -> Fst:
    """Accepts the string, one arc to a code point. Bare strings would compile as bytes."""
    return pynini.accep(pynini.escape(string), token_type="utf8")


def skip(read: Fst | str) -> Fst:
    """Reads the text, and writes nothing."""
    return pynutil.delete(text(read) if isinstance(read, str) else read)


def any_text(strings: Iterable[str]) -> Fst:
    """Accepts any one of the strings. The acceptor is deterministic and minimal."""
    return minimal_acceptor(strings)


def text_map(pairs: Iterable[tuple[str, str]]) -> Fst:
    escaped = [(pynini.escape(left), pynini.escape(right)) for left, right in pairs]
    return pynini.string_map(escaped, input_token_type="utf8", output_token_type="utf8").optimize()


def labels(names: str) -> str:
    """The symbols with these space-separated names, as a string of their labels."""
    try:
        return "".join(
            INVENTORY[name].label for name in unicodedata.normalize("NFC", names).split()
        )
    except KeyError as error:
        name = error.args[0]
        meant = [symbol.name for symbol in INVENTORY.values() if name in symbol.aliases]
        hint = f"; did you mean {meant[0]}?" if meant else ""
        raise UnknownNameError(name, f"{name} is not a symbol of inventory.tsv{hint}") from None


def sequence(names: str) -> Fst:
    """`sequence("k ə")` accepts k followed by ə."""
    return text(labels(names))


def any_of(names: str) -> Fst:
    """`any_of("j ʋ")` accepts j or ʋ."""
    return any_text(labels(names))


def change(before: str, after: str) -> Fst:
    """`change("ə", "∅")` is ə → ∅; either side may be empty."""
    return pynini.cross(sequence(before), sequence(after))


def names_in(classes: str) -> list[str]:
    wanted = set(classes.split())
    if names := [name for name, symbol in INVENTORY.items() if wanted <= set(symbol.classes)]:
        return names
    unknown = wanted.difference(*(symbol.classes for symbol in INVENTORY.values()))
    message = f"no symbol of inventory.tsv is of the class {classes}"
    raise UnknownNameError(min(unknown or wanted), message)


def natural_class(classes: str) -> Fst:
    """`natural_class("voiced stop")` accepts any one symbol that has all those classes."""
    return any_of(" ".join(names_in(classes)))


C = natural_class("consonant")
V = natural_class("vowel")
PHONE = (C | V).optimize()
SCHWA = sequence("ə")
NULL = sequence("∅")
BOUNDARY = natural_class("boundary")
WORD_BOUNDARY = sequence("+")
FOUND_BOUNDARY = natural_class("found")
LETTER = any_text(map(chr, LETTER_LABELS))
SYMBOL = any_of(" ".join(INVENTORY))
ANYTHING = (SYMBOL | LETTER).star.optimize()
NOTHING = text("")
START = pynini.accep("[BOS]")
END = pynini.accep("[EOS]")
WORD_START, WORD_END = START | WORD_BOUNDARY, END | WORD_BOUNDARY


def rewrite(
    mapping: Fst,
    left: Fst = NOTHING,
    right: Fst = NOTHING,
    *,
    direction: Literal["ltr", "rtl", "sim"] = "ltr",
    optional: bool = False,
) -> Fst:
    """The rule `mapping / left _ right`."""
    mode: Literal["opt", "obl"] = "opt" if optional else "obl"
    for part in (mapping, left, right):
        _refuse_bare_strings(part)
    left, right = left.copy().optimize(), right.copy().optimize()
    return pynini.cdrewrite(mapping, left, right, ANYTHING, direction, mode).optimize()


def _refuse_bare_strings(part: Fst | str) -> None:
    """Pynini reads the k of `V + "k"` as a byte, and the rule would silently never apply."""
    if isinstance(part, str) or any(
        0 < ilabel < 256 or 0 < olabel < 256
        for _, arcs in read_states(part.write_to_string())
        for ilabel, olabel, _, _ in arcs
    ):
        advice = 'write sequence("k") for phones and text("क") for letters'
        raise UnknownNameError("", f"a bare string is no symbol of inventory.tsv; {advice}")


def in_order(first: Fst, *rest: Fst) -> Fst:
    """Each rule applied to the output of the one before it."""
    for later in rest:
        first = (first @ later).optimize()
    return first


def without(strings: Fst, unwanted: Fst) -> Fst:
    return pynini.difference(strings, unwanted.copy().optimize()).optimize()


def forbid(pattern: Fst) -> Fst:
    """Accepts the strings that nowhere contain the pattern."""
    return without(ANYTHING, ANYTHING + pattern + ANYTHING)
