"""The second reading of a spelling that has two.

The search carries only a marker for it, and the sound changes afterwards. The learned costs thus
see both readings alike, and cannot overrule the lexicon on which is the commoner.
"""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import C, V, change, in_order, natural_class, rewrite, sequence
from grammars.toolkit.rules import rule

# About one use in five, and for the formal reading one in thirteen.
COSTS = {"rarer_nukta": 1.5, "rarer_nasal": 1.5, "rarer_formal": 2.5}
NUKTA_PAIRS = (("d͡ʒ", "z"), ("pʰ", "f"), ("ɖ", "ɽ"), ("ɖʱ", "ɽʱ"))


def _exchange(one: str, other: str) -> Fst:
    return change(one, other) | change(other, one)


@rule
def reading_choice() -> Fst:
    """A spelling with two readings is given the commoner, or at a cost the rarer: सजा, हंस, यह."""
    kept = (pynutil.add_weight(sequence(marker), cost) for marker, cost in COSTS.items())
    return rewrite(pynini.union(*kept, pynutil.delete(natural_class("two_readings"))))


@rule
def rarer_sounds() -> Fst:
    """The rarer reading gets its own sound: z ↔ d͡ʒ (सजा), ṃ ↔ m̐ (हंस), ये → *yah* (यह).

    It follows schwa fronting, which formal speech lacks in यह and वह.
    """
    nukta = pynini.union(*(_exchange(*pair) for pair in NUKTA_PAIRS))
    return in_order(
        rewrite(nukta, sequence("rarer_nukta")),
        rewrite(_exchange("ṃ", "m̐"), right=sequence("rarer_nasal")),
        rewrite(pynini.cross(V, sequence("ə ɦ")), sequence("rarer_formal") + C),
        rewrite(pynutil.delete(natural_class("two_readings"))),
    )
