"""HTML, XML, the styling of subtitles, and directions to a voice. All may span lines."""

import string

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, text, text_map, without
from grammars.markup._marks import (
    DIGIT,
    GAP,
    LATIN,
    LENGTHS,
    LINE_BREAK,
    OTHER_LETTER,
    SPECIFIC,
    WHITESPACE,
    any_but,
    block,
    containing,
    entity,
    hidden,
    in_any_case,
    visible,
)
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table

FLAGS = ("open", "controls", "checked", "disabled", "selected", "hidden", "async", "defer")
# SubStation Alpha's overrides, as far as tells them from a formula's {\pi} or {\frac…}.
NUMBERED_OVERRIDES = "a an b be blur bord fr frx fry frz fs fscx fscy fsp i k K kf ko p q s shad u"
OTHER_OVERRIDES = "pos( move( fad( fade( t( org( clip( c& 1c& 2c& 3c& 4c& alpha& fn"
# What may stand before a word of directions.tsv.
MODIFIERS = "audience background big brief crowd deep heavy light long loud short slight small soft"

_SHOWN = {"inline": "", "gap": GAP, "line": LINE_BREAK}
_NAME = LATIN + (LATIN | DIGIT | any_text("-:_.")).star
_FLAGS = (text(" ") + any_text(FLAGS)).star
_SPACES = WHITESPACE.star
_ASSIGNED = WHITESPACE.plus + _NAME + _SPACES + text("=") + _SPACES


def _elements(kind: str) -> list[str]:
    kinds = (*_SHOWN, "silent")
    rows = read_table(
        "markup/elements.tsv", lambda *row: (row[0], one_of(row[1], kinds)), columns=2
    )
    return [name for name, its in rows if its == kind]


def _attributes() -> Fst:
    """At least one has a value, so that the <b और c> of a<b और c>d is no tag."""
    quoted = pynini.union(*(text(mark) + any_but(mark).star + text(mark) for mark in "\"'"))
    attribute = _ASSIGNED + (quoted | any_but(string.whitespace + "<>\"'").plus)
    flag = WHITESPACE.plus + _NAME
    return (flag.star + attribute + (attribute | flag).star).optimize()


def _opening(name: Fst) -> Fst:
    return text("<") + name + (_attributes() | _FLAGS) + _SPACES + text(">")


def _closing_or_empty(name: Fst) -> Fst:
    empty = text("<") + name + _attributes().ques + _SPACES + text("/>")
    return empty | (text("</") + name + _SPACES + text(">"))


@rule
def tags() -> Fst:
    """<b>, </p>, <a href="…">, <expr …/>. It leaves <Enter> and 3<5.

    A tag with no attribute and no slash must be a listed element.
    """
    names = {kind: in_any_case(_elements(kind)) for kind in _SHOWN}
    listed = [
        hidden(_opening(names[kind]) | _closing_or_empty(names[kind]), _SHOWN[kind], cost=SPECIFIC)
        for kind in ("inline", "line")
    ]
    listed.append(hidden(text("<") + names["gap"] + _FLAGS + text(">"), GAP))
    with_attributes = text("<") + _NAME + _attributes() + _SPACES + text(">")
    declaration = (text("<!") + LATIN | text("<?")) + any_but("<>").star + text(">")
    others = with_attributes | _closing_or_empty(_NAME) | declaration
    return pynini.union(*listed, hidden(others, GAP), hidden(any_text(["<![CDATA[", "]]>"])))


@rule
def escaped_tags() -> Fst:
    """A feed writes the tags of its articles as &lt;p&gt;."""
    attributes = text(" ") + without(any_but("<>\r\n").star, containing(text("&gt;")))
    rest = (attributes @ containing(text("=")) | text(" ").ques + text("/")).ques + text("&gt;")
    return pynini.union(
        *(
            hidden(text("&lt;") + text("/").ques + any_text(_elements(kind)) + rest, shown)
            for kind, shown in _SHOWN.items()
        )
    )


@rule
def silent_blocks() -> Fst:
    """A comment, a script, a style, a model's <think>, and an image's own data."""
    data = text("<") + _NAME + _attributes().ques + _ASSIGNED + any_text("\"'") + text("data:")
    return pynini.union(
        block(text("<!--"), "-->"),
        block(data, ">"),
        *(block(_opening(in_any_case([name])), rf"</{name}\s*>") for name in _elements("silent")),
    )


@rule
def raised_and_lowered() -> Fst:
    """10<sup>6</sup> → 10⁶ and CO<sub>2</sub> → CO₂. After a word, a superscript is a footnote."""

    def shifted(name: str, plain: str, changed: str) -> Fst:
        inside = text_map(zip(plain, changed, strict=True)).plus
        return pynutil.delete(text(f"<{name}>")) + inside + pynutil.delete(text(f"</{name}>"))

    base = DIGIT | LATIN | any_text([")", *LENGTHS])
    note = (DIGIT | any_text(", *")).plus
    return pynini.union(
        visible(shifted("sup", "0123456789+-n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"), before=base),
        visible(shifted("sub", "0123456789", "₀₁₂₃₄₅₆₇₈₉")),
        hidden(text("<sup>") + note + text("</sup>")),
        block(_opening(text("sup")) + any_text(["[", "<a "]), "</sup>"),
    )


@rule
def subtitle_styles() -> Fst:
    r"""WebVTT's <v राम>, <c.y> and <00:01.500>; SubStation Alpha's {\an8} and \N; {b} and {y:i}."""
    rest = any_but("<>\r\n").star + text(">")
    time = text("<") + (DIGIT.plus + text(":")).plus + DIGIT**2 + text(".") + DIGIT**3 + text(">")
    numbered = any_text(NUMBERED_OVERRIDES.split()) + (DIGIT | text("-"))
    known = numbered | any_text(OTHER_OVERRIDES.split())
    override = text("{\\") + (known + any_but("{}\r\n").star | any_text("bciru")) + text("}")
    style = any_text("biuBIU")
    control = text("{") + any_text("yYcCfF") + text(":") + any_but("{}\r\n").plus + text("}")
    return pynini.union(
        hidden(any_text(["<v ", "<v."]) + rest, GAP),
        hidden(any_text(["<c.", "<lang "]) + rest | time),
        hidden(override | control | text("{/") + style + text("}")),
        hidden(text("{") + style + text("}"), before=any_but(string.ascii_letters + "}]^_")),
        hidden(any_text(["\\N", "\\h"]), GAP, after=any_but(string.ascii_lowercase)),
        hidden(text("\\N"), GAP, before=OTHER_LETTER),
    )


@rule
def directions() -> Fst:
    """[laughs], [short pause] and <sigh> are for the voice. It leaves [Enter] and [your name]."""
    listed = in_any_case(read_table("markup/directions.tsv", str, columns=1))
    word, space = (LATIN | DIGIT).plus, any_text([" ", ", ", "-", "_", ": ", ":"])
    phrase = (in_any_case(MODIFIERS.split()) + space).ques + listed + (space + word) ** (0, 3)
    return pynini.union(
        hidden(text("[") + phrase + text("]"), GAP, after=any_but("(")),
        hidden(text("<") + listed + text(">"), GAP),
    )


@rule
def entities() -> Fst:
    """&amp; and &#2325; stand for characters, also where a feed has escaped them twice."""
    hexadecimal = any_text("xX") + any_text(string.hexdigits) ** (1, 6)
    name = text("#") + (DIGIT ** (1, 7) | hexadecimal) | LATIN + (LATIN | DIGIT) ** (1, 31)
    return entity(text("&") + text("amp;") ** (0, 2) + name + text(";"))
