"""A large table of words that is searched as it is stored, without parsing it into a dict.

It is compressed lines of `word<TAB>value`. They stand in buckets by the word's CRC-32, after the
number of buckets and the offset of each. `grammars/latin/_word_tables.py` writes it.
"""

import struct
import zlib

_COUNT, _SPAN = struct.Struct("<I"), struct.Struct("<II")


class WordTable:
    def __init__(self, stored: bytes | memoryview) -> None:
        self._data = zlib.decompress(stored)
        (self._buckets,) = _COUNT.unpack_from(self._data)

    def get(self, word: str) -> str:
        """The word's value, or "" if it has none."""
        key, data = f"\n{word}\t".encode(), self._data
        start, end = _SPAN.unpack_from(data, _COUNT.size * (1 + zlib.crc32(key) % self._buckets))
        start = data.find(key, start, end)
        return "" if start < 0 else data[start + len(key) : data.find(b"\n", start + 1)].decode()
