"""Finds what a rule changed, by aligning the form that it read with the form that it wrote."""

import itertools
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from hindi_g2p._tools.lattices.glossary import shown

# Letters that must stay together for a font to shape them.
AKSHARA = re.compile(
    r"(?:[\u0904-\u0939]\u093c?\u094d)*[\u0900-\u097f][\u0900-\u0903\u093a-\u094d\u0962\u0963]*"
)
# A model from rule files has symbols such as "(line 6)".
_SYMBOL = re.compile(rf"{AKSHARA.pattern}|\([^()]*\)|[^\s\u0900-\u097f]+")
_PLACEHOLDER = "◌"


class Piece(NamedTuple):
    """A stretch of a form. `before` is what it replaced, or None if the rule left it alone."""

    text: str
    before: str | None = None


def symbols_of(form: str) -> list[str]:
    """The form's aksharas and symbols, by their own names."""
    return _SYMBOL.findall(form)


def plain(form: str) -> str:
    return joined([shown(symbol) for symbol in symbols_of(form)])


def joined(symbols: Sequence[str]) -> str:
    """With spaces around all but letters, and a dotted circle under a sign that has no letter."""
    spaced = "".join(each if AKSHARA.match(each) else f" {each} " for each in symbols)
    return " ".join(
        _PLACEHOLDER + part if AKSHARA.match(part) and _is_sign(part[0]) else part
        for part in spaced.split()
    )


def marked_changes(before: str, after: str) -> list[Piece]:
    """`after` in pieces that carry their own spacing."""
    old, new = ([shown(symbol) for symbol in symbols_of(form)] for form in (before, after))
    if _letters(old) == _letters(new):
        # A boundary may split an akshara, as in धड़कन + ◌ें, and then only the boundary is new.
        old, new = _by_character(old), _by_character(new)
    pieces: list[Piece] = []
    for kept, run in itertools.groupby(_alignment(old, new), key=all):
        removed, added = (list(filter(None, side)) for side in zip(*run, strict=True))
        transcribed = _letters(removed) and added and not _letters(added)
        piece = Piece(joined(added), None if kept else "" if transcribed else joined(removed))
        inside_a_word = pieces and AKSHARA.match(pieces[-1].text[-1:]) and AKSHARA.match(piece.text)
        pieces += [piece] if inside_a_word or not pieces else [Piece(" "), piece]
    return pieces


def _alignment(old: list[str], new: list[str]) -> list[tuple[str, str]]:
    """The most symbols paired with themselves, and each of the rest with an empty string.

    This is Myers's algorithm. `difflib` takes the longest match first, which misplaces the
    changes in a word that repeats itself.
    """
    old, new = list(filter(None, old)), list(filter(None, new))
    # For each difference between the places in the two, the alignment that has got furthest.
    furthest: dict[int, tuple[int, list[tuple[str, str]]]] = {0: (0, [])}
    while True:
        following: dict[int, tuple[int, list[tuple[str, str]]]] = {}
        for shift, (at, pairs) in furthest.items():
            while at < len(old) and at + shift < len(new) and old[at] == new[at + shift]:
                pairs.append((old[at], old[at]))
                at += 1
            if (at, at + shift) == (len(old), len(new)):
                return pairs
            edits = [(shift - 1, at + 1, (symbol, "")) for symbol in old[at : at + 1]]
            edits += [(shift + 1, at, ("", symbol)) for symbol in new[at + shift : at + shift + 1]]
            for next_shift, reached, pair in edits:
                if next_shift not in following or reached > following[next_shift][0]:
                    following[next_shift] = reached, [*pairs, pair]
        furthest = following


def _letters(symbols: list[str]) -> str:
    return "".join(filter(AKSHARA.match, symbols))


def _by_character(symbols: list[str]) -> list[str]:
    return [part for each in symbols for part in (each if AKSHARA.match(each) else [each])]


def _is_sign(character: str) -> bool:
    return unicodedata.category(character).startswith("M")
