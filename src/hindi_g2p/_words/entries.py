"""Parses and checks the entries of a user's lexicon."""

import re
from collections.abc import Iterable

from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._words import script
from hindi_g2p._words.cleaning import clean
from hindi_g2p._words.ipa import IpaReader
from hindi_g2p._words.lexicon import Entry, Lexicon
from hindi_g2p._words.pronouncer import LONGEST_WORD, Pronouncer
from hindi_g2p._words.transcriber import Style, Transcriber

_ONLY_IN_IPA = re.compile("[\u0250-\u02b8\u02c8\u02d0]")
_MOST_FAULTS_SHOWN = 20


def parse_lexicon(rows: Iterable[tuple[str, str, str]], model: Model) -> Lexicon:
    """Takes each entry's place, word and pronunciation. The error has a line for each bad one."""
    parser = _EntryParser(model)
    lexicon: Lexicon = {}
    faults = []
    for place, word, said in rows:
        try:
            key, entry = parser.parse(word, said)
            if entry not in lexicon.setdefault(key, ()):
                lexicon[key] += (entry,)
        except G2PError as error:
            faults.append(f"{place}: {error}")
    if len(faults) > _MOST_FAULTS_SHOWN:
        faults[_MOST_FAULTS_SHOWN:] = [f"and {len(faults) - _MOST_FAULTS_SHOWN} more bad entries"]
    if faults:
        raise G2PError("\n".join(faults))
    return lexicon


class _EntryParser:
    def __init__(self, model: Model) -> None:
        self._ipa = IpaReader(model.inventory)
        self._pronouncer = Pronouncer(model, {})
        marks = (bool(model.stages_for(role)) for role in ("syllables", "stress"))
        self._fully_marked = Transcriber(self._pronouncer, Style("ipa", "", *marks))

    def parse(self, word: str, said: str) -> tuple[str, Entry]:
        if not isinstance(word, str) or not isinstance(said, str):
            raise G2PError("the word and its pronunciation must each be a str")
        if max(len(word), len(said) // 8) > LONGEST_WORD:
            raise G2PError(f"{quoted(word)} or its pronunciation is too long")
        key = self._cleaned(word)
        if len(key.split()) != 1:
            raise G2PError(f"{quoted(word)} is not one word")
        if not said.strip():
            raise G2PError(f"{quoted(word)} has no pronunciation")
        if script.pattern("devanagari").search(said):
            if _ONLY_IN_IPA.search(key):
                raise G2PError(f"{quoted(word)} looks like IPA; the word must come first")
            respelling = re.sub(r"[\s+-]+", "+", self._cleaned(said))
            return key, Entry(self._pronouncer.labels(respelling, "+", said), is_respelling=True)
        labels = self._ipa.read(said)
        if " " in said:
            self._ipa.check_spaced_phones(said)
        try:
            self._fully_marked.write(labels, key)
        except G2PError:
            raise G2PError(f"each syllable of {quoted(said)} needs one vowel") from None
        return key, Entry(labels, is_respelling=False)

    def _cleaned(self, word: str) -> str:
        word = str.__str__(word)  # The compiled modules take no subclass of str.
        return word if word and self._pronouncer.refused_at(word, "+") < 0 else clean(word).word
