"""Lines text up on a terminal, where a combining mark takes no room."""

import unicodedata


def width_of(text: str) -> int:
    return sum(1 for character in text if unicodedata.category(character) != "Mn")


def padded(text: str, width: int) -> str:
    return text + " " * (width - width_of(text))
