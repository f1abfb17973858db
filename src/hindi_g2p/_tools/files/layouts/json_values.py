"""JSON Lines, such as the manifests of NeMo and Lhotse, and single JSON documents.

Records have their text in one field. Of a map or a list, every Hindi value is read.
A field is named by its keys from the top, joined by dots; arrays add nothing to the name.
"""

import functools
import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from hindi_g2p._tools.files import headings
from hindi_g2p._tools.files.cells import has_hindi, share
from hindi_g2p._tools.files.columns import Column, described, listed, text_columns
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts.records import PLACEHOLDER, Layout, Record, Syntax

_CHARACTERS = r'[^"\\]*(?:\\.[^"\\]*)*'
_STRING = f'"{_CHARACTERS}"'
_TOKEN = re.compile(rf'"({_CHARACTERS})"(\s*:)?|[{{}}]')
_BEFORE_A_STRING = r"(?:[\s\[\],]|[-+.\deE]|true|false|null)*"
_OPENS_AS_JSON = re.compile(
    rf"\s*(?:\[{_BEFORE_A_STRING})?\{{\s*{_STRING}\s*:"
    rf"|\s*\[{_BEFORE_A_STRING}{_STRING}\s*(?:,\s*[-\d\"\[{{tfn]|\]\s*(?:[\[\],]|\Z))"
    rf"|\s*\[\s*\[{_BEFORE_A_STRING}\Z"
    rf"|\s*(?=.*\\u09){_STRING}[ \t]*(?:[\r\n]|\Z)"
)
_NOT_DATA = ("//", "#", "```")
_encode = json.JSONEncoder(ensure_ascii=False).encode
_decode = json.JSONDecoder(parse_int=str).decode


def _escaped(text: str) -> str:
    return _encode(text)[1:-1]


def _unescaped(written: str) -> str:
    try:
        return str(_decode(f'"{written}"')) if "\\" in written else written
    except json.JSONDecodeError:
        return written  # The opening of a file is looked at before it is validated.


_IN_A_FIELD = Syntax(_escaped, _unescaped, PLACEHOLDER)
# Maps hold the messages of programs, whose tags must stay.
_IN_A_MAP = _IN_A_FIELD._replace(
    kept=rf"{PLACEHOLDER}|&#?\w+;", tags=r"</?\w[^<>]*>", is_literal=True
)


def is_json(file: InputFile) -> bool:
    opening = "".join(_data_lines(file))
    is_named_so = file.suffix in ("json", "jsonl") and opening.lstrip().startswith(("{", "[", '"'))
    return is_named_so or _OPENS_AS_JSON.match(opening) is not None


def layout(file: InputFile, wanted: Sequence[str]) -> Layout:
    """A document that spans lines is one record, and so is held in memory."""
    lines = _data_lines(file)
    is_document = bool(lines) and not _is_record(lines[0]) and share(_is_record, lines) < 1 / 2
    values = defaultdict[str, list[str]](list)
    for text in [file.whole()] if is_document else lines:
        for field, (start, end) in _strings(text):
            value = _unescaped(text[start:end])
            values[field] += [value] if value.strip() else []
    if wanted and not set(wanted) & set(values):
        known = f"; its text fields are {listed(list(map(repr, values)))}" if values else ""
        raise file.refusal(f"has no text field {wanted[0]!r}{known}")
    columns = {field: Column(field.rpartition(".")[2], each) for field, each in values.items()}
    is_one_value = is_document or (len(lines) == 1 and file.suffix not in ("jsonl", "ndjson"))
    fields = wanted or _text_fields(columns, file, is_one_value=is_one_value)
    unread = [repr(field) for field in columns if columns[field].is_hindi and field not in fields]
    place = f"the {described('field', list(map(repr, fields)), unread)}" if fields else ""
    kind = "JSON" if is_document or (is_one_value and not fields) else "JSON Lines"
    records = functools.partial(_records, fields, is_document=is_document)
    return Layout(f"{kind}, with the text in {place or 'every Hindi value'}", records)


def _text_fields(columns: dict[str, Column], file: InputFile, *, is_one_value: bool) -> list[str]:
    """The field of the records' text, or none if these are maps or lists, and no records."""
    chosen = [list(columns)[index] for index in text_columns(list(columns.values()))]
    hindi = [c.name for c in columns.values() if c.is_hindi and c.name not in headings.LABEL]
    if len(hindi) == 1 and hindi[0] in headings.SENTENCE:
        return chosen
    # Lines that share no key are each a map from an id to its text.
    share_keys = any(len(column.values) > 1 for column in columns.values())
    are_maps = len(_data_lines(file)) > 1 and not share_keys
    if not columns or (hindi and (is_one_value or are_maps or chosen == [""])):
        return []
    if len(chosen) > 1:
        names = listed(list(map(repr, chosen)), "or")
        raise file.refusal(f"is JSON, but the text could be in {names}", "field")
    if not chosen:
        raise file.refusal("is JSON, but no field of its first records holds Hindi", "field")
    return chosen


def _records(fields: Sequence[str], file: InputFile, *, is_document: bool) -> Iterator[Record]:
    lines: Iterable[tuple[int, str]] = [(1, file.whole())] if is_document else file.lines()
    for number, line in lines:
        if line.strip() and (fault := _fault_in(line)):
            file.reject(f"not valid JSON: {fault[1]}; it is left as it is", number + fault[0])
            yield Record(number, [line])
            continue
        spans = [span for field, span in _strings(line) if field in fields]
        if not spans:
            hindi = {s: f for f, s in _strings(line) if has_hindi(_unescaped(line[slice(*s)]))}
            if not fields:
                spans = list(hindi)
            elif missed := list(hindi.values()):
                cause = f"there is no text in {fields[0]!r}, and the Hindi in {missed[0]!r} is left"
                file.reject(f"{cause} as it is; several fields can be read", number, "field")
        yield Record(number, (_IN_A_FIELD if fields else _IN_A_MAP).parts(number, line, spans))


def _is_record(line: str) -> bool:
    return line.startswith(("{", "[", '"')) and not _fault_in(line)


def _data_lines(file: InputFile) -> list[str]:
    return [line for line in file.opening if line.strip() and not line.startswith(_NOT_DATA)]


def _fault_in(text: str) -> tuple[int, str] | None:
    """How many lines down the text stops being JSON, and why."""
    try:
        _decode(text.lstrip("\ufeff").rstrip())
    except json.JSONDecodeError as error:
        return error.lineno - 1, f"{error.msg.removesuffix(' at')} at column {error.colno}"
    except RecursionError:
        return 0, "it is nested too deeply"
    return None


def _strings(text: str) -> Iterator[tuple[str, tuple[int, int]]]:
    """The field and the place of each string value, which the json module does not give."""
    keys: list[str] = []
    for token in _TOKEN.finditer(text):
        string, colon = token.groups()
        if colon:
            keys[-1:] = [_unescaped(string) if "\\" in string else string]
        elif string is not None:
            yield ".".join(keys), token.span(1)
        else:
            keys = [*keys, ""] if token[0] == "{" else keys[:-1]
