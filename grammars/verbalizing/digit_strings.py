"""Numbers that name a thing, and so are said digit by digit."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, without
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after, cue_before, cued
from grammars.verbalizing._quantities import LONGEST_NUMBER, named
from grammars.verbalizing._spans import (
    CAPITAL,
    CERTAIN,
    DIGIT,
    FAVOURED,
    LAST_RESORT,
    NONLETTER,
    NONZERO,
    UNLIKELY,
    USUAL,
    alone,
    apart,
    followed_by,
    holding,
    preceded_by,
    say,
    token,
    words,
)
from grammars.verbalizing.initials import letters

# Only the strongest cues outweigh this.
ROUND_CODE_COST = LAST_RESORT + 3
LONGEST_SAID_MASK = 6
_ROUND = DIGIT.plus + text("000")


@rule
def telephone_numbers() -> Fst:
    """+91 98765 43210, 011-23456789, 1800 180 1551: known by their shapes alone."""
    gap, dash = skip(any_text(" -")), skip("-")
    mobile = any_text("6789") + DIGIT**4 + gap.ques + DIGIT**5
    grouped = (DIGIT.plus + (gap + DIGIT.plus).star) @ DIGIT ** (10, 13)
    toll_free = any_text(["1800", "1860", "0800"])
    phone = pynini.union(
        mobile,
        text("91") + gap + mobile,
        skip("+") + say("प्लस") + grouped,
        text("0") + DIGIT ** (1, 4) + gap + (DIGIT ** (6, 8) | (DIGIT**4 + gap + DIGIT**4)),
        toll_free + gap + ((DIGIT ** (2, 4) + gap + DIGIT ** (3, 4)) | DIGIT ** (6, 7)),
        toll_free + without(DIGIT ** (6, 7), _ROUND),
        DIGIT ** (3, 5) + (dash + DIGIT ** (3, 5)) ** (2, 3),
        DIGIT**4 + (skip(" ") + DIGIT**4) ** (2, 3),
    )
    return token("telephone", apart(phone), cost=FAVOURED)


def _before_registration_number() -> Fst:
    """A number plate up to its last group: UP 32 AB, or यूपी 32 एबी."""
    gap = any_text(" -").ques
    name = words(name for _, name, _ in letters())
    return NONLETTER + pynini.union(
        *(
            letter + gap + letter + gap + DIGIT ** (1, 2) + gap + (letter + gap) ** (1, 3)
            for letter in (CAPITAL, name)
        )
    )


@rule
def digit_strings() -> Fst:
    """ट्रेन 12951, उड़ान AI 171, दिल्ली-110001, and any digits that nothing else reads, as 007.

    Each kind of name has its length and its cues. A round number is seldom a name: फ़ोन 15000 में.
    """
    long = DIGIT**4 + DIGIT.star
    in_halves = DIGIT**3 + skip(any_text(" -")) + DIGIT**3
    groups = DIGIT ** (3, 4) + (text(" ") + DIGIT ** (3, 4)) ** (2, 3)
    # Groups of four need no cue, and are read with the telephone numbers.
    in_groups = without(groups, (DIGIT**4 + text(" ").ques).plus) @ (DIGIT | skip(" ")).plus
    train = without(DIGIT**5, _ROUND)
    gap = any_text(" -").ques
    state, series = preceded_by(NONLETTER + CAPITAL**2 + gap), followed_by(gap + CAPITAL)
    postal_code = without(NONZERO + DIGIT**5, _ROUND) | (NONZERO + DIGIT**2 + skip(" ") + DIGIT**3)
    return pynini.union(
        cued("digits", without(long, _ROUND) | in_halves | in_groups, "code", UNLIKELY),
        cued("digits", without(DIGIT + long, _ROUND), "serial", UNLIKELY),
        cued("digits", DIGIT**3 | (text("0") + DIGIT), "short code", UNLIKELY),
        token("digits", long @ _ROUND, before=cue_before("code"), cost=ROUND_CODE_COST),
        token("digits", DIGIT**4, before=cue_before("serial"), after=cue_after("status")),
        token("digits", long @ _ROUND, after=cue_after("own code")),
        cued("digits", train + (skip(any_text("/-")) + say("और") + train).ques, "train", UNLIKELY),
        cued("digits", without(DIGIT ** (3, 4), DIGIT.plus + text("00")), "flight", UNLIKELY),
        cued("digits", postal_code, "postal code", UNLIKELY),
        token("digits", DIGIT**4, before=preceded_by(_before_registration_number()), cost=CERTAIN),
        token("digits", text("0") + DIGIT, before=state, after=series, cost=CERTAIN),
        token("digits", DIGIT**LONGEST_NUMBER + DIGIT.plus, cost=FAVOURED),
        alone("digits", text("0") + DIGIT),
        token("digits", DIGIT.plus, cost=LAST_RESORT),
    )


@rule
def long_numbers() -> Fst:
    """Seven digits or more with no comma name a thing, unless they are round or cues count them."""
    digits = without(NONZERO + DIGIT**6 + DIGIT.star, _ROUND)
    count = named(digits)
    return pynini.union(
        token("digits", apart(digits), cost=USUAL - 0.5),
        cued("cardinal", apart(count), "count", USUAL),
        alone("cardinal", apart(count), cost=USUAL - 0.75),
    )


@rule
def references() -> Fst:
    """402-1234567-8901, CMP/2025/0451 and TKT-4821: every group is said digit by digit.

    It leaves dates, ranges, and the year of IPL-2024.
    """
    mark = any_text("-/")
    groups = (DIGIT.plus + (mark + DIGIT.plus).plus).optimize()
    digits = (DIGIT | skip(mark)).plus
    padded = holding(mark + text("0") + DIGIT**2)
    long = holding(DIGIT**5)
    unmistakable = groups @ (padded | (long @ holding(mark + DIGIT.plus + mark)))
    serial = without(DIGIT**4 + DIGIT.star, (any_text(["19", "20"]) + DIGIT**2) | _ROUND)
    prefix = preceded_by(CAPITAL + mark)
    date = (DIGIT ** (1, 2) + mark) ** 2 + any_text(["19", "20"]) + DIGIT**2
    several = holding(mark + DIGIT.plus + mark) @ holding(DIGIT**3)
    cued_groups = without(groups @ (holding(DIGIT**4) | several).optimize(), date)
    return pynini.union(
        token("digits", unmistakable @ digits),
        token("digits", (serial | (groups @ long)) @ digits, before=prefix, cost=USUAL - 0.5),
        token("digits", skip("#") + say("नंबर") + CAPITAL.plus + skip("-").ques + serial),
        cued("digits", cued_groups @ digits, "code", UNLIKELY),
    )


@rule
def masked_numbers() -> Fst:
    """****1234 or XXXX-XXXX-1234 → एक दो तीन चार. A few X's are said, as in 98XXXXXX10."""
    gap = any_text(" -").ques
    cross = any_text("Xx")
    stars = any_text("*•") ** 2 + (gap + any_text("*•")).star
    crosses = cross ** (LONGEST_SAID_MASK + 1) + cross.star | (
        cross**4 + (any_text(" -") + cross ** (2, 4)).plus
    )
    said = skip(cross) + say("एक्स")
    shown = DIGIT ** (2, 6)
    return token("digits", skip("*") + DIGIT**4, before=cue_before("code")) | token(
        "digits",
        (skip((stars | crosses) + gap) + shown)
        | (DIGIT.star + said ** (2, LONGEST_SAID_MASK) + skip(text("-").ques) + shown)
        | (shown + said ** (3, LONGEST_SAID_MASK))
        | (shown + (skip("*") + say("स्टार")) ** (3, LONGEST_SAID_MASK) + shown),
    )
