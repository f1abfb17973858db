"""Measures a rule-file model of any language against known pronunciations, phoneme by phoneme.

The measure for Hindi forgives what Hindi dictionaries disagree on, and scores schwas apart. Here
nothing is known of the language, so a word is right only if all its phonemes are.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence

from hindi_g2p._engine.edits import distance
from hindi_g2p._engine.inventory import Inventory
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import Fault, G2PError, quoted
from hindi_g2p._tools.files.decoding import Source, name_of
from hindi_g2p._tools.files.lexicons import read_lexicon
from hindi_g2p._tools.training.evaluation import Mistake, Report
from hindi_g2p._words.ipa import IpaReader
from hindi_g2p._words.pronouncer import Pronouncer
from hindi_g2p._words.transcriber import Style, Transcriber

KINDS = _WRONG, _NO_ANSWER = ("wrong phonemes", "no answer")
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


def read_any_gold(source: Source, report: Callable[[Fault], None]) -> Gold:
    """Each word with its pronunciations, any of which is right."""
    gold: dict[str, list[str]] = {}
    for line, word, said in read_lexicon(source, report):
        if word and set(said) - _NOT_PHONEMES - {" "}:
            gold.setdefault(unicodedata.normalize("NFC", word), []).append(said)
        else:
            report(Fault(f"{quoted(word)} has no pronunciation", name_of(source), line, lost=True))
    return gold


def evaluate_exactly(pronouncer: Pronouncer, gold: Gold) -> Report:
    read = _phoneme_reader(_phonemes_of(pronouncer.model))
    report, transcriber = Report(len(gold)), Transcriber(pronouncer, Style(separator=" "))
    for word, answers in gold.items():
        try:
            said = transcriber.transcribe(word)
        except G2PError:
            said = ""
        ours = read(said)
        errors, nearest = min((int(distance(read(answer), ours)), answer) for answer in answers)
        report.phones += len(read(nearest))
        report.phone_errors += errors
        if errors:
            kind = _WRONG if said else _NO_ANSWER
            report.mistakes.append(Mistake(word, nearest, said, kind, ""))
    return report


def _phonemes_of(model: Model) -> list[str]:
    return [each.name for each in model.inventory.symbols.values() if "phone" in each.classes]


def _phoneme_reader(phonemes: Iterable[str]) -> Callable[[str], list[str]]:
    """It finds the phonemes, whether or not there are spaces between them."""
    known = {unicodedata.normalize("NFD", phoneme) for phoneme in phonemes}
    whole = (rf"{re.escape(each)}(?![\u0300-\u036f])" for each in sorted(known, key=len)[::-1])
    phoneme, ignored = re.compile("|".join([*whole, _ANY_PHONEME])), _NOT_PHONEMES - known

    def read(pronunciation: str) -> list[str]:
        joined = "".join(unicodedata.normalize("NFD", pronunciation).split())
        return [each for each in phoneme.findall(joined) if each not in ignored]

    return read
