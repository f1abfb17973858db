"""Reads running text aloud: as tokens, as clean words, or as phones."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._text.scanner import LETTERS, PLAIN_PUNCTUATION, Piece, scan
from hindi_g2p._text.token import Token

if TYPE_CHECKING:
    from hindi_g2p._words.transcriber import Transcriber

Foreign = str | Callable[[str], str]
# Told the offset and the cause when a word cannot be read; the word then stays as foreign text.
Reject = Callable[[int, str], None]

# Between these, text is words and plain punctuation, and each run between spaces reads alone.
NEEDS_CONTEXT = re.compile(f"[^{LETTERS} \\n\\r\u200b-\u200d{re.escape(PLAIN_PUNCTUATION)}-]")
_LONGEST_REMEMBERED = 64
_SILENT = ("space", "punctuation")


class _Memory(dict[str, str]):
    """A cache that starts afresh when it is full. A plain dict is much faster than an LRU."""

    def __init__(self, read: Callable[[str], str], size: int) -> None:
        self._read, self._size = read, size

    def __missing__(self, chunk: str) -> str:
        said = self._read(chunk)
        if self._size and len(chunk) <= _LONGEST_REMEMBERED:
            if len(self) >= self._size:
                self.clear()
            self[chunk] = said
        return said


class TextReader:
    def __init__(self, transcriber: Transcriber) -> None:
        self._transcriber, self._pronouncer = transcriber, transcriber.pronouncer
        self._listed = transcriber.pronouncer.lexicon
        size = transcriber.cache_size
        self._said = _Memory(transcriber.transcribe_afresh, size).__getitem__
        self._cleaned = _Memory(lambda word: self._pronouncer.request(word).word, size).__getitem__
        self._chunk = _Memory(self._read_chunk, size).__getitem__

    def tokens(self, text: str, foreign: Foreign, reject: Reject | None = None) -> Iterator[Token]:
        for piece in scan(text, self._listed):
            try:
                yield self._token(text, piece, foreign)
            except G2PError as error:
                if reject is None:
                    raise G2PError(f"at offset {piece.start} of the text: {error}") from None
                reject(piece.start, str(error))
                yield Token(text[piece.start : piece.end], *piece[:2], "foreign", None, None)

    def normalize(self, text: str, foreign: Foreign, reject: Reject | None = None) -> str:
        return _joined(((t, t.spoken) for t in self.tokens(text, foreign, reject)), foreign)

    def phonemize(self, text: str, foreign: Foreign, reject: Reject | None = None) -> str:
        try:
            return self._phonemize_quickly(text, foreign)
        except G2PError:
            pass  # The tokens say where the fault is, and can go on past it.
        return _joined(((t, t.pronunciation) for t in self.tokens(text, foreign, reject)), foreign)

    def _phonemize_quickly(self, text: str, foreign: Foreign) -> str:
        parts, done = [], 0
        while special := NEEDS_CONTEXT.search(text, done):
            at = special.start()
            start = max(text.rfind(" ", done, at), text.rfind("\n", done, at), done - 1) + 1
            if text[at].isdecimal() and at == start > done:
                # The word before a number may be its currency.
                start = max(text.rfind(" ", done, at - 1), text.rfind("\n", done, at), done - 1) + 1
            parts.append(self._plain(text[done:start]))
            said, done = self._read_from(text, start, at, foreign)
            parts.append(said)
        return "".join(parts) + self._plain(text[done:]) if parts else self._plain(text)

    def _plain(self, text: str) -> str:
        if "\n" in text:
            return "\n".join(map(self._plain, text.split("\n")))
        return " ".join(map(self._chunk, text.split(" ")))

    def _read_chunk(self, chunk: str) -> str:
        word = chunk.rstrip(PLAIN_PUNCTUATION)
        if word != chunk:
            return self._chunk(word) + chunk[len(word) :]
        return self._transcriber.transcribe_clean(word) or self._read_from(word, 0, len(word), "keep")[0]

    def _read_from(self, text: str, start: int, past: int, foreign: Foreign) -> tuple[str, int]:
        """Reads up to the first space after `past`, and says where that is."""
        read, end = [], len(text)
        for piece in scan(text, self._listed, start):
            if piece.start > past and text[piece.start] in " \n":
                end = piece.start
                break
            token = self._token(text, piece, foreign)
            read.append((token, token.pronunciation))
        return _joined(read, foreign), end

    def _token(self, text: str, piece: Piece, foreign: Foreign) -> Token:
        start, end, kind, spoken = piece
        written = text[start:end]
        if spoken:
            words = spoken.split(" ")
            said = " ".join(map(self._said, words))
            return Token(written, start, end, kind, said, " ".join(map(self._cleaned, words)))
        if kind == "foreign" and foreign == "error":
            raise G2PError(f"{quoted(written)} is not Hindi")
        if kind == "foreign" and callable(foreign):
            if not isinstance(given := foreign(written), str):
                raise G2PError(f"the function for foreign text gave {given!r}, not a str")
            return Token(written, start, end, kind, given, given)
        return Token(written, start, end, kind, None, None)


def _joined(tokens: Iterable[tuple[Token, str | None]], foreign: Foreign) -> str:
    """A space parts two tokens that touch, as in 5किलो, unless neither was read."""
    parts: list[str] = []
    touching = was_read = False
    for token, said in tokens:
        if token.kind in _SILENT:
            parts.append(token.text)
            touching = False
        elif said or (said is None and foreign != "drop"):
            if touching and (was_read or said):
                parts.append(" ")
            parts.append(said or token.text)
            touching, was_read = True, bool(said)
    return "".join(parts)
