"""OpenFst symbol tables, so that `fstprint` and `fstdraw` show names in place of numbers.

A character is named by itself, and a symbol of the inventory by its name in brackets, which keeps
the phone `[k]` apart from the letter `k`.
"""

from collections.abc import Iterable

from hindi_g2p._engine.inventory import UNIT_END, Symbol
from hindi_g2p._engine.openfst import pynini, pywrapfst
from hindi_g2p._tools.compiling.serialized import read_states

_SPECIAL_NAMES = {0: "<epsilon>", ord(" "): "<space>", ord(UNIT_END): "<unit_end>"}


def symbol_table(symbols: Iterable[Symbol], labels: Iterable[int]) -> pywrapfst.SymbolTable:
    """Names the symbols, and the characters with these labels."""
    names = {label: _character_name(label) for label in (0, *labels)}
    names |= {ord(each.label): f"[{'_'.join(each.name.split())}]" for each in symbols}
    table = pywrapfst.SymbolTable("hindi-g2p")
    for label, name in sorted(names.items()):
        # A rule file may give a character of several letters and a phoneme the same name.
        table.add_symbol(f"{name}{label:X}" if table.member(name) else name, label)
    return table


def labels_used(transducer: pynini.Fst) -> tuple[set[int], set[int]]:
    """The input labels and the output labels."""
    pairs = {arc[:2] for _, arcs in read_states(transducer.write_to_string()) for arc in arcs}
    return {ilabel for ilabel, _ in pairs}, {olabel for _, olabel in pairs}


def _character_name(label: int) -> str:
    if label in _SPECIAL_NAMES:
        return _SPECIAL_NAMES[label]
    return chr(label) if label < 0x110000 and chr(label).isprintable() else f"<U+{label:04X}>"
