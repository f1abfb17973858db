"""Lengths of time that have several parts. One part alone, as in 15 min, is a measure."""

import functools
import itertools

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, without
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._cues import cue_before, cued
from grammars.verbalizing._quantities import COUNT, DECIMALS, counted
from grammars.verbalizing._spans import (
    DIGIT,
    FAVOURED,
    GAP,
    USUAL,
    VISARGA,
    say,
    spoken,
    token,
    words,
    written,
)

_COLON = skip(any_text([":", VISARGA]))


@rule
def durations() -> Fst:
    """2h 15m → दो घंटे पंद्रह मिनट; 3:45 मिनट → तीन मिनट पैंतालीस सेकंड. It leaves 10:30 मिनट पर.

    With no unit after it, 1:05:30 needs a cue such as अवधि. Only a race has hundredths: 3:02.45.
    """
    rows = read_table(
        "verbalizing/durations.tsv",
        lambda forms, one, many: (written(forms).split(), spoken(one), spoken(many)),
        columns=3,
    )
    count = DIGIT ** (1, 3) @ COUNT
    amounts = [counted(count, one, many) for _, one, many in rows]
    parts = [
        amount + GAP + skip(any_text(forms))
        for amount, (forms, _, _) in zip(amounts, rows, strict=True)
    ]
    lettered = pynini.union(
        *(
            functools.reduce(lambda left, right: left + GAP + right, parts[first:last])
            for first, last in itertools.combinations(range(len(parts) + 1), 2)
            if last - first > 1
        )
    )
    _, hours, minutes, seconds = amounts
    sixtieths = any_text("012345") + DIGIT

    def then(amount: Fst) -> Fst:
        return _COLON + (skip("00") | (without(sixtieths, text("00")) @ amount))

    hours, minutes_first = (DIGIT ** (1, 2) @ each for each in (hours, minutes))
    in_hours = hours + then(minutes) + then(seconds).ques
    in_minutes = minutes_first + then(seconds)
    named_hours = in_hours + skip(words([" घंटे", " घंटा", " घंटों"]))
    named_minutes = in_minutes + skip(any_text([" मिनट", " min", " mins"]))
    nights, days = counted(count, "रात", "रात") + skip("N"), amounts[0] + skip("D")
    tour = (nights + skip("/").ques + days) | (days + skip("/").ques + nights)
    no_hours = skip(any_text(["0:", "00:"]))
    in_full = hours + then(minutes) + then(seconds)
    timed = minutes_first + _COLON + (sixtieths @ COUNT) + DECIMALS + say("सेकंड")
    timed += skip(any_text([" मिनट", " सेकंड"])).ques
    return pynini.union(
        token("time", lettered | named_hours | tour | timed, cost=FAVOURED),
        cued("time", in_full, "race", USUAL),
        token("time", named_minutes, cost=FAVOURED - 0.25),
        token("time", in_hours, before=cue_before("hours"), cost=FAVOURED),
        cued(
            "time",
            in_minutes | in_full | (no_hours + in_minutes),
            "duration",
            USUAL,
        ),
    )
