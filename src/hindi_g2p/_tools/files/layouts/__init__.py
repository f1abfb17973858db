"""Recognises how a file holds its text: as prose, as a word list, or in records."""

import functools
from collections.abc import Iterator, Sequence

from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import (
    json_values,
    kaldi,
    markup,
    prefixed,
    subtitles,
    textgrids,
    unread,
)
from hindi_g2p._tools.files.layouts.delimited import Delimited, with_text_column
from hindi_g2p._tools.files.layouts.records import Layout, Record, Text
from hindi_g2p._tools.files.tables import DELIMITERS, Table, guess_table
from hindi_g2p._tools.files.word_lists import CountedWord, counted_words, is_word_list, words_in

# The layouts that have no columns or fields.
FIXED = prefixed.LAYOUTS | subtitles.LAYOUTS | textgrids.LAYOUTS | markup.LAYOUTS
_DELIMITERS = {"pipe": "|", "csv": ",;", "tsv": "\t"}
LAYOUTS = ("text", "words", *_DELIMITERS, "jsonl", *FIXED)


def guess_layout(file: InputFile, name: str | None, columns: Sequence[str]) -> Layout | Table:
    """The one guess, for every command and the workbench. Running text is a table of one column.

    `name` and `columns` are what the user has said. The columns may also be JSON's fields.
    """
    if name is None and not json_values.is_json(file):
        guesses = (module.recognise(file) for module in (textgrids, markup, prefixed, subtitles))
        name = next(filter(None, guesses), None)
        if name is None:
            unread.refuse(file)
        elif columns and name in ("ctm", "stm", "lab"):
            name = None
    elif name in (None, "jsonl"):
        return json_values.layout(file, columns)
    if name in FIXED:
        if columns:
            raise file.refusal(f"has no columns or fields: it holds {FIXED[name].description}")
        return FIXED[name]
    if name == "text":
        return Table("", 1, [], 1, [])
    is_certain = name in _DELIMITERS or bool(columns)
    table = guess_table(file, _DELIMITERS.get(name or "", DELIMITERS), is_certain=is_certain)
    if table.width > 1 or name == "words":
        return table
    if is_certain or any(heading in headings.SENTENCE for heading in table.heading):
        return table._replace(delimiter=_DELIMITERS.get(name or "", ",")[0])
    return FIXED["kaldi"] if kaldi.is_kaldi(file) else table


class Document:
    """A file and its layout. It can be read once, by one of the methods here or of its `file`."""

    def __init__(
        self, file: InputFile, name: str | None = None, columns: Sequence[str] = ()
    ) -> None:
        self.file, self._name, self._columns = file, name, columns
        self._shape = guess_layout(file, name, columns)
        # The marks such as <unk> and [noise] that `vocabulary` has met, which are not text.
        self.noises: dict[str, None] = {}

    @functools.cached_property
    def _delimited(self) -> Delimited | None:
        """A table's text may be in doubt, which is no matter to those who want only its words."""
        table, file = self._shape, self.file
        if isinstance(table, Layout) or not table.delimiter:
            return None
        if self._columns:
            return Delimited(table, sorted({table.index_of(each, file) for each in self._columns}))
        if self._name == "words":
            return None
        if table.width == 1:
            return Delimited(table, [0], are_words=is_word_list(table, file.opening))
        return with_text_column(table, file, is_certain=self._name in _DELIMITERS)

    @functools.cached_property
    def layout(self) -> Layout | None:
        """None for running text and for a plain list of words."""
        if isinstance(self._shape, Layout):
            return self._shape
        return self._delimited.layout() if self._delimited else None

    @functools.cached_property
    def is_word_list(self) -> bool:
        if self._name or isinstance(self._shape, Layout):
            return self._name == "words"
        if self._delimited:
            return self._delimited.are_words
        return is_word_list(self._shape, self.file.opening)

    def records(self) -> Iterator[Record]:
        assert self.layout is not None
        self.file.note(f"read as {self.layout.description}")
        return self.layout.records(self.file)

    def texts(self) -> Iterator[Text]:
        """The texts of the records, or the lines of running text."""
        if self.layout:
            return (text for record in self.records() for text in record.texts())
        passages = (passage for passage in self.file.passages() if passage.text)
        return (
            Text(number, text)
            for passage in passages
            for number, text in enumerate(passage.text.removesuffix("\n").split("\n"), passage.line)
        )

    def words(self, *, uses_counts: bool = False) -> Iterator[CountedWord]:
        """The entries of a word list or of a table's column of words, or else the texts' words."""
        if isinstance(self._shape, Layout):
            return ((text.line, word, 1) for text in self.texts() for word in words_in(text.text))
        return counted_words(self.file, self._shape, *self._columns[-1:], uses_counts=uses_counts)

    def vocabulary(self) -> Iterator[tuple[int, str]]:
        """All that a lexicon should cover, in the same stretches as a transcript is made from."""
        if self.is_word_list:
            yield from ((line, word) for line, word, _ in self.words())
        elif not self.layout:
            yield from ((text.line, text.text) for text in self.texts())
        else:
            for record in self.records():
                yield from ((record.line, label) for label in record.labels)
                yield from ((text.line, text.text) for text in record.texts())
                self.noises |= dict.fromkeys(record.noises)
