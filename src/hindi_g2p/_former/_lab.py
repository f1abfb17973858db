"""Pickles of version 0.2 name these modules."""

import sys

from hindi_g2p._tools import lattices
from hindi_g2p._tools.lattices import explanation, lattice

sys.modules[f"{__name__}.lattices"] = lattices
sys.modules[f"{__name__}.lattices.explanation"] = explanation
sys.modules[f"{__name__}.lattices.lattice"] = lattice
