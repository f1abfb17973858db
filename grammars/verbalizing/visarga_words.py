"""A colon in running text is punctuation, except in the words that are spelled with a visarga."""

from pynini import Fst

from grammars.inventory import any_text, text_map
from grammars.orthography._words import checked
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._spans import DEVANAGARI, token


@rule
def visarga_words() -> Fst:
    """अत: → अतः; नि:शुल्क → निःशुल्क. It leaves भारत: alone."""
    rows = read_table(
        "verbalizing/visarga_words.tsv",
        lambda form: (checked(form.rstrip("-")), form[-1] == "-"),
        columns=1,
    )

    def retyped(begins: bool) -> Fst:
        return text_map((form.replace("ः", ":"), form) for form, kind in rows if kind == begins)

    letter = any_text(map(chr, range(ord("अ"), ord("ह") + 1)))
    return token("word", retyped(False) | (retyped(True) + letter + DEVANAGARI.star))
