"""How modern text respells what dictionaries print. Training sees each word both ways."""

from pynini import Fst

from grammars.inventory import rewrite, text_map
from grammars.toolkit.rules import rule


@rule
def informal_spelling() -> Fst:
    """ँ → ं: आँख is typed as आंख."""
    return rewrite(text_map([("ँ", "ं")]))
