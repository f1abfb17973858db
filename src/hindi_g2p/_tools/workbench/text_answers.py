"""What the API answers about a whole text."""

import functools
import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.token import Token
from hindi_g2p._tools.exports.forms import has_latin
from hindi_g2p._tools.workbench import layouts
from hindi_g2p._tools.workbench.query import Query, without_lexicon
from hindi_g2p._tools.workbench.switches import entry_for
from hindi_g2p._words import script
from hindi_g2p._words.alternatives import Reading, best_readings
from hindi_g2p._words.pronouncer import Pronouncer
from hindi_g2p._words.transcriber import Style, Transcriber

# A word is unsure if its pronunciation is less probable than this.
SURE = 0.9
_WORDS_CACHED = 100_000


class Form(NamedTuple):
    """What the page shows of a token, wherever it stands.

    `word` is what to ask /api/word about, and `parts` are all the words that the token is said as.
    `entry` is what accepting an unsure word keeps. A Latin word is read `by_context` if its
    neighbours chose another reading than it has alone.
    """

    word: str | None = None
    parts: Sequence[str] = ()
    probability: float | None = None
    unsure: bool = False
    entry: str | None = None
    by_context: bool = False
    listed: bool = False
    repairs: tuple[str, ...] = ()
    error: str | None = None


def tokens(query: Query) -> dict[str, Any]:
    found, order, forms = _read(query, query.string("text"))
    fields = [
        {name: form[name] for name in ("probability", "listed", "repairs", "error")}
        for form in forms
    ]
    return {"tokens": [t._asdict() | fields[n] for t, n in zip(found, order, strict=True)]}


def reading(query: Query) -> dict[str, Any]:
    """The same as `tokens`, but with each distinct token once, which makes a tenth of the bytes."""
    text, recognised = layouts.of_text(query)
    _, order, forms = _read(query, text)
    return {"forms": forms, "order": order, "recognised": recognised}


def _read(query: Query, text: str) -> tuple[list[Token], list[int], list[dict[str, Any]]]:
    """The tokens, the number of each one's form, and the forms."""
    transcriber, faults = query.transcriber(), list[Fault]()
    found = Reader(transcriber).tokens(text, query.foreign, faults.append)
    messages = {fault.offset: fault.cause for fault in faults}
    numbers: dict[tuple[str, str, str | None], int] = {}
    order, forms, model = [], list[dict[str, Any]](), query.model
    speak = query.foreign == "speak"
    for token in found:
        number = numbers.setdefault((token.text, token.kind, token.spoken), len(forms))
        if number == len(forms):
            form = _form(token, messages.get(token.start), transcriber.pronouncer, model, speak)
            shared = {n: getattr(token, n) for n in ("text", "kind", "pronunciation", "spoken")}
            forms.append({**shared, **form._asdict(), "count": 0})
        forms[number]["count"] += 1
        order.append(number)
    return found, order, forms


def _form(token: Token, fault: str | None, pronouncer: Pronouncer, model: str, speak: bool) -> Form:
    if not token.spoken:
        return Form(error=fault)
    parts, listed = token.spoken.split(), token.spoken in pronouncer.lexicon
    form = Form(parts[0], parts, listed=listed, repairs=_repairs(token, fault, pronouncer))
    if token.kind == "word":
        if listed:
            return form._replace(probability=1.0)
        return _weighed(form, _best_reading(model, token.spoken), model)
    if speak and token.kind in ("foreign", "acronym") and has_latin(token.text):
        return _latin_form(form, token, model)
    return form


def _latin_form(form: Form, token: Token, model: str) -> Form:
    """The token is mended as a whole, unless only running text can read it."""
    best = _best_reading(model, token.text)
    if best is None:
        return form
    form = form._replace(word=token.text, parts=[], listed=False)
    if best.word.replace("-", " ") != str(token.spoken).replace("-", " "):
        return form._replace(by_context=True)
    return _weighed(form, best, model)


def _weighed(form: Form, best: Reading | None, model: str) -> Form:
    if best is None:
        return form
    phones, _, _, probability = best
    unsure = probability < SURE
    entry = entry_for(phones, model) if unsure else None
    return form._replace(probability=probability, unsure=unsure, entry=entry)


def _repairs(token: Token, fault: str | None, pronouncer: Pronouncer) -> tuple[str, ...]:
    """Only those that a reader could see: another encoding of the same letters is no typo."""
    if fault:
        return (fault,)
    if token.kind != "word" or token.text == token.spoken:
        return ()
    if (
        unicodedata.normalize("NFC", script.pattern("invisible").sub("", token.text))
        == token.spoken
    ):
        return ()
    try:
        return pronouncer.request(token.text, speak=True).repairs
    except G2PError:
        return ()  # It was written with an HTML entity.


@functools.lru_cache(_WORDS_CACHED)
def _best_reading(model: str, word: str) -> Reading | None:
    """It does not depend on the user's lexicon, so it outlasts a change to that."""
    try:
        return best_readings(_as_ipa(model), word, 1, speak=True)[0]
    except G2PError:
        return None


@functools.cache
def _as_ipa(model: str) -> Transcriber:
    return Transcriber(without_lexicon(model), Style())
