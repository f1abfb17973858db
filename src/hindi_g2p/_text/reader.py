# cython: language_level=3, annotation_typing=False
"""The one reader of running text: it gives each span its pronunciation, and yields tokens."""

from __future__ import annotations

import sys
from collections import deque

from hindi_g2p._errors import Fault, G2PError, Report, quoted
from hindi_g2p._text.faults import warn
from hindi_g2p._text.marks import NeedsMoreText
from hindi_g2p._text.markup import Edit, Scanner
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._text.tokenizer import Sources, Span, Tokenizer, may_hold_markup
from hindi_g2p._text.views import Joiner
from hindi_g2p._words.pronouncer import LONGEST_WORD
from hindi_g2p._words.transcriber import Transcriber

# More than any part of the tokenizer looks back.
_CONTEXT_KEPT = 512
_NO_EDIT = sys.maxsize
# Makes a Token without the call to Python code that a named tuple's constructor is.
_new_tuple = tuple.__new__


class Said:
    """`fault` is a typo that was met on the way; its offset is still to be filled in."""

    def __init__(self, pronunciation: str, spoken: str, fault: Fault | None) -> None:
        self.pronunciation, self.spoken, self.fault = pronunciation, spoken, fault


class Reader:
    def __init__(self, transcriber: Transcriber) -> None:
        self.transcriber, self.sources = transcriber, Sources(transcriber.pronouncer)
        self._typed: dict[str, Said] = {}
        self._produced: dict[str, Said] = {}

    def tokens(self, text: str, foreign: Foreign, report: Report | None = None) -> list[Token]:
        return self.read(text, foreign, report).tokens()

    def joined(self, text: str, foreign: Foreign, *, phones: bool) -> str:
        """The text as phones, or else as words."""
        cursor, joiner = self.read(text, foreign), Joiner(foreign)
        while cursor.advance():
            said = cursor.pronunciation if phones else cursor.spoken
            joiner.add(cursor.kind, cursor.text() if said is None else "", said)
        return "".join(joiner.parts)

    def read(
        self, text: str, foreign: Foreign, report: Report | None = None, offset: int = 0
    ) -> Cursor:
        """For a whole text that stands at `offset`. A typo goes to `report`, or is a warning."""
        cursor = Cursor(self, foreign, report, offset)
        cursor.feed(text, final=True)
        return cursor

    def say(self, words: str, *, produced: bool) -> Said:
        cache = self._produced if produced else self._typed
        said = cache.get(words)
        if said is None:
            cache[words] = said = self._say_produced(words) if produced else self._say_typed(words)
            if len(cache) > self.transcriber.cache_size:
                cache.clear()
        return said

    def _say_typed(self, word: str) -> Said:
        try:
            request = self.transcriber.pronouncer.request(word)
        except G2PError as error:
            return self._say_repaired(word, error)
        fault = None
        if request.looks_different:
            fault = Fault(f"{quoted(word)} is read as {quoted(request.word)}")
        elif len(word) > LONGEST_WORD // 2:
            fault = Fault(f"{quoted(word)} is too long for a word, and may lack spaces")
        return Said(self.transcriber.write(request.phones, request.word), request.word, fault)

    def _say_repaired(self, word: str, error: G2PError) -> Said:
        typos = self.sources.typos()
        repaired = typos.repaired(word)
        if repaired and repaired != word:
            said = self._say_typed(repaired)
            if said.spoken:
                fault = Fault(f"{quoted(word)} is read as {quoted(said.spoken)}")
                return Said(said.pronunciation, said.spoken, fault)
        return Said("", "", Fault(f"{error}; it is passed over", lost=not typos.is_stray(word)))

    def _say_produced(self, words: str) -> Said:
        if " " in words:
            pronunciations, spoken, fault = [], [], None
            for word in words.split(" "):
                said = self.say(word, produced=True)
                pronunciations.append(said.pronunciation)
                spoken.append(said.spoken)
                fault = fault or said.fault
            return Said(" ".join(pronunciations), " ".join(spoken), fault)
        try:
            request = self.transcriber.pronouncer.respelled(words)
        except G2PError as error:
            return Said("", "", Fault(f"{error}; it is passed over", lost=True))
        return Said(self.transcriber.write(request.phones, request.word), request.word, None)


class Cursor:
    """Goes through the tokens of one text, which it may be fed in fragments.

    The tokenizer sees the visible text, and the cursor leads its spans back to the typed text.
    `advance` makes no Token: it leaves the token's fields in the cursor.
    """

    def __init__(
        self, reader: Reader, foreign: Foreign, report: Report | None, offset: int
    ) -> None:
        self._reader, self._foreign, self._report = reader, foreign, report
        # The typed text from `_offset` on, and the latest token's place in it.
        self._typed, self._offset, self._start, self._end = "", offset, offset, offset
        # The visible text with some context, and how far it has been read.
        self._visible, self._position = "", 0
        self._tokenizer = Tokenizer(self._reader.sources, foreign)
        self._scanner: Scanner | None = None
        self._edits: deque[Edit] | None = None
        self._next_edit = _NO_EDIT
        # The latest span, while some of it is left.
        self._span: Span | None = None
        self.kind = ""
        self.pronunciation: str | None = None
        self.spoken: str | None = None

    def feed(self, fragment: str, *, final: bool) -> None:
        """Unless the text is then `final`, its tokens stop at the first that more could change."""
        self._typed = self._typed[self._end - self._offset :] + fragment
        self._offset = self._end
        if self._scanner is None and (not final or may_hold_markup(fragment)):
            self._scanner, self._edits = Scanner(self._offset), deque()
        if self._scanner is not None and self._edits is not None:
            fragment, edits = self._scanner.feed(fragment, final=final)
            self._edits.extend(edits)
            self._next_edit = self._edits[0].start if self._edits else _NO_EDIT
        done = max(self._position - _CONTEXT_KEPT, 0)
        self._visible, self._position = self._visible[done:] + fragment, self._position - done
        self._tokenizer.take(self._visible, final=final)

    def tokens(self) -> list[Token]:
        found = []
        while self.advance():
            found.append(self.token())
        return found

    def token(self) -> Token:
        fields = self.text(), self._start, self._end, self.kind, self.pronunciation, self.spoken
        return _new_tuple(Token, fields)

    def text(self) -> str:
        return self._typed[self._start - self._offset : self._end - self._offset]

    def advance(self) -> bool:
        """Moves to the next token, if there is one."""
        if self._end == self._next_edit and self._edits and self._edits[0].is_markup:
            self._begin("markup")
            self._pass_edit()
            return True
        span, position = self._span, self._position
        if span is None or span.end <= position:
            if position >= len(self._visible):
                return False
            try:
                self._span = span = self._tokenizer.span_at(position)
            except NeedsMoreText:
                self._span = None
                return False
        self._begin(span.kind)
        if span.words:
            said = self._reader.say(span.words, produced=span.produced)
            self.pronunciation, self.spoken = said.pronunciation, said.spoken
            if said.fault is not None:
                (self._report or warn)(said.fault._replace(offset=self._start))
        elif span.kind == "foreign":
            self.pronunciation = self.spoken = self._stand_in(self._visible[position : span.end])
        self._move_to(span.end)
        return True

    def _begin(self, kind: str) -> None:
        self._start, self.kind, self.pronunciation, self.spoken = self._end, kind, None, None

    def _move_to(self, end: int) -> None:
        """What is said takes in the markup inside it. Anything else stops at the markup."""
        while self._next_edit - self._end < end - self._position:
            assert self._edits
            self._position += self._next_edit - self._end
            self._end = self._next_edit
            if self.spoken is None and self._edits[0].is_markup:
                return
            self._pass_edit()
        if end > self._position:
            self._end, self._position = self._end + end - self._position, end
        self._span = None

    def _pass_edit(self) -> None:
        assert self._edits
        edit = self._edits.popleft()
        self._end, self._position = edit.end, self._position + len(edit.shown)
        self._next_edit = self._edits[0].start if self._edits else _NO_EDIT

    def _stand_in(self, text: str) -> str | None:
        """What stands for foreign text. Where faults are reported, a refusal is one of them."""
        if self._foreign == "error":
            cause = f"{quoted(text)} is not Hindi"
        elif not callable(self._foreign):
            return None
        elif isinstance(given := self._foreign(text), str):
            return str.__str__(given)  # The compiled modules take no subclass of str.
        else:
            cause = f"the function for foreign text gave {given!r}, not a str"
        if self._report is None:
            raise G2PError(f"at offset {self._start} of the text: {cause}")
        self._report(Fault(cause, offset=self._start, lost=True))
        return None
