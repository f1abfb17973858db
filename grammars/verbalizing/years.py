"""Years, which from 1100 to 1999 are said in hundreds."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, text
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._spans import (
    DASH,
    DIGIT,
    FAVOURED,
    GAP,
    NONZERO,
    WHOLE,
    after_word,
    before_word,
    in_range,
    named,
    say,
    skip,
    spoken,
    token,
)

WORDS_BEFORE = ("सन्", "सन", "साल", "वर्ष", "संवत", "संवत्")
WORDS_AFTER = ("में", "का", "की", "के", "को", "से", "तक", "वाले", "ईसवी", "ईस्वी", "ईसा")


def months() -> list[tuple[int, str]]:
    return read_table("verbalizing/months.tsv", lambda n, name: (int(n), spoken(name)), columns=2)


def year() -> Fst:
    """Any four digits: in hundreds, but in thousands if the second digit is 0."""
    last_two = skip("00") | named(DIGIT**2 @ in_range(1, 99))
    in_hundreds = named(NONZERO + NONZERO) + say("सौ") + last_two
    return (in_hundreds | named(NONZERO + text("0") + DIGIT**2)).optimize()


@rule
def years() -> Fst:
    """सन् 1947, 1947 में → उन्नीस सौ सैंतालीस. With no such word beside it, 1947 is a cardinal."""
    likely = ((text("1") | text("20")) + DIGIT.star) @ year()
    until = skip(DASH) + say("से")
    span = likely + until + (likely | named(DIGIT**2 @ in_range(0, 99)))
    dot = any_text(".॰")
    before_christ = skip(text("ई") + dot + text(" ").ques + text("पू") + dot.ques) + say("ईसा पूर्व")
    era = GAP + (before_christ | (skip(text("ई") + dot) + say("ईसवी")))
    any_year = year() | ((DIGIT ** (1, 3)) @ WHOLE)
    before = after_word([*WORDS_BEFORE, *(name for _, name in months())])
    return pynini.union(
        token("year", likely, before=before | (before + text(", ")), cost=FAVOURED),
        token("year", likely, after=before_word(WORDS_AFTER), cost=FAVOURED),
        token("year", span | (any_year + (until + any_year).ques + era), cost=FAVOURED),
    )
