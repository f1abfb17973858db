"""A derivation, as programs read it."""

from hindi_g2p._tools.lattices.printing import as_html, as_text
from hindi_g2p._tools.lattices.steps import Comparison, Derivation, Evidence, Step
from hindi_g2p._tools.lattices.tableau import Tableau, tabulate

# Pickles name this module as the home of them all.
__all__ = ["Comparison", "Evidence", "Explanation", "Step"]


class Explanation(Derivation):
    """How a word got its pronunciation.

    `cost` is that of its path in the lattice, and is the sum of the costs of its steps.
    """

    # Beside the tuple and not in it, because programs unpack the six fields.
    _comparison: Comparison | None = None

    def __repr__(self) -> str:
        return as_text(self._tableau())

    def _repr_html_(self) -> str:
        return as_html(self._tableau())

    def _tableau(self) -> Tableau:
        return tabulate(self, self._comparison)
