"""The last step of schwa deletion (Narasimhan, Sproat and Kiraz 2004, §3.5)."""

from pynini import Fst

from grammars.inventory import change, rewrite
from grammars.toolkit.rules import rule


@rule
def null_deletion() -> Fst:
    """∅ → ε: n ə m ∅ k iː n ∅ → n ə m k iː n. It follows every rule that looks for ∅."""
    return rewrite(change("∅", ""))
