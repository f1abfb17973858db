"""What every layout gives: records, in which only the texts are to be read or changed."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import methodcaller
from typing import NamedTuple

from hindi_g2p._tools.files.cells import NON_SPEECH
from hindi_g2p._tools.files.inputs import InputFile

Span = tuple[int, int]

# What a program fills in: %1$d, %(name)s, {name}, {{ name }}, ${name}, {% tag %} and plurals.
PLACEHOLDER = (
    r"%(?:\d+\$|\(\w+\))?[-+#,0-9.]*l{0,2}[@dfisu](?![A-Za-z])|%%"
    r"|[$%]?\{\{? *[A-Za-z0-9_.:,$| -]*\}\}?|\{%[^{}]*%\}"
    r"|\{\w+, *(?:plural|select)\w*,|(?:=\d+|\b(?:zero|one|two|few|many|other)) *\{"
)
NOTHING = r"\A(?!)"
# Every match of a layout's patterns has one of these, and most texts have none.
_MAY_BE_SYNTAX = re.compile(r"[!%&<-~\r\n]")
LINE_BREAK = r"[\r\n]\s*"


class Mark(NamedTuple):
    """A tag that stood before the character at `offset`, or a break that stood for it."""

    offset: int
    written: str
    is_break: bool


class Syntax(NamedTuple):
    """How a layout writes its text. The patterns have no groups, and what they match stays.

    What is `kept` ends one text and begins another. A text reads on through its `tags`, and
    through its `breaks` as through a space. If it `is_literal`, it has no markup but these.
    """

    encode: Callable[[str], str] = str
    decode: Callable[[str], str] = str
    kept: str = NOTHING
    tags: str = NOTHING
    breaks: str = NOTHING
    is_literal: bool = False
    is_text: Callable[[str], bool] = bool

    def parts(
        self, line: int, written: str, spans: Iterable[Span] | None = None
    ) -> "list[str | Text]":
        """A stretch of the file that begins on `line`, with text in the spans, or all through."""
        parts: list[str | Text] = []
        done = counted = 0
        for span in [(0, len(written.rstrip()))] if spans is None else spans:
            is_plain = not _MAY_BE_SYNTAX.search(written, *span)
            for start, end in [span] if is_plain else self._between_kept(written, *span):
                if self.is_text(core := written[start:end].strip()):
                    start = written.index(core, start)
                    line, counted = line + written.count("\n", counted, start), start
                    text, marks = (self.decode(core), ()) if is_plain else self._unmarked(core)
                    parts += written[done:start], Text(line, text, self, marks)
                    done = start + len(core)
        return [*parts, written[done:]]

    def _between_kept(self, written: str, first: int, end: int) -> Iterator[Span]:
        start = first
        for found in re.finditer(f"({self.tags})|{self.kept}", written[first:end]):
            if not found[1]:
                yield start, first + found.start()
                start = first + found.end()
        yield start, end

    def _unmarked(self, written: str) -> tuple[str, Sequence[Mark]]:
        spaced_break = rf"(?:(?<![ \t])[ \t]+)?(?:{self.breaks})[ \t]*"
        text, *rest = re.split(f"({self.tags})|({spaced_break})", written)
        text, marks = self.decode(text), []
        for tag, line_break, stretch in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
            if tag:
                marks.append(Mark(len(text), tag, is_break=False))
            else:
                text += "" if text.endswith(" ") else " "
                marks.append(Mark(len(text) - 1, line_break, is_break=True))
            text += self.decode(stretch)
        return text, marks


def _joined(text: str) -> str:
    return "_".join(text.split()) or "<unk>"


QUOTED = Syntax(methodcaller("replace", '"', '""'), methodcaller("replace", '""', '"'))
# Where spaces part the fields, a text must remain one.
ONE_FIELD = Syntax(_joined, kept=NON_SPEECH)


class Text(NamedTuple):
    line: int
    text: str
    syntax: Syntax = Syntax()
    marks: Sequence[Mark] = ()

    def rewritten(self, stretches: Sequence[str]) -> str:
        """Takes what is to stand before, between and after the marks."""
        parts, after = list[str](), stretches[-1]
        for mark, before in zip(reversed(self.marks), reversed(stretches[:-1]), strict=True):
            if after.startswith(" ") and (mark.is_break or self.text.endswith(" ", 0, mark.offset)):
                before, after = before + " ", after[1:]
            parts += self.syntax.encode(after), mark.written
            after = before.rstrip(" ") if mark.is_break else before
        return self.syntax.encode(after) + "".join(reversed(parts))


class Record(NamedTuple):
    """`parts` are a stretch of the file in order; the strings among them stay as they are.

    `labels` are other Hindi words of the record, such as a speaker's name. `noises` are its marks
    for what is not speech.
    """

    line: int
    parts: Sequence[str | Text]
    labels: Sequence[str] = ()
    noises: Sequence[str] = ()
    is_cue: bool = False

    def texts(self) -> list[Text]:
        return [part for part in self.parts if isinstance(part, Text)]

    def rewritten(self, rewrite: Callable[[Text], str]) -> str:
        written = "".join([part if isinstance(part, str) else rewrite(part) for part in self.parts])
        if self.is_cue:  # A line with nothing left in it would end the cue.
            return "".join(line for line in written.splitlines(keepends=True) if line.strip("\r\n"))
        return written


class Layout(NamedTuple):
    """The `records` together hold every character of the file."""

    description: str
    records: Callable[[InputFile], Iterator[Record]]
