"""Reads the written tables of words."""

import functools
import re

from grammars.toolkit.tables import read_table

# In the table of capitals, these stand in place of a respelling.
AS_LETTERS, AS_WORD = "letters", "word"

_WORD = "[a-z][a-z0-9'.&#+-]*"
_AKSHARA = "(?:[क-ह]़?्|(?:[क-ह]़?[ा-ौ]?|[अ-औ])[ँं]?ः?ऽ?)"
_RESPELLING = re.compile(f"{_AKSHARA}+(?:[ +]{_AKSHARA}+)*[+]?")


@functools.cache
def respelled(table: str) -> dict[str, str]:
    """A table of words in small letters, each with its Devanagari."""

    def parse(word: str, form: str) -> tuple[str, str]:
        return _matching(_WORD, word), _respelling(form)

    return dict(read_table(f"latin/{table}.tsv", parse, columns=2))


@functools.cache
def capitals() -> dict[str, str]:
    def parse(word: str, reading: str) -> tuple[str, str]:
        said = reading if reading in (AS_LETTERS, AS_WORD) else _respelling(reading)
        return _matching("[a-z]*[A-Z][A-Za-z]*", word), said

    short_words = read_table("latin/short_words.tsv", str.upper, columns=1)
    listed = dict(read_table("latin/capitals.tsv", parse, columns=2))
    return dict.fromkeys(short_words, AS_WORD) | listed


def signs() -> list[tuple[str, str, str]]:
    """Each sign, and how it is said in an address and in a word."""

    def parse(sign: str, in_address: str, in_word: str) -> tuple[str, str, str]:
        said = "" if in_word == "-" else _respelling(in_word)
        return sign.strip('"'), _respelling(in_address), said

    return read_table("latin/symbols.tsv", parse, columns=3)


def letters() -> dict[str, str]:
    return dict(
        read_table("verbalizing/letter_names.tsv", lambda *row: row[:2], columns=3, optional=1)
    )


def _matching(pattern: str, word: str) -> str:
    if not re.fullmatch(pattern, word):
        raise ValueError(f"{word!r} does not have the form {pattern}")
    return word


def _respelling(form: str) -> str:
    if not _RESPELLING.fullmatch(form):
        raise ValueError(f"{form!r} is not well-formed Devanagari")
    return form
