"""The one record of a fault, and the one exception that bad input raises."""

import unicodedata
from collections.abc import Callable
from typing import NamedTuple

LONGEST_QUOTE = 40


class G2PError(ValueError):
    """Input, a file or a model that cannot be used. The message names the cause."""

    __module__ = "hindi_g2p"


class Fault(NamedTuple):
    """What is wrong, or worth knowing. Python, the command and the page each word it their way."""

    cause: str
    file: str = ""
    line: int = 0
    offset: int = 0  # In a text.
    lost: bool = False  # Whether some input has no result.
    options: tuple[str, ...] = ()  # Any of these would settle it, such as "layout kaldi".
    aim: str = ""  # What they would do, such as "to have Latin letters spoken".

    def worded(self, remedy: str) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        advice = f"; {self.aim}, {remedy}" if self.aim else f"; {remedy}"
        return (f"{place}: " if place else "") + self.cause + (advice if remedy else "")

    def __str__(self) -> str:
        keywords = ['{}="{}"'.format(*each.split()) for each in self.options if " " in each]
        ways = " or ".join([*keywords, *(f"--{each}" for each in self.options)])
        return self.worded(f"use {ways}" if ways else "")

    def error(self) -> G2PError:
        error = G2PError(str(self))
        vars(error)["fault"] = self._replace(lost=True)
        return error


# Told of each fault that does not stop the work.
Report = Callable[[Fault], None]


def fault_of(error: G2PError) -> Fault:
    return vars(error).get("fault") or Fault(str(error), lost=True)


def plain(text: object, what: str) -> str:
    """Refuses what is no text. The compiled modules take no subclass of str, such as NumPy's."""
    if not isinstance(text, str):
        raise G2PError(f"{what} is a str, not {type(text).__name__}")
    return text if type(text) is str else str.__str__(text)


def quoted(text: str) -> str:
    """The text as it can stand in a one-line message."""
    return repr(text) if len(text) <= LONGEST_QUOTE else f"{text[:LONGEST_QUOTE]!r}…"


def describe(character: str) -> str:
    """Names a character, as in `'ि' (U+093F DEVANAGARI VOWEL SIGN I)`."""
    identity = f"U+{ord(character):04X} {unicodedata.name(character, '')}".rstrip()
    return f"{character!r} ({identity})"
