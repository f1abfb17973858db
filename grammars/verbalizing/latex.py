"""Mathematics in LaTeX.

Braces are not matched, so a formula may be nested to any depth: `}{` alone makes a fraction.
"""

import string

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, without
from grammars.toolkit.rules import rule
from grammars.verbalizing._notation import NEGATIVE, PIECE_COST, Pieces, unit
from grammars.verbalizing._quantities import IN_ENGLISH, NUMBER, WHOLE
from grammars.verbalizing._spans import (
    ANY,
    ANY_AFTER,
    ANY_BEFORE,
    CAPITAL,
    DIGIT,
    GAP,
    LATIN,
    LETTER,
    LINE_START,
    SMALL,
    SPACE,
    UNLIKELY,
    any_but,
    context_after,
    followed_by,
    preceded_by,
    readings,
    say,
    token,
)

_OPENING, _CLOSING = any_text(["$$", r"\(", r"\["]), any_text(["$$", r"\)", r"\]"])
_FRACTION = skip(any_text([r"\frac", r"\dfrac", r"\tfrac"]))
# No token begins like a word or like punctuation, or the reader would have to ask about each.
_BEGINNING = pynini.union(
    DIGIT | any_text("\\${}=+<>^_&"),
    (LATIN | any_text("(-")) + any_text("\\$^_(="),
    LATIN + SPACE + any_text("\\&=+-"),
).optimize()


def _is_command(form: str) -> bool:
    return form.startswith("\\") and form[1:2].isalpha()


def _typeset_unit() -> Fst:
    r"""\text{ cm}^2 → वर्ग सेंटीमीटर."""
    inside = (LATIN | DIGIT | any_text("/^°Ω²³")).plus
    power = any_text(["^2", "^3", "^{2}", "^{3}"]).ques
    opening = skip(any_text([r"\text{", r"\mathrm{"]) + any_text(" ~").ques)
    spacing = skip(any_text([" ", "~", r"\,", r"\;", "\\ "])).star
    typeset = opening + inside + skip("}")
    return spacing + (((typeset | any_text(["cm", "mm", "km", "kg"])) + power) @ unit())


def _idioms() -> Fst:
    r"""2\frac{1}{3} has और; \frac12 has बटा; |x| has मापांक; H2O has टू."""
    digit = DIGIT @ WHOLE
    limit = skip("{").ques + (digit | SMALL) + skip("}").ques
    return pynini.union(
        (DIGIT ** (1, 2) @ WHOLE)
        + GAP
        + _FRACTION
        + say("और")
        + skip("{")
        + digit
        + skip("}{")
        + say("बटा"),
        _FRACTION + digit + say("बटा") + digit,
        skip("|") + say("मापांक") + NEGATIVE.ques + (digit | LATIN) + skip("|"),
        skip("} {") + say("बटा"),
        skip("₹") + NUMBER + say("रुपये"),
        skip(r"\int_") + say("समाकलन") + limit + skip("^") + say("से") + limit,
        skip("=") + say("बराबर") + digit + skip("}^") + say("से"),
        skip(any_text([r".\overline{", r".\bar{"])) + say("दशमलव") + DIGIT.plus + say("बार"),
        skip(r"\log_")
        + say("लॉग बेस")
        + (digit | (skip("{") + (DIGIT ** (1, 2) @ WHOLE) + skip("}"))),
        CAPITAL + (DIGIT @ IN_ENGLISH),
    )


def _bracketed_sum(pieces: Pieces, letter: Fst) -> Fst:
    r"""(x + 1), and a sum above or below a fraction's line: \frac{x+1}{2} has कोष्ठक too."""
    line, gap = skip("}{"), pieces.space.ques
    opened, closed, over = say("कोष्ठक"), say("कोष्ठक बंद"), say("बटा")
    opening = pieces.new(((_FRACTION + skip("{")) | (line + over)) + opened, cost=PIECE_COST / 2)
    closed_above = skip("}").ques + line + closed + over
    closing = pieces.new(closed_above | (skip("}") + closed), cost=0.75 * PIECE_COST)
    turning = pieces.new(closed_above + opened, cost=0)
    root = skip(r"\sqrt{") + say("वर्गमूल")
    simple_root = pieces.new(root + ((DIGIT @ WHOLE) | SMALL) + skip("}"), cost=3 * PIECE_COST)
    term = (pieces.number | letter | pieces.square | simple_root).plus
    signs = readings([("+", "प्लस"), (r"\pm", "प्लस माइनस")])
    added = gap + pieces.new(NEGATIVE | signs) + gap + pieces.new(root, cost=2 * PIECE_COST).ques
    a_sum = pieces.new(NEGATIVE).ques + term + (added + term).plus
    return (
        (pieces.said_opening | opening)
        + a_sum
        + (turning + a_sum).star
        + (pieces.said_closing | closing)
    )


def _stretches(pieces: Pieces) -> tuple[Fst, Fst]:
    """Any stretch of LaTeX, and the piece that is a command.

    A stretch stops at a word of four letters, which is then read as any other word is.
    """
    listed = [pair for role, pairs in pieces.table.items() if role != "product" for pair in pairs]
    command = pieces.new(readings(pair for pair in listed if _is_command(pair[0])))
    word = pieces.new(readings(pair for pair in listed if pair[0].isalpha() and pair[0].isascii()))
    signs = [
        pair
        for pair in listed
        if not _is_command(pair[0]) and not (pair[0].isalpha() and pair[0].isascii())
    ]
    sign = pieces.new(readings([*signs, ("\\ ", "")]) | _idioms())
    bracket, brace = pieces.new(skip(")")), pieces.new(skip("}"))
    small, capital = pieces.new(SMALL), pieces.new(CAPITAL)
    pause = pieces.space | pieces.new(skip(any_text(",.;")))
    gap = pieces.space.ques
    piece = pynini.union(
        _bracketed_sum(pieces, small | capital),
        pieces.number + (gap + pieces.cross + gap + pieces.number).star,
        (pieces.number | bracket) + pieces.own_square,
        (pieces.number | brace | pieces.square) + pieces.new(_typeset_unit()),
        command | word | sign | small | capital,
        pieces.square | pieces.caret | pieces.power | pieces.index,
    )
    run = (piece + (pause.star + piece).star).optimize()
    long_word = ((small | capital) + small**3) | (word + small**2)
    return without(run, pieces.holding(long_word | pieces.needless_brackets())), command


@rule
def latex() -> Fst:
    r"""$\frac{7}{10}$ → सात बटा दस; \(x^2\) → एक्स वर्ग. It leaves $5 और $10, which are money.

    A word or a line's end cuts a formula into several tokens. So a token may also be only a
    formula's beginning, or go on with one. An unknown command is read as a word.
    """
    pieces = Pieces()
    stretch, command = _stretches(pieces)
    dollar, cut, brace = (pieces.new(skip(each)) for each in "$\\{")
    opening = pieces.new(skip(_OPENING))
    closing = pieces.new(skip(any_text(" ,.;").star + (_CLOSING | text("$"))))
    gap, anything = pieces.space.ques, pieces.any_run()
    rest = (stretch + (closing | (gap + cut)).ques) | closing

    def formula(pattern: Fst, before: Fst = ANY_BEFORE, after: Fst = ANY_AFTER) -> Fst:
        span = ((_BEGINNING + ANY).optimize() @ pieces.read(pattern)).optimize()
        said = token("formula", span, before=before, after=after, cost=UNLIKELY)
        return said | token(
            "markup", span @ SPACE.star, before=before, after=after, cost=UNLIKELY - PIECE_COST / 4
        )

    no_amount = any_but(string.ascii_letters + string.digits + " ") | (
        SPACE + any_but(string.digits)
    )
    closed_later = followed_by(any_but("$\r\n").star + text("$"))
    opened = (
        _OPENING
        | (text("\\") + LATIN.plus + text("{"))
        | (any_text(" \n(") + text("$") + (LETTER | text("\\")))
    )
    still_open = (any_but("$।\\") | (text("\\") + any_but(")]"))).star
    return pynini.union(
        formula(dollar + gap + stretch + closing, after=followed_by(no_amount)),
        formula(dollar + ((stretch + brace) | (stretch.ques + cut)), after=closed_later),
        token("markup", skip("$"), after=context_after(LETTER | text("\\")) + closed_later),
        formula((opening + (gap + rest).ques) | ((command + anything) @ rest)),
        formula(rest, before=preceded_by(opened + still_open)),
        formula(pieces.holding(command) @ rest, before=preceded_by(LINE_START)),
        token("markup", skip(_CLOSING)),
    )
