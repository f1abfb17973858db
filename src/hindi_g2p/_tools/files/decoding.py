"""Reads any file as Unicode text, a piece at a time, or says why it cannot be."""

import codecs
import gzip
import io
import itertools
import os
import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from typing import Any, BinaryIO

from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.files.cells import share

# A path, "-" for standard input, or an open binary file.
Source = str | os.PathLike[str] | BinaryIO

PIECE_SIZE = 1 << 16
ZIP_MAGIC = b"PK\x03\x04"
_GZIP_MAGIC = b"\x1f\x8b"
_NOT_TEXT = {
    ZIP_MAGIC: "a workbook, document or archive; save it as CSV UTF-8 or as plain text",
    b"\xd0\xcf\x11\xe0": "an old or locked workbook or document; save it as .xlsx or as text",
    b"%PDF-": "a PDF; extract its text first",
    b"{\\rtf": "an RTF document; save it as plain text in UTF-8",
    b"\xde\x12\x04\x95": "a compiled gettext catalog; export its texts as CSV or JSON",
    b"ooBinaryFile": "a binary Praat file; save it from Praat as a text file",
    _GZIP_MAGIC: "compressed with gzip twice; unpack it first",
    b"BZh91AY": "compressed with bzip2; unpack it first, or use gzip",
    b"\xfd7zXZ": "compressed with xz; unpack it first, or use gzip",
    b"\x28\xb5\x2f\xfd": "compressed with Zstandard; unpack it first, or use gzip",
}
_MARKED = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# The letters themselves, or as JSON escapes them.
_DEVANAGARI = re.compile(r"[\u0900-\u097f]|\\u09[0-7]")
_MOJIBAKE = re.compile("à[¤¥]|‡[§•]|Ó[ñÑ]|Ă\xa0[ÂĂ]|Ã\xa0Â")
# How the commonest Hindi words and letters are keyed in Kruti Dev and fonts like it.
_LEGACY_WORD = re.compile(r"\b(?:dk|dh|ds|dks|fd|gS|gSa|gSA|esa|vkSj|ugha|ls|Fkk|fy,|fgUnh)\b")
_LEGACY_LETTER = re.compile(r"[A-Z?'\"]k|[b-df-hj-np-tv-z]k[b-df-hj-np-rtv-z]|\bf[b-dghjkmnpstvx]")


def name_of(source: Source) -> str:
    if isinstance(source, str | os.PathLike):
        return "standard input" if source == "-" else os.fspath(source)
    return str(getattr(source, "name", "the file"))


def read_lines(source: Source, *, any_script: bool = False) -> Iterator[tuple[int, str]]:
    text = "".join(decode(read_bytes(source), name_of(source), any_script=any_script))
    return enumerate(with_line_feeds(text).split("\n"), start=1)


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def whole_lines_length(text: str) -> int:
    return max(text.rfind("\n"), text.rfind("\r")) + 1


def decode(pieces: Iterator[bytes], name: str, *, any_script: bool = False) -> Iterator[str]:
    """The text in pieces, with its line ends as they are. No piece ends inside a CR LF.

    A bad byte is an error only once the whole lines before it have been given.
    """
    first = next(pieces, b"")
    encoding, line = _encoding(first, name), 1
    decoder = io.IncrementalNewlineDecoder(
        codecs.getincrementaldecoder(encoding)(), translate=False
    )
    for data in itertools.chain([first], pieces, [b""]):
        cause = ""
        try:
            text = decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            text = decoder.decode(data[: error.start - len(error.object)])
            text, cause = text[: whole_lines_length(text)], _why_undecodable(error, encoding)
        if data is first and not any_script:
            _check_script(text, name)
        if text:
            yield text
        line += text.count("\n") or text.count("\r")
        if cause:
            raise Fault(cause, name, line).error()


def read_bytes(source: Source) -> Iterator[bytes]:
    """The bytes as they arrive, unpacked if gzipped."""
    name = name_of(source)
    try:
        with ExitStack() as opened:
            file: Any = sys.stdin.buffer if source == "-" else source
            if isinstance(file, str | os.PathLike):
                file = opened.enter_context(open(file, "rb", PIECE_SIZE))
            elif not hasattr(file, "peek"):
                file = io.BufferedReader(file, PIECE_SIZE)
            left = _bytes_held(file)
            if file.peek(len(_GZIP_MAGIC)).startswith(_GZIP_MAGIC):
                file, left = gzip.GzipFile(fileobj=file), sys.maxsize
            while left and (piece := file.read1(min(left, PIECE_SIZE))):
                left -= len(piece)
                yield piece
    except EOFError:
        raise G2PError(f"{name} is a gzip file that has been cut off") from None
    except (gzip.BadGzipFile, zlib.error) as error:
        raise G2PError(f"{name} is a damaged gzip file: {error}") from None
    except OSError as error:
        raise G2PError(f"cannot read {name}: {error.strerror}") from None


def _bytes_held(file: BinaryIO) -> int:
    """No more is read than a file holds at the start, since the output may be added to it."""
    try:
        return max(os.fstat(file.fileno()).st_size - file.tell(), 0) or sys.maxsize
    except OSError:
        return sys.maxsize  # It is a pipe, or is in memory.


def _encoding(start: bytes, name: str) -> str:
    for magic, kind in _NOT_TEXT.items():
        if start.startswith(magic):
            raise G2PError(f"{name} is {kind}")
    for mark, encoding in _MARKED.items():
        if start.startswith(mark):
            return encoding
    # In UTF-16, every other byte of ASCII is 0 and of Devanagari is 9.
    for encoding, high in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        evident = 0 in high or (len(high) > 1 and b"\n" not in start)
        if evident and high.count(0) + high.count(9) > 0.8 * len(high):
            return encoding
    return "utf-8-sig"


def _why_undecodable(error: UnicodeDecodeError, encoding: str) -> str:
    data = bytes(error.object)
    high = [byte for byte in data if byte > 0x7F]
    if "end of data" in error.reason or "truncated" in error.reason:
        return "the file ends in the middle of a character; it may be cut off"
    if encoding != "utf-8-sig" or b"\xe0\xa4" in data:
        return f"the byte {data[error.start]:#04x} is not valid here; the file is damaged"
    if 0 in data:
        return "this is a binary file, not text"
    if len(high) > len(data) / 3 and share(lambda byte: 0xA1 <= byte <= 0xEA, high) > 0.95:
        return "this is not Unicode, and looks like ISCII; convert it to UTF-8"
    return (
        "this is not Unicode; it may be in a Windows code page or a legacy font such as "
        "Kruti Dev; convert it to UTF-8"
    )


def _check_script(text: str, name: str) -> None:
    if _DEVANAGARI.search(text):
        return
    words = len(text.split())
    if len(_MOJIBAKE.findall(text)) > 1:
        cause = "mojibake: UTF-8 that was once read in another encoding; get the original"
    elif len(re.findall(r"(?<![^\s,;\"])\?{2,}", text)) > words / 4:
        cause = "saved in an encoding that turned Devanagari into ?; save the original as UTF-8"
    elif len(_LEGACY_WORD.findall(text) + _LEGACY_LETTER.findall(text)) > max(1, words / 3):
        cause = "in a legacy font such as Kruti Dev; convert it to Unicode"
    else:
        return
    raise G2PError(f"{name} has no Devanagari, and seems to be {cause}")
