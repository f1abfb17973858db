# cython: language_level=3, annotation_typing=False
"""A word's distinct pronunciations, with their probabilities, from the decoder's n best paths."""

import functools
import math
from typing import NamedTuple

from hindi_g2p._engine.decoder import COST_SCALE, Pipeline
from hindi_g2p._engine.inventory import UNIT_END
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError
from hindi_g2p._words.pronouncer import Request
from hindi_g2p._words.pronunciation import Pronunciation
from hindi_g2p._words.transcriber import DEVANAGARI, Transcriber

# Probabilities are shares of this many best paths, or of four for each alternative asked for.
_PATHS_WEIGHED = 64
_RESPELLINGS_WEIGHED = 5
_MOST_PATHS = 100_000


class Reading(NamedTuple):
    """`word` is the clean word, or for a word in Latin letters the respelling that was read."""

    phones: str
    word: str
    cost: float
    probability: float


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

    def readings(self, request: Request, n: int) -> list[tuple[str, str, float]]:
        """The phones, the word and the cost of each."""
        if request.listed:
            return [(phones, request.word, 0.0) for phones in request.listed]
        found = []
        for labels, cost in self.paths(request, n):
            phones = self.finish.apply(labels)
            if phones is not None:
                found.append((phones, request.word, cost))
        return found


search_of = functools.lru_cache(16)(Search)


def find_alternatives(
    transcriber: Transcriber, word: str, n: int, speak: bool = False
) -> list[Pronunciation]:
    search = search_of(transcriber.pronouncer.model)
    found: dict[str, Pronunciation] = {}
    for phones, read, cost, probability in best_readings(transcriber, word, n, speak):
        text, bare = transcriber.write(phones, read), transcriber.unmarked(phones)
        if text not in found:
            units = transcriber.units(bare, read)
            morphemes = _morphemes(transcriber, search, bare, units)
            found[text] = Pronunciation(text, tuple(units), morphemes, cost, probability)
    return list(found.values())


def best_readings(
    transcriber: Transcriber, word: str, n: int, speak: bool = False
) -> list[Reading]:
    """The `n` best of the paths that the notation writes each in its own way."""
    n, search = checked_count(n), search_of(transcriber.pronouncer.model)
    request, most = transcriber.pronouncer.request(word, speak), max(_PATHS_WEIGHED, 4 * n)
    if request.latin:
        candidates = _latin_readings(transcriber, search, word, most)
    else:
        candidates = search.readings(request, most)
    lowest, total = candidates[0][2], 0.0
    seen, distinct = set(), []
    for phones, read, cost in candidates:
        text = transcriber.spelled(transcriber.unmarked(phones), read).replace(UNIT_END, "")
        if text not in seen:
            seen.add(text)
            distinct.append((phones, read, cost))
            total += math.exp(lowest - cost)
    return [
        Reading(phones, read, cost, math.exp(lowest - cost) / total)
        for phones, read, cost in distinct[:n]
    ]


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


def _latin_readings(
    transcriber: Transcriber, search: Search, word: str, n: int
) -> list[tuple[str, str, float]]:
    """Each costs what its respelling does, and what it costs more than that one's best reading."""
    from hindi_g2p._words.cleaning import clean
    from hindi_g2p._words.latin import respellings

    found = []
    count = max(_RESPELLINGS_WEIGHED, n // _PATHS_WEIGHED)
    for respelling in respellings(clean(word, strict=False).word, count):
        readings = search.readings(transcriber.pronouncer.respelled(respelling.text), n)
        offset = respelling.cost - readings[0][2]
        found += [(phones, read, cost + offset) for phones, read, cost in readings]
    return sorted(found, key=lambda reading: reading[2])[:n]


def _morphemes(
    transcriber: Transcriber, search: Search, phones: str, units: list[str]
) -> tuple[str, ...]:
    separator = transcriber.style.separator
    phones = phones.replace(search.juncture, "")
    for boundary in search.boundaries:
        phones = phones.replace(boundary, UNIT_END)
    if UNIT_END not in phones or transcriber.style.notation == DEVANAGARI:
        return (separator.join(units),)
    parts = [part for part in phones.split(UNIT_END) if part]
    if sum(map(len, parts)) != len(units):
        return tuple([separator.join(transcriber.units(part, "")) for part in parts])
    morphemes, start = [], 0
    for part in parts:
        morphemes.append(separator.join(units[start : start + len(part)]))
        start += len(part)
    return tuple(morphemes)
