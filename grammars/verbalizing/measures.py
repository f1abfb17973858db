"""Units, after a number or away from one."""

import functools
import string
from typing import NamedTuple

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text
from grammars.toolkit.package import NO_TOKEN
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._cues import cue_after, cue_before, cued, weighed
from grammars.verbalizing._minus import signed
from grammars.verbalizing._quantities import (
    AMOUNT,
    COUNT,
    DECIMALS,
    QUANTITY,
    WHOLE,
    in_range,
    named,
)
from grammars.verbalizing._spans import (
    ANY,
    DIGIT,
    FAVOURED,
    GAP,
    GAP_TO_LIST,
    LATIN,
    OVERRIDING,
    SPACE,
    USUAL,
    any_but,
    context_after,
    dottings,
    followed_by,
    preceded_by,
    readings,
    say,
    spoken,
    token,
    written,
)

# After एक and प्रति.
SINGULARS = {"घंटे": "घंटा", "महीने": "महीना", "हफ़्ते": "हफ़्ता"}
LENGTHS = ("m", "km", "cm", "mm", "dm", "ft", "in", "yd", "mi", "मी", "किमी", "सेमी", "मिमी")
INVERTED = ("s", "h", "m", "cm", "kg", "g", "L", "mol")
# What may follow a formula.
SCHOOL_UNITS = (
    "m cm mm nm Å km kg g mg s sec min h hr L mL ml "
    "N J kJ eV cal W kW V A mA C Ω K °C Pa Hz mol Nm²/kg² N_m²/kg²"
)
# These are units with no number before them, although their letters might be variables.
COMPOUND_UNITS = "m/s m/s² m/s^2 m/s2 मी/से rad/s kg/m³ g/cm³ g/mol kJ/mol mol/L N/m N/m² J/s J/kg"
BEARINGS = {"N": "उत्तर", "S": "दक्षिण", "E": "पूर्व", "W": "पश्चिम"}
SQUARED, CUBED = ("²", "2", "^2", "^{2}"), ("³", "3", "^3", "^{3}")


class Unit(NamedTuple):
    form: str
    name: str
    needs: str
    after_half: str


@functools.cache
def _listed() -> list[Unit]:
    def parse(forms: str, name: str, needs: str, after_half: str) -> list[Unit]:
        one_of(needs, ("cue", "digits", "number", "nothing"))
        return [
            Unit(each, spoken(name), needs, after_half and spoken(after_half))
            for form in forms.split()
            for each in dottings(written(form.replace("_", " ")))
        ]

    rows = read_table("verbalizing/units.tsv", parse, columns=4, optional=1)
    return [unit for row in rows for unit in row]


def _units() -> list[Unit]:
    return [unit for unit in _listed() if unit.needs != "cue"]


def _powers(unit: Fst) -> Fst:
    length = any_text(LENGTHS) @ unit
    square = say("वर्ग") + length + skip(any_text(SQUARED))
    spelled = say("वर्ग") + skip(any_text(["sq", "sq.", "sq ", "sq. "])) + length
    return square | spelled | (say("घन") + length + skip(any_text(CUBED)))


def _per(units: list[Unit]) -> Fst:
    singular = readings((unit.form, SINGULARS.get(unit.name, unit.name)) for unit in units)
    squared = readings(("s" + power, "सेकंड वर्ग") for power in SQUARED)
    denominator = singular | _powers(singular) | squared | readings([("से", "सेकंड")])
    return (skip("/") + say("प्रति") + denominator).optimize()


def _inverse(units: list[Unit]) -> Fst:
    """s⁻¹ → प्रति सेकंड."""
    unit = readings(
        (each.form, SINGULARS.get(each.name, each.name)) for each in units if each.form in INVERTED
    )
    first, second, third = (
        skip(any_text([f"⁻{raised}", f"^-{digit}", f"^{{-{digit}}}"]))
        for digit, raised in enumerate("¹²³", start=1)
    )
    length = any_text(LENGTHS) @ unit
    return say("प्रति") + pynini.union(
        unit + first,
        say("वर्ग") + length + second,
        skip("s") + say("सेकंड वर्ग") + second,
        say("घन") + length + third,
    )


def _phrases(unit: Fst, units: list[Unit]) -> Fst:
    inverse = _inverse(units).optimize()
    return ((unit | _powers(unit)) + (_per(units) | (GAP + inverse)).ques) | inverse


def unit_phrases(forms: str) -> Fst:
    """These units, their powers, and one of them for each of another: cm², m/s.

    The forms are parted by spaces, as in `units.tsv`.
    """
    units = [each for each in _listed() if each.form.replace(" ", "_") in forms.split()]
    unit = readings((each.form, each.name) for each in units)
    return _phrases(unit, units).optimize()


@rule
def measures() -> Fst:
    """5 km/hr → पाँच किलोमीटर प्रति घंटा; 19 m² → उन्नीस वर्ग मीटर; 1.5 yr → डेढ़ साल."""
    units = _units()
    unit = readings((each.form, each.name) for each in units)
    singular = readings(
        (each.form, SINGULARS[each.name]) for each in units if each.name in SINGULARS
    )
    oblique = readings((each.form, each.name) for each in units if each.name in SINGULARS)
    one = readings([("1", "एक")]) + GAP
    area = QUANTITY + (GAP + skip(any_text("xX×")) + GAP + say("बाई") + QUANTITY) ** (1, 2)
    halves = readings([("1.5", "डेढ़"), ("2.5", "ढाई")])
    halved = readings((each.form, each.after_half) for each in units if each.after_half)
    return pynini.union(
        signed("measure", (AMOUNT | area) + GAP_TO_LIST + _phrases(unit, units)),
        token("measure", one + oblique, after=cue_after("oblique"), cost=FAVOURED),
        token("measure", AMOUNT + (any_text(["/µL", "/μL"]) @ _per(units))),
        token(
            "measure",
            (halves + GAP + halved) | (one + singular),
            cost=FAVOURED,
        ),
    )


@rule
def letters_as_units() -> Fst:
    """A letter that is as often a label, or another unit, needs a cue: 98.6 F बुख़ार; 45m देरी."""
    doubtful = readings((each.form, each.name) for each in _listed() if each.needs == "cue")
    amperes = (AMOUNT + skip(" A")) | ((DIGIT @ WHOLE) + DECIMALS.ques + skip("A"))
    degrees = readings([("C", "डिग्री सेल्सियस"), ("F", "डिग्री फारेनहाइट")])
    few = DIGIT ** (1, 2) @ COUNT
    return pynini.union(
        cued("measure", AMOUNT + GAP + doubtful, "science", FAVOURED),
        cued("measure", amperes + say("ऐम्पियर"), "current", FAVOURED),
        cued("measure", AMOUNT + GAP + degrees, "temperature", FAVOURED),
        cued("measure", few + skip("m") + say("मिनट"), "minutes", FAVOURED),
        cued("measure", few + readings([("Y", "साल"), ("M", "महीने")]), "period", FAVOURED),
        token("measure", QUANTITY + skip("p") + say("पैसे"), after=followed_by(text("/"))),
    )


@rule
def sides() -> Fst:
    """5x5 → पाँच बाई पाँच, and 8 x 9 → आठ गुणा नौ, unless cues say otherwise; 2x तेज़ has गुना."""

    def joined(gap: Fst, word: str) -> Fst:
        return QUANTITY + (gap + skip(any_text("xX")) + gap + say(word) + QUANTITY) ** (1, 2)

    return pynini.union(
        weighed("measure", joined(GAP, "बाई"), "size", USUAL),
        token("formula", joined(skip(SPACE), "गुणा"), cost=USUAL - 0.5),
        cued("formula", joined(GAP, "गुणा"), "sum", USUAL),
        cued("measure", QUANTITY + skip(any_text("xX")) + say("गुना"), "multiple", FAVOURED),
    )


@rule
def ticks() -> Fst:
    """43" → तैंतालीस इंच; 5'8" → पाँच फीट आठ इंच; 23°30' has मिनट. It leaves a closing quote."""
    single, double = skip(any_text("'’′")), skip(any_text(['"', "”", "''", "″"]))
    size = ((DIGIT ** (1, 2) | text("100")) @ WHOLE) + DECIMALS.ques
    feet, inches = size + single + say("फीट"), size + double + say("इंच")
    by = GAP + skip(any_text("xX×")) + GAP + say("बाई")
    sixtieths = GAP + named(in_range(0, 59))
    minutes = sixtieths + single + say("मिनट") + (sixtieths + double + say("सेकंड")).ques
    degrees = WHOLE + DECIMALS.ques + skip("°") + say("डिग्री")
    bearing = GAP + readings(BEARINGS.items())
    minute_of_play = named(in_range(10, 120)) + pynutil.insert(text("वें"))
    quoted = any_text(" \n(:-—") + any_text("\"“'‘") + any_but("\"”'’").star
    closing = any_text("\"”'’") + any_but(string.digits + "x×")
    sure = pynini.union(
        feet + GAP + inches,
        (feet + by + feet) | (inches + by + inches),
        (degrees + minutes + bearing.ques) | (degrees + bearing),
        (DIGIT @ WHOLE)
        + skip("/")
        + say("बटा")
        + (any_text(["2", "4", "8", "16"]) @ WHOLE)
        + double
        + say("इंच"),
        size + skip("″") + say("इंच"),
    )
    return pynini.union(
        token("measure", sure, cost=FAVOURED),
        cued("measure", minute_of_play + single + say("मिनट"), "match minute", USUAL),
        token("measure", feet | inches, after=followed_by(any_but(string.digits + "s"))),
        token(
            "cardinal",
            size,
            before=preceded_by(quoted),
            after=followed_by(closing),
            cost=OVERRIDING,
        ),
    )


@rule
def lone_units() -> Fst:
    """3 लाख किमी → तीन लाख किलोमीटर. सेमी needs a number, in words if not in digits.

    ₹99/mo ends in प्रति महीना. m/s needs nothing, and m is a unit after a formula such as $5$.
    """
    units = _units()

    def needing(*needs: str) -> Fst:
        unit = readings((each.form, each.name) for each in units if each.needs in needs)
        return unit | _powers(unit)

    per = _per(units).ques
    rate = (text("/") + (LATIN | any_text("µμ")) + LATIN + ANY) @ _per(units)
    school = unit_phrases(SCHOOL_UNITS)
    formula_end = (DIGIT | text("}")) + any_text(["$", r"\)", r" \)"]) + SPACE
    compound = any_text(COMPOUND_UNITS.split()) @ _phrases(
        needing("digits", "number", "nothing"), units
    )
    return pynini.union(
        token("measure", school, before=preceded_by(formula_end), cost=FAVOURED),
        token("measure", compound, cost=FAVOURED - 0.25),
        token("measure", needing("nothing") + per),
        token("measure", rate, before=cue_before("per")),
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
