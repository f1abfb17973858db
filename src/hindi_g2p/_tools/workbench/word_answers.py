"""What the API answers about one word."""

from typing import Any

from hindi_g2p._engine.edits import distance
from hindi_g2p._engine.locate import model_names
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.lattices.derivation import derive, source_of
from hindi_g2p._tools.lattices.drawing import render_svg
from hindi_g2p._tools.lattices.glossary import title_of
from hindi_g2p._tools.lattices.reference import build_lattice
from hindi_g2p._tools.lattices.spellings import find_spellings
from hindi_g2p._tools.workbench.query import Query, without_lexicon
from hindi_g2p._tools.workbench.switches import bare, entry_writer, letters_of
from hindi_g2p._words import script
from hindi_g2p._words.alternatives import Reading, best_readings
from hindi_g2p._words.cleaning import clean
from hindi_g2p._words.pronouncer import Pronouncer, Request
from hindi_g2p._words.transcriber import Style, Transcriber

_ALTERNATIVES, _PATHS_DRAWN, _MOST = 6, 6, 20


def word(query: Query) -> dict[str, Any]:
    """The alternatives and the lattice are the model's own, even for a word in the lexicon."""
    typed, speak, transcriber = query.string("word"), query.foreign == "speak", query.transcriber()
    pronouncer, explanation = transcriber.pronouncer, derive(transcriber, typed, speak=speak)
    request, own = (
        pronouncer.request(typed, speak=speak),
        without_lexicon(query.model, query.nuktas),
    )
    listed = request.word in pronouncer.lexicon and not request.latin
    key = request.word if listed else clean(typed, strict=False).word
    if _said(query, own, typed) is None:
        own = pronouncer
    as_ipa, own_request = Transcriber(own, Style()), own.request(typed, speak=speak)
    readings = best_readings(as_ipa, typed, _ALTERNATIVES, speak=speak)
    is_latin = bool(own_request.latin)
    return {
        "word": request.word,
        "key": key,
        "origin": "is in your lexicon." if listed else _origin(own_request),
        "pronunciation": explanation.pronunciation,
        "entry": entry_writer(query.model).write(request.phones, ""),
        "listed": listed,
        "letters": letters_of(
            _respelling(pronouncer, request, readings) if is_latin else request.word,
            request.phones,
            [reading.phones for reading in readings],
            query.model,
            respelled=is_latin,
        ),
        "repairs": explanation.repairs,
        "steps": [step._asdict() for step in explanation.steps],
        "derivation": _as_json(explanation._tableau()),
        "alternatives": [
            {
                "pronunciation": transcriber.write(each.phones, each.word),
                "ipa": as_ipa.write(each.phones, each.word),
                "entry": entry_writer(query.model).write(each.phones, ""),
                "respelling": each.word if is_latin else None,
                "cost": each.cost,
                "probability": each.probability,
            }
            for each in readings
        ],
        **_drawings(query, own, typed),
        "models": [
            {
                "name": name,
                "pronunciation": _said(query, without_lexicon(name, query.nuktas), typed),
            }
            for name in model_names()
        ],
    }


def spellings(query: Query) -> dict[str, Any]:
    ipa, n = query.string("ipa"), query.count("n", 5, _MOST)
    return {"spellings": find_spellings(query.pronouncer(), ipa, n)}


def _said(query: Query, pronouncer: Pronouncer, typed: str) -> str | None:
    """None for a word that only the user's lexicon can say."""
    try:
        return query.transcriber(pronouncer).transcribe(typed, speak=query.foreign == "speak")
    except G2PError:
        return None


def _origin(own: Request) -> str | None:
    return f"is read as {own.word}, from {source_of(own.latin[0])}." if own.latin else None


def _respelling(pronouncer: Pronouncer, request: Request, readings: list[Reading]) -> str:
    """The Devanagari for a Latin word: the user's own, or else that of the nearest reading."""
    if request.latin:
        return request.word
    if request.labels:
        marked = request.labels.replace(pronouncer.model.word_boundary, "-")
        return script.pattern("respelling_mark").sub("", marked)
    return min(readings, key=lambda each: distance(bare(each.phones), bare(request.phones))).word


def _drawings(query: Query, pronouncer: Pronouncer, typed: str) -> dict[str, Any]:
    after, n = query.string("after", "") or None, query.count("paths", _PATHS_DRAWN, _MOST)
    lattice = build_lattice(pronouncer, typed, after, speak=query.foreign == "speak")
    rules = pronouncer.model.rule_names()
    return {
        "rules": rules,
        "titles": {rule: title_of(rule) for rule in rules},
        "lattice": lattice.svg(n),
        "upright_lattice": render_svg(lattice._dot(n, upright=True)),
        "lattice_key": lattice._key(n),
    }


def _as_json(value: Any) -> Any:
    """With each named tuple as an object."""
    if hasattr(value, "_asdict"):
        return {name: _as_json(each) for name, each in value._asdict().items()}
    return list(map(_as_json, value)) if isinstance(value, list) else value
