"""Finds what a rule changed, by aligning the form that it read with the form that it wrote."""

import functools
import itertools
import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from hindi_g2p._engine.edits import alignment
from hindi_g2p._tools.lattices.glossary import shown
from hindi_g2p._words import script

_PLACEHOLDER = "◌"


class Piece(NamedTuple):
    """A stretch of a form. `before` is what it replaced, or None if the rule left it alone."""

    text: str
    before: str | None = None


def symbols_of(form: str) -> list[str]:
    """The form's aksharas and symbols, by their own names."""
    return _symbol().findall(form)


def plain(form: str) -> str:
    return joined([shown(symbol) for symbol in symbols_of(form)])


def joined(symbols: Sequence[str]) -> str:
    """With spaces around all but letters, and a dotted circle under a sign that has no letter."""
    spaced = "".join(each if _is_letter(each) else f" {each} " for each in symbols)
    return " ".join(
        _PLACEHOLDER + part if script.pattern("sign").match(part) else part
        for part in spaced.split()
    )


def marked_changes(before: str, after: str) -> list[Piece]:
    """`after` in pieces that carry their own spacing."""
    old, new = (list(filter(None, map(shown, symbols_of(form)))) for form in (before, after))
    if _letters(old) == _letters(new):
        # A boundary may split an akshara, as in धड़कन + ◌ें, and then only the boundary is new.
        old, new = _by_character(old), _by_character(new)
    pieces: list[Piece] = []
    # Backwards, so that a symbol which could pair in two places takes the first.
    pairs = alignment(old[::-1], new[::-1], _gaps_only)[::-1]
    for kept, run in itertools.groupby(pairs, key=all):
        removed, added = (list(filter(None, side)) for side in zip(*run, strict=True))
        transcribed = _letters(removed) and added and not _letters(added)
        piece = Piece(joined(added), None if kept else "" if transcribed else joined(removed))
        inside_a_word = pieces and _is_letter(pieces[-1].text[-1:]) and _is_letter(piece.text)
        pieces += [piece] if inside_a_word or not pieces else [Piece(" "), piece]
    return pieces


def _gaps_only(old: str, new: str) -> float:
    """A symbol pairs only with itself."""
    if old and new:
        return 0 if old == new else math.inf
    return 1


def _letters(symbols: list[str]) -> str:
    return "".join(filter(_is_letter, symbols))


def _by_character(symbols: list[str]) -> list[str]:
    return [part for each in symbols for part in (each if _is_letter(each) else [each])]


def _is_letter(symbol: str) -> bool:
    return script.pattern("akshara").match(symbol) is not None


@functools.cache
def _symbol() -> re.Pattern[str]:
    """A model from rule files has symbols such as "(line 6)"."""
    akshara = script.pattern("akshara").pattern
    return re.compile(rf"{akshara}|\([^()]*\)|(?:(?!{akshara})\S)+")
