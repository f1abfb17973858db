"""Hindi grapheme-to-phoneme conversion with weighted finite-state transducers."""

import os
from typing import TYPE_CHECKING

from hindi_g2p._errors import G2PError
from hindi_g2p._functions import (
    alternatives,
    explain,
    lattice,
    normalize,
    phonemize,
    spellings,
    tokens,
    transduce,
)
from hindi_g2p._g2p import G2P
from hindi_g2p._text.token import Token
from hindi_g2p._words.pronunciation import Pronunciation

if TYPE_CHECKING:
    from hindi_g2p._tools.lattices.explanation import Explanation
    from hindi_g2p._tools.lattices.lattice import Lattice
else:

    def __getattr__(name: str) -> type:
        """These two classes belong to a tool, which pronouncing does not load."""
        if name not in ("Explanation", "Lattice"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from hindi_g2p._tools.lattices import explanation, lattice

        return lattice.Lattice if name == "Lattice" else explanation.Explanation


__all__ = [
    "G2P",
    "Explanation",
    "G2PError",
    "Lattice",
    "Pronunciation",
    "Token",
    "alternatives",
    "explain",
    "lattice",
    "normalize",
    "phonemize",
    "spellings",
    "tokens",
    "transduce",
]

# Pickles name the module that a class had when they were written.
__path__.append(os.path.join(__path__[0], "_former"))
