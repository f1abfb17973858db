"""The classes of English words, which stand in for the text that would show their habits."""

import functools

from grammars.toolkit.tables import one_of, read_table

GRAMMAR, VERBS, LINKS = _CLASSES = "grammar", "verb", "link"


@functools.cache
def english_class(name: str) -> frozenset[str]:
    def parse(its_class: str, words: str) -> tuple[str, list[str]]:
        return one_of(its_class, _CLASSES), words.split()

    rows = read_table("latin/choosing/english_classes.tsv", parse, columns=2, key=lambda *row: row)
    return frozenset(word for its_class, words in rows if its_class == name for word in words)
