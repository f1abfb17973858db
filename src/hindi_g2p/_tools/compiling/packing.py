"""Composes rules, and writes flat tables and transducers as a model file."""

import json
import sys
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from hindi_g2p._engine.container import FORMAT_VERSION, HEADER, MAGIC
from hindi_g2p._engine.decoder import COST_SCALE
from hindi_g2p._engine.model import Model
from hindi_g2p._engine.openfst import pynini
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.compiling.flatten import Flat, dense_acceptor, flatten
from hindi_g2p._tools.files.atomic import replacing


def compose(rules: Sequence[tuple[str, bytes]]) -> bytes:
    """One transducer for the named rules of a stage, with costs that the decoder adds exactly."""
    composed = pynini.Fst.read_from_string(rules[0][1])
    for name, rule in rules[1:]:
        composed = pynini.compose(composed, pynini.Fst.read_from_string(rule)).optimize()
        if not composed.num_states():
            raise G2PError(f"the rule {name} accepts nothing that the rules before it write")
    rounded = pynini.arcmap(composed, map_type="quantize", delta=1 / COST_SCALE)
    return bytes(rounded.arcsort("ilabel").write_to_string())


def write_tables(
    target: Path,
    tables: Mapping[str, Flat],
    sources: Mapping[str, str],
    *,
    details: Mapping[str, Any],
    blobs: Mapping[str, bytes],
) -> None:
    """`sources` has the fingerprints that show the file stale, and `details` all else to record."""
    alphabets, stored = dict(details.get("alphabets", {})), dict(blobs)
    for name, (alphabet, cells) in tables.items():
        if sys.byteorder == "big":
            cells.byteswap()
        alphabets[name], stored[f"table/{name}"] = alphabet, cells.tobytes()
    manifest = {**details, "sources": sources, "alphabets": alphabets}
    with replacing(target) as draft:
        draft.write_bytes(_packed(manifest, stored))


def write_with_costs(
    target: Path, base: Model, costs: Mapping[str, pynini.Fst], blobs: Mapping[str, bytes]
) -> None:
    """Writes a copy of a model with other cost acceptors."""
    stored = {name: fst.write_to_string() for name, fst in costs.items()}
    tables = {
        f"stage/{stage.name}": flatten(
            base.fst(f"stage/{stage.name}").write_to_string(),
            [dense_acceptor(stored[name]) for name in stage.costs],
        )
        for stage in base.stages
        if stage.costs
    }
    kept = {name: bytes(blob) for name, blob in base.blobs.items()}
    kept |= {f"fst/{name}": zlib.compress(fst) for name, fst in stored.items()}
    details = {**base.manifest, "name": target.stem}
    write_tables(target, tables, {}, details=details, blobs={**kept, **blobs})


def _packed(manifest: Mapping[str, Any], blobs: Mapping[str, bytes]) -> bytes:
    spans, body = {}, bytearray()
    for name, blob in blobs.items():
        spans[name] = len(body), len(blob)
        body += blob + bytes(-len(blob) % 4)
    index = json.dumps({**manifest, "blobs": spans}, sort_keys=True, ensure_ascii=False).encode()
    index += b" " * (-len(index) % 4)
    checksum = zlib.crc32(body, zlib.crc32(index))
    return HEADER.pack(MAGIC, FORMAT_VERSION, len(index), checksum) + index + body
