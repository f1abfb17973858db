"""Chooses the column of a table, or the field of a JSON object, that is to be read."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import has_hindi, has_ipa, is_id, is_number, is_sentence, share

_MOST_LISTED = 12


class Column(NamedTuple):
    """`name` is empty in a table with no heading. `values` are a sample of the filled cells."""

    name: str
    values: Sequence[str]

    @property
    def is_hindi(self) -> bool:
        return any(map(has_hindi, self.values))

    @property
    def is_ipa(self) -> bool:
        return not self.is_hindi and any(map(has_ipa, self.values))

    @property
    def has_ids(self) -> bool:
        return bool(self.values) and all(map(is_id, self.values))

    @property
    def has_sentences(self) -> bool:
        """Names and labels have a word or two, and no full stop."""
        return share(is_sentence, self.values) >= 1 / 3

    @property
    def has_phrases(self) -> bool:
        return share(lambda value: len(value.split()) > 1, self.values) > 1 / 2


def text_columns(columns: Sequence[Column]) -> list[int]:
    """The indexes of the columns with the best claim to be the text. Several means a tie."""
    indexes = range(len(columns))
    hindi = [index for index in indexes if columns[index].is_hindi]
    sentences = [index for index in hindi if columns[index].has_sentences]
    named = [index for index in indexes if columns[index].name in headings.SENTENCE]
    claims = (
        [index for index in named if index in hindi],
        [index for index in hindi if columns[index].name in headings.WORD],
        sentences,
        named,
        [index for index in hindi if columns[index].has_phrases],
        hindi,
        # Hindi may be typed in Latin letters.
        [index for index in indexes if columns[index].has_sentences],
    )
    return next(filter(None, claims), [])


def word_columns(columns: Sequence[Column]) -> list[int]:
    """The index of the column of words, and then of any others that are mostly in Devanagari."""

    def mostly(test: Callable[[str], bool]) -> list[int]:
        counts = [len(list(filter(test, column.values))) for column in columns]
        return [index for index, count in enumerate(counts) if count > max(counts) / 2]

    hindi = sorted(mostly(has_hindi), key=lambda index: columns[index].name not in headings.WORD)
    return hindi or mostly(lambda cell: not is_number(cell))[:1] or [0]


def listed(names: Sequence[str], conjunction: str = "and") -> str:
    if len(names) > _MOST_LISTED:
        names = [*names[: _MOST_LISTED - 1], f"{len(names) - _MOST_LISTED + 1} more"]
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}" if len(names) > 1 else names[0]


def described(noun: str, read: Sequence[str], unread: Sequence[str]) -> str:
    """As in "columns 2 and 3 (not in 1)"."""
    left = f" (not in {listed(unread, 'or')})" if unread else ""
    return f"{noun}{'s' if len(read) > 1 else ''} {listed(read)}{left}"
