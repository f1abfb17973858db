"""Finds the entries of a user's lexicon in running text, whatever their script."""

import re
from collections.abc import Collection

from hindi_g2p._text.marks import NeedsMoreText
from hindi_g2p._words import script
from hindi_g2p._words.pronouncer import LONGEST_WORD

_PLAIN_PUNCTUATION = script.characters("plain_punctuation")
_FIRST_ATOM, _HYPHENATED = script.pattern("atom"), script.pattern("hyphenated")
_UP_TO_A_SPACE = re.compile(rf"\S{{0,{LONGEST_WORD}}}")


class ListedWords:
    def __init__(self, entries: Collection[str]) -> None:
        self._entries = entries
        # The atoms that begin a longer entry, such as बी of बी.ए.
        first_atoms = ((_FIRST_ATOM.findall(entry)[0], entry) for entry in entries)
        self._openers = {atom for atom, entry in first_atoms if atom != entry}

    def entry_at(self, text: str, start: int, end: int, *, speak: bool, final: bool) -> str:
        """The entry that begins with the atom `text[start:end]`, or "".

        It is the text up to the next space, or words with hyphens, or the atom with a full stop,
        or the atom alone. Digits alone are an entry only if they are not part of a longer number.
        If Latin letters are spoken, an entry in small letters also serves when capitalized.
        """
        atom = text[start:end]
        is_number = atom.isdecimal()
        if atom in self._openers or (is_number and atom in self._entries):
            (chunk,) = _UP_TO_A_SPACE.findall(text, start, start + LONGEST_WORD)[:1]
            if start + len(chunk) == len(text) and not final:
                raise NeedsMoreText
            hyphenated, bare = _HYPHENATED.match(chunk), chunk.rstrip(_PLAIN_PUNCTUATION)
            candidates = [bare, bare.rstrip(".:"), hyphenated[0] if hyphenated else ""]
            if chunk.startswith(".", len(atom)):
                candidates.append(atom + ".")
            for candidate in candidates:
                if candidate in self._entries:
                    return candidate
        if atom in self._entries:
            return "" if is_number else atom
        capitalized = speak and atom.isascii() and atom.istitle()
        return atom.lower() if capitalized and atom.lower() in self._entries else ""
