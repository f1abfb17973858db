"""The file format of compiled models: a header, a JSON manifest, then named blobs.

The header is the magic bytes, then the format version, the manifest's length and a CRC-32 of all
that follows, as little-endian 32-bit integers. Blobs start at multiples of four bytes.
The whole may be compressed with gzip, as the packages' models of published systems are.
"""

import io
import json
import os
import struct
import sys
import zlib
from typing import Any

from hindi_g2p._errors import G2PError

FORMAT_VERSION = 1
MAGIC = b"hindig2p"
_GZIP = b"\x1f\x8b"
HEADER = struct.Struct("<8sIII")
_HUGE_PAGE = 1 << 21


def read(path: str, remedy: str) -> tuple[dict[str, Any], dict[str, memoryview]]:
    """The manifest and the blobs. `remedy` tells the user how to replace a damaged file."""
    damaged = G2PError(f"the model {path} is damaged or cut off; {remedy}")
    try:
        with open(path, "rb") as stored:
            file = _unzipped(stored) if stored.peek(2).startswith(_GZIP) else stored
            header = file.read(HEADER.size)
            if not header.startswith(MAGIC[: len(header)]):
                raise G2PError(f"{path} is not a compiled hindi-g2p model; {remedy}")
            data = _rest_of(stored) if file is stored else memoryview(file.read())
    except zlib.error:
        raise damaged from None
    except OSError as error:
        raise G2PError(f"cannot read the model {path}: {os.strerror(error.errno or 0)}") from None
    if len(header) < HEADER.size:
        raise damaged
    _, version, index_length, checksum = HEADER.unpack(header)
    if version != FORMAT_VERSION:
        raise G2PError(
            f"the model {path} has format version {version}, and this release reads version "
            f"{FORMAT_VERSION}; upgrade hindi-g2p"
        )
    if zlib.crc32(data) != checksum:
        raise damaged
    try:
        manifest = json.loads(bytes(data[:index_length]))
        body = data[index_length:]
        spans = manifest.pop("blobs").items()
        return manifest, {name: body[start : start + length] for name, (start, length) in spans}
    except (ValueError, KeyError, TypeError, AttributeError):
        raise damaged from None


def _unzipped(file: io.BufferedReader) -> io.BytesIO:
    return io.BytesIO(zlib.decompress(file.read(), wbits=16 + zlib.MAX_WBITS))


def _rest_of(file: io.BufferedReader) -> memoryview:
    """On Linux a large file goes into huge pages, where it loads and is searched faster."""
    size = os.fstat(file.fileno()).st_size
    if sys.platform != "linux" or size < _HUGE_PAGE:
        return memoryview(file.read())
    import contextlib
    import mmap

    pages = mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE)
    with contextlib.suppress(OSError):
        pages.madvise(mmap.MADV_HUGEPAGE)
    return memoryview(pages)[: file.readinto(pages)].toreadonly()
