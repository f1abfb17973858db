"""`python -m grammars.script._pack` checks the tables and writes `build/script.tables`."""

import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from grammars.toolkit.link import record_sources
from grammars.toolkit.package import script, write_tables
from grammars.toolkit.running import run
from grammars.toolkit.tables import ROOT, read_table

_NAME = re.compile(r"\{([a-z_]+)\}")
_ESCAPE = re.compile(r"\\u([0-9a-f]{4})")
_BASIC_PLANE = "".join(map(chr, range(0x10000)))
_FOREIGN_CATEGORIES = ("Lo", "Ll", "Lu", "Lm", "Mn", "Mc", "Me", "So", "Sk", "Cf")
# A character of several classes takes the role of the first.
_ROLES = {
    "visarga": script.COLON_SIGN,
    "nasal_sign": script.LAST_SIGN,
    "sign": script.SIGN,
    "letter": script.LETTER,
    "invisible": script.INVISIBLE_MARK,
    "dot_below": script.SHARED_SIGN,
    "latin": script.LATIN_LETTER,
    "bridging": script.BRIDGING,
}


class _Definitions:
    """Expands the {names} in each row, and remembers what the row defines."""

    def __init__(self) -> None:
        self.names: dict[str, str] = {}

    def character_class(self, name: str, written: str) -> tuple[str, str]:
        self.names[name] = self._expanded(written)
        return name, "".join(self._compiled(f"[{written}]").findall(_BASIC_PLANE))

    def pattern(self, name: str, written: str) -> tuple[str, str]:
        pattern = self._compiled(written).pattern
        self.names[name] = f"(?:{pattern})"
        return name, pattern

    def repair(self, fault: str, written: str, replacement: str) -> tuple[str, str, str, bool]:
        pattern = self._compiled(written).pattern
        return fault.removesuffix("!"), pattern, self._expanded(replacement), fault.endswith("!")

    def _expanded(self, written: str) -> str:
        if unknown := set(_NAME.findall(written)) - set(self.names):
            raise ValueError(f"{{{min(unknown)}}} is not a class or an earlier pattern")
        named = _NAME.sub(lambda match: self.names[match[1]], written)
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), named)

    def _compiled(self, written: str) -> re.Pattern[str]:
        try:
            return re.compile(self._expanded(written))
        except re.error as error:
            raise ValueError(f"{written} is not a regular expression: {error.msg}") from None


def _marks() -> dict[str, dict[str, str]]:
    rows = read_table("script/marks.tsv", lambda *cells: cells, columns=4)
    return {
        name: {row[0]: row[column] for row in rows if row[column] != "-"}
        for column, name in enumerate(("meant", "kokoro", "piper"), start=1)
    }


def _role_by_unicode(character: str) -> int:
    category = unicodedata.category(character)
    if character.isspace():
        return script.SPACE
    if character.isdecimal():
        return script.DIGIT
    if category[0] == "P" or (category[0] == "S" and character.isascii()):
        return script.PUNCTUATION
    return script.FOREIGN if category in _FOREIGN_CATEGORIES else script.SYMBOL


def _roles(classes: Mapping[str, str]) -> bytes:
    roles = bytearray(_role_by_unicode(chr(code)) for code in range(script.CODES_WITH_ROLES))
    for name, role in reversed(_ROLES.items()):
        for character in classes[name]:
            roles[ord(character)] = role
    for character in classes["markup_start"]:
        roles[ord(character)] |= script.OPENS_MARKUP
    return bytes(roles)


def pack(target: Path) -> None:
    defined = _Definitions()
    classes = dict(read_table("script/classes.tsv", defined.character_class, columns=2))
    patterns = dict(read_table("script/patterns.tsv", defined.pattern, columns=2))
    details = {
        "classes": classes,
        "patterns": {name: f"[{defined.names[name]}]" for name in classes} | patterns,
        "repairs": read_table(
            "script/repairs.tsv", defined.repair, columns=3, optional=1, key=lambda *row: row[1]
        ),
        "marks": _marks(),
    }
    blobs = {"roles": _roles(classes)}
    write_tables(target, {}, record_sources(target, []), details=details, blobs=blobs)


if __name__ == "__main__":
    run(lambda _: pack(ROOT / "build" / "script.tables"))
