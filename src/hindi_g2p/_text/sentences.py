"""Groups tokens into lines and sentences."""

from collections.abc import Iterable, Iterator

from hindi_g2p._text.token import Token
from hindi_g2p._text.views import visible, written
from hindi_g2p._words import script

_SENTENCE_ENDS = frozenset(script.characters("sentence_end"))
_AFTER_END = frozenset(script.characters("after_sentence"))
_LINE_ENDS = frozenset("\n\r\u2028\u2029")


def breaks_line(token: Token) -> bool:
    """Whether the token is a line end, or an HTML tag that a browser shows as one."""
    return token.kind in ("space", "markup") and not _LINE_ENDS.isdisjoint(visible(token))


def lines(tokens: Iterable[Token]) -> Iterator[list[Token]]:
    line: list[Token] = []
    for token in tokens:
        if breaks_line(token):
            yield line
            line = []
        else:
            line.append(token)
    yield line


def sentences(tokens: Iterable[Token]) -> Iterator[list[Token]]:
    """The tokens in groups. An abbreviation's full stop is inside its token, and ends nothing."""
    sentence: list[Token] = []
    ended = False
    for token in tokens:
        mark = written(token) if token.kind == "punctuation" else ""
        if ended and mark not in _AFTER_END and token.kind != "markup":
            yield sentence
            sentence, ended = [], False
        if breaks_line(token):
            if sentence:
                yield sentence
            sentence, ended = [], False
        elif sentence or token.kind not in ("space", "markup"):
            sentence.append(token)
            ended = ended or mark in _SENTENCE_ENDS
    if sentence:
        yield sentence
