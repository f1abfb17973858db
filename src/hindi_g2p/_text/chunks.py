"""Cuts text into pieces that a voice can take whole."""

from collections.abc import Callable, Iterator

from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._text.sentences import lines, sentences
from hindi_g2p._text.token import Token
from hindi_g2p._text.views import visible, written
from hindi_g2p._words import script

_PAUSES = frozenset(script.characters("pause"))
# A longer run of letters has lost its spaces, and may be cut.
_LONGEST_REAL_WORD = 40


class Chunker:
    """`count` gives the phonemes in some tokens, of which a piece may have `limit`.

    `read` gives a text's tokens. Sentences are put together only up to `longest` characters.
    """

    def __init__(
        self,
        read: Callable[[str], list[Token]],
        count: Callable[[list[Token]], int],
        limit: int,
        longest: int,
    ) -> None:
        self._read, self._count, self._limit, self._longest = read, count, limit, longest

    def chunks(self, tokens: list[Token]) -> Iterator[str]:
        """Each line begins a new piece. Markup is left out."""
        for line in lines(tokens):
            for chunk in self._filled(line):
                # The voice reads each piece alone, and a number's neighbours can change its words.
                alone = self._read(chunk)
                if self._count(alone) <= self._limit:
                    yield chunk
                else:
                    yield from self.chunks(alone)

    def _filled(self, line: list[Token]) -> Iterator[str]:
        chunk, size = "", 0
        for sentence in sentences(line):
            for part, more in self._fitting(sentence):
                text = _without_markup(part)
                fits = size + 1 + more <= self._limit and len(chunk) + len(text) < self._longest
                if text and chunk and fits:
                    chunk, size = f"{chunk} {text}", size + 1 + more
                elif text:
                    if chunk:
                        yield chunk
                    chunk, size = text, more
        if chunk:
            yield chunk

    def _fitting(self, tokens: list[Token]) -> Iterator[tuple[list[Token], int]]:
        """Halves a sentence until its parts fit, and gives each with its size."""
        size = self._count(tokens)
        if size <= self._limit:
            yield tokens, size
        elif len(tokens) > 1:
            cut = _best_cut(tokens)
            yield from self._fitting(tokens[:cut])
            yield from self._fitting(tokens[cut:])
        else:
            yield from self._fitting(self._divided(tokens[0]))

    def _divided(self, token: Token) -> list[Token]:
        """One token that is too long, as several: its words, or the halves of its one word."""
        words = token.spoken if token.spoken and token.spoken != token.pronunciation else token.text
        starts = [each.start() for each in script.pattern("akshara").finditer(words)]
        if " " not in words and len(words) > _LONGEST_REAL_WORD and starts:
            middle = starts[len(starts) // 2]
            words = f"{words[:middle]} {words[middle:]}"
        if len(tokens := self._read(words)) < 2:
            raise G2PError(f"{quoted(token.text)} alone has more than {self._limit} phonemes")
        return tokens


def _best_cut(tokens: list[Token]) -> int:
    """Near the middle: after a pause if there is one, or else at a space."""

    def badness(cut: int) -> tuple[int, float]:
        before = tokens[cut - 1]
        off_centre = abs(cut / len(tokens) - 0.5)
        at_pause = off_centre < 0.4 and written(before) in _PAUSES
        return 0 if at_pause else 1 if before.kind == "space" else 2, off_centre

    return min(range(1, len(tokens)), key=badness)


def _without_markup(tokens: list[Token]) -> str:
    return " ".join("".join([visible(token) for token in tokens]).split())
