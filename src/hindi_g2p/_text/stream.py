"""Reads text that arrives in fragments."""

from hindi_g2p._errors import G2PError, Report, plain
from hindi_g2p._text.reader import Cursor, Reader
from hindi_g2p._text.token import Foreign, Token


class Stream:
    """However a text is cut, the tokens of all the calls together are those of the whole text.

    Their offsets count from the start of the stream. Use one stream for one text, in one thread.
    """

    def __init__(
        self, reader: Reader, foreign: Foreign, report: Report | None = None, offset: int = 0
    ) -> None:
        self._cursor, self._closed = Cursor(reader, foreign, report, offset), False

    def feed(self, text: str) -> list[Token]:
        """Takes the next fragment, and gives the tokens that no later text can change."""
        if self._closed:
            raise G2PError("the stream is closed; call stream() for a new one")
        self._cursor.feed(plain(text, "text"), final=False)
        return self._cursor.tokens()

    def close(self) -> list[Token]:
        """Ends the text, and gives the rest of its tokens."""
        self._closed = True
        self._cursor.feed("", final=True)
        return self._cursor.tokens()
