# cython: language_level=3, annotation_typing=False
"""What a token shows, and tokens joined as one string."""

from hindi_g2p._text import markup
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._words import script

_MEANT = script.marks("meant")


def visible(token: Token) -> str:
    """The token's text without markup or entities. Markup that parts words shows as a space."""
    return _visible(token.text, token.kind)


def written(token: Token) -> str:
    """The characters that a token which is not said stands for."""
    return _written(token.text, token.kind)


def _visible(text: str, kind: str) -> str:
    shown = markup.visible(text) if len(text) > 1 and markup.OPENING.search(text) else text
    return "" if kind == "markup" and not shown.isspace() else shown


def _written(text: str, kind: str) -> str:
    text = _visible(text, kind)
    return _MEANT.get(text, text) if kind == "punctuation" else text


class Joiner:
    """A space parts two tokens that touch, as in 5किलो, unless neither is said."""

    def __init__(self, foreign: Foreign) -> None:
        self.parts: list[str] = []
        self._keep_foreign = foreign != "drop"
        self._touching = self._was_said = False

    def add(self, kind: str, text: str, said: str | None) -> None:
        if said:
            if self._touching:
                self.parts.append(" ")
            self.parts.append(said)
            self._touching = self._was_said = True
        elif kind == "space" or kind == "punctuation":
            self.parts.append(text if text == " " else _written(text, kind))
            self._touching = False
        elif kind == "markup":
            self._was_said = self._was_said or bool(_visible(text, kind))
        elif said is None and self._keep_foreign:
            if self._touching and self._was_said:
                self.parts.append(" ")
            self.parts.append(_written(text, kind))
            self._touching, self._was_said = True, False
