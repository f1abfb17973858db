"""Reads lexicons of known pronunciations, and measures how far one is from another."""

from collections.abc import Iterator
from typing import NamedTuple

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
            request, labels = pronouncer.request(word, speak), ipa_reader.read(ipa)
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
        kinds = {
            label: set(symbol.classes)
            for label, symbol in symbols.items()
            if {"vowel", "consonant"} & set(symbol.classes)
        }
        self._swaps = {a: {b: _swap(kinds[a], kinds[b]) for b in kinds} | {a: 0} for a in kinds}
        self._swaps[WEAK_SCHWA] = {b: 0 if "vowel" in kinds[b] else 2 * _GAP for b in kinds}

    def __call__(self, gold: str, said: str) -> float:
        phones = [label for label in said if label in self._swaps[WEAK_SCHWA]]
        row = [_GAP * index for index in range(len(phones) + 1)]
        for expected in gold:
            if (swaps := self._swaps.get(expected)) is None:
                continue
            skip = 0 if expected == WEAK_SCHWA else _GAP
            above, row = row, [row[0] + skip]
            for index, phone in enumerate(phones):
                row.append(
                    min(above[index] + swaps[phone], above[index + 1] + skip, row[-1] + _GAP)
                )
        return round(row[-1], 3)


def _swap(first: set[str], second: set[str]) -> float:
    if ("vowel" in first) != ("vowel" in second):
        return 2 * _GAP
    alike = "nasal" in first & second or "short" in first & second or first ^ second <= _MINOR
    return _NEAR if alike else _LIKE
