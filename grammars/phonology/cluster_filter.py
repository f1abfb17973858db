"""The consonant cluster filter (Narasimhan, Sproat and Kiraz 2004, §3.5)."""

import pynini
from pynini import Fst

from grammars.inventory import INVENTORY, NOTHING, NULL, forbid, natural_class, sequence
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table


def _pattern(cell: str) -> Fst:
    if not cell:
        raise ValueError("a pattern is empty")
    pattern = NOTHING
    for slot in cell.split():
        choices = (sequence(n) if n in INVENTORY else natural_class(n) for n in slot.split("|"))
        pattern = pattern + pynini.union(*choices)
    return pattern


def _cluster(before: str, after: str, example: str) -> Fst:
    return _pattern(before) + NULL + _pattern(after)


@rule
def cluster_filter() -> Fst:
    """Refuses a null vowel inside an illegal cluster: कर्कटी keeps its schwa, जंगली does not.

    It follows both replacement rules, whose costlier path is then the only one left.
    """
    table = "phonology/illegal_clusters.tsv"
    clusters = read_table(table, _cluster, columns=3, key=lambda *cells: cells[:2])
    return forbid(pynini.union(*clusters))
