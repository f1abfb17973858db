"""Links and images as CommonMark 0.31 defines them, and citations. Only a link's text is read.

A stream cannot wait for the definition of a reference, which may come at the end. So a label in
ASCII is taken for a reference whether or not it is defined.
"""

import string

import pynini
from pynini import Fst

from grammars.inventory import NOTHING, any_text, text, without
from grammars.markup._marks import (
    ANY,
    BLANK,
    BLANKS,
    CHARACTER,
    DIGIT,
    LATIN,
    LINE_END,
    LINE_START,
    NEWLINE,
    OTHER_LETTER,
    any_but,
    block,
    containing,
    hidden,
    in_paragraph,
    paired,
)
from grammars.markup.markdown import IN_QUOTATION
from grammars.toolkit.rules import rule

_DEEPEST_NESTING = 2
_SPACING = BLANKS + (NEWLINE + BLANKS).ques
_SOME_SPACING = without(_SPACING, NOTHING)


def _escaped_or_not(special: str) -> Fst:
    """A character that is none of these, or one that a backslash makes plain."""
    return any_but(special + "\\") | (text("\\") + any_but(string.whitespace))


def _balanced(plain: Fst, opening: str, closing: str) -> Fst:
    nested = plain.star
    for _ in range(_DEEPEST_NESTING):
        nested = (plain | (text(opening) + nested + text(closing))).star.optimize()
    return nested


def _destination() -> Fst:
    bare = _balanced(_escaped_or_not("()" + string.whitespace), "(", ")")
    in_angles = text("<") + _escaped_or_not("<>\r\n").star + text(">")
    return without(bare, NOTHING | (text("<") + ANY)) | in_angles


def _title() -> Fst:
    pairs = ('""', "''", "()")
    titles = (text(pair[0]) + _escaped_or_not(pair).star + text(pair[1]) for pair in pairs)
    return in_paragraph(pynini.union(*titles))


def _label() -> Fst:
    return _escaped_or_not("[]\r\n").plus


@rule
def links() -> Fst:
    """[यहाँ](भारत.md "नाम") and [यहाँ][my-ref] → यहाँ; an image → its description."""
    inner_link = any_but("!").ques + text("[") + any_but("[]").star + text("](")
    has_link = (inner_link + ANY) | containing(any_but("!") + text("[") + _label() + text("]("))
    described = in_paragraph(_balanced(_escaped_or_not("[]"), "[", "]"))
    linked = without(described, without(has_link, text("![") + ANY))
    address = (_destination() + (_SOME_SPACING + _title()).ques + _SPACING).ques
    target = (text("](") + _SPACING + address + text(")")).optimize()

    named = (linked @ containing(LATIN | OTHER_LETTER)).optimize()
    ascii_label = any_text(set(string.printable) - set("[]\r\n")).star
    defined = ANY + LINE_START + text("[") + _label() + text("]:")
    opening, unescaped = any_text(["[", "!["]), any_but("\\")
    no_index = any_but(string.ascii_letters + "\\")
    return pynini.union(
        paired(text("["), linked, target, before=unescaped),
        paired(text("!["), described, target, before=unescaped),
        paired(opening, named, text("][") + ascii_label + text("]"), before=no_index),
        paired(
            opening, _label(), text("][") + _label() + text("]"), before=no_index, after=defined
        ),
        # An image's own data can be longer than the grammars may look ahead.
        hidden(text("!["), after=_label().ques + text("](data:")),
        block(text("](data:"), r"\)"),
    )


@rule
def definitions() -> Fst:
    """[my-ref]: /docs/a.md "नाम" is silent. It leaves [राम]: नमस्ते, which has no address."""
    path = _destination() @ containing(any_text("/#<") | (text(".") + LATIN))
    titled = _destination() + _SOME_SPACING + _title()
    definition = text("[") + _label() + text("]:") + _SPACING + (path | titled)
    return hidden(definition, before=IN_QUOTATION, after=LINE_END)


@rule
def autolinks() -> Fst:
    """<https://example.com> and <a@example.com> are read without their brackets."""
    rest = any_but("<>" + string.whitespace).plus
    name = (LATIN | DIGIT | any_text("+.-_")).plus
    address = name + any_text(["://", "@"]) + rest | any_text(["mailto:", "tel:"]) + rest
    return paired(text("<"), address, text(">"))


@rule
def citations() -> Fst:
    """The [1] of है।[1], a footnote's [^1], and a chatbot's 【4†source】. It leaves विकल्प [1] चुनें."""
    number = DIGIT ** (1, 3)
    citation = text("[") + number + (any_text([",", ", ", "-"]) + number).star + text("]")
    footnote = text("[^") + (LATIN | DIGIT | text("-")).plus + text("]")
    source = text("【") + DIGIT + any_but("】\r\n").star + text("】")
    # After one Latin letter or a command, as in a[1] and \sqrt[3], a number is part of a formula.
    word = without(LATIN + LATIN + LATIN + LATIN, text("sqrt"))
    return pynini.union(
        hidden(footnote | source),
        hidden(footnote + text(":") + BLANKS, before=LINE_START),
        hidden(citation, before=OTHER_LETTER | word | any_text("।.,]*"), after=any_but("(")),
        hidden(citation, before=CHARACTER + BLANK, after=any_text("।.[\r\n")),
    )
