"""Adapters for the Kokoro and Piper voices, which were trained on eSpeak NG's symbols.

Latin letters are spoken. Other foreign text is left out with a warning. If `g2p` has the policy
"drop" or "error", or a function, that applies to both instead.
"""

import re
from weakref import WeakKeyDictionary

from hindi_g2p._errors import Fault, G2PError, quoted
from hindi_g2p._functions import shared_converter
from hindi_g2p._g2p import G2P, policy_of, reader_of
from hindi_g2p._text.chunks import Chunker
from hindi_g2p._text.faults import warn
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.sentences import sentences
from hindi_g2p._text.speech import Speech
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._words.transcriber import Style

__all__ = ["kokoro_chunks", "kokoro_g2p", "piper_phonemize"]

_KOKORO_LIMIT = 510
# Kokoro cuts a longer text at any full stop, even that of 6.5 or डॉ.
_KOKORO_CHARACTERS = 400

# The symbol that each voice takes for a punctuation mark. Any other mark is a space.
_SHARED_MARKS = {"।": ".", "॥": ".", "|": ".", **{mark: mark for mark in ".?!,;:"}}
_KOKORO_MARKS = {
    **_SHARED_MARKS,
    **dict(zip('"“”«»()[]—–…', '"“”“”()()——…', strict=True)),
}
_PIPER_MARKS = {**_SHARED_MARKS, "—": ";", "–": ";", "…": "."}
# Piper's own way of giving phonemes in a text. With Devanagari inside, it is a wiki link.
_PIPER_PHONEMES = re.compile(r"\[\[([^\[\]\n\u0900-\u097f]*)\]\]")

_readings: WeakKeyDictionary[G2P, tuple[Reader, Foreign]] = WeakKeyDictionary()


def kokoro_g2p(text: str, *, g2p: G2P | None = None) -> tuple[str, None]:
    """For `pipeline.g2p`: the text's phonemes, and no tokens."""
    reader, foreign = _reading(g2p)
    speech = Speech(reader.read(_checked(text), foreign), _KOKORO_MARKS)
    _warn_of_foreign_text(speech.left_out, foreign)
    return speech.phonemes, None


def kokoro_chunks(text: str, limit: int = _KOKORO_LIMIT, *, g2p: G2P | None = None) -> list[str]:
    """The text in pieces of at most `limit` phonemes each, cut at sentence ends where possible.

    Each line begins a new piece, and markup is left out. A number that is too long for one piece
    is cut between its words, and so is written out.
    """
    if not isinstance(limit, int) or limit < 1:
        raise G2PError(f"limit must be a whole number from 1 up, not {limit!r}")
    reader, foreign = _reading(g2p)
    chunker = Chunker(
        read=lambda piece: reader.tokens(piece, foreign, lambda reported_already: None),
        count=lambda tokens: len(Speech(tokens, _KOKORO_MARKS).phonemes),
        limit=limit,
        longest=_KOKORO_CHARACTERS,
    )
    return list(chunker.chunks(reader.tokens(_checked(text), foreign)))


def piper_phonemize(text: str, *, g2p: G2P | None = None) -> list[list[str]]:
    """For `voice.phonemize`: each sentence as a list of code points in NFD.

    Phonemes between [[ and ]] pass through as they are.
    """
    reader, foreign = _reading(g2p)
    text, start = _checked(text), 0
    tokens: list[Token] = []
    for given in _PIPER_PHONEMES.finditer(text):
        tokens += reader.read(text[start : given.start()], foreign, offset=start)
        tokens.append(Token(given[0], *given.span(), "phonemes", given[1].strip(), ""))
        start = given.end()
    tokens += reader.read(text[start:], foreign, offset=start)
    speeches = [Speech(sentence, _PIPER_MARKS) for sentence in sentences(tokens)]
    _warn_of_foreign_text([token for each in speeches for token in each.left_out], foreign)
    said = [list(each.phonemes) for each in speeches if each.phonemes.strip(".?!,;:")]
    # Piper fails to write a WAV file of no sentences, so text with nothing to say is a pause.
    return said or ([["."]] if text.strip() else [])


def _checked(text: object) -> str:
    if not isinstance(text, str):
        raise G2PError(f"text is a str, not {type(text).__name__}")
    return text if type(text) is str else str.__str__(text)


def _reading(g2p: G2P | None) -> tuple[Reader, Foreign]:
    """A voice cannot keep foreign text as it is, so it speaks what it can of it."""
    converter = g2p or shared_converter("default", None)
    if (reading := _readings.get(converter)) is None:
        policy = policy_of(converter)
        reading = reader_of(converter, Style("espeak")), "speak" if policy == "keep" else policy
        _readings[converter] = reading
    return reading


def _warn_of_foreign_text(left_out: list[Token], foreign: Foreign) -> None:
    if left_out and foreign == "speak":
        message = f"{quoted(left_out[0].text)} is not Hindi, so it is left out"
        if len(left_out) > 1:
            message += f", and so is other foreign text ({len(left_out) - 1:,} more)"
        warn(Fault(message, offset=left_out[0].start, lost=True))
