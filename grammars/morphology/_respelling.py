"""Lines a stem up with its respelling, and compiles such pairs as a transducer.

A respelling may add or change only these:

    ज़ फ़ ड़ ढ़   a nukta             ्   a silent schwa     ँ              a nasal vowel
    +         a boundary           ऽ   a schwa that is said   न् म् ण्   a nasal consonant
"""

import functools
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from pynini import Fst

from grammars.inventory import any_text, labels
from grammars.orthography._words import (
    FLAP_LETTERS,
    FRICATIVE_LETTERS,
    HALF_NASALS,
    NUKTA,
    NUKTA_MARKS,
    VIRAMA,
)

ANUSVARA, CANDRABINDU, AVAGRAHA = "ं", "ँ", "ऽ"

_RESTORABLE = FRICATIVE_LETTERS + FLAP_LETTERS
_HALF_NASAL = "|".join(
    f"(?<=[^{VIRAMA}]){half}(?=[{stops}])" for half, stops in HALF_NASALS.items()
)
# A nasal, a letter that may have a nukta, or a run of letters that are always typed alike.
_PIECE = re.compile(
    f"{_HALF_NASAL}|[{ANUSVARA}{CANDRABINDU}]|.{NUKTA}|[{_RESTORABLE}कखग]"
    f"|.(?:[^{ANUSVARA}{CANDRABINDU}{_RESTORABLE}कखगङञणनम](?!{NUKTA}))*"
)
_LETTER = re.compile(f"{_HALF_NASAL}|.{NUKTA}?")
_SAID_NASAL = re.compile(f"[{ANUSVARA}{CANDRABINDU}]|[ङञणनम]{VIRAMA}")
_NASALS = {ANUSVARA, CANDRABINDU, *HALF_NASALS}
_CHOICES = {*_NASALS, *_RESTORABLE, *(letter + NUKTA for letter in _RESTORABLE)}
_SAID_LETTER = re.compile(f".{NUKTA}?")
_FIRST_PAIR_LABEL = 0xF000


class Slot(NamedTuple):
    """A piece of a stem, how it is said, and how its rarer reading says it if that differs."""

    written: str
    said: str
    rarer: str = ""

    @property
    def is_choice(self) -> bool:
        """Whether it can be typed in one way and said in two."""
        return self.written in _CHOICES

    def with_rival(self, said: str) -> "Slot":
        """The slot with `said` as its rarer reading, if the two are sure to sound different."""
        if self.written in _NASALS:
            both = {self.said, said}
            differs = CANDRABINDU in both and not both.isdisjoint(HALF_NASALS)
        else:
            differs = said != self.said
        return self._replace(rarer=said) if differs else self


@functools.cache
def _unchanged(piece: str) -> Slot:
    return Slot(piece, piece)


def align(written: str, commoner: str = "", rarer: str = "") -> tuple[Slot, ...]:
    """The stem piece by piece; or nothing, if the respelling has other letters."""
    if not rarer and commoner.replace("+", "") in ("", written):
        first, *rest = (commoner or written).split("+")
        slots = list(map(_unchanged, _PIECE.findall(first)))
        for member in rest:
            slots += [Slot("", "+"), *map(_unchanged, _PIECE.findall(member))]
        return tuple(slots)
    slots = _letter_by_letter(written, commoner)
    others = _letter_by_letter(written, rarer) if rarer else slots
    return tuple(
        slot if slot == other else slot._replace(rarer=other.said)
        for slot, other in zip(slots, others, strict=True)
    )


def _letter_by_letter(written: str, respelling: str) -> list[Slot]:
    slots, rest = [], respelling
    for letter in (*_LETTER.findall(written), ""):
        while rest[:1] in ("+", AVAGRAHA, VIRAMA) and rest[0] != letter:
            slots.append(Slot("", rest[0]))
            rest = rest[1:]
        if not letter:
            break
        said = (_SAID_NASAL if letter in _NASALS else _SAID_LETTER).match(rest)
        if not said or (letter not in _NASALS and said[0][0] != letter[0]):
            return []
        slots.append(Slot(letter, said[0]))
        rest = rest[said.end() :]
    return [] if rest else slots


def _nasal_ways(slot: Slot, following: str, *, respell: bool) -> Iterator[tuple[str, str]]:
    halves = [half for half, stops in HALF_NASALS.items() if following and following in stops]
    for typed in dict.fromkeys((ANUSVARA, CANDRABINDU, *halves, slot.written)):
        if (
            not respell
            or slot.said == ANUSVARA
            or typed == CANDRABINDU
            or (slot.said == CANDRABINDU and typed != ANUSVARA)
        ):
            yield typed, typed
        else:
            said = ANUSVARA + labels("said") if slot.said in halves else slot.said
            yield typed, said + labels("rarer_nasal") if slot.rarer and typed == ANUSVARA else said
    if respell and slot.said not in HALF_NASALS:
        yield labels("nasal?"), slot.said


def _nukta_ways(slot: Slot) -> Iterator[tuple[str, str]]:
    plain = slot.said[0]
    yield plain, plain
    if NUKTA in slot.written + slot.said + slot.rarer:
        yield plain + NUKTA, plain + NUKTA
    for mark in labels(NUKTA_MARKS):
        yield plain + mark, labels("rarer_nukta") + slot.said if slot.rarer else slot.said


def _ways(slot: Slot, following: str, *, respell: bool) -> list[tuple[str, str]]:
    """Each way in which the slot may be typed, with what it then becomes."""
    if not slot.written:
        marker = {AVAGRAHA: "said", VIRAMA: "silent"}.get(slot.said, slot.said)
        return [("", labels(marker) if respell else "")]
    if slot.written in _NASALS and (following or slot.written not in HALF_NASALS):
        return list(_nasal_ways(slot, following, respell=respell))
    letter = slot.written.removesuffix(NUKTA)
    if len(letter) == 1 and letter in _RESTORABLE:
        return [way for way in _nukta_ways(slot) if respell or way[0] == way[1]]
    # Verse types क़, ख़ and ग़ where the row has none, and careless typists put them anywhere.
    if letter != slot.written or (respell and letter in "कखग"):
        return [(letter, letter), (letter + NUKTA, letter + NUKTA)]
    return [(letter, letter)]


class Respeller:
    """Compiles slots. With `respell` off, it accepts the same spellings and changes none.

    `string_map` would put all of a row's output after all of its input. So each pair of unlike
    symbols is given one label of its own, and the acceptor of those strings is relabelled.
    """

    def __init__(self, *, respell: bool) -> None:
        self.respell = respell
        self._pairs: dict[tuple[str, str], str] = {}
        self._encoded = functools.cache(self._encode)

    def strings(self, slots: Sequence[Slot]) -> list[str]:
        """One string for each way of typing the slots, to be given to `transducer`."""
        ways = [
            self._encoded(slot, _next_letter(slots, at) if slot.written in _NASALS else "")
            for at, slot in enumerate(slots)
        ]
        return list(map("".join, itertools.product(*ways)))

    def inserted(self, label: str) -> str:
        return self._pair("", label)

    def transducer(self, strings: Iterable[str]) -> Fst:
        accepted = any_text(strings)
        inputs, outputs = (
            [(ord(label), ord(pair[side] or "\0")) for pair, label in self._pairs.items()]
            for side in (0, 1)
        )
        return accepted.relabel_pairs(inputs, outputs) if self._pairs else accepted

    def _encode(self, slot: Slot, following: str) -> list[str]:
        return [
            "".join(itertools.starmap(self._pair, itertools.zip_longest(*way, fillvalue="")))
            for way in _ways(slot, following, respell=self.respell)
        ]

    def _pair(self, typed: str, said: str) -> str:
        if typed == said:
            return typed
        return self._pairs.setdefault((typed, said), chr(_FIRST_PAIR_LABEL + len(self._pairs)))


def _next_letter(slots: Sequence[Slot], index: int) -> str:
    return next((slot.written[0] for slot in slots[index + 1 :] if slot.written), "")
