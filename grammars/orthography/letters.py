"""Letters to phones, by `letters.tsv`."""

from pynini import Fst

from grammars.inventory import SYMBOL, in_order, rewrite, text_map
from grammars.orthography._script import read_letters
from grammars.toolkit.rules import rule


@rule
def letters_to_phones() -> Fst:
    """Each letter → its phones, with no inherent schwa yet: नमकीन → n m k iː n.

    Longer letters go first, so ज़ is z and ज्ञ is ɡj.
    """
    letters = read_letters()
    lengths = sorted({len(letter.written) for letter in letters}, reverse=True)
    by_length = (
        text_map((each.written, each.symbols) for each in letters if len(each.written) == length)
        for length in lengths
    )
    return in_order(*map(rewrite, by_length), SYMBOL.star)
