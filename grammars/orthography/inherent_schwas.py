"""Where a word's inherent schwas are. Training, evaluation and one notation align with these."""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import END, LETTER, WORD_BOUNDARY, change, in_order, rewrite, without
from grammars.inventory import text as written
from grammars.orthography._script import letters_of
from grammars.orthography.letters import letters_to_phones
from grammars.orthography.well_formed import well_formed
from grammars.toolkit.rules import rule


def _marked() -> Fst:
    takes_the_vowel = letters_of("vowel_sign") | letters_of("virama") | written("\u093c")
    anything_else = without(LETTER, takes_the_vowel) | WORD_BOUNDARY | END
    mark = rewrite(change("", "inherent"), letters_of("consonant"), anything_else)
    return in_order(well_formed(), mark)


@rule
def schwa_slots() -> Fst:
    """The word with a marker, and the virama that could silence it, after each bare consonant."""
    virama = pynutil.insert(letters_of("virama"))
    return in_order(_marked(), rewrite(change("inherent", "inherent") + virama))


@rule
def spelled_phones() -> Fst:
    """The word's letters as phones, with a marker for each inherent schwa."""
    unspoken = change("virama", "") | change("letter", "") | change("+", "")
    return in_order(_marked(), letters_to_phones(), rewrite(unspoken))
