"""Cuts a token into runs of letters, runs of digits and signs, for `pieces.py` to say.

Each run comes after a mark that tells where it stands, and before a space.
"""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, without
from grammars.latin._alphabet import (
    APOSTROPHE,
    CAPITAL,
    CHARACTER,
    DEVANAGARI,
    DIGIT,
    LETTER,
    SIGN,
    TO_SMALL,
    costing,
    one_of,
    write,
)
from grammars.latin.english_numbers import CURRENCIES
from grammars.latin.shapes import HINDI_ENDING, SCHEME, listed_with_signs, loose_addresses
from grammars.toolkit.package import terms
from grammars.toolkit.rules import rule

IN_WORD, IN_ADDRESS, WHOLE, SPELLED, IN_CODE, YEAR, NUMBER, MONEY, OUTSIDE = "wakscynmo"
LETTERS = (LETTER + (LETTER | APOSTROPHE).star).optimize()

# Each run costs something, so that runs are as long as can be. A token is cut as a plain word only
# if it has no special shape.
_RUN, _PLAIN_WORD = 2, 8192


def _run(place: str, run: Fst, cost: float = _RUN) -> Fst:
    return write(place, cost) + run + write(" ")


def _letters(place: str) -> Fst:
    """Beside a digit or a sign, the k of 4k is a letter and no word."""
    return _run(place, without(LETTERS, LETTER)) | _run(SPELLED, LETTER)


def _word() -> Fst:
    """A point is said only between digits. 21st, 80s and doctorों stay whole."""
    digits = _run(IN_WORD, DIGIT.plus)
    suffixed = DIGIT ** (1, 3) + one_of("st nd rd th ST ND RD TH") | DIGIT ** (1, 3) + text("0s")
    return pynini.union(
        _letters(IN_WORD),
        digits + (_run(IN_WORD, text("."), -1) + digits).star,
        _run(IN_WORD, suffixed | LETTER.plus + HINDI_ENDING | without(SIGN, text("."))),
        skip(any_text(". ")),
    ).star


def _long_code() -> Fst:
    """Letters with four digits, which are a year in FY2025, and not in MH12AB1234 or xx7788."""
    with_year = _run(IN_WORD, CAPITAL.plus) + _run(YEAR, text("20") + any_text("123") + DIGIT)
    masked = text("x").plus + DIGIT**4 + DIGIT.star
    code = (CAPITAL | DIGIT).star + DIGIT**4 + (CAPITAL | DIGIT).star | masked
    runs = (_run(SPELLED, LETTER.plus) | _run(IN_CODE, DIGIT.plus)).star
    return with_year | costing(code.optimize() @ runs, 1)


def _address() -> Fst:
    """Nobody says the https://, or the last slash."""
    others = _run(IN_ADDRESS, DIGIT.plus | DEVANAGARI.plus | SIGN)
    return skip(SCHEME).ques + (_letters(IN_ADDRESS) | others).plus + skip(text("/").star)


def _number() -> Fst:
    """The sign of a currency is said after the amount."""
    amount = _run(NUMBER, (DIGIT | any_text(".,")).plus)
    money = (
        skip(sign)
        + (
            _run(NUMBER, text("1"), 0) + write(f"{MONEY}1{sign} ")
            | amount + write(f"{MONEY}{sign} ")
        )
        for sign in CURRENCIES
    )
    signs = any_text(".,:-–%+") | skip(" ") + write("-")
    return pynini.union(_run(NUMBER, (DIGIT | signs).plus), *money)


@rule
def runs() -> Fst:
    """Reads a token's shape and the token. A word may be several, with spaces between them."""
    special = pynini.union(
        _run(WHOLE, listed_with_signs() @ TO_SMALL, 0),
        _run(IN_WORD, LETTER),
        _long_code(),
        loose_addresses() @ _address().optimize(),
    )
    return pynini.union(
        skip(any_text([terms.WORD, terms.ACRONYM])) + (special | costing(_word(), _PLAIN_WORD)),
        skip(terms.ADDRESS) + _address(),
        skip(terms.NUMBER) + _number(),
        skip(any_text([terms.JOINER, terms.OUTSIDER])) + _run(OUTSIDE, CHARACTER.plus),
    )
