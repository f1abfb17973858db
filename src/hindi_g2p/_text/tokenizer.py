# cython: language_level=3, annotation_typing=False, wraparound=False, boundscheck=False
"""Finds the span of visible text that makes the next token. It pronounces nothing.

Text is made of atoms: a word, a run of spaces, a run of digits, or any other character. A span is
one atom, unless the user's lexicon, the verbalizing grammars or the reader of Latin letters takes
more. No span but a run of spaces depends on anything beyond its own line.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from hindi_g2p._engine.locate import load_tables
from hindi_g2p._text.classifier import shared_classifier
from hindi_g2p._text.latin import shared_latin_reader
from hindi_g2p._text.marks import CONTEXT_BEFORE, LONGEST_OPENING, NO_TOKEN, NeedsMoreText
from hindi_g2p._text.markup import OPENING
from hindi_g2p._words import script
from hindi_g2p._words.pronouncer import LONGEST_WORD, Pronouncer
from hindi_g2p._words.script import (
    BRIDGING,
    CODES_WITH_ROLES,
    COLON_SIGN,
    DIGIT,
    FOREIGN,
    INVISIBLE_MARK,
    LAST_SIGN,
    LATIN_LETTER,
    LETTER,
    OPENS_MARKUP,
    PUNCTUATION,
    SHARED_SIGN,
    SIGN,
    SPACE,
)

if TYPE_CHECKING:
    from hindi_g2p._text.typos import Typos

# A longer run of spaces, digits or foreign letters is cut, so that a stream's buffer is bounded.
LONGEST_RUN = 2000
# A word takes in this many invisible characters before it, and a bridge looks this far ahead.
_MOST_INVISIBLE, _LONGEST_BRIDGE = 8, 4

_ROLE_TABLE = script.roles()
# Compiled, this is a pointer into the table.
_ROLES = _ROLE_TABLE
_COLON_SIGN = script.characters("visarga")
_BRIDGE, _LATIN_WORD = script.pattern("bridge"), script.pattern("latin_word")
_ADDRESS_SIGNS = script.characters("address_start")


class Span:
    """`words` are what is said for it; they are empty if nothing is.

    They are one word as it was typed, unless a grammar has `produced` them. Then spaces part them.
    """

    end: int
    kind: str
    words: str
    produced: bool


def _span(end: int, kind: str, words: str) -> Span:
    """Compiled, this is several times faster than a constructor."""
    span = Span.__new__(Span)
    span.end, span.kind, span.words, span.produced = end, kind, words, False
    return span


def _produced(end: int, kind: str, words: str) -> Span:
    span = _span(end, kind, words)
    span.produced = True
    return span


def may_hold_markup(text: str) -> bool:
    for position in range(len(text)):
        code = ord(text[position])
        if (
            code < CODES_WITH_ROLES
            and _ROLES[code] & OPENS_MARKUP
            and OPENING.match(text, position)
        ):
            return True
    return False


class Sources:
    """What the tokenizers of one converter consult."""

    def __init__(self, pronouncer: Pronouncer) -> None:
        self._pronouncer, self.latin, self.listed = pronouncer, shared_latin_reader(), None
        self.classifier, tables = shared_classifier("text"), load_tables("text")
        self.openings, self._name_numbers = (
            tables.table("openings"),
            tables.pipeline("name_numbers"),
        )
        if pronouncer.lexicon:
            from hindi_g2p._text.listed import ListedWords

            self.listed = ListedWords(pronouncer.lexicon)

    def in_words(self, reading: str) -> str:
        """A reading with names for its numbers and its bare digits."""
        return " ".join(self._name_numbers.rewrite(reading).split())

    def typos(self) -> Typos:
        from hindi_g2p._text.typos import Typos

        return Typos(self._pronouncer)


class Tokenizer:
    """Unless its text is `final`, it raises NeedsMoreText if more could change an answer."""

    def __init__(self, sources: Sources, foreign: object) -> None:
        self._sources, self._speak = sources, foreign == "speak"

    def take(self, text: str, *, final: bool) -> None:
        self.text, self._length, self._final = text, len(text), final

    def span_at(self, start: int) -> Span:
        role = self._role_at(start)
        if role == SPACE:
            return _span(self._run_end(start, SPACE), "space", "")
        if role <= COLON_SIGN:
            return self._word_at(start, start)
        if role == INVISIBLE_MARK:
            end = self._run_end(start, INVISIBLE_MARK)
            if end - start <= _MOST_INVISIBLE and self._role_at(end) <= COLON_SIGN:
                return self._word_at(start, end)
            return _span(end, "space", "")
        return self._other_at(start, role)

    def _word_at(self, start: int, letter: int) -> Span:
        end = self._word_end(start, letter)
        span = self._listed_at(start, end)
        if span is None:
            span = self._verbalized_at(start)
            if span is not None and span.end < end and self._role_at(start) != COLON_SIGN:
                span = None
        if span is not None:
            return span
        word = self.text[start:end]
        colon = start + word.find(_COLON_SIGN, 1) if _COLON_SIGN in word else start
        if colon > start and self._verbalized_at(colon) is not None:
            return _span(colon, "word", self.text[start:colon])
        while (rest := self._rest_of_word(start, end)) and rest - start <= LONGEST_WORD:
            end, word = rest, self.text[start:rest]
        return _span(end, "word", word)

    def _rest_of_word(self, start: int, end: int) -> int:
        """Where a word ends that goes on over a bridge, or over a space that a PDF put in; or 0."""
        text, role = self.text, self._role_at(end)
        if role == BRIDGING:
            self._settled(end + _LONGEST_BRIDGE - 1)
            behind = max(start - CONTEXT_BEFORE, 0)
            if _BRIDGE.match(text, end) and not script.pattern("closing_quote").search(
                text[behind : end + 1]
            ):
                return self._word_end(end + 1, end + 1)
        elif self._sign_follows_space(end):
            rest = self._word_end(end + 1, end + 1)
            if self._sources.typos().belong_together(text[start:end], text[end + 1 : rest]):
                return rest
        return 0

    def _sign_follows_space(self, end: int) -> bool:
        if end == self._length or self.text[end] != " ":
            return False
        is_complete = LAST_SIGN <= self._role_at(end - 1) <= COLON_SIGN
        return not is_complete and SIGN <= self._role_at(self._settled(end + 1)) <= LAST_SIGN

    def _other_at(self, start: int, role: int) -> Span:
        end, is_latin = start + 1, SHARED_SIGN <= role <= LATIN_LETTER
        if role == DIGIT:
            end = self._run_end(start, DIGIT)
        elif is_latin:
            end = self._latin_end(start)
        span = self._listed_at(start, end)
        if span is not None:
            return span
        span = self._verbalized_at(start)
        if span is not None and span.end < end:
            span = None
        if is_latin or span is not None or role == DIGIT or self.text[start] in _ADDRESS_SIGNS:
            span = self._latin_at(start, span)
        return self._atom(start, end, role) if span is None else span

    def _latin_at(self, start: int, rival: Span | None) -> Span | None:
        """Latin letters win over a reading that only names a letter, if it is no longer."""
        rival_end = start if rival is None else rival.end
        if rival is not None and rival.kind == "acronym":
            rival_end -= 1
        found = self._sources.latin.token_at(
            self.text, start, rival_end, speak=self._speak, final=self._final
        )
        return rival if found is None else _produced(found[0], found[1], found[2])

    def _atom(self, start: int, end: int, role: int) -> Span:
        if role == DIGIT:
            digits = self._sources.classifier.folded(self.text[start:end])
            return _produced(end, "digits", self._sources.in_words(digits))
        if role >= PUNCTUATION:
            return _span(end, "punctuation", "")
        if role >= FOREIGN:
            limit = min(self._length, start + LONGEST_RUN)
            while end < limit and self._goes_on_foreign(end):
                end += 1
        return _span(self._settled(end), "foreign", "")

    def _goes_on_foreign(self, position: int) -> bool:
        is_ascii = self.text[position] < "\x80"
        return not is_ascii and INVISIBLE_MARK <= self._role_at(position) <= FOREIGN

    def _listed_at(self, start: int, end: int) -> Span | None:
        listed = self._sources.listed
        if listed is None:
            return None
        entry = listed.entry_at(self.text, start, end, speak=self._speak, final=self._final)
        return _span(start + len(entry), "word", entry) if entry else None

    def _verbalized_at(self, start: int) -> Span | None:
        if self._sources.openings.refuses(self.text, start, start + LONGEST_OPENING):
            return None
        found = self._sources.classifier.span_at(self.text, start, final=self._final)
        if found is None or found.kind == NO_TOKEN:
            return None
        return _produced(found.end, found.kind, self._sources.in_words(found.reading + " "))

    def _role_at(self, position: int) -> int:
        """The end of the text is like a space."""
        if position >= self._length:
            return SPACE
        code = ord(self.text[position])
        return _ROLES[code] & ~OPENS_MARKUP if code < CODES_WITH_ROLES else FOREIGN

    def _settled(self, end: int) -> int:
        """The end of something that goes on for as long as it can."""
        if end >= self._length and not self._final:
            raise NeedsMoreText
        return end

    def _run_end(self, start: int, role: int) -> int:
        end, limit = start + 1, min(self._length, start + LONGEST_RUN)
        while end < limit and self._role_at(end) == role:
            end += 1
        return self._settled(end)

    def _latin_end(self, start: int) -> int:
        end, limit = start + 1, min(self._length, start + LONGEST_RUN)
        while end < limit and SHARED_SIGN <= self._role_at(end) <= LATIN_LETTER:
            end += 1
        if self._role_at(end) == BRIDGING and (word := _LATIN_WORD.match(self.text, start, limit)):
            end = word.end()
        if self._role_at(end) == BRIDGING:
            self._settled(end + 1)
        return self._settled(end)

    def _word_end(self, start: int, letter: int) -> int:
        """A run of letters that is too long for a word is cut before a letter, if it has one."""
        end, limit = letter + 1, min(self._length, start + LONGEST_WORD + 1)
        while end < limit and self._role_at(end) <= SHARED_SIGN:
            end += 1
        if end - start <= LONGEST_WORD:
            return self._settled(end)
        cut = end - 1
        while cut > letter and self._role_at(cut) != LETTER:
            cut -= 1
        return cut if cut > letter else end - 1
