"""Writes the tables that the runtime's `look_up` searches, and reads them back whole."""

import struct
import zlib
from collections.abc import Mapping

_WORDS_IN_BUCKET = 4
_CELL = struct.Struct("<I")


def pack_words(values: Mapping[str, str]) -> bytes:
    buckets = [bytearray() for _ in range(1 + len(values) // _WORDS_IN_BUCKET)]
    for word, value in values.items():
        key = f"\n{word}\t".encode()
        buckets[zlib.crc32(key) % len(buckets)] += key + value.encode()
    header = [len(buckets), _CELL.size * (len(buckets) + 2)]
    for bucket in buckets:
        header.append(header[-1] + len(bucket))
    return b"".join([*map(_CELL.pack, header), *buckets])


def unpack_words(table: bytes | memoryview) -> dict[str, str]:
    (start,) = _CELL.unpack_from(table, _CELL.size)
    return dict(line.split("\t", 1) for line in str(table[start:], "utf-8").split("\n")[1:])
