"""A piece of running text."""

from typing import NamedTuple


class Token(NamedTuple):
    """`text` is `original[start:end]`.

    `kind` is "word", "space", "punctuation", "foreign", or the class that was put into words, such
    as "cardinal", "money" or "abbreviation". `spoken` is the token in clean Devanagari words.
    Both that and `pronunciation` are None where nothing is said.
    """

    text: str
    start: int
    end: int
    kind: str
    pronunciation: str | None
    spoken: str | None
