"""The forms that the Montreal Forced Aligner looks up in a transcript, with its default settings.

It splits at spaces and at most punctuation, but it leaves a hyphen, a slash or a lone quotation
mark on a word that ends in a vowel sign, and it makes one word of a phrase in brackets.
"""

import re
from collections.abc import Callable, Iterator, Sequence

from hindi_g2p._text.token import Token
from hindi_g2p._tools.exports.forms import Form, is_unspoken

_BREAKS = r"\s" + re.escape(
    '।|,.:;!?"“”„–—―…‥@#$%&*+=~\\¡¿«»‹›′″‚→♪・،؟۔、。，？！：）～「」『』【】〝〟⟨⟩'
)
_PIECE = re.compile(f"[^{_BREAKS}]+")
_BRACKETED = re.compile(r"[<\[{(＜].*?[>\]})＞]+")
_BECOMES_UNDERSCORE = re.compile(f"[{_BREAKS}()'‘’/‑-]")
_QUOTED = re.compile(r"(?<!\w)([/‑-]*'[/‑-]*)([^'/‑-]+)([/‑-]*'[/‑-]*)(?!\w)")
# Stands where MFA takes a character out, so that offsets stay those of the tokens.
_REMOVED = "\0"


def looked_up_by_mfa(tokens: Sequence[Token], read: Callable[[str], list[Token]]) -> Iterator[Form]:
    text = "".join(token.text for token in tokens)
    first = 0
    for piece in _PIECE.finditer(_as_mfa_sees_it(text)):
        start, end = (tokens[0].start + offset for offset in piece.span())
        while tokens[first].end <= start:
            first += 1
        last = first
        while tokens[last].end < end:
            last += 1
        parts = tokens[first : last + 1]
        if parts[0].start < start or parts[-1].text[end - parts[-1].start :] not in ("", "."):
            # MFA has cut a token such as 1,250 or 25%, so the piece is read by itself.
            parts = read(text[piece.start() : piece.end()])
        if any(part.spoken for part in parts) and not any(map(is_unspoken, parts)):
            yield piece[0].replace(_REMOVED, "").lower(), parts


def _as_mfa_sees_it(text: str) -> str:
    def joined(found: re.Match[str]) -> str:
        return found[0][0] + _BECOMES_UNDERSCORE.sub("_", found[0][1:-1]) + found[0][-1]

    def unquoted(found: re.Match[str]) -> str:
        return _REMOVED * len(found[1]) + found[2] + _REMOVED * len(found[3])

    return _QUOTED.sub(unquoted, re.sub("[‘’]", "'", _BRACKETED.sub(joined, text)))
