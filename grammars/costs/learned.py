"""The costs of `learned_costs.tsv`, as deterministic weighted acceptors.

A path costs the sum of the patterns that it contains, and e^-cost is in proportion to its
probability. `make train` rewrites the table.
"""

from pynini import Fst

from grammars.costs._views import VIEWS, read_costs
from grammars.toolkit.package import cost_acceptor
from grammars.toolkit.rules import rule_as_built


def _acceptor(view: str) -> Fst:
    return cost_acceptor(VIEWS[view], read_costs()[view])


@rule_as_built
def cluster_costs() -> Fst:
    """Weighs the clusters that a silent schwa leaves, by manner: stop ∅ liquid."""
    return _acceptor("cluster_costs")


@rule_as_built
def context_costs() -> Fst:
    """Weighs each schwa by the phones around it: k ə ɾ ə ɳ."""
    return _acceptor("context_costs")


@rule_as_built
def morpheme_costs() -> Fst:
    """Weighs each schwa by the word's rhythm and boundaries: V C ∅ +stem C ə."""
    return _acceptor("morpheme_costs")


@rule_as_built
def nasal_costs() -> Fst:
    """Weighs a nasal consonant (ṃ) against a nasal vowel (m̐) by the phones around it."""
    return _acceptor("nasal_costs")


@rule_as_built
def nukta_costs() -> Fst:
    """Weighs z, f, ɽ and ɽʱ against d͡ʒ, pʰ, ɖ and ɖʱ by the phones around them: # f l."""
    return _acceptor("nukta_costs")
