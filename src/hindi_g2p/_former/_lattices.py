"""Pickles of version 0.1 name these modules."""

import sys

from hindi_g2p._tools.lattices import explanation, lattice

sys.modules[f"{__name__}.explanation"] = explanation
sys.modules[f"{__name__}.lattice"] = lattice
