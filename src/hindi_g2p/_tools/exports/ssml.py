"""Running text as SSML, with each word in a <phoneme> element."""

import html
import re
from collections.abc import Iterable, Iterator

from hindi_g2p._errors import Fault
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._text.views import written
from hindi_g2p._tools.exports.forms import is_unspoken

# The notations that alphabet="ipa" describes.
XML_NOTATIONS = ("ipa", "polly")
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def opening(voice: str | None) -> str:
    """Azure requires a voice, and Amazon Polly refuses one. Both take version 1.0."""
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<speak version="1.0" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="hi-IN">\n'
    ) + (f'<voice name="{html.escape(_NOT_XML.sub(" ", voice))}">\n' if voice else "")


def closing(voice: str | None) -> str:
    return "</voice>\n</speak>\n" if voice else "</speak>\n"


def ssml(tokens: Iterable[Token], foreign: Foreign) -> str:
    """A token of several words, such as a number, is written as those words. Markup is silent."""
    parts: list[str] = []
    for token in tokens:
        if token.pronunciation and token.spoken:
            words = token.spoken.split() if " " in token.spoken else [written(token)]
            pairs = zip(words, token.pronunciation.split(), strict=True)
            if parts and parts[-1].endswith("</phoneme>"):
                parts.append(" ")
            parts.append(" ".join(_phoneme(word, said) for word, said in pairs))
        elif _is_copied(token, foreign):
            parts.append(html.escape(_NOT_XML.sub(" ", written(token)), quote=False))
    return "".join(parts)


def ssml_faults(tokens: Iterable[Token], foreign: Foreign) -> Iterator[Fault]:
    for token in tokens:
        if _is_copied(token, foreign) and (found := _NOT_XML.search(written(token))):
            cause = f"XML cannot hold U+{ord(found[0]):04X}, so a space stands for it"
            yield Fault(cause, offset=token.start, lost=True)


def _is_copied(token: Token, foreign: Foreign) -> bool:
    return token.kind in ("space", "punctuation") or (is_unspoken(token) and foreign != "drop")


def _phoneme(word: str, said: str) -> str:
    text = html.escape(_NOT_XML.sub(" ", word))
    return f'<phoneme alphabet="ipa" ph="{html.escape(said)}">{text}</phoneme>'
