"""The rows of `stems.tsv`."""

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

from grammars.inventory import labels
from grammars.morphology._respelling import ANUSVARA, CANDRABINDU, Slot, align
from grammars.orthography._words import NUKTA, are_well_formed, checked
from grammars.toolkit.tables import one_of, read_table

KINDS = ("noun", "verb", "loan", "name", "first", "word", "letter")


class Stem(NamedTuple):
    """`readings` are its respellings, the commoner first. An irregular word has no `slots`.

    `latin` holds its spellings in Latin letters, each of which is said as `written` is.
    """

    written: str
    kinds: tuple[str, ...]
    readings: tuple[str, ...]
    slots: tuple[Slot, ...]
    latin: tuple[str, ...] = ()

    @property
    def members(self) -> list[str]:
        """The parts of a listed compound, as the stem is written; any other stem has one."""
        parts = [""]
        for slot in self.slots:
            if slot.said == "+":
                parts.append("")
            parts[-1] += slot.written
        return parts


@functools.cache
def _kinds(cell: str) -> tuple[str, ...]:
    return tuple(one_of(kind, KINDS) for kind in cell.split(" "))


def _parse(written: str, kinds: str, respellings: str, latin: str) -> Stem:
    if "+" in written:
        raise ValueError(f"the + of {written} belongs in its respelling, the third column")
    readings = tuple(respellings.split())
    is_formal = (
        written.endswith("ह") and readings[1:] == (written,) and not align(written, readings[0])
    )
    if not is_formal and (
        len(readings) > 2 or len({each.replace(NUKTA, "") for each in readings}) > 1
    ):
        raise ValueError("a stem may have two readings, which differ only in their nuktas")
    slots = () if is_formal else align(written, *readings)
    if not slots and kinds != "word":
        raise ValueError(
            f"{readings[0]} has other letters than {written}, which only the kind `word` allows"
        )
    if not re.fullmatch("[a-z ]*", latin):
        raise ValueError(f"{latin!r} is not a list of spellings in small Latin letters")
    return Stem(written, _kinds(kinds), readings or (written,), slots, tuple(latin.split()))


@functools.cache
def read_stems() -> list[Stem]:
    table = "morphology/stems.tsv"
    owners: dict[str, str] = {}

    def parse(*cells: str) -> Stem:
        stem = _parse(*cells)
        for spelling in stem.latin:
            if owners.setdefault(spelling, stem.written) != stem.written:
                raise ValueError(f"{spelling} is already a spelling of {owners[spelling]}")
        return stem

    stems = read_table(table, parse, columns=4, optional=2, key=_as_typed)
    if not are_well_formed(word for stem in stems for word in {stem.written, *stem.readings}):
        # Checking row by row is slow, but names the line.
        read_table(table, _check_spelling, columns=4, optional=2, key=_as_typed)
    return stems


def _as_typed(written: str, kinds: str, *rest: str) -> tuple[str, ...]:
    """Two rows would tie if they were typed alike, unless one is only a verb or only a word."""
    plain = written.replace(NUKTA, "")
    return (plain, kinds) if kinds in ("verb", "word") else (plain,)


def _check_spelling(written: str, kinds: str, respellings: str, latin: str) -> None:
    for word in (written, *respellings.split()):
        checked(word)


def read_compounds() -> list[tuple[str, Stem]]:
    """Each listed compound as it is written, with a boundary between its members."""
    compounds = (stem for stem in read_stems() if stem.slots and "+" in stem.readings[0])
    return [(labels("+").join(stem.members), stem) for stem in compounds]


def with_inherited_respellings(stems: list[Stem]) -> Iterator[Stem]:
    """Each member of a listed compound is said as its own row says, unless the compound differs.

    A member is spelled with its nuktas, so the गुड of गुड+लक is not गुड़.
    """
    sources = [stem for stem in stems if stem.slots and stem.kinds != ("verb",)]
    by_spelling = {stem.written.replace(CANDRABINDU, ANUSVARA): stem for stem in sources}
    by_spelling |= {stem.written: stem for stem in sources}

    def inherited(member: str, respelled: str) -> str:
        source = by_spelling.get(member)
        if respelled != member or not source or len(source.readings) > 1:
            return respelled
        return source.readings[0]

    for stem in stems:
        if "+" in stem.readings[0] and stem.slots and len(stem.readings) == 1:
            reading = "+".join(map(inherited, stem.members, stem.readings[0].split("+")))
            if reading != stem.readings[0]:
                yield stem._replace(readings=(reading,), slots=align(stem.written, reading))
                continue
        yield stem
