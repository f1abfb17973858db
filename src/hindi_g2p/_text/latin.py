"""Reads the token that Latin letters make in running text, among the words of its clause."""

import functools
import re
from typing import TYPE_CHECKING

from hindi_g2p._text.marks import NeedsMoreText
from hindi_g2p._words import script
from hindi_g2p._words.latin import terms

if TYPE_CHECKING:
    from hindi_g2p._words.latin.respeller import Respeller

# The grammar of shapes sees as little as decides the token: each of these lengths in turn.
_LOOKAHEADS = [re.compile(rf"\S{{1,{length}}}") for length in (160, 2000)]
_SURE_LENGTH = 64
# The sentence model sees this many characters before a token, and after it the first few words
# within reach. So a stream need not wait long, and reads as the whole text does.
_BEHIND, _AHEAD, _WORDS_AHEAD = 40, 80, 4
_LATIN_LETTER = script.pattern("latin")
_WHOLE_CHUNKS = re.compile(r"(?<!\S)\S+(?=\s)|[\r\n]")


class LatinReader:
    """Unless the text is `final`, it raises NeedsMoreText if more could change its answer."""

    @functools.cached_property
    def _respeller(self) -> "Respeller":
        from hindi_g2p._words.latin.respeller import Respeller

        return Respeller()

    def token_at(
        self, text: str, start: int, rival_end: int, *, speak: bool, final: bool
    ) -> tuple[int, str, str] | None:
        """The token's end, its kind and its words, which are empty if nothing is said.

        Unless Latin letters are spoken, only addresses and acronyms make tokens. A number, or what
        does not pass `rival_end`, is left to the verbalizer, except in a foreign sentence.
        """
        is_all_seen = final or start + _AHEAD < len(text)
        if is_all_seen and not _LATIN_LETTER.search(text, max(start - _BEHIND, 0), start + _AHEAD):
            return None
        shape, token = self._shape_at(text, start, speak=speak, final=final)
        end, kind = start + len(token), "acronym" if shape == terms.ACRONYM else "foreign"
        yields = shape == terms.NUMBER or end <= rival_end
        if shape in (terms.JOINER, terms.OUTSIDER) or (yields and not speak):
            return None
        if not speak and shape != terms.ACRONYM:
            return (end, kind, "") if shape == terms.ADDRESS else None
        lattice = self._respeller.lattice(shape, token)
        if lattice.settled is not None and not yields:
            return end, kind, lattice.settled
        if yields and not any(map(str.isdecimal, text[start : max(end, rival_end)])):
            return None
        before, after = self._codes_before(text, start), self._codes_after(text, end, final=final)
        labels = self._respeller.choose(before, lattice, after)
        return None if yields and labels.islower() else (end, kind, lattice.said(labels).text)

    def _shape_at(self, text: str, start: int, *, speak: bool, final: bool) -> tuple[str, str]:
        for lookahead in _LOOKAHEADS:
            chunk = lookahead.match(text, start)
            assert chunk
            if not final and chunk.end() == len(text):
                raise NeedsMoreText
            if not speak and not _LATIN_LETTER.search(chunk[0]):
                return terms.OUTSIDER, ""
            found = self._respeller.first_token(chunk[0])
            if len(found[1]) < _SURE_LENGTH:
                break
        return found

    def _codes_before(self, text: str, start: int) -> str:
        """The first chunk may be the end of a longer one, and so is left out."""
        behind = text[start - _BEHIND : start] if start >= _BEHIND else f"\n\n{text[:start]}"
        return "".join(map(self._respeller.codes, _WHOLE_CHUNKS.findall(behind + " ")[1:]))

    def _codes_after(self, text: str, end: int, *, final: bool) -> str:
        ahead, codes = text[end : end + _AHEAD], ""
        is_short = len(ahead) < _AHEAD
        for chunk in _WHOLE_CHUNKS.findall(ahead + "\n" if is_short and final else ahead):
            codes += self._respeller.codes(chunk)
            if terms.CLAUSE_EDGE in codes or len(codes) >= _WORDS_AHEAD * terms.CODE_LENGTH:
                return codes
        if is_short:
            raise NeedsMoreText
        return codes
