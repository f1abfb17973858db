"""Measures a rule-file model of any language against known pronunciations, phoneme by phoneme.

The measure for Hindi forgives what Hindi dictionaries disagree on, and scores schwas apart. Here
nothing is known of the language, so a word is right only if all its phonemes are.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence

from hindi_g2p._engine.inventory import SYMBOL_LABELS, Inventory
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._tools.files.decoding import Source, name_of
from hindi_g2p._tools.files.inputs import Notify
from hindi_g2p._tools.files.lexicons import read_lexicon
from hindi_g2p._tools.training.evaluation import Mistake, Report, _edits
from hindi_g2p._words.ipa import IpaReader
from hindi_g2p._words.pronouncer import Pronouncer
from hindi_g2p._words.transcriber import Style, Transcriber

KINDS = ("wrong phonemes", "no answer")
# Dictionaries write these beside the phonemes. Each counts only if the model has it as a phoneme.
_NOT_PHONEMES = set("/[].ˈˌ+‿")
# A letter with its diacritics and modifier letters, and any letter that a tie bar joins to it.
_ANY_PHONEME = r"\S(?:[\u035c\u0361]\S|[\u02b0-\u02b8\u02d0\u02e0-\u02e4\u0300-\u036f])*"

Gold = Mapping[str, Sequence[str]]


def is_for_hindi(model: Model, hindi: Inventory) -> bool:
    """Whether the model reads Devanagari and writes only the phones of Hindi."""
    if model.knows_hindi:
        return True
    try:
        IpaReader(hindi).read(" ".join(_phonemes_of(model)))
    except G2PError:
        return False
    letters = model.manifest["alphabets"][f"stage/{model.stages[0].name}"]
    return any(unicodedata.name(letter, "").startswith("DEVANAGARI") for letter in letters)


def read_any_gold(source: Source, notify: Notify, reject: Notify) -> Gold:
    """Each word with its pronunciations, any of which is right."""
    gold: dict[str, list[str]] = {}
    for row in read_lexicon(source, notify):
        if row.word and set(row.pronunciation) - _NOT_PHONEMES - {" "}:
            gold.setdefault(unicodedata.normalize("NFC", row.word), []).append(row.pronunciation)
        else:
            reject(f"{name_of(source)}:{row.line}: {quoted(row.word)} has no pronunciation")
    return gold


def evaluate_exactly(pronouncer: Pronouncer, gold: Gold) -> Report:
    read = _PhonemeReader(_phonemes_of(pronouncer.model)).read
    report, transcriber = Report(len(gold)), Transcriber(pronouncer, Style(separator=" "))
    for word, answers in gold.items():
        try:
            said = transcriber.transcribe(word)
        except G2PError:
            said = ""
        ours = read(said)
        errors, nearest = min((_edits(read(answer), ours), answer) for answer in answers)
        report.phones += len(read(nearest))
        report.phone_errors += errors
        report.right_words += not errors
        if errors:
            report.mistakes.append(Mistake(word, nearest, said, KINDS[not said], ""))
    return report


def _phonemes_of(model: Model) -> list[str]:
    return [each.name for each in model.inventory.symbols.values() if "phone" in each.classes]


class _PhonemeReader:
    """Gives one label for each phoneme, whether or not there are spaces between them."""

    def __init__(self, known: Iterable[str]) -> None:
        self._known = {unicodedata.normalize("NFD", phoneme) for phoneme in known}
        longest_first = sorted(self._known, key=len, reverse=True)
        whole = (rf"{re.escape(each)}(?![\u0300-\u036f])" for each in longest_first)
        self._phoneme = re.compile("|".join([*whole, _ANY_PHONEME]))
        self._labels: dict[str, str] = {}

    def read(self, pronunciation: str) -> str:
        joined = "".join(unicodedata.normalize("NFD", pronunciation).split())
        return "".join(
            self._labels.setdefault(phoneme, chr(SYMBOL_LABELS[0] + len(self._labels)))
            for phoneme in self._phoneme.findall(joined)
            if phoneme in self._known or phoneme not in _NOT_PHONEMES
        )
