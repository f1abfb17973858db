"""A word's distinct pronunciations, with their probabilities."""

import math
import re

from hindi_g2p._lattices.paths import cheapest_paths, checked_count
from hindi_g2p._lattices.reference import search_paths
from hindi_g2p._words.pronouncer import Request
from hindi_g2p._words.pronunciation import Pronunciation
from hindi_g2p._words.transcriber import DEVANAGARI, Transcriber

# Probabilities are shares of this many best paths, or of four for each alternative asked for.
_PATHS_WEIGHED = 64


def find_alternatives(transcriber: Transcriber, word: str, n: int) -> list[Pronunciation]:
    n, request = checked_count(n), transcriber.pronouncer.request(word)
    distinct: dict[tuple[str, ...], tuple[str, float]] = {}
    for phones, cost in _candidates(transcriber, request, max(_PATHS_WEIGHED, 4 * n)):
        units = transcriber.units(transcriber.unmarked(phones), request.word)
        distinct.setdefault(tuple(units), (phones, cost))
    lowest = min(cost for _, cost in distinct.values())
    total = sum(math.exp(lowest - cost) for _, cost in distinct.values())
    found: dict[str, Pronunciation] = {}
    for written, (phones, cost) in distinct.items():
        text, probability = transcriber.write(phones, request.word), math.exp(lowest - cost) / total
        if text not in found and len(found) < n:
            morphemes = _morphemes(transcriber, phones, written)
            found[text] = Pronunciation(text, written, morphemes, cost, probability)
    return list(found.values())


def _candidates(transcriber: Transcriber, request: Request, n: int) -> list[tuple[str, float]]:
    if request.listed:
        return [(phones, 0.0) for phones in request.listed]
    transcriber.pronouncer.phones(request)
    model = transcriber.pronouncer.model
    finish = model.pipeline_for("finish")
    paths = cheapest_paths(search_paths(model, request), n)
    finished = ((finish.apply(labels), cost) for labels, cost in paths)
    return [(phones, cost) for phones, cost in finished if isinstance(phones, str)]


def _morphemes(transcriber: Transcriber, phones: str, units: tuple[str, ...]) -> tuple[str, ...]:
    inventory = transcriber.pronouncer.model.inventory
    boundaries = inventory.labels_of("boundary")
    phones = phones.replace(inventory.labels_of("juncture"), "")
    if not boundaries or transcriber.style.notation == DEVANAGARI:
        return (transcriber.style.separator.join(units),)
    parts = [part for part in re.split(f"[{boundaries}]", transcriber.unmarked(phones)) if part]
    if sum(map(len, parts)) != len(units):
        return tuple(transcriber.style.separator.join(transcriber.units(p, "")) for p in parts)
    remaining = iter(units)
    return tuple(transcriber.style.separator.join(next(remaining) for _ in part) for part in parts)
