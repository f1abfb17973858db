"""Converts running text, or the text in a file's records, to one of the output formats."""

import json
from collections.abc import Iterable, Sequence

from hindi_g2p._errors import Fault
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.stream import Stream
from hindi_g2p._text.token import Token
from hindi_g2p._text.views import as_phones, as_words
from hindi_g2p._tools.exports.forms import transcript, written_forms
from hindi_g2p._tools.exports.ssml import ssml, ssml_faults
from hindi_g2p._tools.exports.unspoken import Unspoken
from hindi_g2p._tools.files.layouts.records import Record, Text
from hindi_g2p._tools.files.passages import Passage

TEXT_FORMATS = ("phones", "normalized", "transcript", "jsonl", "ssml")
_TOKENS_OF_CONTEXT = 8
_encode = json.JSONEncoder(ensure_ascii=False).encode


class Converted:
    def __init__(self) -> None:
        self.output = ""
        self.faults: list[Fault] = []
        self.unspoken = Unspoken()


class Converter:
    """`form` is one of TEXT_FORMATS, or "headwords" for the transcript of a word list."""

    def __init__(self, reader: Reader, form: str, foreign: str) -> None:
        self._reader, self._form, self._foreign = reader, form, foreign
        self._faults: list[Fault] = []
        self._stream: Stream | None = None
        # The last tokens of an open passage, which decide whether a space comes next.
        self._context: list[Token] = []

    def passage(self, passage: Passage) -> Converted:
        """An open passage must be followed by the next one of the same text."""
        report = self._faults.append
        stream = self._stream or Stream(self._reader, self._foreign, report, passage.offset)
        tokens = stream.feed(passage.text) + ([] if passage.is_open else stream.close())
        result, context = Converted(), self._context
        result.output = self._written(context + tokens)[len(self._written(context)) :]
        self._account(result, tokens, passage)
        self._stream = stream if passage.is_open else None
        self._context = []
        if passage.is_open and self._form != "jsonl":
            tokens = context + tokens
            last_word = [token for token in tokens[:-_TOKENS_OF_CONTEXT] if token.spoken][-1:]
            self._context = last_word + tokens[-_TOKENS_OF_CONTEXT:]
        return result

    def records(self, records: Iterable[Record]) -> Converted:
        """The records as they were, but for their texts."""
        result = Converted()

        def convert(text: Text) -> str:
            tokens = self._reader.tokens(text.text, self._foreign, self._faults.append)
            self._account(result, tokens, Passage(text.text, text.line), one_line=True)
            return self._written(tokens)

        result.output = "".join([record.rewritten(convert) for record in records])
        return result

    def texts(self, texts: Iterable[tuple[int, str]]) -> Converted:
        """Texts without their records, for the formats that cannot stand in a field."""
        result, outputs = Converted(), []
        for line, text in texts:
            tokens = self._reader.tokens(text, self._foreign, self._faults.append)
            if self._form == "jsonl":
                outputs += [_encode({**token._asdict(), "line": line}) + "\n" for token in tokens]
            else:
                outputs.append(self._written(tokens) + "\n")
            self._account(result, tokens, Passage(text, line), one_line=True)
        result.output = "".join(outputs)
        return result

    def _written(self, tokens: Sequence[Token]) -> str:
        if self._form == "phones":
            return as_phones(tokens, self._foreign)
        if self._form == "normalized":
            return as_words(tokens, self._foreign)
        if self._form == "transcript":
            return transcript(tokens, keep_foreign=self._foreign == "keep")
        if self._form == "headwords":
            return " ".join(word for word, _ in written_forms(tokens, self._foreign == "speak"))
        if self._form == "ssml":
            return ssml(tokens, self._foreign)
        return "".join([_encode(token._asdict()) + "\n" for token in tokens])

    def _account(
        self, result: Converted, tokens: list[Token], passage: Passage, one_line: bool = False
    ) -> None:
        result.unspoken.add(tokens)
        if self._form == "ssml":
            self._faults += ssml_faults(tokens, self._foreign)
        for fault in sorted(self._faults, key=lambda fault: fault.offset):
            offset = fault.offset
            below = 0 if one_line else passage.text.count("\n", 0, max(offset - passage.offset, 0))
            result.faults.append(fault._replace(line=passage.line + below))
        self._faults.clear()
