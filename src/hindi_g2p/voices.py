"""Adapters for the Kokoro and Piper voices, which were trained on eSpeak NG's symbols.

Latin letters are spoken. Other foreign text is left out with a warning. If `g2p` has the policy
"drop" or "error", or a function, that applies to both instead.
"""

from weakref import WeakKeyDictionary

from hindi_g2p._errors import Fault, G2PError, plain, quoted
from hindi_g2p._functions import shared_converter
from hindi_g2p._g2p import G2P, policy_of, reader_of
from hindi_g2p._text.chunks import Chunker
from hindi_g2p._text.faults import warn
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.sentences import sentences
from hindi_g2p._text.speech import Speech
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._words import script
from hindi_g2p._words.transcriber import Style

__all__ = ["kokoro_chunks", "kokoro_g2p", "piper_phonemize"]

_KOKORO_LIMIT = 510
# Kokoro cuts a longer text at any full stop, even that of 6.5 or डॉ.
_KOKORO_CHARACTERS = 400
_MOST_NAMED = 10

_PIPER_PHONEMES = script.pattern("given_phonemes")

_readings: WeakKeyDictionary[G2P, tuple[Reader, Foreign]] = WeakKeyDictionary()


def kokoro_g2p(text: str, *, g2p: G2P | None = None) -> tuple[str, None]:
    """For `pipeline.g2p`: the text's phonemes, and no tokens."""
    reader, foreign = _reading(g2p)
    speech = Speech(reader.read(plain(text, "text"), foreign), "kokoro")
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
        count=lambda tokens: len(Speech(tokens, "kokoro").phonemes),
        limit=limit,
        longest=_KOKORO_CHARACTERS,
    )
    return list(chunker.chunks(reader.tokens(plain(text, "text"), foreign)))


def piper_phonemize(text: str, *, g2p: G2P | None = None) -> list[list[str]]:
    """For `voice.phonemize`: each sentence as a list of code points in NFD.

    Phonemes between [[ and ]] pass through as they are.
    """
    reader, foreign = _reading(g2p)
    text, start = plain(text, "text"), 0
    tokens: list[Token] = []
    for given in _PIPER_PHONEMES.finditer(text):
        tokens += reader.read(text[start : given.start()], foreign, offset=start).tokens()
        tokens.append(Token(given[0], *given.span(), "phonemes", given[1].strip(), ""))
        start = given.end()
    tokens += reader.read(text[start:], foreign, offset=start).tokens()
    speeches = [Speech(sentence, "piper") for sentence in sentences(tokens)]
    _warn_of_foreign_text([token for each in speeches for token in each.left_out], foreign)
    said = [list(each.phonemes) for each in speeches if each.phonemes.strip(".?!,;:")]
    # Piper fails to write a WAV file of no sentences, so text with nothing to say is a pause.
    return said or ([["."]] if text.strip() else [])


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
        first, *others = dict.fromkeys(quoted(token.text) for token in left_out)
        message = f"{first} is not Hindi, so it is left out"
        if len(left_out) > 1:
            message += f", and so is other foreign text ({len(left_out) - 1:,} more)"
        if others:
            message += ": " + ", ".join(others[:_MOST_NAMED])
        warn(Fault(message, offset=left_out[0].start, lost=True))
