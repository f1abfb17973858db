# cython: language_level=3, annotation_typing=False
"""Tokens in the notation `espeak` as one string for a voice, with the stress of a sentence."""

import functools
import unicodedata
from collections.abc import Iterable

from hindi_g2p._engine.decoder import Table
from hindi_g2p._engine.locate import load_tables
from hindi_g2p._text.reader import Cursor
from hindi_g2p._text.token import Token
from hindi_g2p._text.views import written
from hindi_g2p._words import script

_PAUSES = frozenset(script.characters("pause") + script.characters("sentence_end"))
_MEANINGFUL = frozenset(script.characters("meaningful"))
_LETTER_NAMES = ("acronym", "initials", "abbreviation")
_WORDS_KEPT = 10_000


class Speech:
    """One space parts two words, and a pause stands against the word before it.

    A punctuation mark for which the `voice` has no symbol is a space. `left_out` holds the foreign
    tokens and the meaningful signs that have no pronunciation.
    """

    def __init__(self, tokens: Iterable[Token] | Cursor, voice: str) -> None:
        self.left_out: list[Token] = []
        self._marks, self._function_words = script.marks(voice), _function_words()
        self._parts: list[str] = []
        self._space_before_word = self._space_before_mark = False
        # The latest word as it would be before a pause, if that could differ, and its place.
        self._last_word: str | None = None
        self._last_place = 0
        self._add_all(tokens)
        self._end_clause()
        self.phonemes = "".join(self._parts).lstrip(" ")

    def _add_all(self, tokens: Iterable[Token] | Cursor) -> None:
        if isinstance(tokens, Cursor):
            cursor = tokens
            while cursor.advance():
                if cursor.pronunciation:
                    self._add_word(cursor.kind, cursor.pronunciation, cursor.spoken or "")
                elif cursor.kind == "space":
                    self._space_before_word = self._space_before_mark = True
                else:
                    self._add_unsaid(cursor.token())
        else:
            for token in tokens:
                if token.pronunciation:
                    self._add_word(token.kind, token.pronunciation, token.spoken or "")
                else:
                    self._add_unsaid(token)

    def _add_word(self, kind: str, said: str, spoken: str) -> None:
        if self._space_before_word:
            self._parts.append(" ")
        self._space_before_word, self._space_before_mark = True, False
        if kind == "word" and self._function_words.refuses(spoken, 0, len(spoken)):
            self._last_word = None
            self._parts.append(said)
        else:
            inside, self._last_word = _stressed(kind, said, spoken)
            self._last_place = len(self._parts)
            self._parts.append(inside)

    def _add_unsaid(self, token: Token) -> None:
        kind = token.kind
        if kind == "punctuation" and (mark := self._marks.get(written(token))):
            is_pause = mark in _PAUSES
            if is_pause:
                self._end_clause()
            self._parts.append(f" {mark}" if self._space_before_mark and not is_pause else mark)
            self._space_before_word, self._space_before_mark = is_pause, False
        elif kind != "markup":
            self._space_before_word = self._space_before_mark = True
            if kind == "foreign" or written(token) in _MEANINGFUL:
                self.left_out.append(token)

    def _end_clause(self) -> None:
        if self._last_word is not None:
            self._parts[self._last_place] = self._last_word
            self._last_word = None


@functools.cache
def _function_words() -> Table:
    return load_tables("voices").table("function_words")


@functools.lru_cache(_WORDS_KEPT)
def _stressed(kind: str, said: str, spoken: str) -> tuple[str, str]:
    """A token's phonemes inside a clause, and at its end."""
    return (
        _restressed("inside_clause", kind, said, spoken),
        _restressed("ending_clause", kind, said, spoken),
    )


def _restressed(position: str, kind: str, said: str, spoken: str) -> str:
    if kind == "foreign" and said == spoken:  # It comes from the user's function.
        return unicodedata.normalize("NFD", " ".join(said.split()))
    # The names of letters are stressed, though K is written like the postposition के.
    if kind in _LETTER_NAMES or not spoken or spoken.count(" ") != said.count(" "):
        return said
    restress = load_tables("voices").pipeline(position).apply
    words = said.split(" ")
    for index, word in enumerate(spoken.split(" ")):
        if changed := restress(f"{word} {words[index]}"):
            words[index] = changed
    return " ".join(words)
