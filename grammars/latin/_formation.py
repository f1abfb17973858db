"""Makes a recipe for a word that no table has, from words that the tables do have.

Each way to form a word has a cost, on the scale of the model of romanized Hindi: the negative
logarithm of the chance of such a word. The runtime sets the cheapest against that model's guess.
A rewording has no rival.
"""

from collections.abc import Collection
from string import ascii_lowercase

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, text_map, without
from grammars.latin import _codes as codes
from grammars.latin import _lists
from grammars.latin._alphabet import (
    APOSTROPHE,
    CAPITAL,
    DEVANAGARI,
    SMALL,
    TO_SMALL,
    costing,
    one_of,
    write,
)
from grammars.latin._endings import read_endings
from grammars.latin._syllables import CONSONANT, PRONOUNCEABLE
from grammars.toolkit.package import terms
from grammars.toolkit.tables import read_table

_STEM, _SHORT_STEM, _PREFIX, _SECOND_STEM, _BRITISH = 9, 4, 5, 9, 1
_DOUBLED, _PLURAL_OF_NAME = 4, 4
_ENDINGS = {"inflection": 1, "derivation": 6, "hindi": 9}
_PART_OF_ADDRESS, _INITIALS_IN_ADDRESS = 4, 6
_INITIALS, _EACH_INITIAL, _LAST_RESORT = 3, 3.25, 200
# These decide only between rewordings.
_SECOND_CHOICE, _UNKNOWN_WORD = 0.25, 9
_LONGEST_PIECE, _LONGEST_INITIALISM = 40, 5

# A formula that begins with this may have any stem. It is not said.
_UNSIFTED = "+"

_LETTERS = SMALL.plus.optimize()
_TO_CAPITALS = TO_SMALL.copy().invert() @ CAPITAL.plus


def formation() -> Fst:
    """Reads a piece's case and its letters. `known_stems` then sifts the recipes."""
    cases = [codes.PLAIN, codes.TITLE, codes.IN_ADDRESS, codes.CAPITAL_WORD, codes.SYLLABLES]
    ways = pynini.union(
        write(terms.FROM_STEMS) + (_derivatives() | _last_letter_doubled()),
        write(terms.BY_LETTERS) + _initials(),
        write(terms.REWORDED) + (_drawn_out() | _too_long()),
        _with_apostrophe(),
    )
    return pynini.union(
        skip(any_text(cases)) + ways,
        skip(codes.IN_ADDRESS) + write(terms.FROM_STEMS) + _run_together(),
        skip(codes.CAMEL) + _camel_case(),
    ).optimize()


def known_stems(english: Collection[str], others: Collection[str]) -> Fst:
    """Accepts a recipe if its stems in small letters are known. `others` are names and Hindi words.

    Those take no ending but -s. A stem of three letters is often there by chance, and costs more.
    A rewording is sifted only if it begins with a space.
    """

    def stems(words: Collection[str], *ends: str) -> Fst:
        plain = [word for word in words if word.isalpha()]
        short = any_text(word + end for word in plain for end in ends if 1 < len(word) < 4)
        return costing(short, _SHORT_STEM) | any_text(
            word + end for word in plain for end in ends if len(word) > 3
        )

    stem = stems([word for word in english if len(word) > 2], "+", "-", " ") | stems(others, " ")
    stem |= costing(stems(others, "-स"), _PLURAL_OF_NAME)
    rest = any_text(map(chr, range(0x900, 0x980))) | CAPITAL | any_text("+- ")
    anything = (rest | SMALL | APOSTROPHE).star
    stem = pynini.determinize(stem.rmepsilon())
    start = any_text([terms.FROM_STEMS, terms.REWORDED + " "])
    sifted = start + (stem | without(rest, text(_UNSIFTED))) + (stem | rest).star
    unsifted = any_text([terms.BY_LETTERS, terms.REWORDED]) + (SMALL | CAPITAL) + anything
    unsifted |= text(terms.FROM_STEMS + _UNSIFTED) + anything
    recipes: Fst = pynini.determinize((sifted | unsifted).rmepsilon()).minimize()
    return recipes


def _derivatives() -> Fst:
    """unfollow → अन+follow, vloggers → vlog-अर्स, colour → color, and compounds such as tradewar."""
    endings = pynini.union(
        *(
            costing(skip(each.written), _ENDINGS[each.kind]) + write(f"{each.replaces}-{each.said}")
            for each in read_endings()
            if "'" not in each.written
        )
    ).optimize()
    british = text_map(read_table("latin/british_spellings.tsv", lambda *row: row, columns=2))
    american = _LETTERS + (costing(british, _BRITISH) + SMALL.star).ques
    inflected = (_LETTERS + (endings | write("+"))) @ (american + any_text("+-") + DEVANAGARI.star)
    prefix = text_map((each, f"{said}+") for each, said in _lists.respelled("prefixes").items())
    first = costing(prefix, _PREFIX) | _LETTERS + write("+", _SECOND_STEM)
    return write("", _STEM) + first.ques + inflected


def _last_letter_doubled() -> Fst:
    """okk → ok."""
    return _LETTERS + text_map((2 * each, each) for each in ascii_lowercase) + write(" ", _DOUBLED)


def _run_together() -> Fst:
    """narendramodi → narendra modi, and pmkisan → PM kisan."""
    initials = without(SMALL ** (2, 4), PRONOUNCEABLE) @ _TO_CAPITALS
    part = SMALL**3 + SMALL.star + write(" ", _PART_OF_ADDRESS)
    first: Fst = initials + write(" ", _INITIALS_IN_ADDRESS)
    return first.ques + part.plus


def _initials() -> Fst:
    """csv is likely spelled out, and any word is if there is no other way."""
    likely = without(SMALL ** (1, _LONGEST_INITIALISM), PRONOUNCEABLE)
    likely |= without(CONSONANT, text("y")).plus
    by_length = write("", _INITIALS) + costing(SMALL, _EACH_INITIAL).plus
    return (likely.optimize() @ by_length) | costing(_LETTERS, _LAST_RESORT)


def _drawn_out() -> Fst:
    """sooo → so and goood → good, by the known words. In any other, two of the letters stay."""
    once, twice = (
        pynini.union(
            *(text(kept * each) + skip(text(each) ** (3 - kept, ...)) for each in ascii_lowercase)
        )
        for kept in (1, 2)
    )
    at_end = costing(once @ without(SMALL, text("e")), -_SECOND_CHOICE).ques
    known = write(" ") + (SMALL | twice | costing(once, _SECOND_CHOICE)).star + at_end + write(" ")
    one_letter = pynini.union(*(text(each).plus for each in ascii_lowercase))
    unknown = write("", _UNKNOWN_WORD) + SMALL.star + twice + SMALL.star
    return without(_LETTERS, one_letter) @ (known | unknown).optimize()


def _too_long() -> Fst:
    return (SMALL**_LONGEST_PIECE + write(" ", -_SECOND_CHOICE)).plus + _LETTERS


def _with_apostrophe() -> Fst:
    """Modi's is a stem and an ending. In any other word the apostrophe is silent."""
    clitics = text_map(
        (each.written, f"-{each.said}") for each in read_endings() if each.written[0] == "'"
    )
    bare = SMALL + (SMALL | skip(APOSTROPHE)).star
    silent = costing(bare + skip(APOSTROPHE) + (SMALL | skip(APOSTROPHE)).star, _SECOND_CHOICE)
    return write(terms.FROM_STEMS + _UNSIFTED) + bare + clitics | write(terms.REWORDED) + silent


def _camel_case() -> Fst:
    """MoveOn → Move On, INDvsPAK → IND vs PAK; but YouTubers has a listed stem."""
    small = SMALL.plus + (APOSTROPHE + SMALL.star).star
    capitals = CAPITAL.plus + skip(APOSTROPHE).star
    title = CAPITAL + small
    plural = CAPITAL + CAPITAL.plus + text("s")
    versus = CAPITAL + CAPITAL.plus + write(" ") + one_of("v vs") + write(" ")
    part = costing(title | capitals, _SHORT_STEM) | costing(plural, _SHORT_STEM + 1)
    part |= versus + costing(capitals, _SHORT_STEM)
    parts = (small + write(" ", _SHORT_STEM)).ques + (part + write(" ")).plus
    whole = (SMALL | CAPITAL).plus @ TO_SMALL + skip(APOSTROPHE.ques + text("s")) + write("-स")
    anyhow = ((SMALL | CAPITAL) @ TO_SMALL | skip(APOSTROPHE)).plus
    reworded = parts | costing(anyhow, 100 * _LAST_RESORT)
    return write(terms.FROM_STEMS) + whole | write(terms.REWORDED) + reworded
