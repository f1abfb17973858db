"""The words of a text, as a transcript writes them and a lexicon enters them.

Both come from the functions here, so that every word of a transcript is in its lexicon.
"""

import re
from collections.abc import Callable, Iterator, Sequence

from hindi_g2p._text.token import Token
from hindi_g2p._text.views import visible, written
from hindi_g2p._words import script

# A headword, and the tokens that say it. With none, the headword is a clean word that says itself.
Form = tuple[str, Sequence[Token]]
# Takes tokens, and a function that reads any other text as tokens.
FormFinder = Callable[[Sequence[Token], Callable[[str], list[Token]]], Iterator[Form]]

# An amount of money is entered as its words, even with a Latin scale, as in $5m.
_ONE_WORD = re.compile(r"[^\s₹$]+")


def has_latin(text: str) -> bool:
    return script.pattern("latin").search(text) is not None


def is_unspoken(token: Token) -> bool:
    """A Latin word that is spoken is still of the kind foreign."""
    return token.kind == "foreign" and token.spoken is None


def is_headword(token: Token, *, speak: bool) -> bool:
    """Whether a lexicon enters the token as typed. A number is entered as its words instead."""
    if not token.spoken:
        return False
    typed = visible(token)
    if token.kind == "word":
        return len(typed.split()) == 1
    return speak and has_latin(typed) and _ONE_WORD.fullmatch(typed) is not None


def written_forms(tokens: Sequence[Token], *, speak: bool = False) -> Iterator[Form]:
    """Words as they were typed, with a hyphenated compound as one; other tokens as their words."""
    end, last = 0, len(tokens) - 1
    for start, token in enumerate(tokens):
        if start < end or not token.spoken:
            continue
        if not is_headword(token, speak=speak):
            yield from ((word, ()) for word in token.spoken.split())
            continue
        end = start + 1
        while end < last and tokens[end].text == "-" and is_headword(tokens[end + 1], speak=speak):
            end += 2
        parts = tokens[start:end]
        yield "".join(map(visible, parts)) if len(parts) > 1 else visible(token), parts


def transcript(tokens: Sequence[Token], *, keep_foreign: bool) -> str:
    """The words that are said, in clean spelling and without punctuation, line for line."""
    lines: list[list[str]] = [[]]
    for token in tokens:
        if token.spoken:
            lines[-1] += token.spoken.split()
        elif token.kind == "foreign" and keep_foreign:
            lines[-1].append(written(token))
        elif "\n" in token.text:
            lines += ([] for _ in range(token.text.count("\n")))
    return "\n".join(map(" ".join, lines))
