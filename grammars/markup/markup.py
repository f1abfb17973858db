"""Finds markup: any one kind reads the longest span that it can."""

from pynini import Fst
from pynini.lib import pynutil

from grammars.markup import links, markdown, tags
from grammars.markup._marks import ANY, CHARACTER, EDGE, LEFT_OVER_COST
from grammars.toolkit.rules import rule, rules_of


@rule
def markup_ends() -> Fst:
    """Ends the span anywhere, and charges for what is left over."""
    left_over = pynutil.add_weight(CHARACTER, LEFT_OVER_COST).plus
    return ANY + EDGE + CHARACTER.plus + pynutil.insert(EDGE) + left_over


_KINDS = tuple(each for module in (markdown, links, tags) for each in rules_of(module))
TABLES = {"classify": ((markup_ends,), _KINDS)}
