"""Reads a mapping file and a rule file, and reports every fault by file and line."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from hindi_g2p._errors import Fault, G2PError, Report
from hindi_g2p._tools.files.decoding import Source, name_of, read_lines

EDGE = "#"
# Another way to write the edge, which no one can take for the start of a comment.
_PLAIN_EDGE = "[#]"
_TURNED_OFF = "##"
_NO_PHONES = "-"
LEFT_TO_RIGHT, RIGHT_TO_LEFT = "direction left-to-right", "direction right-to-left"
_LONGEST_PATTERN = 8
_HOW_TO_COMMENT = f"; to make this line a comment, start it with {_TURNED_OFF}"
_STILL_IN_FORCE = (
    f"warning: this rule is in force, because # is the word's edge; start the line with "
    f"{_TURNED_OFF} to turn the rule off, or write {_PLAIN_EDGE} if you mean the edge"
)
_Parsed = TypeVar("_Parsed")

Phones = tuple[str, ...]


class Character(NamedTuple):
    text: str
    type: str
    classes: tuple[str, ...]
    phones: Phones


class Action(NamedTuple):
    """What a rule writes for one character. `replacement` is None to keep its own phones."""

    before: Phones = ()
    replacement: Phones | None = None
    after: Phones = ()


class Rule(NamedTuple):
    """`slots` holds the characters that each place of the pattern matches, or `EDGE`."""

    line: int
    slots: tuple[frozenset[str], ...]
    actions: dict[int, Action]


def parse_lines(source: Source, parse: Callable[[int, str], _Parsed]) -> list[_Parsed]:
    """Passes over comments: a line that starts with ##, or with # and is not a rule."""
    parsed, faults = [], []
    for number, line in read_lines(source, any_script=True):
        text = unicodedata.normalize("NFC", line).strip().strip("\ufeff")
        if text and not _is_comment(text):
            try:
                parsed.append(parse(number, text))
            except ValueError as error:
                faults.append(Fault(str(error), name_of(source), number))
    if faults:
        raise G2PError("\n".join(map(str, faults)))
    return parsed


def _is_comment(line: str) -> bool:
    has_action = re.search(r"\{\s*[A-Z]:", line)
    return line.startswith(_TURNED_OFF) or (line.startswith(EDGE) and not has_action)


def split_phones(text: str) -> Phones:
    return tuple(phone for phone in re.split(r"[\s,]+", text) if phone not in ("", _NO_PHONES))


def read_mapping(source: Source) -> list[Character]:
    seen: dict[str, int] = {}

    def parse(number: int, line: str) -> Character:
        fields = line.split(None, 3)
        if len(fields) < 4:
            raise ValueError("expected a character, a type, a class and a phoneme (or - for none)")
        text, kind, classes, phones = fields
        if seen.setdefault(text, number) != number:
            raise ValueError(f"{text} repeats line {seen[text]}")
        if any(each in "+-#\0" or unicodedata.category(each) == "Co" for each in text):
            raise ValueError(f"{text!r} is reserved, and cannot be mapped")
        return Character(text, kind, tuple(classes.split(",")), split_phones(phones))

    if characters := parse_lines(source, parse):
        return characters
    raise G2PError(f"{name_of(source)} maps no characters")


def read_rules(
    source: Source, characters: list[Character], report: Report
) -> tuple[list[Rule], str]:
    """The rules, best fit first, and the direction in which they apply.

    The longer pattern fits better; then the one that matches fewer strings; then the earlier.
    `report` is told of each rule that looks as if its author meant to comment it out.
    """
    named: dict[str, set[str]] = {}
    for character in characters:
        for name in (character.type, *character.classes):
            named.setdefault(name, set()).add(character.text)
    literal = {each.text: {each.text} for each in characters}
    named = {_PLAIN_EDGE: {EDGE}} | literal | named | {EDGE: {EDGE}}
    seen: dict[tuple[object, ...], int] = {}

    def parse(number: int, line: str) -> Rule | str:
        if (direction := " ".join(line.split())) in (LEFT_TO_RIGHT, RIGHT_TO_LEFT):
            return direction
        try:
            rule = _rule(number, line, named)
            key = (rule.slots, min(rule.actions), max(rule.actions))
            if seen.setdefault(key, number) != number:
                raise ValueError(f"this rule matches just what line {seen[key]} does")
        except ValueError as error:
            raise ValueError(f"{error}{_HOW_TO_COMMENT if line.startswith(EDGE) else ''}") from None
        if _looks_commented_out(line, named):
            report(Fault(_STILL_IN_FORCE, name_of(source), number))
        return rule

    parsed = parse_lines(source, parse)
    rules = [each for each in parsed if isinstance(each, Rule)]
    return sorted(rules, key=_fit), RIGHT_TO_LEFT if RIGHT_TO_LEFT in parsed else LEFT_TO_RIGHT


def _rule(number: int, line: str, named: Mapping[str, set[str]]) -> Rule:
    if not (match := re.fullmatch(r"([^{}]+)\{([^{}]+)\}\s*(?:#.*)?", line)):
        raise ValueError(
            "expected a rule such as `C V { K:1 R:2:a }`, or `direction right-to-left`"
        )
    names = match[1].split()
    if unknown := [name for name in names if name not in named]:
        raise ValueError(f"{unknown[0]} is no class, type or character of the mapping")
    slots = tuple(frozenset(named[name]) for name in names)
    if any(EDGE in slot for slot in slots[1:-1]) or len(slots) > _LONGEST_PATTERN:
        raise ValueError(f"a pattern has up to {_LONGEST_PATTERN} places, with # only at an end")
    return Rule(number, slots, _actions(match[2], slots))


def _looks_commented_out(line: str, named: Mapping[str, set[str]]) -> bool:
    """Whether the line starts with #, and would be a sound rule without it too."""
    if not line.startswith(EDGE):
        return False
    try:
        _rule(0, line.removeprefix(EDGE), named)
    except ValueError:
        return False
    return True


def _actions(text: str, slots: Sequence[frozenset[str]]) -> dict[int, Action]:
    actions: dict[int, Action] = {}
    for node in text.split():
        if not (match := re.fullmatch(r"([KRIA]):([0-9]{1,4})(?::(.*))?", node)):
            raise ValueError(f"{node} is no action; write K, R, I or A, then :position:phonemes")
        kind, index, phones = match[1], int(match[2]) - 1, split_phones(match[3] or "")
        if not 0 <= index < len(slots) or EDGE in slots[index]:
            raise ValueError(f"{node}: the pattern has no character at position {match[2]}")
        if kind != "K" and not match[3]:
            raise ValueError(f"{node} needs phonemes, or - for none")
        action = actions.get(index, Action())
        actions[index] = {
            "K": action,
            "R": action._replace(replacement=phones),
            "I": action._replace(before=action.before + phones),
            "A": action._replace(after=action.after + phones),
        }[kind]
    if not actions:
        raise ValueError("a rule needs an action")
    return actions


def _fit(rule: Rule) -> tuple[int, int, int]:
    return -len(rule.slots), math.prod(map(len, rule.slots)), rule.line
