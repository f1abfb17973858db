# cython: language_level=3, annotation_typing=False, wraparound=False, boundscheck=False
"""Finds the span of text that makes the next token. It pronounces nothing.

Text is made of atoms: a word, a run of spaces, a run of digits, or any other character. A span is
one atom, unless the user's lexicon, the verbalizing grammars or the reader of Latin letters takes
more. No span but a run of spaces depends on anything beyond its own line.

Unless the text is `final`, every method raises `NeedsMoreText` if more could change its answer.
"""

from __future__ import annotations

import re
import unicodedata

from hindi_g2p._text.latin import read_latin
from hindi_g2p._text.listed import ListedWords
from hindi_g2p._text.marks import LONGEST_OPENING, NeedsMoreText
from hindi_g2p._text.typos import Typos
from hindi_g2p._text.verbalizer import Verbalizer
from hindi_g2p._words.pronouncer import LONGEST_WORD, Pronouncer
from hindi_g2p._words.script import INVISIBLE, LATIN, LETTERS, VISARGA, characters

# A longer run of spaces, digits or foreign letters is cut, so that a stream's buffer is bounded.
LONGEST_RUN = 2000

_INVISIBLE, _SIGNS = frozenset(characters("invisible")), frozenset(characters("sign"))
_INVISIBLE_RUN = re.compile(f"[{INVISIBLE}]{{1,8}}(?=[{LETTERS}])|([{INVISIBLE}]+)")
_DIGITS = re.compile(r"\d+")
_LATIN_WORD = re.compile(f"[{LATIN}]+(?:['’][a-z]+)?")
_FOREIGN_CATEGORIES = frozenset(("Lo", "Ll", "Lu", "Lm", "Mn", "Mc", "Me", "So", "Sk", "Cf"))


class Span:
    """`words` are what is said for it; they are empty if nothing is.

    They are one word as it was typed, unless they are `verbalized` by the grammars or `respelled`
    from Latin letters. Then spaces part them.
    """

    end: int
    kind: str
    words: str
    verbalized: bool
    respelled: bool


def _span(end: int, kind: str, words: str) -> Span:
    """Compiled, this is several times faster than a constructor."""
    span = Span.__new__(Span)
    span.end, span.kind, span.words = end, kind, words
    span.verbalized = span.respelled = False
    return span


def _verbalized(end: int, kind: str, words: str) -> Span:
    span = _span(end, kind, words)
    span.verbalized = True
    return span


class Tokenizer:
    def __init__(self, pronouncer: Pronouncer, typos: Typos) -> None:
        self._listed = ListedWords(pronouncer.lexicon) if pronouncer.lexicon else None
        self._typos = typos
        self._verbalizer = Verbalizer()
        self._openings = self._verbalizer.openings

    def span_at(self, text: str, start: int, speak: bool, final: bool) -> Span:
        first = text[start]
        if first.isspace():
            end, limit = start + 1, min(len(text), start + LONGEST_RUN)
            while end < limit and text[end].isspace():
                end += 1
            return _span(_settled(text, end, final), "space", "")
        if _is_letter(first):
            return self._word_at(text, start, start, final)
        if first >= "\xad" and first in _INVISIBLE:
            run = _INVISIBLE_RUN.match(text, start, start + LONGEST_RUN)
            assert run
            if run[1]:
                return _span(_settled(text, run.end(), final), "space", "")
            return self._word_at(text, start, run.end(), final)
        return self._other_at(text, start, speak, final)

    def _word_at(self, text: str, start: int, letter: int, final: bool) -> Span:
        end = _word_end(text, start, letter, final)
        span = self._listed_at(text, start, end, False, final)
        if span is None:
            span = self._verbalized_at(text, start, final)
            if span is not None and span.end < end and text[start] != VISARGA:
                span = None
        if span is not None:
            return span
        word = text[start:end]
        visarga = start + word.find(VISARGA, 1) if VISARGA in word else start
        if visarga > start and self._verbalized_at(text, visarga, final) is not None:
            return _span(visarga, "word", text[start:visarga])
        while self._sign_follows(text, end, final):
            rest = _word_end(text, end + 1, end + 1, final)
            if rest - start > LONGEST_WORD or not self._typos.belong_together(
                word, text[end + 1 : rest]
            ):
                break
            end, word = rest, text[start:rest]
        return _span(end, "word", word)

    def _sign_follows(self, text: str, end: int, final: bool) -> bool:
        """Whether one space and then a sign follow, as where a PDF has broken a word."""
        if end == len(text) or text[end] != " " or "\u0901" <= text[end - 1] <= "\u0903":
            return False
        if _settled(text, end + 1, final) == len(text):
            return False
        following = text[end + 1]
        return (
            following != VISARGA and not "\u0904" <= following <= "\u0939" and following in _SIGNS
        )

    def _other_at(self, text: str, start: int, speak: bool, final: bool) -> Span:
        first, end, kind = text[start], start + 1, "foreign"
        if first.isdecimal():
            end, kind = _run_end(_DIGITS, text, start, final), "digits"
        elif _is_punctuation(first):
            kind = "punctuation"
        elif _LATIN_WORD.match(first):
            end, kind = _run_end(_LATIN_WORD, text, start, final), "latin"
            if end < len(text) and text[end] in "'’":
                _settled(text, end + 1, final)
        span = self._listed_at(text, start, end, speak, final)
        if span is not None:
            return span
        span = self._verbalized_at(text, start, final)
        if span is not None and span.end < end:
            span = None
        if kind == "latin" or first in "0123456789@#":
            span = _longer(span, read_latin(text, start, speak=speak, final=final))
        if span is not None:
            return span
        if kind == "digits":
            return _verbalized(end, kind, self._verbalizer.digit_by_digit(text[start:end]))
        if kind == "foreign":
            end = _foreign_end(text, start, final)
        return _span(end, "foreign" if kind == "latin" else kind, "")

    def _listed_at(self, text: str, start: int, end: int, speak: bool, final: bool) -> Span | None:
        if self._listed is None:
            return None
        entry = self._listed.entry_at(text, start, end, speak=speak, final=final)
        return _span(start + len(entry), "word", entry) if entry else None

    def _verbalized_at(self, text: str, start: int, final: bool) -> Span | None:
        if self._openings.refuses(text, start, start + LONGEST_OPENING):
            return None
        found = self._verbalizer.span_at(text, start, final)
        return None if found is None else _verbalized(found[0], found[1], found[2])


def _longer(verbalized: Span | None, latin: tuple[int, str, str] | None) -> Span | None:
    """Of two that are as long, the grammars' reading wins, unless it only names letters."""
    if latin is None:
        return verbalized
    end, kind, words = latin
    if verbalized is not None and verbalized.end + (verbalized.kind != "acronym") > end:
        return verbalized
    span = _span(end, kind, words)
    span.respelled = True
    return span


def _settled(text: str, end: int, final: bool) -> int:
    """The end of something that goes on for as long as it can."""
    if end >= len(text) and not final:
        raise NeedsMoreText
    return end


def _run_end(pattern: re.Pattern[str], text: str, start: int, final: bool) -> int:
    run = pattern.match(text, start, start + LONGEST_RUN)
    assert run
    return _settled(text, run.end(), final)


def _word_end(text: str, start: int, letter: int, final: bool) -> int:
    """A run of letters that is too long for a word is cut before a letter, if it has one."""
    end, limit = letter + 1, min(len(text), start + LONGEST_WORD + 1)
    while end < limit and _continues_word(text[end]):
        end += 1
    if end - start <= LONGEST_WORD:
        return _settled(text, end, final)
    cuts = [cut for cut in range(letter + 1, end) if text[cut] not in _SIGNS]
    return max(cuts, default=end - 1)


def _foreign_end(text: str, start: int, final: bool) -> int:
    end, limit = start + 1, min(len(text), start + LONGEST_RUN)
    while end < limit and _continues_foreign(text[end]):
        end += 1
    return _settled(text, end, final)


def _is_letter(character: str) -> bool:
    return "\u0900" <= character <= "\u0963" or "\u0971" <= character <= "\u097f"


def _continues_word(character: str) -> bool:
    if character < "\xad":
        return False
    return _is_letter(character) or character == "\u0323" or character in _INVISIBLE


def _is_punctuation(character: str) -> bool:
    category = unicodedata.category(character)
    return category[0] == "P" or (category[0] == "S" and character < "\x80")


def _continues_foreign(character: str) -> bool:
    if character < "\x80" or _is_letter(character):
        return False
    return unicodedata.category(character) in _FOREIGN_CATEGORIES
