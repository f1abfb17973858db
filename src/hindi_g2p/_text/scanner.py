"""Divides running text into pieces that cover it exactly. It pronounces nothing."""

import re
import unicodedata
from collections.abc import Container, Iterator

from hindi_g2p._text.verbalizer import shared_verbalizer

LETTERS = "\u0900-\u0963\u0971-\u097f"
INVISIBLE = (
    "\u00ad\u034f\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2064"
    "\u2066-\u2069\ufe00-\ufe0f\ufeff"
)
# No grammar begins a token at these, and none joins them to the word before.
PLAIN_PUNCTUATION = "।॥,;?!\"'()[]‘’“”…—"

WORD = f"[{INVISIBLE}]{{0,8}}[{LETTERS}][{LETTERS}{INVISIBLE}\u0323]*"
_LATIN = "[A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0300-\u036f\u1e00-\u1eff]"
_ADDRESS = (
    r"(?:(?:https?|ftp)://|www\.)[^\s<>\"।॥]{0,2000}[^\s<>\"'।॥.,;:!?)\]”’]"
    r"|[A-Za-z0-9][A-Za-z0-9._%+-]{0,63}@[A-Za-z0-9-]{1,63}(?:\.[A-Za-z0-9-]{1,63}){1,8}"
    r"|[A-Za-z][A-Za-z0-9-]{0,62}(?:\.[a-z]{2,20}){0,3}\.(?:com|org|net|in|gov|edu|io)\b"
    r"(?:/[A-Za-z0-9/_%=?&#-]{0,2000})?"
    r"|[@#][A-Za-z][A-Za-z0-9_]{0,63}"
)
_ATOM = re.compile(
    rf"(?P<word>{WORD})|(?P<space>\s+|[{INVISIBLE}]+)|(?P<address>{_ADDRESS})|(?P<digits>\d+)"
    rf"|(?P<latin>{_LATIN}+(?:['’][a-z]+)?)|(?P<other>.)",
    re.DOTALL,
)
_HYPHENATED = re.compile(f"{WORD}(?:-{WORD}){{1,3}}")
# After a word, these may make it an abbreviation or give it a visarga. A number may follow a sign.
_JOINS_A_WORD = re.compile(r"[.:॰]| ?\d")
_UNSPACED = re.compile(rf"[^\s\d{LETTERS}\x00-\x7f]")


# Its start, end and kind; then what the grammars put into words, or the word as typed, or nothing.
Piece = tuple[int, int, str, str]


def scan(text: str, listed: Container[str], start: int = 0) -> Iterator[Piece]:
    """The pieces from `start` on. What the user's lexicon lists is a word, whatever its script."""
    while atom := _ATOM.match(text, start):
        piece = _piece(text, atom, listed)
        yield piece
        start = piece[1]


def stands_alone(chunk: str) -> bool:
    """Whether text without spaces or digits reads the same whatever stands around it."""
    may_begin = shared_verbalizer().may_begin
    return not any(
        atom.lastgroup != "word" or _JOINS_A_WORD.match(chunk, atom.end())
        for atom in _ATOM.finditer(chunk)
        if atom[0] not in PLAIN_PUNCTUATION and may_begin(chunk[atom.start() : atom.end() + 1], " ")
    )


def _piece(text: str, atom: re.Match[str], listed: Container[str]) -> Piece:
    (start, end), found, kind = atom.span(), atom[0], atom.lastgroup
    if kind == "space":
        return (start, end, "space", "")
    if listed and (entry := _listed_at(text, atom, listed)):
        return (start, start + len(entry), "word", entry)
    if kind == "address":
        return (start, end, "foreign", "")
    if found in PLAIN_PUNCTUATION:
        return (start, end, "punctuation", "")
    verbalizer = shared_verbalizer() if kind != "word" or _JOINS_A_WORD.match(text, end) else None
    if verbalizer and (kind == "digits" or verbalizer.may_begin(text[start : end + 1], "")):
        span = verbalizer.span_at(text, start)
        if span and span[0] >= end:
            return (start, *span)
    if kind == "word":
        return (start, end, "word", found)
    if kind == "digits":
        return (start, end, "digits", shared_verbalizer().digit_by_digit(found))
    if kind == "other" and _is_punctuation(found):
        return (start, end, "punctuation", "")
    while kind == "other" and _UNSPACED.match(text, end) and _continues_foreign(text[end]):
        end += 1
    return (start, end, "foreign", "")


def _listed_at(text: str, atom: re.Match[str], listed: Container[str]) -> str:
    """The longest entry here: with hyphens, up to the next space, with a full stop, or alone."""
    hyphenated = _HYPHENATED.match(text, atom.start())
    chunk = text[atom.start() : atom.end() + 32].split()[0].rstrip(PLAIN_PUNCTUATION)
    candidates = [chunk, chunk.rstrip(".:"), hyphenated[0] if hyphenated else ""]
    if text.startswith(".", atom.end()):
        candidates.append(atom[0] + ".")
    if atom.lastgroup == "digits":
        return next((each for each in candidates if each and each in listed), "")
    return next((each for each in (*candidates, atom[0]) if each and each in listed), "")


def _is_punctuation(character: str) -> bool:
    category = unicodedata.category(character)
    return category[0] == "P" or (category[0] == "S" and character.isascii())


def _continues_foreign(character: str) -> bool:
    return unicodedata.category(character) in (
        "Lo",
        "Ll",
        "Lu",
        "Lm",
        "Mn",
        "Mc",
        "Me",
        "So",
        "Sk",
        "Cf",
    )
