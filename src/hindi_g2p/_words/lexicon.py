"""A user's lexicon: words with their IPA, or with a respelling."""

from typing import NamedTuple


class Entry(NamedTuple):
    labels: str
    is_respelling: bool


# Each word's entries, best first.
Lexicon = dict[str, tuple[Entry, ...]]
