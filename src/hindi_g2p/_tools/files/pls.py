"""Reads a lexicon in the W3C Pronunciation Lexicon Specification (PLS)."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, XMLPullParser
from xml.parsers.expat import ErrorString

from hindi_g2p._errors import Fault
from hindi_g2p._tools.files.inputs import InputFile


def read_pls(file: InputFile) -> Iterator[tuple[int, str, str]]:
    """The line, word and pronunciation of each entry. A word's preferred one comes first."""
    lines = dict(_elements(file))
    for element, line in lines.items():
        if (alphabet := element.get("alphabet", "ipa")) != "ipa":
            raise Fault(f"the alphabet must be ipa, not {alphabet}", file.name, line).error()
        words = element.findall("{*}grapheme")
        said = [each for each in element if each.tag.endswith(("phoneme", "alias"))]
        if element.tag.endswith("lexeme") and not (words and said):
            cause = "a lexeme needs a grapheme, and a phoneme or an alias"
            raise Fault(cause, file.name, line).error()
        for word in words:
            for each in sorted(said, key=lambda each: each.get("prefer") != "true"):
                yield lines[each], (word.text or "").strip(), (each.text or "").strip()


def _elements(file: InputFile) -> Iterator[tuple[Element, int]]:
    """Each element with its line. The parser fetches nothing."""
    parser: XMLPullParser[Element] = XMLPullParser(["start"])
    number = 0

    def started() -> list[tuple[Element, int]]:
        return [(each, number) for *_, each in parser.read_events() if isinstance(each, Element)]

    try:
        for number, line in file.lines():
            if "<!ENTITY" in line:
                raise Fault("a lexicon may not declare entities", file.name, number).error()
            parser.feed(line)
            yield from started()
        parser.close()
        yield from started()
    except ParseError as error:
        raise Fault(
            f"not valid XML: {ErrorString(error.code)}", file.name, number
        ).error() from None
