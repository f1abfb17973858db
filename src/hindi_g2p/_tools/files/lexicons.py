"""Reads pronunciation lexicons: tables of words and pronunciations, or W3C PLS."""

import itertools
import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from hindi_g2p._errors import G2PError, Report, quoted
from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import has_hindi, has_ipa, is_number, unnumbered
from hindi_g2p._tools.files.decoding import Source
from hindi_g2p._tools.files.inputs import InputFile, ignore
from hindi_g2p._tools.files.tables import Table, guess_table

# Takes the word and the pronunciation from a row's cells.
_RowReader = Callable[[list[str]], tuple[str, str]]

_PLAIN_LETTERS = re.compile(r"[a-z .:/\[\]]+")
_ENGLISH = headings.Names("english")
_SILENT_PHONES = ("sil", "spn", "nsn")
_ADVICE = "add a first row that names the columns, with 'word' and 'ipa' or 'respelling'"


class LexiconRow(NamedTuple):
    """`pronunciation` is the whole cell, as it was written."""

    line: int
    word: str
    pronunciation: str


def read_lexicon(source: Source, report: Report = ignore) -> Iterator[LexiconRow]:
    """A heading says which columns to read. Without one, the word comes first."""
    file = InputFile(source, report)
    if "".join(file.opening).lstrip().startswith(("<?xml", "<lexicon", "<!")):
        from hindi_g2p._tools.files.pls import read_pls

        yield from map(LexiconRow._make, read_pls(file))
        return
    table = guess_table(file, is_certain=True)
    read_row = _row_reader(table, file.name)
    for line, cells in table.rows(file):
        word, said = read_row(cells)
        if word.startswith(("!", "<", "[")) and said.lower() in _SILENT_PHONES:
            file.note(f"skipped {quoted(word)}, which stands for no speech", line)
        else:
            yield LexiconRow(line, unnumbered(word), said)


def _row_reader(table: Table, name: str) -> _RowReader:
    heading = table.heading
    said = _named(heading, headings.PRONUNCIATION, headings.PERHAPS_PRONUNCIATION)
    words = _named(heading, headings.WORD, headings.PERHAPS_WORD)
    if table.delimiter in ("", " "):
        if said and words and (len(heading) > 2 or said < words):
            return lambda cells: _by_heading(_spaced(cells, len(heading), said[0]), words[0], said)
        return lambda cells: _word_then_phones(" ".join(cells))
    columns = list(itertools.zip_longest(*table.split_sample(), fillvalue=""))
    texts = [i for i, cells in enumerate(columns) if any(c and not is_number(c) for c in cells)]
    remarks = _named(heading, headings.REMARK)
    if said:
        words = words or [index for index in texts if index not in said + remarks]
        if not words and table.sample:
            raise G2PError(f"{name} has no column of words; head it 'word'")
        return lambda cells: _by_heading(cells, words[0], said)
    if len(texts) == 2 and not _named(heading, headings.WORD):
        words = []  # Under the headings english and hindi, the second column is a respelling.
    word = words[0] if words else texts[0] if len(texts) > 1 else 0
    others = [index for index in texts if index != word]
    candidates = [index for index in others if index not in remarks + _named(heading, _ENGLISH)]
    if others and not candidates:
        raise G2PError(f"{name} has no column of pronunciations; head it 'ipa' or 'respelling'")
    if len(candidates) > 1 and all(_is_one_phone(c) for i in candidates for c in columns[i] if c):
        return lambda cells: _word_then_phones(" ".join(cells[word:]))
    _refuse_if_ambiguous({index: columns[index] for index in candidates}, name)
    if candidates != others or (others and others[0] < word):
        return lambda cells: _by_heading(cells, word, candidates)
    return lambda cells: _by_order(cells, word)


def _named(heading: list[str], *meanings: headings.Names) -> list[int]:
    """The columns whose heading has the first of the meanings that any has."""
    found = ([i for i, name in enumerate(heading) if name in names] for names in meanings)
    return next(filter(None, found), [])


def _by_heading(cells: list[str], word: int, said: list[int]) -> tuple[str, str]:
    """A table may have a column for IPA and one for respellings, and fill either in a row."""
    filled = [cells[index] for index in said if index < len(cells) and cells[index]]
    return cells[word] if word < len(cells) else cells[0], filled[0] if filled else ""


def _by_order(cells: list[str], word: int) -> tuple[str, str]:
    """Numbers, such as counts and probabilities, are passed over, unless one is the word."""
    filled = [cell for cell in cells if cell and not is_number(cell)]
    if len(filled) > 1:
        return filled[0], filled[1]
    if not filled:
        return "", ""
    first, *rest = filled[0].split()
    is_whole_entry = bool(rest) and has_hindi(first) and not has_hindi(rest[-1])
    if word < cells.index(filled[0]) and cells[word] and not is_whole_entry:
        return cells[word], filled[0]
    return _word_then_phones(filled[0])


def _word_then_phones(line: str) -> tuple[str, str]:
    word, *phones = line.split() or [""]
    return word, " ".join([each for each in phones if each[0] > "9" or not is_number(each)])


def _spaced(fields: list[str], width: int, said: int) -> list[str]:
    """The cells of a line with spaces between columns, and perhaps between phones too."""
    end = said + 1 + max(len(fields) - width, 0)
    return [*fields[:said], " ".join(fields[said:end]), *fields[end:]]


def _is_one_phone(cell: str) -> bool:
    letters = [each for each in cell if unicodedata.category(each) in ("Ll", "Lu", "Lo")]
    return not has_hindi(cell) and len(letters) <= (2 if "\u0361" in cell else 1)


def _refuse_if_ambiguous(columns: dict[int, tuple[str, ...]], name: str) -> None:
    """The first column is the pronunciation only if those after it look less like one."""
    first, cells = next(iter(columns.items()), (0, ()))
    for second, rivals in list(columns.items())[1:]:
        both = [(cell, rival) for cell, rival in zip(cells, rivals, strict=True) if cell and rival]
        if both and _likeness(rivals) >= _likeness(cells):
            raise G2PError(
                f"{name}: the pronunciation could be column {first + 1} ({quoted(both[0][0])}) "
                f"or column {second + 1} ({quoted(both[0][1])}); {_ADVICE}"
            )


def _likeness(cells: tuple[str, ...]) -> int:
    """How like pronunciations: IPA most, then Devanagari, then small Latin letters."""
    tests: list[Callable[[str], object]] = [_PLAIN_LETTERS.fullmatch, has_hindi, has_ipa]
    return max((rank for rank, test in enumerate(tests, 1) if any(map(test, cells))), default=0)
