"""Symbols that are read aloud."""

import string

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._cues import cue_after, cue_before
from grammars.verbalizing._minus import MINUS, TRUE_MINUS
from grammars.verbalizing._quantities import FIGURES, QUANTITY
from grammars.verbalizing._spans import (
    ANY_BEFORE,
    CAPITAL,
    DASH,
    DEVANAGARI,
    DIGIT,
    FAVOURED,
    LATIN,
    NONLETTER,
    OVERRIDING,
    SPACE,
    VISARGA,
    any_but,
    context_after,
    followed_by,
    preceded_by,
    readings,
    say,
    spoken,
    token,
    written,
)


def _parse(symbol: str, name: str, only: str) -> tuple[str, str, str]:
    return written(symbol.removeprefix("\\")), spoken(name), one_of(only, ("", "numeric"))


@rule
def symbols() -> Fst:
    """& → और; #1 → नंबर एक; 5*3 → पाँच गुणा तीन; रुपये/किलो → रुपये प्रति किलो. An arrow is silent.

    In नंबर #5, the word is said once.
    """
    rows = read_table("verbalizing/symbols.tsv", _parse, columns=3, optional=1)
    anywhere = readings((symbol, name) for symbol, name, only in rows if not only)
    numeric = readings((symbol, name) for symbol, name, only in rows if only)
    times = [
        token(
            "symbol",
            readings([("*", "गुणा")]),
            before=preceded_by(DIGIT + gap),
            after=followed_by(gap + DIGIT),
            cost=FAVOURED,
        )
        for gap in (text(""), SPACE)
    ]
    per, number = readings([("/", "प्रति")]), readings([("#", "नंबर")])
    return pynini.union(
        token("symbol", anywhere),
        token("symbol", numeric, after=followed_by(any_text("₹$").ques + DIGIT)),
        token("symbol", number, before=cue_before("code"), after=followed_by(CAPITAL.plus + DIGIT)),
        token("symbol", per, before=cue_before("per"), after=cue_after("per")),
        token("punctuation", skip(any_text(["=>", "==>", "->", "-->"]))),
        token("markup", skip("#"), before=cue_before("numbered"), after=followed_by(DIGIT)),
        token(
            "markup", skip("~"), before=cue_before("about"), after=followed_by(DIGIT | text("₹"))
        ),
        *times,
    )


@rule
def operators() -> Fst:
    """Signs that only a sum makes operators: चाल = दूरी / समय; 10 - 4 कितना; 2 x आधार; 5! का मान."""
    minus, times = skip(DASH) + say("माइनस"), readings([("x", "गुणा"), ("*", "गुणा")])
    after_number = preceded_by(DIGIT + SPACE)
    return pynini.union(
        token(
            "symbol",
            minus | times | readings([("/", "बटा")]),
            before=cue_before("operand"),
            after=cue_after("operand"),
            cost=FAVOURED,
        ),
        token(
            "symbol",
            minus,
            before=after_number,
            after=context_after(SPACE + FIGURES) + cue_after("sum"),
        ),
        token(
            "symbol",
            times,
            before=after_number,
            after=followed_by(SPACE + (DEVANAGARI | text("₹"))),
        ),
        token(
            "symbol",
            readings([("/", "बटा")]),
            before=preceded_by(text(")")),
            after=followed_by(DIGIT),
        ),
        token(
            "formula",
            skip("|") + say("मापांक") + (LATIN | ((MINUS | TRUE_MINUS) + QUANTITY)) + skip("|"),
            before=preceded_by(any_text(" \n")),
            after=followed_by(SPACE + DEVANAGARI),
        ),
        token("symbol", readings([("~", "समरूप")]), after=followed_by(SPACE.ques + any_text("△∆Δ"))),
        token(
            "symbol",
            readings([("!", "फ़ैक्टोरियल")]),
            before=preceded_by(DIGIT),
            after=cue_after("factorial"),
        ),
    )


@rule
def hyphens() -> Fst:
    """A dash is no minus after a label, or before what has no sign: सेक्टर -14, -5 लोग, -10:30.

    In माइनस -5, the sign is said once.
    """

    def hyphen(before: Fst, after: Fst) -> Fst:
        return token(
            "punctuation", skip(any_text("-–")), before=before, after=after, cost=OVERRIDING
        )

    non_digit = any_but(string.digits)
    whole = DIGIT.plus + (any_but(string.digits + ".") | (text(".") + non_digit))
    unsigned = pynini.union(
        DIGIT ** (1, 2) + any_text([":", VISARGA]) + DIGIT**2,
        DIGIT ** (1, 4) + (any_text("-/.") + DIGIT ** (1, 2)) ** 2,
        text("0") + DIGIT,
        DIGIT**10,
    )
    return pynini.union(
        hyphen(cue_before("label") + skip(SPACE), followed_by(text("₹").ques + whole)),
        hyphen(ANY_BEFORE, followed_by(unsigned)),
        hyphen(ANY_BEFORE, context_after(DIGIT.plus) + cue_after("label")),
        hyphen(preceded_by(NONLETTER + text("माइनस ")), followed_by(DIGIT)),
    )
