"""Dates, in figures or with a month in English."""

from collections.abc import Iterable
from typing import NamedTuple

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._cues import cue_after, cued
from grammars.verbalizing._quantities import SPACED_UNTIL, in_range, named
from grammars.verbalizing._spans import (
    ANY,
    DEVANAGARI,
    DIGIT,
    FAVOURED,
    GAP,
    NO_ENGLISH_AFTER,
    NO_ENGLISH_BEFORE,
    NONLETTER,
    SPACE,
    UNLIKELY,
    followed_by,
    readings,
    say,
    spoken,
    token,
    words,
    written,
)
from grammars.verbalizing.ranges import dash_between
from grammars.verbalizing.years import LAST_TWO, year

# To say a year last that is written first, a transducer needs states for each year and month.
REORDERED_YEARS = range(2015, 2036)
_DAY = named(in_range(1, 31)).optimize()


class Month(NamedTuple):
    number: str
    name: str
    english: str
    abbreviations: list[str]


def _months() -> list[Month]:
    def parse(number: str, name: str, english: str, abbreviations: str) -> Month:
        return Month(number, spoken(name), written(english), written(abbreviations).split())

    return read_table("verbalizing/months.tsv", parse, columns=4)


def _year_first(months: list[Month]) -> Fst:
    """2024-03-15 → पंद्रह मार्च दो हज़ार चौबीस."""
    mark = skip(any_text("-/."))
    day = (DIGIT**2 @ _DAY).optimize()
    dates = []
    for number in REORDERED_YEARS:
        said = pynini.project(text(str(number)) @ year(), "output").optimize()
        rests = (skip(f"{each.number:0>2}") + mark + day + say(each.name) for each in months)
        dates.append(skip(str(number)) + mark + pynini.union(*rests) + pynutil.insert(said))
    return pynini.union(*dates)


@rule
def dates() -> Fst:
    """15/08/1947 → पंद्रह अगस्त उन्नीस सौ सैंतालीस. The day is first unless it cannot be.

    Without a year, a padding zero (06-05) or a cue (दिनांक 15/8) tells a date from a range.
    """
    months = _months()
    month = in_range(1, 12) @ readings((each.number, each.name) for each in months)
    day, late_day = _DAY, named(in_range(13, 31))
    two_digit_month = DIGIT**2 @ month
    forms, as_written = [], []
    for mark in map(skip, "-/."):
        day_and_month = (day + mark + month) | (month + mark + late_day)
        forms.append(day_and_month + mark + year())
        forms.append((DIGIT**2 @ day) + mark + two_digit_month + mark + LAST_TWO)
        as_written.append(year() + mark + two_digit_month + mark + day)
    forms.append(day + skip("/") + month + skip("/") + LAST_TWO)
    sign = any_text("-/")
    mark = skip(sign)
    padded = (text("0") + DIGIT + sign + DIGIT**2) | (DIGIT**2 + sign + text("0") + DIGIT)
    forms.append(padded @ ((day + mark + month) | (month + mark + late_day)))
    forms.append(two_digit_month + mark + (any_text(["19", "20"]) + ANY) @ year())
    named_month = followed_by(any_text(" -").ques + words(each.name for each in months) + NONLETTER)
    return pynini.union(
        token("date", pynini.union(*forms, _year_first(months)), cost=FAVOURED),
        token("date", pynini.union(*as_written)),
        token("date", (text("0") + DIGIT) @ day, after=named_month, cost=FAVOURED),
        cued("date", day + skip("/") + month, "date", UNLIKELY),
        cued("date", two_digit_month + skip("/") + LAST_TWO, "expiry", UNLIKELY),
    )


def _cased(forms: Iterable[str]) -> list[str]:
    return [each for form in forms for each in (form, form.upper())]


def _with_month(names: dict[str, list[str]]) -> tuple[Fst, Fst]:
    """Dates with these forms of the months: those with spaces in them, and those without."""
    month = readings((form, name) for name, forms in names.items() for form in forms)
    day = _DAY + skip(any_text(["st", "nd", "rd", "th"])).ques
    days = day + (SPACED_UNTIL + day).ques
    full_year = (any_text(["19", "20"]) + DIGIT**2) @ year()
    short_year = GAP + skip(any_text("'’")) + LAST_TWO
    then_year = (skip(any_text([" ", ", ", ",", ". "])) + full_year) | short_year
    month_first = pynini.union(
        *(
            skip(any_text(forms) + text(".").ques + SPACE) + days + say(name)
            for name, forms in names.items()
        )
    )
    spaced = ((days + skip(SPACE) + month) | month_first) + then_year.ques
    mark = skip(any_text("-/")).ques
    joined = (day + mark + month + ((mark + (full_year | LAST_TWO)) | then_year).ques) | (
        month + ((mark + full_year) | short_year)
    )
    return spaced | (month + then_year), joined


@rule
def english_dates() -> Fst:
    """10 Feb, Feb 10 or 10-FEB-25 → दस फ़रवरी…. It leaves "on 10 March" and "the 2 may go"."""
    months = _months()
    forms = {each.name: [each.english, *each.abbreviations] for each in months}
    spaced, joined = _with_month(
        {name: [*_cased(each), *map(str.lower, each)] for name, each in forms.items()}
    )
    month = readings((form, each.name) for each in months for form in each.abbreviations)
    return pynini.union(
        token("date", joined | (month + SPACED_UNTIL + month), cost=FAVOURED),
        token("date", spaced | month, before=NO_ENGLISH_BEFORE, after=NO_ENGLISH_AFTER),
        token("date", spaced, after=followed_by(SPACE + DEVANAGARI) | cue_after("hindi")),
    )


def _stretches(names: list[str]) -> Fst:
    """One of a cycle's names to another. Neighbours are a pair: शनिवार-रविवार has no से."""
    following = dict(zip(names, [*names[1:], names[0]], strict=True))
    return pynini.union(
        *(
            readings([(first, first)])
            + SPACED_UNTIL
            + readings((last, last) for last in names if last not in (first, following[first]))
            for first in names
        )
    )


@rule
def stretches_of_dates() -> Fst:
    """जनवरी–मार्च, 5 मई - 2 जून and 01/04/24 - 31/03/25 have से. It leaves मई-जून."""
    months = _months()
    month = words(
        form for each in months for form in (each.name, each.english, *each.abbreviations)
    )
    day = DIGIT ** (1, 2)
    in_figures = (day + any_text("-/.")) ** 2 + DIGIT**2
    first = (month + (SPACE + DIGIT**4).ques) | (in_figures + (DIGIT**2).ques)
    last = (day + SPACE + month + NONLETTER) | in_figures
    return token("date", _stretches([each.name for each in months])) | dash_between(first, last)


@rule
def weekdays() -> Fst:
    """Wed → बुधवार; Mon-Sat or सोम-शनि → सोमवार से शनिवार. It leaves Sun Pharma.

    Without वार, only सोम begins a range, since गुरु-शनि are planets.
    """

    def parse(forms: str, name: str, also: str) -> tuple[list[str], str, str]:
        return _cased(written(forms).split()), spoken(name), one_of(also, ("", "word"))

    rows = read_table("verbalizing/weekdays.tsv", parse, columns=3, optional=1)
    day = readings((form, name) for forms, name, _ in rows for form in forms)
    sure = readings((form, name) for forms, name, also in rows if not also for form in forms)
    clipped = readings((name.removesuffix("वार"), name) for _, name, _ in rows)
    until = SPACED_UNTIL | (skip(" to ") + say("से"))
    return pynini.union(
        token(
            "date",
            pynini.union(
                day + until + day,
                (text("सोम") @ clipped) + SPACED_UNTIL + clipped,
                _stretches([name for _, name, _ in rows]),
            ),
            cost=FAVOURED,
        ),
        token("date", sure, before=NO_ENGLISH_BEFORE, after=NO_ENGLISH_AFTER, cost=FAVOURED),
        cued("date", day, "weekday", FAVOURED),
    )
