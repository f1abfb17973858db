"""Units, after a number or away from one."""

from typing import NamedTuple

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.package import NO_TOKEN
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._cues import cue_after, cue_before
from grammars.verbalizing._minus import negative, signed
from grammars.verbalizing._quantities import AMOUNT, COUNT, QUANTITY, in_range, named
from grammars.verbalizing._spans import (
    ANY,
    DIGIT,
    FAVOURED,
    GAP,
    GAP_TO_LIST,
    LATIN,
    OVERRIDING,
    SPACE,
    context_after,
    dottings,
    followed_by,
    readings,
    say,
    skip,
    spoken,
    token,
    written,
)

# After एक and प्रति.
SINGULARS = {"घंटे": "घंटा", "महीने": "महीना", "हफ़्ते": "हफ़्ता"}
LENGTHS = ("m", "km", "cm", "mm", "dm", "ft", "in", "yd", "mi", "मी", "किमी", "सेमी", "मिमी")


class Unit(NamedTuple):
    form: str
    name: str
    needs: str
    after_half: str


def _units() -> list[Unit]:
    def parse(forms: str, name: str, needs: str, after_half: str) -> list[Unit]:
        one_of(needs, ("digits", "number", "nothing"))
        return [
            Unit(each, spoken(name), needs, after_half and spoken(after_half))
            for form in forms.split()
            for each in dottings(written(form.replace("_", " ")))
        ]

    rows = read_table("verbalizing/units.tsv", parse, columns=4, optional=1)
    return [unit for row in rows for unit in row]


def _powers(unit: Fst) -> Fst:
    length = any_text(LENGTHS) @ unit
    square = say("वर्ग") + length + skip(any_text("²2"))
    spelled = say("वर्ग") + skip(any_text(["sq", "sq.", "sq ", "sq. "])) + length
    return square | spelled | (say("घन") + length + skip(any_text("³3")))


def _per(units: list[Unit]) -> Fst:
    singular = readings((unit.form, SINGULARS.get(unit.name, unit.name)) for unit in units)
    denominator = singular | _powers(singular) | readings([("s", "सेकंड"), ("से", "सेकंड")])
    return (skip("/") + say("प्रति") + denominator).optimize()


@rule
def measures() -> Fst:
    """5 km/hr → पाँच किलोमीटर प्रति घंटा; 19 m² → उन्नीस वर्ग मीटर; 1.5 yr → डेढ़ साल."""
    units = _units()
    unit = readings((each.form, each.name) for each in units)
    singular = readings(
        (each.form, SINGULARS[each.name]) for each in units if each.name in SINGULARS
    )
    sides = QUANTITY + (GAP + skip(any_text("xX×")) + GAP + say("बाई") + QUANTITY) ** (1, 2)
    bare_sides = QUANTITY + (GAP + skip(any_text("xX")) + GAP + say("बाई") + QUANTITY) ** (1, 2)
    halves = readings([("1.5", "डेढ़"), ("2.5", "ढाई")])
    halved = readings((each.form, each.after_half) for each in units if each.after_half)
    feet = named(DIGIT) + skip(any_text("'’")) + say("फीट")
    height = feet + GAP + named(in_range(0, 11)) + skip(any_text(['"', "”", "''"])) + say("इंच")
    degrees = (any_text("°℃℉") + ANY) @ unit
    return pynini.union(
        signed(
            "measure", (AMOUNT | sides) + GAP_TO_LIST + (unit | _powers(unit)) + _per(units).ques
        ),
        negative("measure", AMOUNT + GAP + degrees),
        token("measure", bare_sides | height),
        token(
            "measure",
            (halves + GAP + halved) | (readings([("1", "एक")]) + GAP + singular),
            cost=FAVOURED,
        ),
    )


@rule
def lone_units() -> Fst:
    """3 लाख किमी → तीन लाख किलोमीटर. सेमी needs a number, in words if not in digits."""
    units = _units()

    def needing(*needs: str) -> Fst:
        unit = readings((each.form, each.name) for each in units if each.needs in needs)
        return unit | _powers(unit)

    per = _per(units).ques
    return pynini.union(
        token("measure", needing("nothing") + per),
        token("measure", needing("number") + per, before=cue_before("unit")),
    )


@rule
def words_like_units() -> Fst:
    """दो सेमी फ़ाइनल and top 10 in India hold no unit."""
    semi, english = cue_after("semi"), followed_by(text(" in ") + LATIN)
    before_semi = context_after(SPACE.ques + text("सेमी")) + semi
    return pynini.union(
        token(NO_TOKEN, skip("सेमी"), after=semi, cost=OVERRIDING),
        token("cardinal", COUNT, after=before_semi | english, cost=OVERRIDING),
    )
