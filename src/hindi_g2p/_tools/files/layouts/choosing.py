"""Chooses the column of a table, or the field of a JSON object, that holds the text."""

from collections.abc import Sequence
from typing import NamedTuple

from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import has_hindi, is_sentence

_MOST_LISTED = 12


class Column(NamedTuple):
    """`name` is empty in a table with no heading. `values` are a sample of the filled cells."""

    name: str
    values: Sequence[str]

    @property
    def is_hindi(self) -> bool:
        return any(map(has_hindi, self.values))

    @property
    def has_sentences(self) -> bool:
        """Names and labels have a word or two, and no full stop."""
        return 3 * sum(map(is_sentence, self.values)) >= len(self.values) > 0

    @property
    def has_phrases(self) -> bool:
        return 2 * sum(len(value.split()) > 1 for value in self.values) > len(self.values)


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


def listed(names: Sequence[str], conjunction: str = "and") -> str:
    if len(names) > _MOST_LISTED:
        names = [*names[: _MOST_LISTED - 1], f"{len(names) - _MOST_LISTED + 1} more"]
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}" if len(names) > 1 else names[0]
