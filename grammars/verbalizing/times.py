"""Times of day."""

from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.verbalizing._spans import (
    DIGIT,
    FAVOURED,
    GAP,
    in_range,
    named,
    readings,
    say,
    skip,
    token,
)


@rule
def times() -> Fst:
    """8:00 → आठ बजे; 11:50 → ग्यारह बजकर पचास मिनट. A point does for the colon before बजे."""
    hour, sixtieths = named(in_range(0, 24)), named(DIGIT**2 @ in_range(1, 59))
    minutes = sixtieths + say("मिनट")
    seconds = skip(":") + sixtieths + say("सेकंड")
    no_seconds = skip(":00").ques
    rest = (
        (skip("00") + no_seconds + say("बजे"))
        | (say("बजकर") + minutes + (seconds | no_seconds))
        | (say("बजकर") + skip("00") + seconds)
    )
    halves = [(form, "ए एम") for form in ("AM", "am", "a.m.")]
    halves += [(form, "पी एम") for form in ("PM", "pm", "p.m.")]
    suffix = GAP + (skip(text("बजे")) | readings(halves))
    clock = (hour + skip(":") + rest + suffix.ques) | (hour + skip(any_text(".")) + rest + suffix)
    return token("time", clock | (hour + GAP + readings(halves)), cost=FAVOURED)
