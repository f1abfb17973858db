"""Converts running text, or the text in a file's records, to one of the output formats."""

import functools
import html
import json
from collections.abc import Iterable, Iterator, Sequence

from hindi_g2p._errors import Fault
from hindi_g2p._g2p import G2P, reader_of, transcriber_of
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.stream import Stream
from hindi_g2p._text.token import Token
from hindi_g2p._text.views import Joiner
from hindi_g2p._tools.exports.forms import transcript, written_forms
from hindi_g2p._tools.exports.ssml import ssml, ssml_faults
from hindi_g2p._tools.exports.unspoken import Unspoken
from hindi_g2p._tools.files.inputs import Passage
from hindi_g2p._tools.files.layouts.records import Mark, Record, Text

TEXT_FORMATS = ("phones", "normalized", "transcript", "jsonl", "ssml")
_TOKENS_OF_CONTEXT = 8
_encode = json.JSONEncoder(ensure_ascii=False).encode


class Converted:
    def __init__(self) -> None:
        self.output = ""
        self.faults: list[Fault] = []
        self.unspoken = Unspoken()


class Converter:
    """`form` is one of TEXT_FORMATS, or "headwords" for the transcript of a word list.

    Until it is used, it can be sent to another process.
    """

    def __init__(self, g2p: G2P, form: str, foreign: str, *, only_hard: bool = False) -> None:
        self._g2p, self.form, self._foreign = g2p, form, foreign
        self._only_hard = only_hard
        self._faults: list[Fault] = []
        self._stream: Stream | None = None
        self._held = Passage("", 1)  # What the stream has not yet given as tokens.
        # The last tokens that were written, which decide whether a space comes next.
        self._context: list[Token] = []

    @functools.cached_property
    def _reader(self) -> Reader:
        return reader_of(self._g2p)

    def passage(self, passage: Passage) -> Converted:
        """An open passage must be followed by the next one of the same text."""
        if self._stream is None:
            self._stream = Stream(self._reader, self._foreign, self._faults.append, passage.offset)
            self._context, self._held = [], passage._replace(text="")
        result, tokens = Converted(), self._stream.feed(passage.text)
        text, line, offset = self._held.text + passage.text, self._held.line, self._held.offset
        done = tokens[-1].end - offset if tokens else 0
        self._held = Passage(text[done:], line + text.count("\n", 0, done), offset + done)
        # A line's end is held for more space to come, but a pipe is waiting for it.
        if not passage.is_open or (text.endswith("\n") and self._held.text.isspace()):
            tokens, self._stream = tokens + self._stream.close(), None
        result.output, counted = self._continued(tokens), 0
        for fault in self._account(result, tokens):
            line += text.count("\n", counted, fault.offset - offset)
            counted = fault.offset - offset
            result.faults.append(fault._replace(line=line))
        return result

    def records(self, records: Iterable[Record]) -> Converted:
        """The records as they were, but for their texts."""
        result = Converted()

        def rewrite(text: Text) -> str:
            tokens, self._context = self._read(text, result), []
            if not text.marks:
                return text.syntax.encode(self._written(tokens))
            return text.rewritten(list(map(self._continued, _cut(tokens, text.marks))))

        result.output = "".join([record.rewritten(rewrite) for record in records])
        return result

    def texts(self, texts: Iterable[Text]) -> Converted:
        """Texts without their records, for the formats that cannot stand in a field."""
        result, lines = Converted(), []
        for text in texts:
            tokens = self._read(text, result)
            if self.form == "jsonl":
                lines += [_encode({**token._asdict(), "line": text.line}) for token in tokens]
            else:
                lines.append(self._written(tokens))
        result.output = "".join([f"{line}\n" for line in lines])
        return result

    def _read(self, text: Text, result: Converted) -> list[Token]:
        tokens = self._reader.tokens(text.text, self._foreign, self._faults.append)
        if text.syntax.is_literal and self.form != "jsonl":
            tokens = list(_without_markup(tokens))
        result.faults += [fault._replace(line=text.line) for fault in self._account(result, tokens)]
        return tokens

    def _account(self, result: Converted, tokens: list[Token]) -> list[Fault]:
        """Counts what is unspoken, and gives the faults that were met in the tokens."""
        result.unspoken.add(tokens)
        if self.form == "ssml":
            self._faults += ssml_faults(tokens, self._foreign)
        faults = sorted(self._faults, key=lambda fault: fault.offset) if self._faults else []
        self._faults.clear()
        return faults

    def _continued(self, tokens: list[Token]) -> str:
        """What the tokens add to the output of those before them."""
        before = self._written(self._context) if self._context else ""
        tokens = self._context + tokens
        last_word = next((t for t in reversed(tokens[:-_TOKENS_OF_CONTEXT]) if t.spoken), None)
        self._context = ([last_word] if last_word else []) + tokens[-_TOKENS_OF_CONTEXT:]
        return self._written(tokens)[len(before) :]

    def _written(self, tokens: Sequence[Token]) -> str:
        if self.form in ("phones", "normalized"):
            joiner, as_phones = Joiner(self._foreign), self.form == "phones"
            for text, _, _, kind, pronunciation, spoken in tokens:
                joiner.add(kind, text, pronunciation if as_phones else spoken)
            return "".join(joiner.parts)
        if self.form == "transcript":
            return transcript(tokens, keep_foreign=self._foreign == "keep")
        if self.form == "headwords":
            forms = written_forms(tokens, speak=self._foreign == "speak")
            return " ".join(word for word, _ in forms)
        if self.form == "ssml":
            hard_for = transcriber_of(self._g2p).pronouncer if self._only_hard else None
            return ssml(tokens, self._foreign, hard_for)
        return "".join([_encode(token._asdict()) + "\n" for token in tokens])


def _without_markup(tokens: list[Token]) -> Iterator[Token]:
    """What was taken for markup, such as a speaker's dash, becomes characters that are copied."""
    for token in tokens:
        if token.kind != "markup":
            yield token
            continue
        for start, character in enumerate(html.unescape(token.text), token.start):
            kind = "space" if character.isspace() else "punctuation"
            yield Token(character, start, start + 1, kind, None, None)


def _cut(tokens: list[Token], marks: Sequence[Mark]) -> Iterator[list[Token]]:
    """The tokens between marks. A tag moves past a token that it is in, and a break to a space."""
    end = 0
    for mark in marks:
        start = end
        while end < len(tokens) and not _stands_at(mark, tokens, end):
            end += 1
        yield tokens[start:end]
    yield tokens[end:]


def _stands_at(mark: Mark, tokens: list[Token], index: int) -> bool:
    if not mark.is_break:
        return tokens[index].start >= mark.offset
    return index > 0 and tokens[index - 1].kind == "space" and tokens[index].start > mark.offset
