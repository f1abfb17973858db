# cython: language_level=3, annotation_typing=False
"""Reads the token that Latin letters make in running text, among the words of its clause."""

import functools

from hindi_g2p._text.marks import NeedsMoreText
from hindi_g2p._words import script
from hindi_g2p._words.latin.terms import ACRONYM, ADDRESS, BARRIER, CODE_LENGTH, KINDS, NUMBER

# The grammar of shapes sees so much of the text up to the next space, or more for a long token.
_USUAL_CHUNK, _LONG_TOKEN, _LONGEST_CHUNK = 160, 64, 2000
# The sentence model sees so many characters and words on each side of a token, or up to a barrier.
# So a stream need not wait long, and reads as the whole text does.
_BEHIND, _WORDS_BEHIND, _AHEAD, _WORDS_AHEAD = 40, 8, 80, 4
_TOKENS_CACHED = 10_000
_find_latin = script.pattern("latin").search


class _Token:
    """Its words are looked up when they are needed. `settled` is said if they leave no choice."""

    def __init__(self, shape: str, text: str) -> None:
        self.shape, self.text, self.kind = shape, text, KINDS.get(shape)
        self.words: list[list[str]] = []
        self.codes: str | None = None
        self.settled: str | None = None
        self.said: dict[str, str] = {}


class LatinReader:
    """Unless the text is `final`, it raises NeedsMoreText if more could change its answer."""

    def __init__(self) -> None:
        self._tokens: dict[str, _Token] = {}

    def token_at(
        self, text: str, start: int, rival_end: int, *, speak: bool, final: bool
    ) -> "tuple[int, str, str] | None":
        """The token's end, its kind and its words, which are empty if nothing is said.

        Unless Latin letters are spoken, only addresses and acronyms make tokens. A number, or what
        does not pass `rival_end`, is left to the verbalizer, except in a foreign sentence.
        """
        if not _is_near_latin(text, start, speak=speak, final=final):
            return None
        end = _chunk_end(text, start, _USUAL_CHUNK, final=final)
        token = self._first_token(text[start : max(end, rival_end)])
        if len(token.text) > _LONG_TOKEN:
            end = _chunk_end(text, start, _LONGEST_CHUNK, final=final)
            token = self._first_token(text[start:end])
        end = start + len(token.text)
        yields = token.shape == NUMBER or end <= rival_end
        if token.kind is None or (yields and not speak):
            return None
        if not speak and token.shape != ACRONYM:
            return (end, token.kind, "") if token.shape == ADDRESS else None
        codes = self._codes_of(token)
        if token.settled is not None and not yields:
            return end, token.kind, token.settled
        contested = text[start : max(end, rival_end)] if yields else ""
        if yields and (len(contested) > _BEHIND or not any(map(str.isdecimal, contested))):
            return None
        after = self._codes_after(text, end, final=final)
        labels = self._respeller.choose(self._codes_before(text, start), codes + after)
        if yields:
            codes += "".join([self._codes(chunk) for chunk in text[end:rival_end].split()])
            if not labels[: len(codes) // CODE_LENGTH].isupper():
                return None
        if (labels := labels[: len(token.words)]) not in token.said:
            token.said[labels] = self._respeller.said(token.words, labels).text
        return end, token.kind, token.said[labels]

    def _first_token(self, chunk: str) -> _Token:
        token = self._tokens.get(chunk)
        if token is None:
            if not 0 < len(self._tokens) < _TOKENS_CACHED:
                from hindi_g2p._words.latin.respeller import Respeller

                self._respeller, self._tokens = Respeller(), {}
            self._tokens[chunk] = token = _Token(*self._respeller.first_token(chunk))
        return token

    def _codes_of(self, token: _Token) -> str:
        if token.codes is None:
            token.words, token.settled, token.codes = self._respeller.read(token.shape, token.text)
        return token.codes

    def _codes(self, chunk: str) -> str:
        codes = ""
        while chunk:
            token = self._first_token(chunk)
            codes, chunk = codes + self._codes_of(token), chunk[len(token.text) :]
        return codes

    def _codes_before(self, text: str, end: int) -> str:
        codes, limit, most = "", end - _BEHIND, _WORDS_BEHIND * CODE_LENGTH
        while len(codes) < most and BARRIER not in codes:
            start = end
            while start > max(limit, 0) and not text[start - 1].isspace():
                start -= 1
            if start <= limit:
                break
            codes, end = self._codes(text[start:end]) + codes, start - 1
            if start == 0 or text[end] in "\r\n":
                codes = self._respeller.line_end + codes
        return codes[-most:]

    def _codes_after(self, text: str, start: int, *, final: bool) -> str:
        codes, limit = "", start + _AHEAD
        while len(codes) < _WORDS_AHEAD * CODE_LENGTH and BARRIER not in codes:
            end = _chunk_end(text, start, limit - start, final=final)
            if end >= limit:
                break
            codes, start = codes + self._codes(text[start:end]), end + 1
            if end == len(text) or text[end] in "\r\n":
                codes += self._respeller.line_end
        return codes


# Its readings depend on no setting, so all converters share it.
shared_latin_reader = functools.cache(LatinReader)


def _is_near_latin(text: str, start: int, *, speak: bool, final: bool) -> bool:
    """Text without Latin letters is spared the grammars, which need not even be loaded."""
    if text[start].isalpha():
        return True
    if not speak:
        end = _chunk_end(text, start, _USUAL_CHUNK, final=final)
        return _find_latin(text, start, end) is not None
    is_all_seen = final or start + _AHEAD < len(text)
    return not is_all_seen or _find_latin(text, max(start - _BEHIND, 0), start + _AHEAD) is not None


def _chunk_end(text: str, start: int, longest: int, *, final: bool) -> int:
    end, limit = start, min(start + longest, len(text))
    while end < limit and not text[end].isspace():
        end += 1
    if end == len(text) and not final:
        raise NeedsMoreText
    return end
