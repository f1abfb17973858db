"""Recognises how a file holds its text: as prose, as a word list, or in records."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.files.cells import has_hindi, is_number, is_sentence
from hindi_g2p._tools.files.decoding import Source
from hindi_g2p._tools.files.headings import is_known
from hindi_g2p._tools.files.inputs import InputFile, Line, Notify, ignore
from hindi_g2p._tools.files.layouts import festvox, json_lines, kaldi, subtitles, table_shapes
from hindi_g2p._tools.files.layouts.delimited import Delimited
from hindi_g2p._tools.files.layouts.records import Layout, Record, Reject
from hindi_g2p._tools.files.passages import whole_lines
from hindi_g2p._tools.files.tables import counted_words, parse_table, word_column

LAYOUTS = ("text", "words", "kaldi", "festvox", "pipe", "csv", "tsv", "jsonl", "srt", "vtt")
_DELIMITERS = {"pipe": "|", "csv": ",;", "tsv": "\t"}
_FEWEST_COUNTED_WORDS = 3


class Overrides(NamedTuple):
    """What the user has said of a file. `columns` also names the fields of JSON."""

    layout: str | None = None
    columns: Sequence[str] = ()
    sheet: str | None = None


class Document:
    """A file and its layout, which is None for running text and for a plain list of words.

    It can be read once: as `file.pieces()`, `records`, `passages`, `words` or `vocabulary`.
    """

    def __init__(
        self, source: Source, notify: Notify, overrides: Overrides, promptly: bool = False
    ) -> None:
        self.file = InputFile(source, notify, overrides.sheet)
        self._notify, self._columns = notify, overrides.columns
        self.layout: Layout | None = None
        self.is_word_list = overrides.layout == "words"
        if overrides.layout not in (None, *LAYOUTS):
            raise G2PError(f"the layouts are {', '.join(LAYOUTS)}, not {overrides.layout!r}")
        if overrides.layout == "text" or (self.file.is_typed and overrides == Overrides()):
            return
        opening = self.file.opening(promptly)
        if not self.is_word_list or overrides.columns:
            self.layout = _recognise(self.file, opening, overrides, notify)
        if overrides.layout is None and not overrides.columns:
            self.is_word_list = _is_word_list(opening, self.layout)

    @property
    def description(self) -> str:
        if self.is_word_list:
            return "a word list"
        return self.layout.description if self.layout else "running text"

    def records(self, reject: Reject) -> Iterator[Record]:
        assert self.layout is not None
        self._notify(f"{self.file.name}: read as {self.layout.description}")
        return self.layout.records(self.file.lines(), reject)

    def passages(self, reject: Reject) -> Iterator[tuple[int, str]]:
        """The text of each record or line. A cue is one passage, whatever its lines and tags."""
        if self.layout is None:
            for passage in whole_lines(self.file.pieces()):
                yield from enumerate(passage.text.removesuffix("\n").split("\n"), passage.line)
            return
        for record in self.records(reject):
            if not isinstance(self.layout, subtitles.Subtitles):
                yield from ((text.line, text.text) for text in record.texts())
            elif record.texts():
                yield record.line, subtitles.text_of_cue(record)

    def words(self, uses_counts: bool = False) -> Iterator[tuple[int, str, int]]:
        """The line, text and count of each entry of a word list."""
        if self.layout:
            self._notify(f"{self.file.name}: read as a word list")
        return counted_words(self.file, self._notify, *self._columns[:1], uses_counts=uses_counts)

    def vocabulary(self, reject: Reject) -> Iterator[tuple[int, str]]:
        """All that a lexicon should cover, in the same stretches as a transcript is made from."""
        if self.is_word_list:
            yield from ((line, word) for line, word, _ in self.words())
        elif self.layout is None:
            yield from self.passages(reject)
        else:
            for record in self.records(reject):
                yield from ((record.line, label) for label in record.labels)
                yield from ((text.line, text.text) for text in record.texts())

    @property
    def noises(self) -> Sequence[str]:
        """The marks such as <unk> and [noise] that have been met, which are not text."""
        return list(self.layout.noises) if isinstance(self.layout, kaldi.KaldiText) else []


def _recognise(
    file: InputFile, opening: list[Line], overrides: Overrides, notify: Notify
) -> Layout | None:
    layout, columns, _ = overrides
    if layout == "kaldi":
        return kaldi.KaldiText()
    if layout == "festvox":
        return festvox.Festvox()
    if layout in ("srt", "vtt"):
        return subtitles.Subtitles(is_webvtt=layout == "vtt")
    if layout == "jsonl":
        return json_lines.recognise(opening, file.name, columns, forced=True)
    if layout in _DELIMITERS:
        return table_shapes.recognise(opening, file.name, columns, _DELIMITERS[layout])
    if not any(line.strip() for _, line in opening):
        return None
    if found := subtitles.recognise(opening) or festvox.recognise(opening):
        if columns:
            raise G2PError(f"{file.name} has no columns or fields: it holds {found.description}")
        return found
    return (
        json_lines.recognise(opening, file.name, columns, forced=False)
        or table_shapes.recognise(opening, file.name, columns)
        or kaldi.recognise(opening, file.name, notify)
    )


def _is_word_list(opening: list[Line], layout: Layout | None) -> bool:
    """Whether each row has one word, so that headings, comments and counts are not to be read."""
    if layout and not (isinstance(layout, Delimited) and layout.may_be_word_list):
        return False
    if not layout and len(opening) < 2:
        return False
    if any(has_hindi(line[:2]) and line[0] == "#" and " " in line.strip() for _, line in opening):
        return False  # A sentence that begins with a hashtag.
    table = parse_table(opening, "", ignore)
    column, others = word_column(table)
    if not layout and others and not any(map(is_known, table.heading)):
        return False  # Short sentences with commas.
    cells = [row[column] for row in table.sample if column < len(row)]
    if layout:
        return bool(table.delimiter) or not any("," in cell for cell in cells)
    may_count = len(cells) >= _FEWEST_COUNTED_WORDS
    single = sum(
        not is_sentence(cell) and sum(not (may_count and is_number(f)) for f in cell.split()) == 1
        for cell in cells
    )
    return single > 0.8 * len(cells)
