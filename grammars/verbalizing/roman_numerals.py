"""Roman numerals."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text, text_map, without
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cued
from grammars.verbalizing._quantities import UNTIL, named
from grammars.verbalizing._spans import (
    DEVANAGARI,
    FAVOURED,
    LINE_START,
    NONLETTER,
    ROMAN_SIGNS,
    SPACE,
    UNLIKELY,
    followed_by,
    holding,
    preceded_by,
    readings,
    say,
    token,
)

_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_TENS = ("", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX")
NUMERALS = {_TENS[n // 10] + _UNITS[n % 10]: n for n in range(1, 90) if n != 50}
# These are as often letters, sizes or names, and so need a cue.
ALSO_LETTERS = ("I", "V", "X", "IV", "VI", "XX", "XXX", "XL", "LI", "LV", "LX", "LIV")
REGNAL = ("प्रथम", "द्वितीय", "तृतीय", "चतुर्थ", "पंचम", "षष्ठम", "सप्तम", "अष्टम", "नवम", "दशम")


@rule
def roman_numerals() -> Fst:
    """भाग III → भाग तीन; अग्नि-V → अग्नि पाँच; जॉर्ज V → जॉर्ज पंचम; (ii) → (दो). It leaves IV ड्रिप.

    VI–VIII is a range.
    """
    capitals = text_map((form, str(n)) for form, n in NUMERALS.items())
    small = text_map((form.lower(), str(n)) for form, n in NUMERALS.items() if n < 40 and n != 10)
    signs = text_map((sign, str(index % 12 + 1)) for index, sign in enumerate(ROMAN_SIGNS))
    sure = (without(any_text(NUMERALS), any_text(ALSO_LETTERS)) @ capitals) | signs
    value = (capitals | signs).optimize()
    first_ten = readings((str(n), name) for n, name in enumerate(REGNAL, start=1))
    later = named(any_text(map(str, range(11, 40)))) + pynutil.insert(text("वें"))
    ending = skip(SPACE.ques) + any_text(["वीं", "वें", "वां", "वाँ"])
    regular = value @ any_text(str(n) for n in NUMERALS.values() if n == 5 or n > 6)
    ordinal = named(regular) + (ending | (skip("th") + pynutil.insert(text("वीं"))))
    # As the label of a list's item. (x) is a variable, and V. an initial.
    labels = [form for form, n in NUMERALS.items() if n < 20 and form not in ("V", "X")]
    item = named(any_text([*labels, *map(str.lower, labels), "v"]) @ (capitals | small))
    school = named(any_text(form for form, n in NUMERALS.items() if n <= 12) @ capitals)
    return pynini.union(
        token("roman", named(sure) | ordinal, cost=FAVOURED),
        token("roman", holding(text("II")) @ (school + UNTIL + school), cost=FAVOURED),
        cued("roman", school + UNTIL + school, "roman", UNLIKELY),
        cued("roman", named(value | small), "roman", UNLIKELY),
        cued("roman", value @ (first_ten | later), "regnal", UNLIKELY),
        cued("roman", skip("XI") + say("इलेवन"), "eleven", UNLIKELY),
        token(
            "roman",
            named(any_text(["I", "IV", "V", "VI"]) @ capitals),
            before=preceded_by(DEVANAGARI + SPACE.ques + any_text("-–")),
            after=followed_by(SPACE | any_text(",।)\r\n")),
            cost=FAVOURED,
        ),
        token(
            "roman",
            item,
            before=preceded_by(NONLETTER + text("(")),
            after=followed_by(text(")")),
            cost=FAVOURED,
        ),
        token(
            "roman",
            item,
            before=preceded_by(LINE_START),
            after=followed_by(any_text(".)") + SPACE),
            cost=FAVOURED,
        ),
        cued("acronym", readings([("X", "एक्स")]), "platform", UNLIKELY),
        cued("acronym", readings([("V", "वी"), ("I", "आई"), ("X", "एक्स")]), "letter", UNLIKELY),
    )
