"""A word's letters, each with the lexicon entries that would turn its sounds on or off.

The edits are made to the phones, so that they hold whatever the model would have chosen.
"""

import functools
import re
from collections.abc import Container, Iterator, Sequence
from operator import contains
from typing import Any, NamedTuple

from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.workbench.query import without_lexicon
from hindi_g2p._words import script
from hindi_g2p._words.alignment import Aligner
from hindi_g2p._words.transcriber import Style, Transcriber


class _Switch(NamedTuple):
    """`edits` has the new phone, or "", for each sound of the spelling that changes."""

    name: str
    letter: str
    on: bool
    edits: dict[int, str]


class _Sounds:
    """What the default grammar says of the sounds that can be switched."""

    def __init__(self) -> None:
        model = load_model("default")
        self.aligner, self._finish = Aligner(model), model.pipeline_for("finish")
        self.inherent, self.juncture, self.vowels, self.consonants, self.nasals, self.signs = map(
            model.inventory.labels_of,
            ("inherent", "juncture", "vowel", "consonant", "nasal", "nasal_sign"),
        )
        self.phones = frozenset(self.vowels + self.consonants)
        self.schwa, self._anusvara = tuple(self.aligner.spelled("अं"))
        candrabindu = self.aligner.spelled("अँ")[-1]
        self.nasalized = {
            vowel: self._finish.rewrite(vowel + candrabindu)
            for vowel in model.inventory.labels_of("oral")
        }
        self.oral = {nasal: vowel for vowel, nasal in self.nasalized.items()}

    def nasal_before(self, following: str) -> str:
        """The consonant that an anusvara is before this phone, or at the end. It may be none."""
        if not following:
            said = without_lexicon("default").request("अं").phones
        elif following in self.consonants:
            said = self._finish.rewrite(self.schwa + self._anusvara + following + self.schwa)
        else:
            return ""
        return said[1] if said[0] == self.schwa and said[1] in self.nasals else ""


_sounds = functools.cache(_Sounds)


def bare(phones: str) -> str:
    """Without boundaries and marks."""
    return "".join(label for label in phones if label in _sounds().phones)


@functools.cache
def entry_writer(model: str, nuktas: str = "restore") -> Transcriber:
    """It writes IPA for a lexicon, with syllable breaks, which keep what the morphology knew."""
    return Transcriber(without_lexicon(model, nuktas), Style(syllables=True))


def letters_of(
    spelling: str, phones: str, readings: Sequence[str], model: str, *, respelled: bool
) -> list[dict[str, Any]]:
    """`readings` are the model's own. A respelling's half letters can take a schwa too."""
    if respelled:
        spelling = script.pattern("parting_virama").sub("", spelling)
    texts = re.findall(f"{script.pattern('akshara').pattern}|.", spelling)
    try:
        word = _AlignedWord(texts, entry_writer(model).unmarked(phones))
    except G2PError:
        return []  # A lexicon may have words that are not Devanagari.
    letters, by_phones = [], {bare(each): each for each in readings}
    for text, places in zip(texts, word.places, strict=True):
        schwa = word.schwa_state(places)
        switches = [
            {
                "name": each.name,
                "letter": each.letter,
                "on": each.on,
                "entry": entry_writer(model).write(word.edited(each.edits, by_phones), ""),
            }
            for each in word.switches(text, places)
        ]
        is_half = respelled and schwa == "silent" and places.stop < len(word.spelled)
        shown = text + script.characters("virama") if is_half else text
        letters.append({"text": shown, "schwa": schwa, "switches": switches})
    return letters


class _AlignedWord:
    """`said` has the phone for each sound in `spelled`. `places` has each letter's sounds."""

    def __init__(self, letters: list[str], phones: str) -> None:
        self._sounds = sounds = _sounds()
        self.spelled, self.places = "", []
        for letter in letters:
            start = len(self.spelled)
            self.spelled += "" if letter == "-" else sounds.aligner.spelled(letter)
            self.places.append(range(start, len(self.spelled)))
        # What stands before each sound and belongs to none: boundaries, and phones not spelled.
        self.said, self._between, done = [], [], 0
        for at in sounds.aligner.align(self.spelled, phones):
            self.said.append("" if at is None else phones[at])
            self._between.append("" if at is None else phones[done:at])
            done = done if at is None else at + 1
        self._rest = phones[done:]

    def schwa_state(self, places: range) -> str | None:
        inherent = self._find(places, self._sounds.inherent)
        return None if inherent is None else "spoken" if self.said[inherent] else "silent"

    def switches(self, letter: str, places: range) -> Iterator[_Switch]:
        yield from self._schwa(letter, places)
        yield from self._nuktas(letter, places)
        yield from self._nasals(letter, places)

    def edited(self, edits: dict[int, str], readings: dict[str, str]) -> str:
        """The model's own reading if it has one like this, since its rules may colour a schwa.

        `readings` are keyed by their bare phones.
        """
        sounds, said = self._sounds, [edits.get(at, each) for at, each in enumerate(self.said)]
        phones, allowed = "", list[Container[str]]()
        for at, phone in enumerate(said):
            before = self._between[at]
            if at - 1 in edits and self.spelled[at - 1] == sounds.inherent:
                before = before.replace(sounds.juncture, "")
                parts_consonants = not said[at - 1] and phone in sounds.consonants
                if parts_consonants and not before and self._has_vowel(said[:at]):
                    before = sounds.juncture
            phones += before + phone
            any_colour = self.spelled[at] == sounds.inherent and phone in sounds.nasalized
            allowed += before and bare(before)
            allowed += [sounds.nasalized] if any_colour else phone
        allowed += bare(self._rest)
        for its_phones, reading in readings.items():
            if len(its_phones) == len(allowed) and all(map(contains, allowed, its_phones)):
                return reading
        return phones + self._rest

    def _schwa(self, letter: str, places: range) -> Iterator[_Switch]:
        at = self._find(places, self._sounds.inherent)
        if at is None or self._find(places, self._sounds.signs) is not None:
            return
        if not self.said[at]:
            yield _Switch("schwa", letter, on=False, edits={at: self._sounds.schwa})
        elif self._has_vowel(self.said[:at] + self.said[at + 1 :]):
            yield _Switch("schwa", letter, on=True, edits={at: ""})

    def _nuktas(self, letter: str, places: range) -> Iterator[_Switch]:
        spelled = self._sounds.aligner.spelled
        nukta, virama = script.characters("nukta"), script.characters("virama")
        for found in script.pattern("full_consonant").finditer(letter):
            at = places.start + len(spelled(letter[: found.end()] + virama)) - 1
            consonant = found[0].removesuffix(nukta)
            try:
                plain, dotted = spelled(consonant)[0], spelled(consonant + nukta)[0]
            except G2PError:
                continue  # The letter takes no nukta.
            if plain != dotted and self.said[at] in (plain, dotted):
                on = self.said[at] == dotted
                yield _Switch("nukta", consonant, on, {at: plain if on else dotted})

    def _nasals(self, letter: str, places: range) -> Iterator[_Switch]:
        sounds = self._sounds
        at = self._find(places, sounds.vowels + sounds.inherent)
        vowel = "" if at is None else sounds.oral.get(self.said[at], self.said[at])
        if at is None or vowel not in sounds.nasalized:
            return
        sign = self._find(places, sounds.signs)
        neither = {at: vowel} if sign is None else {at: vowel, sign: ""}
        on = self.said[at] != vowel
        yield _Switch(
            "nasal vowel", letter, on, neither | {at: vowel if on else sounds.nasalized[vowel]}
        )
        if sign is not None:
            if self.said[sign]:
                yield _Switch("nasal consonant", letter, on=True, edits={sign: ""})
            elif nasal := sounds.nasal_before("".join(self.said[sign + 1 :])[:1]):
                yield _Switch("nasal consonant", letter, on=False, edits=neither | {sign: nasal})

    def _find(self, places: range, labels: str) -> int | None:
        return next((at for at in places if self.spelled[at] in labels), None)

    def _has_vowel(self, said: list[str]) -> bool:
        return any(phone in self._sounds.vowels for phone in "".join(said))
