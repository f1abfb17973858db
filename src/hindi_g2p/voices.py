"""Adapters for the Kokoro and Piper voices, which were trained on eSpeak NG's symbols."""

import unicodedata
from collections.abc import Iterable, Iterator

from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._functions import shared_converter
from hindi_g2p._g2p import G2P
from hindi_g2p._text.sentences import sentences
from hindi_g2p._text.token import Token

__all__ = ["kokoro_chunks", "kokoro_g2p", "piper_phonemize"]

_KOKORO_LIMIT = 510
_PAUSES = ",;:—…"
_SENTENCE_MARKS = {"।": ".", "॥": ".", "|": ".", ".": ".", "?": "?", "!": "!"}
_SHARED_MARKS = {**_SENTENCE_MARKS, **{mark: mark for mark in ',;:"()'}, "[": "(", "]": ")"}
_KOKORO_MARKS = {**_SHARED_MARKS, **{mark: mark for mark in "—…“”"}}
_PIPER_MARKS = {**_SHARED_MARKS, "—": ",", "…": ".", "“": '"', "”": '"'}


def kokoro_g2p(text: str, *, g2p: G2P | None = None) -> tuple[str, None]:
    """For `pipeline.g2p`. Foreign text is left out, unless `g2p` has another policy for it."""
    return _phonemes(_tokens(text, g2p), _KOKORO_MARKS), None


def kokoro_chunks(text: str, limit: int = _KOKORO_LIMIT, *, g2p: G2P | None = None) -> list[str]:
    """The text in pieces of at most `limit` phonemes each, cut at sentence ends where possible.

    A number that is too long for one piece is cut between its words, and so is written out.
    """
    if not isinstance(limit, int) or limit < 1:
        raise G2PError(f"limit must be a whole number from 1 up, not {limit!r}")
    chunks: list[str] = []
    length = limit
    for sentence in sentences(_tokens(text, g2p)):
        for part in _fitting(list(_word_by_word(sentence, limit)), limit):
            written = " ".join("".join(token.text for token in part).split())
            size = len(_phonemes(part, _KOKORO_MARKS))
            if written and length + 1 + size <= limit:
                chunks[-1], length = f"{chunks[-1]} {written}", length + 1 + size
            elif written:
                chunks.append(written)
                length = size
    return chunks


def piper_phonemize(text: str, *, g2p: G2P | None = None) -> list[list[str]]:
    """For `voice.phonemize`: each sentence as a list of code points in NFD."""
    said = (_phonemes(sentence, _PIPER_MARKS) for sentence in sentences(_tokens(text, g2p)))
    return [list(sentence) for sentence in said if sentence]


def _tokens(text: str, g2p: G2P | None) -> list[Token]:
    converter = g2p or shared_converter("default", None)
    return converter.tokens(text, notation="espeak", separator="", syllables=False, stress=False)


def _phonemes(tokens: Iterable[Token], marks: dict[str, str]) -> str:
    parts, after_word = [], False
    for token in tokens:
        parts.append(" " * (after_word and bool(token.pronunciation)))
        parts.append(token.pronunciation or marks.get(token.text, " "))
        after_word = bool(token.pronunciation)
    return unicodedata.normalize("NFD", " ".join("".join(parts).split()))


def _word_by_word(tokens: list[Token], limit: int) -> Iterator[Token]:
    for token in tokens:
        said, words = token.pronunciation or "", (token.spoken or "").split()
        if len(said) > limit and len(words) == len(said.split()) > 1:
            for word, phonemes in zip(words, said.split(), strict=True):
                yield token._replace(text=word, pronunciation=phonemes)
                yield token._replace(text=" ", kind="space", pronunciation=None)
        else:
            yield token


def _fitting(tokens: list[Token], limit: int) -> Iterator[list[Token]]:
    """Halves a sentence until its parts fit: after a pause if it has one, or else at a space."""
    if len(_phonemes(tokens, _KOKORO_MARKS)) <= limit:
        yield tokens
        return
    if len(tokens) == 1:
        raise G2PError(f"{quoted(tokens[0].text)} alone has more than {limit} phonemes")

    def badness(cut: int) -> tuple[int, float]:
        before = tokens[cut - 1]
        off_centre = abs(cut / len(tokens) - 0.5)
        at_pause = before.text in _PAUSES and off_centre < 0.4
        return 0 if at_pause else 1 if before.kind == "space" else 2, off_centre

    cut = min(range(1, len(tokens)), key=badness)
    yield from _fitting(tokens[:cut], limit)
    yield from _fitting(tokens[cut:], limit)
