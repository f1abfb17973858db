"""The one exception that bad input raises."""

import unicodedata

LONGEST_QUOTE = 40


class G2PError(ValueError):
    """Input, a file or a model that cannot be used. The message names the cause."""

    __module__ = "hindi_g2p"


def quoted(text: str) -> str:
    """The text as it can stand in a one-line message."""
    return repr(text) if len(text) <= LONGEST_QUOTE else f"{text[:LONGEST_QUOTE]!r}…"


def describe(character: str) -> str:
    """Names a character, as in `'ि' (U+093F DEVANAGARI VOWEL SIGN I)`."""
    identity = f"U+{ord(character):04X} {unicodedata.name(character, '')}".rstrip()
    return f"{character!r} ({identity})"
