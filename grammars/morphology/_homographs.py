"""The forms that are typed alike and said differently: सजा, मोडों, हंस, and जीने from जी or ज़ीना."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grammars.morphology._affixes import read_endings
from grammars.morphology._respelling import ANUSVARA, CANDRABINDU, Slot, align
from grammars.morphology._shapes import CONSONANT, SHORTENED, shapes
from grammars.morphology._stems import Stem
from grammars.orthography._words import NUKTA

# From the likeliest to the least, as the word grammar has them.
_WORD, _NOUN, _VERB, _INFLECTED_VERB, _INFLECTED_NOUN, _SHORTENED_NOUN = range(6)
_NAME_KINDS = ("name", "first", "letter")


class _Form(NamedTuple):
    is_rarer: bool
    rank: int
    slots: Sequence[Slot]
    ending: str

    def in_full(self) -> tuple[Slot, ...]:
        if not self.ending:
            return tuple(self.slots)
        return *self.slots, Slot("", "+ending"), *align(self.ending)


def with_both_readings(stems: Sequence[Stem]) -> Iterator[Stem]:
    """A whole word for each form that has two readings; then the stems, each with one reading.

    So a compound is said only as the commoner reading of its members is.
    """
    forms: defaultdict[str, list[_Form]] = defaultdict(list)
    for stem in stems:
        if any(slot.is_choice for slot in stem.slots):
            for typed, form in _forms(stem):
                forms[typed].append(form)
    homographs = set()
    for typed, rivals in forms.items():
        if len(rivals) > 1 and (slots := _both_readings(rivals)):
            homographs.add(typed)
            yield Stem(typed, ("word",), (typed,), slots)
    for stem in stems:
        if stem.kinds != ("word",) or _as_typed(stem.written) not in homographs:
            yield stem._replace(slots=_commoner(stem.slots)) if len(stem.readings) > 1 else stem


def _as_typed(written: str) -> str:
    return written.replace(NUKTA, "").replace(CANDRABINDU, ANUSVARA)


def _commoner(slots: Sequence[Slot]) -> tuple[Slot, ...]:
    """The rarer reading is still found where it is typed with its nukta."""
    return tuple(Slot(slot.said[0] + NUKTA, slot.said) if slot.rarer else slot for slot in slots)


def _forms(stem: Stem) -> Iterator[tuple[str, _Form]]:
    readings = [_commoner(stem.slots)]
    if len(stem.readings) > 1:
        readings.append(tuple(Slot(slot.written, slot.rarer or slot.said) for slot in stem.slots))
    for reading in readings:
        for kind in stem.kinds:
            for rank, slots, endings in _paradigm(reading, kind):
                typed = _as_typed("".join(slot.written for slot in slots))
                for ending in endings:
                    form = _Form(reading is not readings[0], rank, slots, ending)
                    yield typed + _as_typed(ending), form


def _paradigm(slots: Sequence[Slot], kind: str) -> Iterator[tuple[int, Sequence[Slot], list[str]]]:
    """Of a noun's endings, only those of number and case: others are often there by accident."""
    yield {"word": _WORD, "verb": _VERB}.get(kind, _NOUN), slots, [""]
    if kind == "word" or kind in _NAME_KINDS:
        return
    for form, shape in shapes(slots):
        if kind == "verb":
            if shape != SHORTENED:
                yield _INFLECTED_VERB, form, _fitting(read_endings("verb"), shape)
        elif shape == SHORTENED:
            is_masculine = slots[-1].written.endswith("ा")
            yield _SHORTENED_NOUN, form, ["े", "ों"] if is_masculine else ["ियाँ", "ियों"]
        else:
            yield _INFLECTED_NOUN, form, ["ें", "ों"] if shape == CONSONANT else ["एँ", "ओं"]


def _fitting(endings: list[str], shape: str) -> list[str]:
    return [ending for ending in endings if shape == CONSONANT or not "ा" <= ending[0] <= "ौ"]


def _both_readings(forms: list[_Form]) -> tuple[Slot, ...]:
    """The likeliest form, with the sounds in which the next differs; or nothing, if all agree."""

    def order(form: _Form) -> tuple[bool, int, int]:
        return form.is_rarer, form.rank, sum(NUKTA in slot.said for slot in form.slots)

    best, *others = (form.in_full() for form in sorted(forms, key=order))
    for other in others:
        choices = (slot.said for slot in other if slot.is_choice)
        slots = tuple(
            slot.with_rival(next(choices, slot.said)) if slot.is_choice else slot for slot in best
        )
        if slots != best:
            return slots
    return ()
