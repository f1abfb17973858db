"""Reads lexicons of known pronunciations, and measures how far one is from another."""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from hindi_g2p._engine.edits import distance
from hindi_g2p._engine.inventory import SYMBOL_LABELS
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, Report, fault_of
from hindi_g2p._tools.files.decoding import Source, name_of
from hindi_g2p._tools.files.lexicons import read_lexicon
from hindi_g2p._words.ipa import IpaReader
from hindi_g2p._words.pronouncer import Pronouncer

# Dictionaries write ᵊ for a schwa that may be said or not.
WEAK_SCHWA = chr(SYMBOL_LABELS[-1])
_NEAR, _LIKE, _GAP = 0.1, 0.5, 1.0
_MINOR = {"oral", "nasalized", "short", "long"}


class GoldRow(NamedTuple):
    place: str
    word: str
    ipa: str
    labels: str


def read_gold(
    source: Source, model: Model, report: Report, *, speak: bool = False
) -> Iterator[GoldRow]:
    """The rows whose word and IPA the model can read, with the word cleaned.

    With `speak`, a word may be in Latin letters, and then stays so.
    """
    ipa_reader = IpaReader(model.inventory, {"ᵊ": WEAK_SCHWA})
    pronouncer = Pronouncer(model, {})
    for line, word, ipa in read_lexicon(source, report):
        try:
            request, labels = pronouncer.request(word, speak=speak), ipa_reader.read(ipa)
            if " " in ipa:
                ipa_reader.check_spaced_phones(ipa)
            place = f"{name_of(source)}:{line}"
            yield GoldRow(place, word if request.latin else request.word, ipa, labels)
        except G2PError as error:
            report(fault_of(error)._replace(file=name_of(source), line=line))


class PhoneDistance:
    """An edit distance in which like phones are near, and a weak schwa is free to leave out."""

    def __init__(self, model: Model) -> None:
        symbols = model.inventory.symbols
        self._kinds = {
            label: set(symbol.classes)
            for label, symbol in symbols.items()
            if {"vowel", "consonant"} & set(symbol.classes)
        }
        self._cost = functools.cache(self._step_cost)

    def __call__(self, gold: str, said: str) -> float:
        expected = [label for label in gold if label in self._kinds or label == WEAK_SCHWA]
        phones = [label for label in said if label in self._kinds]
        return round(distance(expected, phones, self._cost), 3)

    def _step_cost(self, expected: str, phone: str) -> float:
        if expected == WEAK_SCHWA:
            return 0 if not phone or "vowel" in self._kinds[phone] else 2 * _GAP
        if not expected or not phone:
            return _GAP
        return 0 if expected == phone else _swap(self._kinds[expected], self._kinds[phone])


def _swap(first: set[str], second: set[str]) -> float:
    if ("vowel" in first) != ("vowel" in second):
        return 2 * _GAP
    alike = "nasal" in first & second or "short" in first & second or first ^ second <= _MINOR
    return _NEAR if alike else _LIKE
