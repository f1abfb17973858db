"""What the kinds of markup are written with: a small alphabet, and the ways to treat a span.

Each rule reads some text, an edge, the span, another edge, and the text after it, as the classes
of token do. It writes what `hindi_g2p._text.markup` is to do with the span.
"""

import string

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import NOTHING, any_text, text, without
from grammars.toolkit.package import marks

BULLETS = "•●○◦▪■‣►▶➤➢✓✔"
# A superscript on one of these is a power, and on any other word a footnote.
LENGTHS = ("मी", "मीटर", "फुट", "फ़ुट", "फीट", "फ़ीट", "इंच")
OTHER_LETTERS = marks.OTHER_LETTER + "".join(LENGTHS)
WORD_CHARACTERS = OTHER_LETTERS + string.ascii_letters + string.digits
ALPHABET = frozenset(string.printable + WORD_CHARACTERS + BULLETS + "।–【】" + marks.OTHER)


def any_but(characters: str) -> Fst:
    """Accepts one character that is none of these."""
    return any_text(sorted(ALPHABET.difference(characters)))


DIGIT = any_text(string.digits)
LATIN = any_text(string.ascii_letters)
OTHER_LETTER = any_text(OTHER_LETTERS)
CHARACTER = any_but("")
NONSPACE = any_but(string.whitespace)
ANY = CHARACTER.star.optimize()
EDGE = text(marks.SPAN_EDGE)
BLANK = any_text(" \t")
BLANKS = BLANK.star.optimize()
WHITESPACE = any_text(string.whitespace)
NEWLINE = any_text(["\n", "\r\n", "\r"])
LINE_START = (text("\n") + BLANKS).optimize()
LINE_END = (BLANKS + any_text("\r\n")).optimize()
REST_OF_LINE = any_but("\r\n").star.optimize()

# What the text shows in place of markup that parts two words, or two lines.
GAP, LINE_BREAK = marks.GAP, "\n"
# The longest span wins. Between two of one length, the more specific does.
LEFT_OVER_COST, SPECIFIC, GENERAL = 4.0, 0.0, 1.0


def containing(part: Fst) -> Fst:
    return ANY + part + ANY


def in_paragraph(strings: Fst) -> Fst:
    """Those of the strings that hold no empty line."""
    return without(strings, containing(text("\n") + LINE_END))


def in_any_case(names: list[str]) -> Fst:
    return any_text(form for name in names for form in (name, name.upper(), name.capitalize()))


def _as_fillers(strings: Fst, filler: str) -> Fst:
    return strings.copy().optimize() @ pynini.cross(CHARACTER, text(filler)).star


def _rule(
    action: str, span: Fst, *, before: Fst | None, after: Fst | None, cost: float = GENERAL
) -> Fst:
    """Each context writes a filler of its own, so that it is not determinized with `ANY`."""
    reading = pynutil.delete(ANY)
    if before is not None:
        reading += pynutil.insert(text(marks.FILLER)) + pynutil.delete(before.copy().optimize())
    reading += pynutil.delete(EDGE) + span.copy().optimize()
    reading += pynutil.add_weight(pynutil.insert(text(f" {action}")), cost) + EDGE
    return (reading + (NOTHING if after is None else after) + _as_fillers(ANY, ".")).optimize()


def _replaced(span: Fst, reading: str) -> Fst:
    """With the reading first, a list of names is not determinized with a rule for any name."""
    return pynutil.insert(text(reading)) + pynutil.delete(span)


def _context(after: Fst | None) -> Fst | None:
    return None if after is None else _as_fillers(after, ",")


def hidden(
    span: Fst,
    shown: str = "",
    *,
    before: Fst | None = None,
    after: Fst | None = None,
    cost: float = GENERAL,
) -> Fst:
    """Markup. The text reads on through it, unless it is `shown` as a GAP or a LINE_BREAK."""
    replaced = _replaced(span, shown)
    return _rule(marks.HIDE, replaced, before=before, after=_context(after), cost=cost)


def paired(
    opening: Fst, inside: Fst, closing: Fst, *, before: Fst | None = None, after: Fst = NOTHING
) -> Fst:
    """Two marks that are markup only together. What stands between them is read."""
    rest = _as_fillers(inside, ",") + _as_fillers(closing, marks.CLOSING) + _as_fillers(after, ",")
    return _rule(marks.HIDE, pynutil.delete(opening), before=before, after=rest, cost=SPECIFIC)


def block(
    opening: Fst, closing: str, *, before: Fst | None = None, after: Fst | None = None
) -> Fst:
    """Silent up to the end of the regular expression `closing`, which may be many lines on."""
    sought = _replaced(opening, closing)
    return _rule(marks.SKIP, sought, before=before, after=_context(after), cost=SPECIFIC)


def visible(change: Fst, *, before: Fst | None = None, after: Fst | None = None) -> Fst:
    """Text that stands for other text, or that only looks like markup."""
    return _rule(marks.SHOW, change, before=before, after=_context(after), cost=SPECIFIC)


def entity(span: Fst) -> Fst:
    return _rule(marks.DECODE, span, before=None, after=None)
