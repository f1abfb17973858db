"""Years, which from 1100 to 1999 are said in hundreds."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, without
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cued, weighed
from grammars.verbalizing._quantities import SPACED_UNTIL, UNTIL, WHOLE, in_range, named
from grammars.verbalizing._spans import (
    CERTAIN,
    DASH,
    DIGIT,
    FAVOURED,
    GAP,
    NONZERO,
    SPACE,
    UNLIKELY,
    apart,
    dottings,
    readings,
    say,
    token,
)

ERAS = {"ई.": "ईसवी", "ई.पू.": "ईसा पूर्व", "ई.पू": "ईसा पूर्व", "ई. पूर्व": "ईसा पूर्व"}
LAST_TWO = named(DIGIT**2 @ in_range(0, 99)).optimize()


def year() -> Fst:
    """Any four digits: in hundreds, but in thousands if the second digit is 0."""
    last_two = skip("00") | named(DIGIT**2 @ in_range(1, 99))
    in_hundreds = named(NONZERO + NONZERO) + say("सौ") + last_two
    return (in_hundreds | named(NONZERO + text("0") + DIGIT**2)).optimize()


def _in_centuries(first: int, last: int) -> Fst:
    return any_text(map(str, range(first, last + 1))) + DIGIT**2


@rule
def years() -> Fst:
    """(1975) → उन्नीस सौ पचहत्तर; 1950-53 → उन्नीस सौ पचास से तिरेपन. It leaves 1850 लोग.

    From 1801 on, four digits are a year unless cues make them a count. Earlier years, and round
    ones, need a cue of their own.
    """
    recent = without(_in_centuries(18, 20), DIGIT**2 + text("00"))
    early = without(_in_centuries(10, 20), recent) @ year()
    any_century = _in_centuries(10, 20) @ year()
    era = GAP + readings((each, said) for form, said in ERAS.items() for each in dottings(form))
    any_year = year() | (DIGIT ** (1, 3) @ WHOLE)
    until = (SPACED_UNTIL + any_century) | (UNTIL + LAST_TWO)
    return pynini.union(
        weighed("year", (recent @ year()) + until.ques, "year", FAVOURED),
        cued("year", early, "year", UNLIKELY),
        cued("year", early, "early year", UNLIKELY),
        weighed("year", early + until, "year", FAVOURED),
        token("year", any_year + (UNTIL + any_year).ques + era, cost=FAVOURED),
    )


@rule
def financial_years() -> Fst:
    """2024-25 or 2024/2025, where the second year follows the first, has no से."""
    mark = (SPACE.ques + DASH + SPACE.ques) | text("/")
    century = any_text(["18", "19", "20"])
    successive = pynini.union(
        *(text(f"{n:02}") + mark + century.ques + text(f"{n + 1:02}") for n in range(99))
    ).optimize()
    in_full = (century + successive) @ (year() + skip(mark) + (year() | LAST_TWO))
    turn_of_century = (text("1999") @ year()) + skip(mark + any_text(["00", "2000"]))
    short = successive @ (LAST_TWO + skip(mark) + LAST_TWO)
    return token("year", apart(in_full | (turn_of_century + say("दो हज़ार"))), cost=CERTAIN) | cued(
        "year", apart(short), "financial year", UNLIKELY
    )


@rule
def decades() -> Fst:
    """1990s → उन्नीस सौ नब्बे के दशक. Below 50s, two digits are more often seconds or an age."""
    long = (_in_centuries(18, 20) @ (DIGIT**3 + text("0"))) @ year()
    short = named(any_text("56789") + text("0"))
    decade = (long | short) + skip(any_text(["s", "'s", "’s"])) + say("के दशक")
    return token("year", decade, cost=FAVOURED)
