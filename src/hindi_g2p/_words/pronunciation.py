"""One way to say a word."""

from typing import NamedTuple


class Pronunciation(NamedTuple):
    """`str()` gives its text, as `transduce` would write it.

    `phones` and `morphemes` are in the notation asked for, without syllable or stress marks.
    The lower the `cost`, the better. `probability` is among all the word's pronunciations.
    """

    text: str
    phones: tuple[str, ...]
    morphemes: tuple[str, ...]
    cost: float
    probability: float

    def __str__(self) -> str:
        return self.text
