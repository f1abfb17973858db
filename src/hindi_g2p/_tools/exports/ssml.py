"""Running text as SSML, with each word in a <phoneme> element."""

import html
import re
from collections.abc import Iterable, Iterator

from hindi_g2p._errors import Fault, Report
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._text.views import written
from hindi_g2p._tools.exports.forms import has_latin, is_unspoken
from hindi_g2p._tools.exports.services import REQUEST_LIMITS, Envelope, is_hard
from hindi_g2p._words.pronouncer import Pronouncer

# The notations that alphabet="ipa" describes.
XML_NOTATIONS = ("ipa", "polly")
_SPEAK = (
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<speak version="1.0" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="hi-IN">\n'
)
_PHONEME = '<phoneme alphabet="ipa" ph="{}">{}</phoneme>'
_NO_VOICE_IN_POLLY = "warning: Amazon Polly rejects the element <voice>; name it in the request"
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def envelope(notation: str, voice: str | None, report: Report) -> Envelope:
    """Azure requires a voice, and Amazon Polly refuses one. Both take version 1.0."""
    opening, closing = _SPEAK, "</speak>\n"
    if voice:
        opening += f'<voice name="{_escaped(voice)}">\n'
        closing = f"</voice>\n{closing}"
    if voice and notation == "polly":
        report(Fault(_NO_VOICE_IN_POLLY))
    whole = Envelope(opening, closing, REQUEST_LIMITS)
    if notation == "polly":
        return whole.only_for("polly")
    return whole.only_for("azure") if voice else whole


def ssml(tokens: Iterable[Token], foreign: Foreign, hard_for: Pronouncer | None = None) -> str:
    """A token of several words, such as a number, is written as those words. Markup is silent.

    With `hard_for`, only the words that `is_hard` finds, and those in Latin letters, get phones.
    """
    parts, gap = list[str](), ""
    for token in tokens:
        if token.pronunciation and token.spoken:
            words = token.spoken.split()
            typed = words if len(words) > 1 else [written(token)]
            for word, shown, said in zip(words, typed, token.pronunciation.split(), strict=True):
                if hard_for and not has_latin(written(token)) and not is_hard(word, hard_for):
                    parts += (gap, word)
                else:
                    parts += (gap, _PHONEME.format(_escaped(said), _escaped(shown)))
                gap = " "
        elif _is_copied(token, foreign):
            parts.append(html.escape(_NOT_XML.sub(" ", written(token)), quote=False))
            gap = ""
    return "".join(parts)


def ssml_faults(tokens: Iterable[Token], foreign: Foreign) -> Iterator[Fault]:
    for token in tokens:
        if _is_copied(token, foreign) and (found := _NOT_XML.search(written(token))):
            cause = f"XML cannot hold U+{ord(found[0]):04X}, so a space stands for it"
            yield Fault(cause, offset=token.start, lost=True)


def _is_copied(token: Token, foreign: Foreign) -> bool:
    return token.kind in ("space", "punctuation") or (is_unspoken(token) and foreign != "drop")


def _escaped(text: str) -> str:
    return html.escape(_NOT_XML.sub(" ", text))
