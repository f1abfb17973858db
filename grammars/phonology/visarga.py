"""Visarga, which stays a marker until here so that rules about ह do not touch it."""

from pynini import Fst

from grammars.inventory import BOUNDARY, change, in_order, rewrite, sequence
from grammars.toolkit.rules import rule


@rule
def visarga() -> Fst:
    """ḥ → ɦ (अतः), but it is silent between ʊ and kʰ (दुःख and its derivatives)."""
    silent = rewrite(change("ḥ", ""), sequence("ʊ"), BOUNDARY.ques + sequence("kʰ"))
    return in_order(silent, rewrite(change("ḥ", "ɦ")))
