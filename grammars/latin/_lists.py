"""Reads the tables of words, and merges them into the one list that the runtime searches."""

import functools
import re

from grammars.latin._endings import read_endings
from grammars.toolkit.package import AS_LETTERS, AS_WORD, ENGLISH_WORD, NO_FORM
from grammars.toolkit.tables import read_table

_HINDI_LEAN = 2.5
_WORD = "[a-z][a-z0-9'.&#+-]*"
_PHRASE = rf"(?:\^|{_WORD}) {_WORD}"
_AKSHARA = "(?:[क-ह]़?्|(?:[क-ह]़?[ा-ौ]?|[अ-औ])[ँं]?ः?ऽ?)"
_RESPELLING = re.compile(f"{_AKSHARA}+(?:[ +]{_AKSHARA}+)*[+]?")


def listed_words() -> dict[str, str]:
    """The values that `_words/latin/words.py` describes. A written row overrides a trained one."""
    rows = {
        word: (english, hindi, lean)
        for word, lean, english, hindi in read_table(
            "latin/trained/settled_forms.tsv", lambda *cells: cells, columns=4, optional=2
        )
    }
    seen: dict[str, str] = {}

    def once(table: str, word: str, form: str) -> tuple[str, str]:
        if seen.setdefault(_matching(_WORD, word), table) != table:
            raise ValueError(f"{word} is also in {seen[word]}.tsv")
        return word, _respelling(form)

    for table, lean in {
        "english_words": ENGLISH_WORD,
        "names": 0,
        "hindi_words": _HINDI_LEAN,
    }.items():
        for word, form in read_table(
            f"latin/{table}.tsv", functools.partial(once, table), columns=2
        ):
            rows[word] = (NO_FORM, form, f"{lean:g}") if lean > 0 else (form, "", f"{lean:g}")

    def language(word: str, lean: str, hindi: str) -> tuple[str, str, float]:
        if seen.get(_matching(_WORD, word)) == "hindi_words":
            raise ValueError(f"{word} is also in hindi_words.tsv")
        return word, hindi and _respelling(hindi), float(lean)

    for word, hindi, given in read_table("latin/languages.tsv", language, columns=3, optional=1):
        english = rows.get(word, ("",))[0].replace(NO_FORM, "")
        rows[word] = english, hindi, f"{given:g}"
    return {word: "\t".join(cells) for word, cells in rows.items()}


def small_tables() -> dict[str, object]:
    """What the manifest holds, by the names under which the runtime looks for it."""
    endings: dict[str, list[tuple[str, str]]] = {}
    for ending in read_endings():
        endings.setdefault(ending.written, []).append((ending.replaces, ending.said))
    signs = read_table("latin/symbols.tsv", _sign, columns=3)
    letters = read_table(
        "verbalizing/letter_names.tsv", lambda *row: row[:2], columns=3, optional=1
    )
    return {
        "endings": endings,
        "inflections": sorted(
            {each.written for each in read_endings() if each.kind == "inflection"}
        ),
        "hindi_endings": read_table("latin/hindi_endings.tsv", str, columns=1),
        "short_words": read_table("latin/short_words.tsv", str, columns=1),
        "prefixes": _respelled("prefixes"),
        "address_words": _respelled("address_words"),
        "british_spellings": read_table("latin/british_spellings.tsv", lambda *row: row, columns=2),
        "plain_letters": dict(read_table("latin/plain_letters.tsv", lambda *row: row, columns=2)),
        "capitals": dict(read_table("latin/capitals.tsv", _capitals, columns=2)),
        "phrases": dict(read_table("latin/phrases.tsv", _phrase, columns=2)),
        "hindi_homographs": _hindi_homographs(),
        "signs_in_address": {sign: said for sign, said, _ in signs},
        "signs_in_word": {sign: said for sign, _, said in signs},
        "letters": dict(letters),
    }


def _hindi_homographs() -> dict[str, dict[str, str]]:
    """For each spelling, the pairs of words in which it has its rarer respelling."""

    def parse(spellings: str, form: str, after: str, before: str) -> dict[str, dict[str, str]]:
        pairs = [f"{each} {{}}" for each in after.split()]
        pairs += [f"{{}} {each}" for each in before.split()]
        return {
            word: {_matching(_PHRASE, pair.format(word)): _respelling(form) for pair in pairs}
            for word in spellings.split()
        }

    rows = read_table("latin/hindi_homographs.tsv", parse, columns=4, optional=1)
    return {word: pairs for row in rows for word, pairs in row.items()}


def _respelled(table: str) -> dict[str, str]:
    def parse(word: str, form: str) -> tuple[str, str]:
        return _matching(_WORD, word), _respelling(form)

    return dict(read_table(f"latin/{table}.tsv", parse, columns=2))


def _capitals(word: str, reading: str) -> tuple[str, str]:
    said = reading if reading in (AS_LETTERS, AS_WORD) else _respelling(reading)
    return _matching("[a-z]*[A-Z][A-Za-z]*", word), said


def _phrase(phrase: str, lean: str) -> tuple[str, float]:
    return _matching(_PHRASE, phrase), float(lean)


def _sign(sign: str, in_address: str, in_word: str) -> tuple[str, str, str]:
    return sign.strip('"'), _respelling(in_address), "" if in_word == "-" else _respelling(in_word)


def _matching(pattern: str, word: str) -> str:
    if not re.fullmatch(pattern, word):
        raise ValueError(f"{word!r} does not have the form {pattern}")
    return word


def _respelling(form: str) -> str:
    if not _RESPELLING.fullmatch(form):
        raise ValueError(f"{form!r} is not well-formed Devanagari")
    return form
