"""HTML and XML, of which the text nodes are read. The reader of text decodes their entities."""

import html
import re
from collections.abc import Callable, Iterator
from functools import partial

from hindi_g2p._tools.files.cells import has_hindi
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts.records import LINE_BREAK, PLACEHOLDER, Layout, Record, Syntax

# The entities that are no part of a sentence, and those that are escaped twice.
ENTITY = r"&amp;#?\w+;|&(?!(?:amp|lt|gt|quot|apos|nbsp|zwn?j|shy);)[A-Za-z]\w*;"
escaped = partial(html.escape, quote=False)

_ATTRIBUTES = r"""(?:[^>=]+|=\s*"[^"]*"|=\s*'[^']*'|=)*(?:>|\Z)"""
_INLINE = "(?i:a|abbr|b|bdi|big|cite|em|font|g|i|ins|mark|nobr|small|span|strong|u|wbr)"
_BREAK = r"(?i:<br\s*/?>)"
# An element that opens just where another closes begins a new text, as the items of a menu do.
_TAG = rf"<{_INLINE}(?![\w:.-]){_ATTRIBUTES}|</{_INLINE}\s*>(?!<\w)"
_CODE = "|".join(
    rf"<{name}(?:\s[^>]*)?(?<!/)>.*?(?:</{name}\s*>|\Z)" for name in ("script", "style", "code")
)
_UNREAD = rf"(?si:<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|<!DOCTYPE[^>\[]*\[.*?(?:\]\s*>|\Z)|{_CODE})"
_ESCAPE = r"\\u[0-9A-Fa-f]{4}|\\[nrt'\"@?\\]"  # As in Android's strings.
_KEPT = rf"{_UNREAD}|(?!{_BREAK})<(?:[/!]|[^\W\d]){_ATTRIBUTES}|{PLACEHOLDER}|{_ESCAPE}"
_BREAKS = f"{LINE_BREAK}|{_BREAK}|&nbsp;"
_NODES = Syntax(escaped, kept=f"{_KEPT}|{ENTITY}", tags=_TAG, breaks=_BREAKS, is_literal=True)
# Nothing is escaped in CDATA, which often holds HTML.
_IN_CDATA = _NODES._replace(encode=str, kept=rf"<!\[CDATA\[|\]\]>|{_KEPT}|&(?!nbsp;)#?\w+;")
_SECTION = rf"({_UNREAD}|(?s:<!\[CDATA\[.*?(?:\]\]>|\Z)))"
_NESTED = rf"<[^<>]+>[ \t]*[\r\n]\s*<(?!{_INLINE}\b)[!\w]"
_DECLARED_ENCODING = r"""(?i)\A(\s*<\?xml[^>]*encoding\s*=\s*["'])(?!utf-8)[\w-]+"""


def recognise(file: InputFile) -> str | None:
    """A tag at the start is not enough, since running text may have markup too."""
    opening = "".join(file.opening).lstrip()
    is_html = file.suffix in ("html", "htm", "xhtml")
    is_declared = re.match(r"(?i)<(?:\?xml|!doctype|html|head|body|resources|sami)\b", opening)
    is_nested = file.suffix != "md" and re.match(_NESTED, opening)
    if not (is_html or is_declared or is_nested or (file.suffix == "xml" and "<" in opening)):
        return None
    has_elements = re.search(r"(?i)<(?:!doctype html|html|body|div|table|ul)\b", opening)
    return "html" if is_html or (has_elements and file.suffix != "xml") else "xml"


def _has_hindi(written: str) -> bool:
    return has_hindi(html.unescape(written))


def _records(is_text: Callable[[str], bool], file: InputFile) -> Iterator[Record]:
    line, written = 1, re.sub(_DECLARED_ENCODING, r"\1UTF-8", file.whole())
    for section in re.split(_SECTION, written):
        syntax = (_IN_CDATA if section.startswith("<![") else _NODES)._replace(is_text=is_text)
        yield Record(line, syntax.parts(line, section))
        line += section.count("\n")


LAYOUTS = {
    "html": Layout("HTML, with the text in its text nodes", partial(_records, bool)),
    # XML's other nodes hold data, such as versions and sizes.
    "xml": Layout("XML, with the text in its Hindi nodes", partial(_records, _has_hindi)),
}
