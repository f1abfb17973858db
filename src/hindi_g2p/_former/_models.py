"""Pickles of version 0.1 name this module."""

import sys

from hindi_g2p._engine import inventory

sys.modules[f"{__name__}.inventory"] = inventory
