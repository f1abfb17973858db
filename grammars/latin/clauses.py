"""What a clause's look says about its words, before the sentence model weighs their readings."""

import functools

import pynini
from pynini import Fst

from grammars.inventory import END, START, any_text, in_order, skip, text, text_map, without
from grammars.latin import _codes as codes
from grammars.latin._alphabet import costing, write
from grammars.toolkit.package import terms
from grammars.toolkit.rules import rule

# What it costs to take a run of capitals for a sentence, and what each word then adds or takes off.
_SHOUTING, _NUMBER, _LETTER = 0.875, 1, 0.25
_FREQUENT_WORD, _WORD, _FREQUENT_FEW, _FEW, _LISTED_AS_LETTERS = -4, -1, -0.625, -0.25, 2.5

_CHARACTER = any_text(codes.RIVALRY_CHARACTERS)
_EDGE_RIVALRY = any_text(codes.EDGES)
_RIVALRY = (_CHARACTER + _CHARACTER).optimize()


@functools.cache
def in_capitals() -> dict[str, tuple[bool, float | None]]:
    """By case and standing: whether capitals alone are spelled out, and their cost in a sentence.

    Those with no such cost are spelled out even there.
    """
    table: dict[str, tuple[bool, float | None]] = {}
    for case in (codes.ONE_CAPITAL, codes.FEW_CAPITALS, codes.CAPITAL_LETTERS, codes.NO_SYLLABLES):
        table |= {case + standing: (True, None) for standing in codes.STANDINGS}
    for case in (codes.CAPITAL_WORD, codes.SYLLABLES):
        table |= {case + standing: (False, _WORD) for standing in codes.STANDINGS}
    return table | {
        codes.CAPITAL_WORD + codes.FREQUENT: (False, _FREQUENT_WORD),
        codes.SYLLABLES + codes.FREQUENT: (False, _FREQUENT_WORD),
        codes.SYLLABLES + codes.INITIALS: (True, None),
        codes.NO_SYLLABLES + codes.FREQUENT: (False, _FREQUENT_WORD),
        codes.NO_SYLLABLES + codes.ORDINARY: (False, _WORD),
        codes.NO_SYLLABLES + codes.NAME: (False, _WORD),
        codes.FEW_CAPITALS + codes.FREQUENT: (True, _FREQUENT_FEW),
        codes.FEW_CAPITALS + codes.ORDINARY: (True, _FEW),
        codes.FEW_CAPITALS + codes.SHORT_FORM: (True, _FEW),
        codes.ONE_CAPITAL + codes.FREQUENT: (True, _LETTER),
        codes.CAPITAL_LETTERS + codes.FREQUENT: (True, _LISTED_AS_LETTERS),
        codes.CAPITAL_LETTERS + codes.ORDINARY: (True, _LISTED_AS_LETTERS),
    }


def spelled_out() -> dict[str, bool]:
    """For the runtime: the words that may be spelled out, and whether they always are."""
    found = {start: cost is None for start, (spelled, cost) in in_capitals().items() if spelled}
    frequent = (start for start in found if start[1] == codes.FREQUENT)
    return found | {start[0] + codes.ANCHOR: found[start] for start in frequent}


@rule
def plain_codes() -> Fst:
    """Drops what only the runtime needs. A colon ends a clause, but not in 9 : 30."""
    unknown = codes.NO_CASE + codes.UNKNOWN
    standing = any_text(codes.STANDINGS) | text_map([(codes.ANCHOR, codes.FREQUENT)])
    word = any_text(codes.CASES) + standing + without(_RIVALRY, text(codes.COLON))
    edge = skip(terms.BARRIER) + write(unknown) + _EDGE_RIVALRY
    colon, number = skip(unknown + codes.COLON), text(unknown + codes.DIGITS)
    in_time = number + (colon + write(unknown + codes.DIGITS) + number).plus
    return (word | edge | colon + write(unknown + codes.CLAUSE_END, 1) | in_time).star


@rule
def numbers_in_hindi() -> Fst:
    """A number can be English only among two words or more, and not beside Devanagari or a formula.

    Letters and short forms are no words: 5 km/h, Rs 500. A comma shields from Devanagari, as in
    Press 1 for English, हिंदी के लिए 2.
    """
    unknown = codes.NO_CASE + codes.UNKNOWN
    letters = any_text([codes.ONE_CAPITAL, codes.FEW_CAPITALS, codes.CAPITAL_LETTERS])
    case, standing = any_text(codes.CASES), any_text(codes.STANDINGS)
    piece = without(case + standing + _RIVALRY, text(unknown + codes.COMMA))
    word = without(case, letters) + any_text([codes.ORDINARY, codes.NAME])
    word = (word | without(case, text(codes.ONE_CAPITAL)) + text(codes.FREQUENT)) + _RIVALRY
    comma, end = text(unknown + codes.COMMA), text(unknown + codes.CLAUSE_END)
    hindi = any_text([unknown + codes.OTHER_SCRIPT, unknown + codes.OPERATOR])
    number = text(unknown + codes.DIGITS)
    in_hindi = text(unknown) + pynini.cross(text(codes.DIGITS), text(codes.HINDI_DIGITS))
    either = (without(piece, number) | in_hindi).optimize()
    is_beside = (piece | hindi).star + hindi + (piece | hindi).star
    part = (is_beside @ (either | hindi).star | piece.star).optimize()
    parts = part + (comma + part).star
    inside = piece | hindi | comma
    has_words = (inside.star + word + inside.star + word + inside.star).optimize()
    clause = has_words @ parts | without(inside.star, has_words) @ (either | hindi | comma).star
    return clause + (end + clause).star


@rule
def capitals() -> Fst:
    """A run of capitals is a sentence if its words are sure enough: THIS IS IT, but not IT JOBS.

    Numbers speak against it, as in KA 05 MN 4821. A capitalized word without a rival is marked as
    a likely name.
    """

    def word(starts: Fst, rivalry: Fst) -> Fst:
        return (skip(starts) + write(codes.AMONG_WORDS) + rivalry).optimize()

    standing = any_text(codes.STANDINGS)
    as_letters = skip(_RIVALRY) + write(codes.LETTERS_ONLY)
    as_name = text_map(zip(codes.GUESSED, codes.GUESSED_NAME, strict=True))
    as_name |= without(_RIVALRY, any_text(codes.GUESSED))
    others = pynini.union(
        word(any_text([codes.PLAIN, codes.CAMEL, codes.IN_ADDRESS]) + standing, _RIVALRY),
        word(text(codes.TITLE) + standing, as_name),
        word(text(codes.NO_CASE) + standing, _EDGE_RIVALRY),
    )
    digits = any_text([codes.DIGITS, codes.HINDI_DIGITS])
    number = word(text(codes.NO_CASE) + standing, digits)
    no_number = word(text(codes.NO_CASE) + standing, without(_RIVALRY, digits))
    alone, shouted = [number | no_number], [costing(number, _NUMBER) | no_number]
    for start, (spelled, cost) in in_capitals().items():
        alone.append(word(text(start), as_letters if spelled else as_name))
        shouted.append(alone[-1] if cost is None else word(costing(text(start), cost), _RIVALRY))
    run = pynini.union(*alone).optimize().star
    run |= write("", _SHOUTING) + pynini.union(*shouted).optimize().plus
    return run + (others + run).star


@rule
def clauses() -> Fst:
    """Marks a word that is all of its clause, a clause beside Devanagari, and one with no Hindi."""
    among = text(codes.AMONG_WORDS)
    places = any_text(codes.PLACES)
    sigma = (_CHARACTER | places | any_text(codes.CLAUSE_END)).star.optimize()
    edge, script = among + _EDGE_RIVALRY, among + text(codes.OTHER_SCRIPT)

    def between(left: Fst, clause: Fst, right: Fst) -> Fst:
        return pynini.cdrewrite(clause, left, right, sigma).optimize()

    beside = (pynini.cross(among, text(codes.BESIDE_OTHER_SCRIPT)) + _RIVALRY).plus
    sure = any_text(codes.SURELY_HINDI) + _CHARACTER
    sure |= any_text(codes.GUESSED[codes.ODDS.index(codes.SURE_ODDS) :])
    unsure = (pynini.cross(among, text(codes.WITHOUT_HINDI)) + without(_RIVALRY, sure)).plus
    return in_order(
        between(edge, pynini.cross(among, text(codes.ALONE)) + _RIVALRY, edge),
        between(script, beside, edge | END),
        between(edge | START, beside, script),
        between(edge | START, unsure, edge | END),
    )
