"""Reads a lexicon in the W3C Pronunciation Lexicon Specification (PLS)."""

from xml.parsers import expat

from hindi_g2p._errors import G2PError


class PlsParser:
    """Uses expat, which gives line numbers and fetches nothing."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._rows: list[tuple[int, str, str]] = []
        self._graphemes: list[str] = []
        self._said: list[tuple[bool, int, str]] = []
        self._text, self._preferred = "", False
        self._parser = expat.ParserCreate("utf-8", " ")
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._characters
        self._parser.EntityDeclHandler = self._refuse_entity

    def parse(self, text: str) -> list[tuple[int, str, str]]:
        try:
            self._parser.Parse(text.encode(), True)  # noqa: FBT003 (expat takes no keywords)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            raise G2PError(f"{self._name}:{error.lineno}: not valid XML: {cause}") from None
        return self._rows

    def _fault(self, cause: str) -> G2PError:
        return G2PError(f"{self._name}:{self._parser.CurrentLineNumber}: {cause}")

    def _refuse_entity(self, *declaration: object) -> None:
        raise self._fault("a lexicon may not declare entities")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if attributes.get("alphabet", "ipa") != "ipa":
            raise self._fault(f"the alphabet must be ipa, not {attributes['alphabet']}")
        self._text, self._preferred = "", attributes.get("prefer") == "true"

    def _characters(self, text: str) -> None:
        self._text += text

    def _end(self, qualified: str) -> None:
        tag, line = qualified.rpartition(" ")[2], self._parser.CurrentLineNumber
        if tag == "grapheme":
            self._graphemes.append(self._text.strip())
        elif tag in ("phoneme", "alias"):
            self._said.append((not self._preferred, line, self._text.strip()))
        elif tag == "lexeme":
            if not self._graphemes or not self._said:
                raise self._fault("a lexeme needs a grapheme, and a phoneme or an alias")
            self._said.sort(key=lambda said: said[0])
            self._rows += [
                (at, word, said) for word in self._graphemes for _, at, said in self._said
            ]
            self._graphemes, self._said = [], []
