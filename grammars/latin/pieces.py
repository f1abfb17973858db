"""Makes a piece of each run of a token, and says those that need no dictionary.

A run of letters goes on with its case, for the table of words. `_words/latin/terms.py` has the
form of a piece.
"""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, text_map, without
from grammars.latin import _codes as codes
from grammars.latin import _lists, runs
from grammars.latin._alphabet import (
    APOSTROPHE,
    CAPITAL,
    CHARACTER,
    DEVANAGARI,
    DIGIT,
    LETTER,
    OPERATORS,
    SIGN,
    SMALL,
    TO_SMALL,
    costing,
    write,
)
from grammars.latin._syllables import PRONOUNCEABLE
from grammars.latin.devanagari import english_endings, nuktas_as_written
from grammars.latin.english_numbers import (
    CURRENCIES,
    DIGIT_BY_DIGIT,
    numbers_in_sentences,
    numbers_in_words,
    ordinals_and_decades,
)
from grammars.toolkit.package import terms
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table

# What is listed wins. Of the ways to read other letters, the first of these that fits does.
_IN_CAPITALS, _IN_USUAL_CASE, _IN_ANY_CASE = 1, 2, 3
_SPACE = text(" ")


@rule
def letter_names() -> Fst:
    """cbi → सी बी आई."""
    names = _lists.letters()
    name = text_map([*names.items(), *((letter.lower(), said) for letter, said in names.items())])
    return name + (write(" ") + name | skip("'")).star


@rule
def joined_endings() -> Fst:
    """`english_endings`, for stems that have their marks, and that may have no ending."""
    stems = (DEVANAGARI | any_text("+ ")).star
    single = skip(text("+").star) + text("+") | skip(text("+").plus) + text("-") | text("-")
    tidy = (
        skip(text("+").ques)
        + (DEVANAGARI.plus + (single | text("+").ques + _SPACE + skip(_SPACE.star))).star
        + DEVANAGARI.plus
    )
    tidy += skip(any_text("+ ").star)
    return tidy @ (stems | (stems + text("-") + stems) @ english_endings())


def _looked_up(case: str, letters: Fst) -> Fst:
    return write(case) + letters + write(terms.ENTRY_START + terms.PIECE_END)


def _fixed(recipe: Fst, rivalry: str = codes.ENGLISH_ONLY, kind: str = terms.AS_LISTED) -> Fst:
    label = terms.SPELLED_OUT if kind == terms.BY_LETTERS else terms.FOREIGN
    case, standing = codes.NO_CASE, codes.UNKNOWN
    if rivalry in codes.EDGES:
        case, standing = codes.PLAIN, codes.ANCHOR
    start = f"{case}{terms.ENTRY_START}{standing}{rivalry}{terms.READING_END}{label}{kind}"
    return write(start) + recipe + write(terms.PIECE_END)


def _listed(table: dict[str, str], rivalry: str = codes.ENGLISH_ONLY) -> Fst:
    return _fixed(text_map(table.items()) @ nuktas_as_written(), rivalry)


def _number(words: Fst) -> Fst:
    return _fixed(words, codes.DIGITS)


def _capitals() -> Fst:
    """Unknown capitals that fall into syllables are likely a word, as DUSU and DISCOM are.

    Not so four that begin with a vowel, such as ITAT, nor any that begin with two.
    """
    vowel, many = any_text("AEIOU"), CAPITAL**4 + CAPITAL.star
    unlikely = vowel + CAPITAL**3 | vowel + vowel + CAPITAL.star | any_text("IVX").plus
    unlikely |= text("Y").plus
    likely = without((many @ TO_SMALL @ PRONOUNCEABLE).project("input"), unlikely)
    cases = {
        codes.ONE_CAPITAL: without(CAPITAL, text("A")),
        codes.FEW_CAPITALS: CAPITAL ** (2, 3) | text("A"),
        codes.SYLLABLES: likely,
        codes.NO_SYLLABLES: without(many, likely),
    }
    return pynini.union(*(_looked_up(case, each @ TO_SMALL) for case, each in cases.items()))


def _with_capitals() -> Fst:
    """ISRO, CBI, NGOs, YoY and MoveOn."""
    listed = _lists.capitals()

    def listed_as(reading: str) -> Fst:
        return any_text(word for word, said in listed.items() if said == reading) @ TO_SMALL

    plural = CAPITAL + CAPITAL.plus + skip(APOSTROPHE.ques + text("s")) + write("-स")
    return pynini.union(
        _listed({word: said for word, said in listed.items() if not said.isascii()}),
        _looked_up(codes.CAPITAL_LETTERS, listed_as(_lists.AS_LETTERS)),
        _looked_up(codes.CAPITAL_WORD, listed_as(_lists.AS_WORD) | text("I") @ TO_SMALL),
        costing(_capitals() | _fixed(plural, kind=terms.FROM_STEMS), _IN_CAPITALS),
        costing(
            _fixed(CAPITAL + SMALL + CAPITAL, codes.LETTERS_ONLY, terms.BY_LETTERS), _IN_CAPITALS
        ),
        costing(_looked_up(codes.CAMEL, runs.LETTERS), _IN_ANY_CASE),
    )


def _in_usual_case(small_case: str, title_case: str) -> Fst:
    rest = (SMALL | APOSTROPHE).star
    contraction = CAPITAL.plus + APOSTROPHE + (CAPITAL | APOSTROPHE).star
    small = _looked_up(small_case, SMALL + rest | contraction @ TO_SMALL)
    return costing(small | _looked_up(title_case, (CAPITAL + rest) @ TO_SMALL), _IN_USUAL_CASE)


def _signs(said: dict[str, str]) -> Fst:
    """Like a verb, a sign may have me after it: #MeToo, you&me."""
    return _listed(said, codes.VERB_ONLY) | skip(without(SIGN, any_text(said)))


def _in_word() -> Fst:
    return pynini.union(
        _in_usual_case(codes.PLAIN, codes.TITLE),
        _number(numbers_in_words() | ordinals_and_decades()),
        _fixed(LETTER.plus + write("-") + DEVANAGARI.plus, kind=terms.FROM_STEMS),
        _signs({sign: said for sign, _, said in _lists.signs() if said}),
    )


def _in_address() -> Fst:
    """Here a few letters that make no syllables, such as sbi, are initials and no chat spelling."""
    initials = _fixed(without(SMALL ** (2, 4), PRONOUNCEABLE), codes.LETTERS_ONLY, terms.BY_LETTERS)
    return pynini.union(
        costing(initials, _IN_CAPITALS),
        TO_SMALL @ _listed(_lists.respelled("address_words")),
        _in_usual_case(codes.IN_ADDRESS, codes.IN_ADDRESS),
        _number(DIGIT**3 @ DIGIT_BY_DIGIT | without(DIGIT.plus, DIGIT**3) @ numbers_in_words()),
        _fixed(DEVANAGARI.plus),
        _signs({sign: said for sign, said, _ in _lists.signs()}),
    )


def _in_hindi() -> Fst:
    """The digits of a long code are read as they would be alone: बारह, but एक दो तीन चार."""
    names = dict(read_table("verbalizing/numbers.tsv", lambda *row: row, columns=2))
    digit = text_map((str(each), f"{names[str(each)]} ") for each in range(10))
    pair = text_map((str(each), f"{names[str(each)]} ") for each in range(10, 100))
    year = skip(runs.YEAR + "20") + write(f"{names['2']} {names['1000']} ")
    return _number((year | skip(runs.IN_CODE)) + pair | skip(runs.IN_CODE) + costing(digit.plus, 1))


def _money() -> Fst:
    names = {sign: f"{many}+" for sign, (_, many) in CURRENCIES.items()}
    return _number(
        text_map((names | {f"1{sign}": f"{one}+" for sign, (one, _) in CURRENCIES.items()}).items())
    )


def _outside() -> Fst:
    """What the sentence model must know of the rest: the end of a clause, a script, a formula."""
    ends = any_text(".?!;|।॥…—\r\n")
    return pynini.union(
        _fixed(skip(ends), codes.CLAUSE_END),
        _fixed(skip(","), codes.COMMA),
        _fixed(skip(":"), codes.COLON),
        _fixed(skip(DEVANAGARI.plus), codes.OTHER_SCRIPT),
        _fixed(skip(any_text(OPERATORS)), codes.OPERATOR),
        skip(without(SIGN, ends | any_text(f",:{OPERATORS}"))),
    )


@rule
def pieces() -> Fst:
    """Reads what `runs` writes."""
    piece = pynini.union(
        skip(any_text([runs.IN_WORD, runs.IN_ADDRESS])) + _with_capitals(),
        skip(runs.IN_WORD) + _in_word(),
        skip(runs.IN_ADDRESS) + _in_address(),
        skip(runs.WHOLE) + _looked_up(codes.PLAIN, CHARACTER.plus @ TO_SMALL),
        skip(runs.SPELLED) + _fixed(LETTER.plus, codes.LETTERS_ONLY, terms.BY_LETTERS),
        skip(runs.NUMBER) + _number(numbers_in_sentences()),
        skip(runs.MONEY) + _money(),
        skip(runs.OUTSIDE) + _outside(),
        _in_hindi(),
    )
    return (piece + skip(" ")).star
