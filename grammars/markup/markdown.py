"""Markdown's marks of lines and of emphasis. They are silent, and what they mark is read."""

import re
import string

import pynini
from pynini import Fst

from grammars.inventory import any_text, text, without
from grammars.markup._marks import (
    ANY,
    BLANK,
    BLANKS,
    BULLETS,
    DIGIT,
    GAP,
    LATIN,
    LINE_END,
    LINE_START,
    NONSPACE,
    OTHER_LETTER,
    OTHER_LETTERS,
    REST_OF_LINE,
    SPECIFIC,
    WORD_CHARACTERS,
    any_but,
    block,
    containing,
    hidden,
    in_any_case,
    paired,
    visible,
)
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table

_LINE_TAGS = ("<br>", "<br/>", "<br />", "<BR>", "<p>", "</p>", "<li>", "<div>", "</think>")
IN_QUOTATION = (LINE_START + (text(">") + BLANKS).star).optimize()
# A line also begins inside a quotation or an item, and after a tag that opens one.
_NESTED = LINE_START + (any_text([">", "- ", "* ", "+ ", "<i>", "<b>"]) + BLANKS).star
_LINE_START = (_NESTED | (any_text(_LINE_TAGS) + BLANKS)).optimize()
_STAR = text("*")
# Between these, a star multiplies.
_OPERAND_ENDS = string.ascii_letters + string.digits + ")}"
_OPERAND_STARTS = string.ascii_letters + string.digits + "({\\"


@rule
def line_marks() -> Fst:
    """What begins a line: a bullet, a heading's #, a quotation's >, a rule, a table's row.

    The number of a list's item is said, and the bars between cells stay as pauses.
    It leaves |x| = 5.
    """
    bullet = (any_text("-*+–") + BLANK.plus) | (any_text(BULLETS) + BLANKS)
    checkbox = any_text(["[ ]", "[x]", "[X]"]) + BLANKS
    heading = (text("#") + BLANK.plus) | (text("#") ** (2, 6) + BLANKS)
    rules = ((text(mark) + BLANKS) ** 3 + (text(mark) | BLANK).star for mark in "-*_=")
    dividing = any_text("|:- ").star
    table_rule = dividing + any_text(["-|", "|-", "- |", "| -", "|:-", "| :-"]) + dividing
    in_heading = LINE_START + text("#") + REST_OF_LINE + BLANK
    term = any_but("|" + string.whitespace + OTHER_LETTERS) ** (1, 4)
    modulus = (term + text("|") + BLANK.ques + any_text("=+<>")) | (
        without(term, DIGIT.plus) + text("| ") + OTHER_LETTER
    )
    return pynini.union(
        hidden((bullet + checkbox.ques) | heading, before=_LINE_START, cost=SPECIFIC),
        hidden(text("|") + BLANKS, before=LINE_START),
        visible(text("|"), before=LINE_START, after=modulus),
        hidden(text(">").plus + BLANKS, before=IN_QUOTATION, after=any_but(string.digits + "=")),
        hidden(text(">").plus + BLANK.plus, before=IN_QUOTATION),
        hidden(pynini.union(table_rule, *rules), before=LINE_START, after=LINE_END),
        hidden(text("#").plus, before=in_heading, after=LINE_END),
        hidden(text("#") + text("#").plus, before=BLANK, after=LINE_END),
    )


@rule
def fences() -> Fst:
    """A fence that names a programming language is silent. Any other, as for a poem, is read."""
    language = in_any_case(read_table("markup/languages.tsv", str, columns=1))
    details = (any_text(" \t:{") + any_but("`\r\n").star).ques
    name = (LATIN | DIGIT | any_text("+#-")).star
    return pynini.union(
        hidden(
            (text("`") ** 3 + text("`").star | text("~") ** 3 + text("~").star) + BLANKS + name,
            before=_LINE_START,
            after=LINE_END,
        ),
        *(
            block(
                text(fence) + BLANKS + language + details,
                rf"{fence}{re.escape(fence[0])}*(?=[ \t]*(?:[\r\n]|\Z))",
                after=any_text("\r\n"),
            )
            for fence in ("```", "````", "~~~")
        ),
    )


@rule
def strong_emphasis() -> Fst:
    """**, __, ~~ and backticks, which need no partner. It leaves 2**3, and the __ of an address."""
    stars, unstarred = _STAR + _STAR.plus, any_but("*\r\n")
    solid = any_but("*" + string.whitespace)
    phrase = solid + (unstarred.star + solid).ques
    no_digit = any_but(string.digits + "*")
    # Between digits, stars need a partner that is no power too, or that is in the same word.
    opened = (no_digit + stars + phrase) | stars + (solid.plus | phrase @ (no_digit + ANY))
    closed = (phrase + stars + no_digit) | (solid.plus | phrase @ (ANY + no_digit)) + stars
    underscores = text("_").plus
    in_address = any_text(["://", "www."]) + any_text(string.ascii_letters + "/.-_=?").star
    return pynini.union(
        hidden(text("`").plus | any_text(["~~", "__", "___"])),
        hidden(text("___") + underscores, GAP),
        hidden(stars, before=no_digit),
        hidden(stars, after=no_digit),
        hidden(stars, before=opened),
        hidden(stars, before=DIGIT, after=closed),
        visible(underscores, before=in_address, after=LATIN | DIGIT | text("/")),
    )


@rule
def emphasis() -> Fst:
    """One * or _ around a phrase. It leaves 5*3*2, *123#, a * between spaces, and भारत_माता."""
    solid = any_but("*" + string.whitespace)
    starred = solid + ((any_but("*\r\n") | text("**")).star + (solid | text("**"))).ques
    not_operand = any_but(_OPERAND_ENDS + "*")
    closings = (
        (starred, any_but(_OPERAND_STARTS + "*#")),
        (without(starred, ANY + any_text(_OPERAND_ENDS)), any_but("*")),
    )
    no_operator = without(ANY, any_text(_OPERAND_STARTS) + ANY)
    outside_word = any_but(WORD_CHARACTERS + "_")
    closing_underscore = NONSPACE + text("_") + outside_word
    underscored = without(
        any_but(string.whitespace + "_{") + REST_OF_LINE,
        containing(closing_underscore) | (ANY + any_text(" \t_")),
    )
    return pynini.union(
        *(paired(_STAR, each, _STAR, before=not_operand, after=end) for each, end in closings),
        *(paired(_STAR, each @ no_operator, _STAR, after=end) for each, end in closings),
        paired(
            text("_"),
            underscored,
            text("_"),
            before=any_but(WORD_CHARACTERS + "_})/=@#\\"),
            after=outside_word,
        ),
        # Without a partner on its line, a mark is silent only against a word.
        hidden(_STAR, before=not_operand, after=OTHER_LETTER | LATIN),
        hidden(_STAR, before=OTHER_LETTER | LATIN, after=any_but(_OPERAND_STARTS + "*")),
        hidden(_STAR, before=any_text("।.?!"), after=any_but(string.digits + "*")),
        hidden(text("_"), before=outside_word, after=OTHER_LETTER),
        hidden(text("_"), before=OTHER_LETTER | text("।"), after=outside_word),
    )


@rule
def escapes() -> Fst:
    r"""The backslash of \* or \. is silent. It leaves the \( and \[ that open a formula."""
    backslash = text("\\")
    return pynini.union(
        hidden(backslash, before=any_but("\\"), after=any_text("*_`#.!-+|>~")),
        hidden(backslash, before=any_but("\\"), after=any_text("\r\n")),
        hidden(backslash, after=any_text("([") + any_text(OTHER_LETTERS)),
        hidden(backslash, before=OTHER_LETTER, after=any_text(")]")),
    )
