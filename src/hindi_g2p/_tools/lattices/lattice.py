"""A word's paths, for people to inspect."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from pynini import Fst

    from hindi_g2p._engine.inventory import Inventory

_PATHS_DRAWN_IN_NOTEBOOKS = 8


class Path(NamedTuple):
    """Symbols with spaces between them, and their cost."""

    text: str
    cost: float

    def __str__(self) -> str:
        return self.text


class Lattice:
    """A word's paths, with their morpheme boundaries (+), null vowels (∅) and costs."""

    def __init__(self, word: str, paths: Fst, best: str, inventory: Inventory) -> None:
        self._word, self._paths, self._best, self._inventory = word, paths, best, inventory

    @property
    def fst(self) -> Fst:
        """A new Pynini acceptor in the tropical semiring, with symbol tables."""
        from hindi_g2p._engine.openfst import pywrapfst

        fst: Fst = self._paths.copy().optimize().topsort()
        symbols = pywrapfst.SymbolTable()
        symbols.add_symbol("<epsilon>", 0)
        for label in sorted({arc.ilabel for state in fst.states() for arc in fst.arcs(state)}):
            symbols.add_symbol(self._inventory.name(chr(label)), label)
        fst.set_input_symbols(symbols).set_output_symbols(symbols)
        return fst

    def paths(self, n: int = 1000) -> list[Path]:
        """Up to `n` paths, best first."""
        return [Path(self._inventory.show(labels), cost) for labels, cost in self._cheapest(n)]

    def dot(self, n: int | None = None) -> str:
        """Graphviz source, with the best path picked out. `n` keeps only that many paths."""
        return self._dot(n, upright=False)

    def svg(self, n: int | None = None) -> str:
        """The drawing of `dot`."""
        from hindi_g2p._tools.lattices.drawing import render_svg

        return render_svg(self.dot(n))

    def __str__(self) -> str:
        return "\n".join(f"{path.cost:7.2f}  {path.text}" for path in self.paths())

    def __repr__(self) -> str:
        return f"<Lattice of {self._word}: {self._inventory.show(self._best)}, …>"

    def _repr_svg_(self) -> str:
        return self.svg(_PATHS_DRAWN_IN_NOTEBOOKS)

    def _key(self, n: int) -> list[tuple[str, str]]:
        """What the symbols in the drawing of `n` paths mean."""
        from hindi_g2p._tools.lattices.glossary import key_to, shown

        labels = {label for path, _ in self._cheapest(n) for label in path}
        return key_to(shown(self._inventory.name(label)) for label in labels)

    def _dot(self, n: int | None, *, upright: bool) -> str:
        from hindi_g2p._engine.openfst import pynini
        from hindi_g2p._tools.lattices.drawing import lattice_dot
        from hindi_g2p._tools.lattices.paths import only

        paths = self._paths
        if n is not None:
            paths = pynini.union(*(only(*path) for path in self._cheapest(n)))
        return lattice_dot(self._word, paths, self._best, self._inventory, upright=upright)

    def _cheapest(self, n: int) -> list[tuple[str, float]]:
        from hindi_g2p._tools.lattices.paths import cheapest_paths
        from hindi_g2p._words.alternatives import checked_count

        paths = cheapest_paths(self._paths, checked_count(n))
        return sorted(paths, key=lambda path: path[0] != self._best)
