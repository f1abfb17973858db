"""A notation reads phones, marks and boundaries. It writes each unit, then `UNIT_END`."""

from collections.abc import Mapping

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import BOUNDARY, INVENTORY, SPELLINGS, text_map
from grammars.toolkit.package import UNIT_END


def column(notation: str) -> dict[str, str]:
    """Each phone's and mark's spelling in one column of the inventory."""
    spoken = (name for name, symbol in INVENTORY.items() if "marker" not in symbol.classes)
    return {name: SPELLINGS[name][notation] for name in spoken}


def units(spellings: Mapping[str, str]) -> Fst:
    """Writes any one of the symbols named."""
    return text_map((INVENTORY[name].label, unit + UNIT_END) for name, unit in spellings.items())


def spelled(spellings: Mapping[str, str]) -> Fst:
    """Writes a whole pronunciation, symbol by symbol."""
    return (units(spellings) | pynutil.delete(BOUNDARY)).star
