"""Times of day."""

from collections.abc import Iterator

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, text_map
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after, cue_before, cued
from grammars.verbalizing._quantities import CLOSE, OPEN, SPACED_UNTIL, in_range, named
from grammars.verbalizing._spans import (
    ANY,
    ANY_BEFORE,
    CHARACTER,
    DIGIT,
    FAVOURED,
    GAP,
    LETTER,
    OVERRIDING,
    SPACE,
    UNLIKELY,
    USUAL,
    VISARGA,
    apart,
    dottings,
    followed_by,
    say,
    token,
    words,
)
from grammars.verbalizing.ranges import dash_between

# The part of the day that an announcer names for each hour, in place of AM or PM.
DAY_PARTS: dict[str, dict[str, tuple[int, ...]]] = {
    "AM": {"रात": (0, 12, 1, 2, 3), "सुबह": (4, 5, 6, 7, 8, 9, 10, 11)},
    "PM": {"दोपहर": (12, 1, 2, 3), "शाम": (4, 5, 6, 7), "रात": (8, 9, 10, 11)},
}
_IN_DEVANAGARI = {"AM": ("एएम", "ए.एम."), "PM": ("पीएम", "पी.एम.")}
_COLON, _POINT = skip(any_text([":", VISARGA])), skip(".")
_HOUR = named(in_range(0, 24))
_SIXTIETHS = named(DIGIT**2 @ in_range(1, 59))
_BAJE = any_text(["बजे", "baje", "Baje", "bje", "bajhe", "bajey"])
_O_CLOCK = GAP + skip(_BAJE)
_HOURS = GAP + skip(any_text(["hrs", "Hrs", "HRS", "hours"]))


def _past_the_hour() -> Fst:
    minutes = _SIXTIETHS + say("मिनट")
    seconds = _COLON + _SIXTIETHS + say("सेकंड")
    no_seconds = (_COLON + skip("00")).ques
    return pynini.union(
        skip("00") + no_seconds + say("बजे"),
        say("बजकर") + minutes + (seconds | no_seconds),
        say("बजकर") + skip("00") + seconds,
    ).optimize()


def _in_sentence(time: Fst, before: Fst = ANY_BEFORE, cost: float = FAVOURED) -> Fst:
    """बजे means "at", and मिनट does not: 9:30 बजे खुलेगी gains a पर, and 5 PM पर loses one."""
    said = (CHARACTER | any_text([OPEN, CLOSE])).star
    on_the_hour = (time @ (said + text("बजे "))).optimize()
    with_o_clock = (ANY + _BAJE) @ time
    past_the_hour = (with_o_clock @ (said + any_text(["मिनट ", "सेकंड "]))).optimize()
    return pynini.union(
        token("time", time | (on_the_hour + skip(" पर")), before=before, cost=cost),
        token(
            "time",
            past_the_hour + say("पर"),
            before=before,
            after=followed_by((SPACE + LETTER) | text("।")),
            cost=cost - 0.5,
        ),
        token("time", past_the_hour, before=before, after=cue_after("postposition"), cost=cost),
    )


def _twelve_hour_times() -> Iterator[tuple[str, Fst, Fst]]:
    """For each part of the day: its name, a time in it, and such a time with AM or PM."""
    past = (_COLON | _POINT | skip(" : ")) + _past_the_hour()
    for half, parts in DAY_PARTS.items():
        latin = [half, f"{half[0]}.M.", f"{half[0]}.M"]
        mark = GAP + skip(any_text([*latin, *map(str.lower, latin), half.title()]))
        # After a bare number, पीएम is a prime minister.
        hindi = GAP + skip(words(each for form in _IN_DEVANAGARI[half] for each in dottings(form)))
        for part, hours in parts.items():
            typed = {(form.format(n), str(n or 12)) for n in hours for form in ("{}", "{:02}")}
            typed |= {(str(n + 12), str(n)) for n in hours if half == "PM" and n < 12}
            hour = named(text_map(typed))
            marked = hour + ((say("बजे") + mark) | (past + (mark | hindi))) + _O_CLOCK.ques
            yield part, hour + past.ques, marked.optimize()


@rule
def times() -> Fst:
    """8:00 → आठ बजे; 11:50 → ग्यारह बजकर पचास मिनट; 1430 hrs → चौदह बजकर तीस मिनट.

    A point does for the colon before बजे, or beside a cue such as सुबह. It leaves 10.40 डिग्री.
    """
    past = _past_the_hour()
    with_colon, with_point = _HOUR + _COLON + past, _HOUR + _POINT + past
    spaced = _HOUR + GAP + _COLON + GAP + past
    either = (with_colon | with_point).optimize()
    said_already = skip(" मिनट") | _HOURS
    unparted = (DIGIT**2 @ _HOUR) + (DIGIT**2 @ past)
    start = ((either | _HOUR) + SPACED_UNTIL).optimize()
    one = pynini.union(
        with_colon + said_already.ques,
        (either | spaced | unparted) + _O_CLOCK,
        unparted + _HOURS,
    )
    stretch = pynini.union(
        with_colon + SPACED_UNTIL + with_colon + _HOURS.ques,
        _HOUR + skip(any_text("-–")) + say("से") + with_colon,
        start + (either | spaced) + _O_CLOCK,
        unparted + (SPACED_UNTIL | text(" से ")) + unparted + (_HOURS | _O_CLOCK),
    )
    dotted = (with_point + SPACED_UNTIL).ques + with_point + said_already.ques
    return pynini.union(
        _in_sentence(one.optimize()),
        token("time", stretch, cost=FAVOURED),
        cued("time", dotted, "time", UNLIKELY),
        cued("time", with_colon + skip(" मिनट"), "clock", FAVOURED),
    )


@rule
def stretches_of_time() -> Fst:
    """सुबह 9 - शाम 5 बजे has से. 1:00-1:30 बजे होगा gains a तक, as मिनट alone would not do."""
    day_part = words(part for parts in DAY_PARTS.values() for part in parts) + SPACE
    figures = DIGIT ** (1, 2) + (any_text(":.") + DIGIT**2).ques
    first = (DIGIT + text(" बजे")) | (DIGIT + text(":") + DIGIT**2) | (day_part + figures)
    last = (day_part + DIGIT) | (figures + text(" बजे"))
    start = _HOUR + (_COLON + _past_the_hour()).ques + SPACED_UNTIL
    past = apart(start + _HOUR + _COLON + say("बजकर") + _SIXTIETHS + say("मिनट") + _O_CLOCK)
    return pynini.union(
        dash_between(first, last),
        token("time", past + say("तक"), after=followed_by(SPACE + LETTER), cost=FAVOURED - 0.5),
        token("time", past, after=cue_after("postposition"), cost=FAVOURED),
    )


@rule
def twelve_hour_times() -> Fst:
    """5 PM → शाम पाँच बजे; 9-11 AM → सुबह नौ से ग्यारह बजे. After शाम, the part is not said again."""
    found = list(_twelve_hour_times())
    bare = pynini.union(*(marked for _, _, marked in found)).optimize()
    one = pynini.union(*(say(part) + marked for part, _, marked in found)).optimize()
    within_part = pynini.union(
        *(say(part) + start + SPACED_UNTIL + marked for part, start, marked in found)
    )
    any_start = _HOUR + ((_COLON | _POINT) + _past_the_hour()).ques
    until = SPACED_UNTIL | (skip(" to ") + say("से"))
    return pynini.union(
        _in_sentence(one),
        _in_sentence(bare, cue_before("day part")),
        token("time", within_part | (one + until + one), cost=FAVOURED),
        token("time", any_start + until + one, cost=USUAL),
        token(
            "cardinal",
            _HOUR,
            before=cue_before("slot"),
            after=followed_by(any_text([" : 10", " : 11", " : 12"])),
            cost=OVERRIDING,
        ),
        token(
            "time",
            (bare + until + one) | (any_start + until + bare),
            before=cue_before("day part"),
            cost=FAVOURED,
        ),
    )
