"""JSON Lines, such as the manifests of NeMo and Lhotse, and single JSON documents.

A field is named by its keys from the top, joined by dots; arrays add nothing to the name.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.files.cells import has_hindi
from hindi_g2p._tools.files.inputs import Line
from hindi_g2p._tools.files.layouts.choosing import Column, listed, text_columns
from hindi_g2p._tools.files.layouts.records import Record, Reject, Text

_STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"'
_TOKEN = re.compile(rf"({_STRING})(\s*:)?|[{{}}]")
_OPENS_AS_JSON = re.compile(
    rf"\s*(?:(?:\[\s*)*\{{\s*{_STRING}\s*:|\[\s*{_STRING}\s*[,\]]\s*[\"\]])"
)
_NOT_DATA = ("//", "#", "```")
_encode = json.JSONEncoder(ensure_ascii=False).encode


class _String(NamedTuple):
    field: str
    value: str
    start: int
    end: int


class JsonLines(NamedTuple):
    """A document that spans lines is one record, and so is held in memory."""

    fields: Sequence[str]
    is_document: bool
    unread: Sequence[str] = ()

    @property
    def description(self) -> str:
        names = f"field{'s' * (len(self.fields) > 1)} {listed(list(map(repr, self.fields)))}"
        left = f" (not in {listed(list(map(repr, self.unread)), 'or')})" if self.unread else ""
        return f"JSON{'' if self.is_document else ' Lines'}, with the text in the {names}{left}"

    def records(self, lines: Iterable[Line], reject: Reject) -> Iterator[Record]:
        if self.is_document:
            lines = [(1, "".join(line for _, line in lines))]
        for number, line in lines:
            if line.strip() and (fault := _fault_in(line)):
                reject(number + fault[0], f"not valid JSON: {fault[1]}; it is left as it is")
                yield Record(number, [line])
            else:
                yield self._record(number, line, reject)

    def _record(self, number: int, line: str, reject: Reject) -> Record:
        parts: list[str | Text] = []
        strings, done, at = list(_strings(line)), 0, number
        for field, value, start, end in strings:
            if field in self.fields:
                at += line.count("\n", done, start)
                parts += (line[done:start], Text(at, value, _encode))
                done = end
        if not parts and (missed := [each.field for each in strings if has_hindi(each.value)]):
            reject(
                number,
                f"there is no text in {self.fields[0]!r}, and the Hindi in {missed[0]!r} is left "
                "as it is; --field can be given several times",
            )
        return Record(number, [*parts, line[done:]])


def _fault_in(text: str) -> tuple[int, str] | None:
    """How many lines down the text stops being JSON, and why."""
    try:
        json.loads(text.lstrip("\ufeff").rstrip(), parse_int=str)
    except json.JSONDecodeError as error:
        return error.lineno - 1, f"{error.msg.removesuffix(' at')} at column {error.colno}"
    except RecursionError:
        return 0, "it is nested too deeply"
    return None


def _strings(text: str) -> Iterator[_String]:
    """The string values of valid JSON with their places, which the json module does not give."""
    keys: list[str] = []
    for token in _TOKEN.finditer(text):
        if not (literal := token[1]):
            keys = [*keys, ""] if token[0] == "{" else keys[:-1]
            continue
        try:
            value = json.loads(literal) if "\\" in literal else literal[1:-1]
        except json.JSONDecodeError:
            return  # The opening of a file is looked at before it is validated.
        if token[2]:
            keys[-1:] = [value]
        else:
            yield _String(".".join(keys), value, *token.span(1))


def recognise(
    opening: list[Line], name: str, wanted: Sequence[str], *, forced: bool
) -> JsonLines | None:
    lines = [line for _, line in opening if line.strip() and not line.startswith(_NOT_DATA)]
    if not lines or not (forced or _OPENS_AS_JSON.match("".join(lines))):
        return None
    is_document = bool(_fault_in(lines[0])) and not any(
        line.startswith("{") and not _fault_in(line) for line in lines[1:]
    )
    values = defaultdict[str, list[str]](list)
    for text in ["".join(lines)] if is_document else lines:
        for string in _strings(text):
            values[string.field] += [string.value] if string.value.strip() else []
    fields = list(values)
    if wanted:
        if not set(wanted) & set(fields):
            known = f"; its text fields are {listed(list(map(repr, fields)))}" if fields else ""
            raise G2PError(f"{name} has no text field {wanted[0]!r}{known}")
        return JsonLines(wanted, is_document)
    columns = [Column(field.rpartition(".")[2], values[field]) for field in fields]
    chosen = [fields[index] for index in text_columns(columns)]
    if len(chosen) != 1:
        cause = (
            f"the text could be in {listed(list(map(repr, chosen)), 'or')}"
            if chosen
            else "no field of its first records holds Hindi"
        )
        raise G2PError(f"{name} is JSON, but {cause}; name the field with --field")
    unread = [f for f, column in zip(fields, columns, strict=True) if column.is_hindi]
    return JsonLines(chosen, is_document, [field for field in unread if field not in chosen])
