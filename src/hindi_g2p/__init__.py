"""Hindi grapheme-to-phoneme conversion with weighted finite-state transducers."""

import os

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
from hindi_g2p._lab.lattices.explanation import Explanation
from hindi_g2p._lab.lattices.lattice import Lattice
from hindi_g2p._text.token import Token
from hindi_g2p._words.pronunciation import Pronunciation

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
