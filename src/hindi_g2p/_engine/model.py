"""A compiled model in memory: stages of rules, as flat tables and as OpenFst transducers."""

from __future__ import annotations

import sys
import zlib
from array import array
from typing import TYPE_CHECKING, NamedTuple

from hindi_g2p._engine import container
from hindi_g2p._engine.decoder import Pipeline, Table
from hindi_g2p._engine.inventory import Inventory, Symbol
from hindi_g2p._errors import G2PError

if TYPE_CHECKING:
    from pynini import Fst

# What a stage is for, in the order in which stages stand.
ROLES = (
    "lookup",  # rewrites listed spellings; a user's respelling passes it by
    "analysis",  # only its best path counts, at no cost
    "search",  # its paths and their costs are the word's alternatives
    "finish",  # turns a path into phones and boundaries
    "syllables",  # on request
    "stress",  # on request
)


class Stage(NamedTuple):
    name: str
    role: str
    rules: tuple[str, ...]
    costs: tuple[str, ...]


def cells_of(blob: bytes | memoryview) -> memoryview:
    """Its little-endian 32-bit integers: in place, unless this machine is big-endian."""
    cells = memoryview(blob).cast("i")
    if sys.byteorder == "little":
        return cells
    swapped = array("i", cells)
    swapped.byteswap()
    return memoryview(swapped)


class Tables:
    """A file of named flat tables."""

    def __init__(self, path: str, remedy: str) -> None:
        self.path = path
        self.manifest, self.blobs = container.read(path, remedy)
        self._tables: dict[str, Table] = {}

    def pipeline(self, *names: str) -> Pipeline:
        return Pipeline(map(self.table, names))

    def table(self, name: str) -> Table:
        if name not in self._tables:
            try:
                cells = cells_of(self.blobs[f"table/{name}"])
                bound = self.manifest.get("bounds", {}).get(name, -1)
                self._tables[name] = Table(self.manifest["alphabets"][name], cells, bound)
            except (KeyError, TypeError, IndexError):
                raise G2PError(f"{self.path} has no usable table {name}") from None
        return self._tables[name]


class Model(Tables):
    def __init__(self, path: str, remedy: str) -> None:
        super().__init__(path, remedy)
        try:
            self.name: str = self.manifest["name"]
            self.notations: dict[str, list[str]] = dict(self.manifest["notations"])
            self.stages = [
                Stage(name, role, tuple(rules), tuple(costs))
                for name, role, rules, costs in self.manifest["stages"]
            ]
            self.inventory = Inventory(
                Symbol(label, name, tuple(classes), tuple(aliases))
                for label, name, classes, aliases in self.manifest["symbols"]
            )
        except (KeyError, TypeError, ValueError):
            raise G2PError(f"{path} is not a pronunciation model") from None
        self.word_boundary = self.inventory.labels_of("word_boundary")
        # False for a model from rule files, which has neither our letters nor our inventory.
        self.knows_hindi = "table/schwa_slots" in self.blobs
        self._transducers: dict[str, Fst] = {}

    def stages_for(self, *roles: str) -> list[Stage]:
        return [stage for stage in self.stages if stage.role in roles]

    def pipeline_for(self, *roles: str) -> Pipeline:
        return self.pipeline(*(f"stage/{stage.name}" for stage in self.stages_for(*roles)))

    def rule_names(self) -> list[str]:
        return [name for stage in self.stages for name in (*stage.rules, *stage.costs)]

    def summary(self, rule: str) -> str:
        return str(self.manifest["summaries"].get(rule, ""))

    def fst(self, name: str) -> Fst:
        """A rule, or the composed `stage/<name>`. It is shared: do not change it."""
        if name not in self._transducers:
            from hindi_g2p._engine.openfst import pynini

            stored = zlib.decompress(self.blobs[f"fst/{self.manifest['same'].get(name, name)}"])
            self._transducers[name] = pynini.Fst.read_from_string(stored)
        return self._transducers[name]
