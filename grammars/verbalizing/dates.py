"""Dates in figures."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import (
    ANY,
    DIGIT,
    FAVOURED,
    before_word,
    in_range,
    named,
    readings,
    skip,
    token,
)
from grammars.verbalizing.years import months, year


@rule
def dates() -> Fst:
    """15/08/1947 → पंद्रह अगस्त उन्नीस सौ सैंतालीस. The day is first unless it cannot be.

    Without a year, only a padding zero tells a date (06-05) from a range (10-12).
    """
    names = readings((str(number), name) for number, name in months())
    month, day = in_range(1, 12) @ names, named(in_range(1, 31))
    late_day = named(in_range(13, 31))
    short_year = named(DIGIT**2 @ in_range(0, 99))
    two_digit_month = DIGIT**2 @ month
    forms = []
    for mark in map(skip, "-/."):
        day_and_month = (day + mark + month) | (month + mark + late_day)
        forms.append(day_and_month + mark + year())
        forms.append((DIGIT**2 @ day) + mark + two_digit_month + mark + short_year)
        # The parts come out as they are written, so an ISO date is said year first.
        forms.append(year() + mark + two_digit_month + mark + day)
    dash = skip("-")
    padded = (text("0") + DIGIT + text("-") + DIGIT**2) | (DIGIT**2 + text("-0") + DIGIT)
    forms.append(padded @ ((day + dash + month) | (month + dash + late_day)))
    forms.append(two_digit_month + skip(any_text("-/")) + (any_text(["19", "20"]) + ANY) @ year())
    named_month = before_word(name for _, name in months())
    padded_day = token("date", (text("0") + DIGIT) @ day, after=named_month, cost=FAVOURED)
    return token("date", pynini.union(*forms), cost=FAVOURED) | padded_day
