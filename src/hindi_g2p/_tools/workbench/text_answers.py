"""What the API answers about a whole text."""

import contextlib
import functools
import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.token import Token
from hindi_g2p._text.views import visible
from hindi_g2p._tools.exports.forms import has_latin
from hindi_g2p._tools.workbench import layouts
from hindi_g2p._tools.workbench.query import Query
from hindi_g2p._tools.workbench.switches import entry_writer
from hindi_g2p._words import script
from hindi_g2p._words.alternatives import best_readings
from hindi_g2p._words.pronouncer import Pronouncer

# A word is unsure if its pronunciation is less probable than this, or if it has two readings.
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
    causes = {fault.offset: fault.cause for fault in faults}
    numbers: dict[tuple[str, str, str | None], int] = {}
    order, forms = [], list[dict[str, Any]]()
    for token in found:
        number = numbers.setdefault((token.text, token.kind, token.spoken), len(forms))
        if number == len(forms):
            form = _form(token, causes.get(token.start), transcriber.pronouncer, query)
            shared = {n: getattr(token, n) for n in ("text", "kind", "pronunciation", "spoken")}
            forms.append({**shared, **form._asdict(), "count": 0})
        forms[number]["count"] += 1
        order.append(number)
    return found, order, forms


def _form(token: Token, fault: str | None, pronouncer: Pronouncer, query: Query) -> Form:
    if not token.spoken:
        return Form(error=fault)
    parts, listed = token.spoken.split(), token.spoken in pronouncer.lexicon
    repairs = (fault,) if fault else _visible_repairs(token, pronouncer)
    form = Form(parts[0], parts, listed=listed, repairs=repairs)
    if token.kind == "word":
        _, doubts = _best_reading(query.model, query.nuktas, token.spoken)
        return form._replace(probability=1.0) if listed else form._replace(**doubts)
    typed = visible(token)
    if query.foreign == "speak" and token.kind in ("foreign", "acronym") and has_latin(typed):
        # The token is mended as a whole, unless only running text can read it.
        alone, doubts = _best_reading(query.model, query.nuktas, typed)
        if alone:
            same = alone.replace("-", " ") == token.spoken.replace("-", " ")
            form = form._replace(word=typed, parts=[], listed=False)
            return form._replace(**doubts) if same else form._replace(by_context=True)
    return form


def _visible_repairs(token: Token, pronouncer: Pronouncer) -> tuple[str, ...]:
    """Another encoding of the same letters is no typo."""
    typed = visible(token)
    seen = unicodedata.normalize("NFC", script.pattern("invisible").sub("", typed))
    if token.kind == "word" and seen != token.spoken:
        with contextlib.suppress(G2PError):  # Some repairs need the words around it.
            return pronouncer.request(typed, speak=True).repairs
    return ()


@functools.lru_cache(_WORDS_CACHED)
def _best_reading(model: str, nuktas: str, word: str) -> tuple[str, dict[str, Any]]:
    """The word as it is read, and the fields of a `Form` that say how sure that is.

    They do not depend on the user's lexicon, so they outlast a change to that.
    """
    transcriber = entry_writer(model, nuktas)
    try:
        best = best_readings(transcriber, word, 1, speak=True)[0]
    except G2PError:
        return "", {}
    unsure = best.probability < SURE or _has_two_readings(transcriber.pronouncer, word)
    entry = transcriber.write(best.phones, "") if unsure else None
    return best.word, {"probability": best.probability, "unsure": unsure, "entry": entry}


def _has_two_readings(pronouncer: Pronouncer, word: str) -> bool:
    """Whether the model lists the spelling as two words, however much commoner one of them is."""
    request, model = pronouncer.request(word, speak=True), pronouncer.model
    stages = model.pipeline_for(*{"lookup", "analysis"}.intersection(request.roles))
    marks = model.inventory.labels_of("two_readings")
    return not request.latin and not set(marks).isdisjoint(stages.rewrite(request.labels))
