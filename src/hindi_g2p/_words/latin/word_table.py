"""A large table of words that is searched as it is stored, without parsing it into a dict.

It is lines of `word<TAB>value`. They stand in buckets by the word's CRC-32, after the number of
buckets and the offset of each. `grammars/latin/_word_tables.py` writes it.
"""

import struct
import zlib

_COUNT, _SPAN = struct.Struct("<I"), struct.Struct("<II")


def look_up(table: bytes | memoryview, word: str) -> str:
    """The word's value, or "" if it has none."""
    key = f"\n{word}\t".encode()
    bucket = zlib.crc32(key) % _COUNT.unpack_from(table)[0]
    start, end = _SPAN.unpack_from(table, _COUNT.size * (1 + bucket))
    return bytes(table[start:end]).partition(key)[2].partition(b"\n")[0].decode()
