"""Reads text that arrives in fragments."""

from hindi_g2p._errors import G2PError, Report
from hindi_g2p._text import entities
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.token import Foreign, Token

# More than any part of the reader looks back.
_CONTEXT_KEPT = 512


class Stream:
    """However a text is cut, the tokens of all the calls together are those of the whole text.

    Their offsets count from the start of the stream. Use one stream for one text, in one thread.
    """

    def __init__(
        self, reader: Reader, foreign: Foreign, report: Report | None = None, offset: int = 0
    ) -> None:
        self._reader, self._foreign, self._report = reader, foreign, report
        self._context, self._pending, self._offset = "", "", offset
        self._closed = False

    def feed(self, text: str) -> list[Token]:
        """Takes the next fragment, and gives the tokens that no later text can change."""
        if not isinstance(text, str):
            raise G2PError(f"text is a str, not {type(text).__name__}")
        if self._closed:
            raise G2PError("the stream is closed; call stream() for a new one")
        self._pending = self._pending + str.__str__(text)
        return self._read(final=False)

    def close(self) -> list[Token]:
        """Ends the text, and gives the rest of its tokens."""
        self._closed = True
        return self._read(final=True)

    def _read(self, final: bool) -> list[Token]:
        place = self._context, self._offset, final
        tokens = list(self._reader.read(self._pending, self._foreign, self._report, *place))
        if tokens:
            length, self._offset = tokens[-1].end - self._offset, tokens[-1].end
            done, self._pending = self._pending[:length], self._pending[length:]
            decoded = entities.decode(done).text if "&" in done else done
            self._context = (self._context + decoded)[-_CONTEXT_KEPT:]
        return tokens
