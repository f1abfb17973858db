"""Reads and writes the arcs of a transducer as bytes, in OpenFst's `vector` format.

Pynini makes a Python object of each arc and each weight, which takes ten times as long.
"""

import itertools
import struct
from collections.abc import Iterable, Iterator, Sequence

from hindi_g2p._engine.openfst import pynini, pywrapfst

# The magic number, the type of transducer, the type of arc, the version and the flags (none, as
# there are no symbol tables); then the properties, the start state, and the two counts.
_KIND = struct.pack("=ii6si8sii", 2125659606, 6, b"vector", 8, b"standard", 2, 0)
_HEADER = struct.Struct(f"={len(_KIND)}sQqqq")
_STATE = struct.Struct("=fq")
_ARC = struct.Struct("=iifi")
_EXPANDED_AND_MUTABLE = 3

# The input label, the output label, the weight and the target state.
Arc = tuple[int, int, float, int]
# The final weight, which is infinite if the state is not final, and the arcs.
State = tuple[float, Sequence[Arc]]


def start_state(serialized: bytes) -> int:
    return int(_HEADER.unpack_from(serialized)[2])


def read_states(serialized: bytes) -> Iterator[State]:
    kind, _, _, count, _ = _HEADER.unpack_from(serialized)
    if kind != _KIND:
        raise ValueError("a rule must be a tropical transducer without symbol tables")
    offset = _HEADER.size
    for _ in range(count):
        final, arcs = _STATE.unpack_from(serialized, offset)
        first = offset + _STATE.size
        offset = first + _ARC.size * arcs
        yield final, list(_ARC.iter_unpack(serialized[first:offset]))


def from_states(states: Iterable[State], start: int = 0) -> pynini.Fst:
    packed = [
        _STATE.pack(final, len(arcs)) + b"".join(itertools.starmap(_ARC.pack, arcs))
        for final, arcs in states
    ]
    header = _HEADER.pack(_KIND, _EXPANDED_AND_MUTABLE, start, len(packed), 0)
    transducer = pynini.Fst.read_from_string(header + b"".join(packed))
    # `optimize` chooses its method by the known properties, so these are what `add_arc` tracks.
    # If it knew a transducer to be deterministic, it would push weights round a negative cycle.
    transducer.properties(pywrapfst.ACCEPTOR | pywrapfst.EPSILONS | pywrapfst.WEIGHTED, test=True)
    return transducer
