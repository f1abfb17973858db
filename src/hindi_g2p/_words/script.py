"""How the language is typed, from the tables of `grammars/script`. They load on first use."""

import functools
import re

from hindi_g2p._engine.locate import load_tables

# The role of a character in running text. Those up to SHARED_SIGN go on with a word, and those up
# to COLON_SIGN may begin one. No sign follows a LAST_SIGN, and a COLON_SIGN may be punctuation.
LETTER, SIGN, LAST_SIGN, COLON_SIGN, INVISIBLE_MARK, SHARED_SIGN = range(6)
LATIN_LETTER, FOREIGN, SYMBOL, DIGIT, SPACE, PUNCTUATION, BRIDGING = range(6, 13)
# Added to the role of a character that may begin markup.
OPENS_MARKUP = 0x80
# Any higher code point is FOREIGN.
CODES_WITH_ROLES = 0x20000


def roles() -> bytes:
    """The role of each character, by its code point."""
    return bytes(load_tables("script").blobs["roles"])


def characters(name: str) -> str:
    """The members of a class of `classes.tsv`."""
    return str(load_tables("script").manifest["classes"][name])


@functools.cache
def pattern(name: str) -> re.Pattern[str]:
    """A row of `patterns.tsv`, or any one character of a class."""
    return re.compile(str(load_tables("script").manifest["patterns"][name]))


def marks(column: str) -> dict[str, str]:
    """What a column of `marks.tsv` gives for each mark."""
    found: dict[str, str] = load_tables("script").manifest["marks"][column]
    return found
