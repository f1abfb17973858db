# cython: language_level=3, annotation_typing=False
"""A word's distinct pronunciations, with their probabilities, from the decoder's n best paths."""

import functools
import math

from hindi_g2p._engine.decoder import COST_SCALE, Pipeline
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError
from hindi_g2p._words.pronouncer import Request
from hindi_g2p._words.pronunciation import Pronunciation
from hindi_g2p._words.transcriber import DEVANAGARI, Transcriber

# Probabilities are shares of this many best paths, or of four for each alternative asked for.
_PATHS_WEIGHED = 64
_RESPELLINGS_WEIGHED = 5
_MOST_PATHS = 100_000


class Reading:
    """`word` is the clean word, or for a word in Latin letters the respelling that was read."""

    def __init__(self, phones: str, word: str, cost: float) -> None:
        self.phones, self.word, self.cost = phones, word, cost
        # Its phones in the notation asked for, and its share among the word's readings.
        self.units: list[str] = []
        self.probability = 0.0


class Search:
    """The stages of a model, grouped as the search for alternatives needs them."""

    def __init__(self, model: Model) -> None:
        self.lookup = model.pipeline_for("lookup")
        self.analysis = model.pipeline_for("analysis")
        self.searches = [model.pipeline(f"stage/{s.name}") for s in model.stages_for("search")]
        self.finish = model.pipeline_for("finish")
        self.juncture = model.inventory.labels_of("juncture")
        self.boundaries = model.inventory.labels_of("boundary")

    def paths(self, request: Request, n: int) -> list[tuple[str, float]]:
        """The `n` best outputs of the search stages, with their costs.

        Where one search stage follows another, only the first one's best path goes on to win. Its
        rivals are made dearer if need be, so that no later cost puts them ahead.
        """
        labels = request.labels
        if "lookup" in request.roles:
            labels = self.lookup.rewrite(labels)
        labels = self.analysis.rewrite(labels)
        if len(self.searches) == 1:
            return self.searches[0].n_best(labels, n)
        paths = self.searches[0].n_best(labels, max(n, _PATHS_WEIGHED) * _PATHS_WEIGHED)
        for search in self.searches[1:]:
            paths = _continued(paths, search, n)
        return paths[:n]

    def readings(self, request: Request, n: int) -> list[Reading]:
        if request.listed:
            return [Reading(phones, request.word, 0.0) for phones in request.listed]
        found = []
        for labels, cost in self.paths(request, n):
            phones = self.finish.apply(labels)
            if phones is not None:
                found.append(Reading(phones, request.word, cost))
        return found

    def parts(self, phones: str) -> list[str]:
        """The phones between one boundary of morphemes and the next."""
        phones, parts, start = phones.replace(self.juncture, ""), [], 0
        for index, label in enumerate(phones):
            if label in self.boundaries:
                parts.append(phones[start:index])
                start = index + 1
        return [part for part in [*parts, phones[start:]] if part]


search_of = functools.lru_cache(16)(Search)


def find_alternatives(
    transcriber: Transcriber, word: str, n: int, *, speak: bool = False
) -> list[Pronunciation]:
    search, separator = search_of(transcriber.pronouncer.model), transcriber.style.separator
    found: dict[str, Pronunciation] = {}
    for each in best_readings(transcriber, word, n, speak=speak):
        text = separator.join(each.units)
        if transcriber.mark_roles:
            text = transcriber.write(each.phones, each.word)
        if text not in found:
            morphemes = _morphemes(transcriber, search, each)
            fields = text, tuple(each.units), morphemes, each.cost, each.probability
            found[text] = tuple.__new__(Pronunciation, fields)
    return list(found.values())


def best_readings(
    transcriber: Transcriber, word: str, n: int, *, speak: bool = False
) -> list[Reading]:
    """The `n` best of the paths that the notation writes each in its own way."""
    n, search = checked_count(n), search_of(transcriber.pronouncer.model)
    request, most = transcriber.pronouncer.request(word, speak=speak), max(_PATHS_WEIGHED, 4 * n)
    if request.latin:
        candidates = _latin_readings(transcriber, search, word, most)
    else:
        candidates = search.readings(request, most)
    lowest, total = candidates[0].cost, 0.0
    distinct: dict[str, Reading] = {}
    for each in candidates:
        each.units = transcriber.units(transcriber.unmarked(each.phones), each.word)
        if distinct.setdefault("".join(each.units), each) is each:
            each.probability = math.exp(lowest - each.cost)
            total += each.probability
    best = list(distinct.values())[:n]
    for each in best:
        each.probability /= total
    return best


def checked_count(n: object) -> int:
    if not isinstance(n, int) or n < 1:
        raise G2PError(f"n must be a whole number from 1 up, not {n!r}")
    return min(n, _MOST_PATHS)


def _continued(paths: list[tuple[str, float]], search: Pipeline, n: int) -> list[tuple[str, float]]:
    own, *others = [
        [(output, cost + more) for output, more in search.n_best(labels, n)]
        for labels, cost in paths
    ]
    rivals = [path for each in others for path in each]
    lowest = min([cost for _, cost in rivals], default=math.inf)
    handicap = max(0.0, own[0][1] + 1 / COST_SCALE - lowest)
    costs = dict(own)
    for output, cost in rivals:
        costs[output] = min(costs.get(output, math.inf), cost + handicap)
    return sorted(costs.items(), key=_in_decoder_order)


def _in_decoder_order(path: tuple[str, float]) -> tuple[float, str]:
    return path[1], path[0][::-1]


def _latin_readings(transcriber: Transcriber, search: Search, word: str, n: int) -> list[Reading]:
    """Each costs what its respelling does, and what it costs more than that one's best reading."""
    from hindi_g2p._words.cleaning import clean
    from hindi_g2p._words.latin.respeller import respellings

    found = []
    count = max(_RESPELLINGS_WEIGHED, n // _PATHS_WEIGHED)
    for respelling in respellings(clean(word, strict=False).word, count):
        readings = search.readings(transcriber.pronouncer.respelled(respelling.text), n)
        offset = respelling.cost - readings[0].cost
        found += [Reading(each.phones, each.word, each.cost + offset) for each in readings]
    return sorted(found, key=lambda reading: reading.cost)[:n]


def _morphemes(transcriber: Transcriber, search: Search, reading: Reading) -> tuple[str, ...]:
    separator = transcriber.style.separator
    parts = search.parts(transcriber.unmarked(reading.phones))
    if len(parts) < 2 or transcriber.style.notation == DEVANAGARI:
        return (separator.join(reading.units),)
    if len("".join(parts)) != len(reading.units):
        return tuple([separator.join(transcriber.units(part, "")) for part in parts])
    morphemes, start = [], 0
    for part in parts:
        morphemes.append(separator.join(reading.units[start : start + len(part)]))
        start += len(part)
    return tuple(morphemes)
