# cython: language_level=3, annotation_typing=False
"""The one reader of running text: it gives each span its pronunciation, and yields tokens."""

from __future__ import annotations

from hindi_g2p._errors import Fault, G2PError, Report, quoted
from hindi_g2p._text import entities
from hindi_g2p._text.faults import warn
from hindi_g2p._text.marks import NeedsMoreText
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._text.tokenizer import Span, Tokenizer
from hindi_g2p._text.typos import Typos
from hindi_g2p._text.views import Joiner
from hindi_g2p._words.cleaning import changes_the_look
from hindi_g2p._words.pronouncer import LONGEST_WORD
from hindi_g2p._words.transcriber import Transcriber

# Makes a Token without the call to Python code that a named tuple's constructor is.
_new_tuple = tuple.__new__


class Said:
    """`fault` is a typo that was met on the way; its offset is still to be filled in."""

    def __init__(self, pronunciation: str, spoken: str, fault: Fault | None) -> None:
        self.pronunciation, self.spoken, self.fault = pronunciation, spoken, fault


class Reader:
    def __init__(self, transcriber: Transcriber) -> None:
        self.transcriber = transcriber
        self._typos = Typos(transcriber.pronouncer)
        self.tokenizer = Tokenizer(transcriber.pronouncer, self._typos)
        self._typed: dict[str, Said] = {}
        self._respelled: dict[str, Said] = {}

    def tokens(self, text: str, foreign: Foreign, report: Report | None = None) -> list[Token]:
        return list(self.read(text, foreign, report))

    def phonemize(self, text: str, foreign: Foreign) -> str:
        return self._joined(text, True, foreign)

    def normalize(self, text: str, foreign: Foreign) -> str:
        return self._joined(text, False, foreign)

    def _joined(self, text: str, phones: bool, foreign: Foreign) -> str:
        cursor, joiner = self.read(text, foreign), Joiner(foreign)
        while cursor.advance():
            said = cursor.pronunciation if phones else cursor.spoken
            joiner.add(cursor.kind, cursor.text() if said is None else "", said)
        return "".join(joiner.parts)

    def read(
        self,
        text: str,
        foreign: Foreign,
        report: Report | None = None,
        before: str = "",
        offset: int = 0,
        final: bool = True,
    ) -> Cursor:
        """The tokens of a text that stands at `offset`, after the text `before`.

        Unless it is `final`, they stop at the first one that more text could change. Each typo
        goes to `report`, or else becomes a warning.
        """
        return Cursor(self, text, foreign, report, before, offset, final)

    def say(self, span: Span) -> Said:
        if not span.verbalized and not span.respelled:
            return self._say_word(span.words, False)
        pronunciations, spoken, fault = [], [], None
        for word in span.words.split(" "):
            said = self._say_word(word, respelled=True)
            pronunciations.append(said.pronunciation)
            spoken.append(said.spoken)
            fault = fault or said.fault
        return Said(" ".join(pronunciations), " ".join(spoken), fault)

    def _say_word(self, word: str, respelled: bool) -> Said:
        cache = self._respelled if respelled else self._typed
        said = cache.get(word)
        if said is None:
            said = self._say_respelled(word) if respelled else self._say_typed(word)
            cache[word] = said
            if len(cache) > self.transcriber.cache_size:
                cache.clear()
        return said

    def _say_typed(self, word: str) -> Said:
        try:
            request = self.transcriber.pronouncer.request(word, False)
        except G2PError as error:
            return self._say_repaired(word, error)
        fault = None
        if request.repairs and changes_the_look(request.repairs):
            fault = Fault(f"{quoted(word)} is read as {quoted(request.word)}")
        elif len(word) > LONGEST_WORD // 2:
            fault = Fault(f"{quoted(word)} is too long for a word, and may lack spaces")
        return Said(self.transcriber.write(request.phones, request.word), request.word, fault)

    def _say_repaired(self, word: str, error: G2PError) -> Said:
        repaired = self._typos.repaired(word)
        if repaired and repaired != word:
            said = self._say_typed(repaired)
            if said.spoken:
                message = f"{quoted(word)} is read as {quoted(said.spoken)}"
                return Said(said.pronunciation, said.spoken, Fault(message))
        return Said(
            "", "", Fault(f"{error}; it is passed over", lost=not self._typos.is_stray(word))
        )

    def _say_respelled(self, word: str) -> Said:
        try:
            request = self.transcriber.pronouncer.respelled(word)
        except G2PError as error:
            return Said("", "", Fault(f"{error}; it is passed over", lost=True))
        return Said(self.transcriber.write(request.phones, request.word), request.word, None)


class Cursor:
    """Iterates over the tokens of one text.

    `advance` does so without making a Token: it leaves the token's fields in the cursor.
    """

    def __init__(
        self,
        reader: Reader,
        text: str,
        foreign: Foreign,
        report: Report | None,
        before: str,
        offset: int,
        final: bool,
    ) -> None:
        self._reader, self._text, self._offset, self._final = reader, text, offset, final
        self._foreign, self._speak, self._report = foreign, foreign == "speak", report
        self._origins: list[int] | None
        decoded, self._origins = entities.decode(text, final) if "&" in text else (text, None)
        # What the tokenizer reads, and how far it has read.
        self._source, self._position = before + decoded, len(before)
        self._context_length = len(before)
        self._start = self._end = 0
        self.kind = ""
        self.pronunciation: str | None = None
        self.spoken: str | None = None

    def __iter__(self) -> Cursor:
        return self

    def __next__(self) -> Token:
        if not self.advance():
            raise StopIteration
        return self.token()

    def token(self) -> Token:
        start, end = self._offset + self._start, self._offset + self._end
        fields = self.text(), start, end, self.kind, self.pronunciation, self.spoken
        return _new_tuple(Token, fields)

    def text(self) -> str:
        return self._text[self._start : self._end]

    def advance(self) -> bool:
        """Moves to the next token, if there is one."""
        position = self._position
        if position == len(self._source):
            return False
        try:
            span = self._reader.tokenizer.span_at(self._source, position, self._speak, self._final)
        except NeedsMoreText:
            return False
        self._position, end = span.end, span.end - self._context_length
        self._start, self._end = self._end, end if self._origins is None else self._origins[end]
        self.kind, self.pronunciation, self.spoken = span.kind, None, None
        offset = self._offset + self._start
        if span.words:
            said = self._reader.say(span)
            self.pronunciation, self.spoken = said.pronunciation, said.spoken
            if said.fault is not None:
                (self._report or warn)(said.fault._replace(offset=offset))
        elif span.kind == "foreign":
            written = self._source[position : span.end]
            self.pronunciation = _foreign(written, offset, self._foreign, self._report)
            self.spoken = self.pronunciation
        return True


def _foreign(text: str, offset: int, foreign: Foreign, report: Report | None) -> str | None:
    """What stands for foreign text. Where faults are reported, a refusal is one of them."""
    if foreign == "error":
        cause = f"{quoted(text)} is not Hindi"
    elif not callable(foreign):
        return None
    elif isinstance(given := foreign(text), str):
        return str.__str__(given)  # The compiled modules take no subclass of str.
    else:
        cause = f"the function for foreign text gave {given!r}, not a str"
    if report is None:
        raise G2PError(f"at offset {offset} of the text: {cause}")
    report(Fault(cause, offset=offset, lost=True))
    return None
