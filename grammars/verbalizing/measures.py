"""Numbers with units."""

import pynini
from pynini import Fst

from grammars.inventory import any_text
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._spans import (
    AMOUNT,
    FAVOURED,
    GAP,
    QUANTITY,
    readings,
    say,
    skip,
    spoken,
    token,
    written,
)

# After एक and प्रति.
SINGULARS = {"घंटे": "घंटा", "महीने": "महीना", "हफ़्ते": "हफ़्ता"}


def _parse(forms: str, name: str, after_half: str) -> list[tuple[str, str, str]]:
    return [
        (written(form), spoken(name), after_half and spoken(after_half)) for form in forms.split()
    ]


@rule
def measures() -> Fst:
    """5 km/hr → पाँच किलोमीटर प्रति घंटा; 19 m² → उन्नीस वर्ग मीटर; 1.5 yr → डेढ़ साल."""
    rows = [
        row
        for rows in read_table("verbalizing/units.tsv", _parse, columns=3, optional=1)
        for row in rows
    ]
    unit = readings((form, name) for form, name, _ in rows)
    singular = readings((form, SINGULARS.get(name, name)) for form, name, _ in rows)
    length = any_text(["m", "km", "cm", "mm", "dm", "ft", "in", "yd", "mi"]) @ unit
    raised = (say("वर्ग") + length + skip(any_text("²2"))) | (
        say("घन") + length + skip(any_text("³3"))
    )
    per = skip("/") + say("प्रति") + (singular | raised | readings([("s", "सेकंड")]))
    sides = QUANTITY + (GAP + skip(any_text("xX×")) + GAP + say("बाई") + QUANTITY) ** (1, 2)
    halves = readings([("1.5", "डेढ़"), ("2.5", "ढाई")])
    halved = readings((form, name) for form, _, name in rows if name)
    return pynini.union(
        token("measure", ((AMOUNT | sides) + GAP + (unit | raised) + per.ques)),
        token(
            "measure",
            QUANTITY + (GAP + skip(any_text("xX")) + GAP + say("बाई") + QUANTITY) ** (1, 2),
        ),
        token(
            "measure",
            (halves + GAP + halved) | (readings([("1", "एक")]) + GAP + singular),
            cost=FAVOURED,
        ),
    )
