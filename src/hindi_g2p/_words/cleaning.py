"""Mends typing faults by the rows of `grammars/script/repairs.tsv`, or says why it cannot."""

import functools
import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._errors import Fault, G2PError, describe, quoted
from hindi_g2p._words import script


class Cleaned(NamedTuple):
    word: str
    repairs: tuple[str, ...]


class _Repair(NamedTuple):
    fault: str
    pattern: re.Pattern[str]
    replacement: str
    is_visible: bool


def clean(
    word: str, *, strict: bool = True, is_clean: Callable[[str], bool] | None = None
) -> Cleaned:
    """The word that was meant, in NFC, and a description of each repair.

    If `strict`, raises G2PError for a sign that has no letter to stand on, where a repair would be
    a guess. Characters of other scripts are left for the caller to refuse. `is_clean` saves the
    search for further faults in a word that it accepts.
    """
    if word.isascii() and word == word.strip():
        return Cleaned(word, ())
    text, origins = _decomposed(word)
    repairs = []
    if text != word and word != unicodedata.normalize("NFC", word):
        repairs.append("precomposed nukta letter")
    while not (repairs and is_clean and is_clean(text)) and (found := _first_fault(text)):
        repair, match = found
        mended, (start, end) = match.expand(repair.replacement), match.span()
        origins[start:end] = [origins[start + max(match[0].find(new), 0)] for new in mended]
        text = text[:start] + mended + text[end:]
        repairs.append(_described(repair.fault, match[0], mended))
    if strict and (misplaced := script.pattern("misplaced_sign").search(text)):
        index = origins[misplaced.start()]
        raise G2PError(
            f"cannot pronounce {quoted(word)}: {describe(word[index])} at position {index + 1} "
            "has no letter that can carry it"
        )
    return Cleaned(unicodedata.normalize("NFC", text), tuple(dict.fromkeys(repairs)))


def changes_the_look(repairs: tuple[str, ...]) -> bool:
    return any(repair.startswith(_visible_faults()) for repair in repairs)


@functools.cache
def _visible_faults() -> tuple[str, ...]:
    return tuple(repair.fault for repair in _repairs() if repair.is_visible)


def refusal(typed: str, cleaned: str, index: int) -> Fault:
    """Why the character at `index` of the cleaned word cannot be read, by its typed position."""
    character = cleaned[index]
    places = [place for place, each in enumerate(typed) if each == character] or [index]
    position = places[min(cleaned.count(character, 0, index), len(places) - 1)] + 1
    cause = (
        f"cannot pronounce {quoted(typed)}: {describe(character)} at position {position} "
        "cannot stand there in a word"
    )
    if character.isdigit() or any(map(str.isspace, cleaned)):
        return Fault(f"{cause}; for running text and numbers, use phonemize or `hindi-g2p text`")
    if character.isascii() and character.isalpha() and cleaned.isascii():
        return Fault(cause, options=("foreign speak",), aim="to have Latin letters spoken")
    return Fault(cause)


@functools.cache
def _repairs() -> list[_Repair]:
    rows = load_tables("script").manifest["repairs"]
    return [_Repair(fault, re.compile(pattern), *rest) for fault, pattern, *rest in rows]


def _decomposed(word: str) -> tuple[str, list[int]]:
    """The word with each sign apart from its letter, and where each character came from."""
    precomposed = script.characters("precomposed")
    pieces = [unicodedata.normalize("NFD", each) if each in precomposed else each for each in word]
    return "".join(pieces), [index for index, piece in enumerate(pieces) for _ in piece]


def _first_fault(text: str) -> tuple[_Repair, re.Match[str]] | None:
    for repair in _repairs():
        if match := repair.pattern.search(text):
            return repair, match
    return None


def _described(fault: str, typed: str, mended: str) -> str:
    if not mended:
        return f"{fault}: removed {describe(typed[0])}"
    return f"{fault}: {' '.join(typed)} → {' '.join(mended)}"
