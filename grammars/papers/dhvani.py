"""The HP Labs converter (Bali et al. 2004, §3.1), compiled from its rule files."""

import functools
import sys

from pynini import Fst

from grammars.inventory import INVENTORY
from grammars.toolkit.package import RuleSystem, read_mapping, read_rules
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import ROOT, GrammarError, tables_read


@functools.cache
def rule_system() -> RuleSystem:
    mapping, rules = (ROOT / f"grammars/papers/dhvani_{name}.txt" for name in ("mapping", "rules"))
    tables_read.update((mapping, rules))
    characters = read_mapping(mapping)
    warn = functools.partial(print, file=sys.stderr)
    system = RuleSystem(characters, *read_rules(rules, characters, warn), INVENTORY.values())
    if strangers := [symbol.name for symbol in system.symbols if "phone" in symbol.classes]:
        raise GrammarError(f"{mapping} or {rules}: {strangers[0]} is not in inventory.tsv")
    return system


@rule
def dhvani_characters() -> Fst:
    """Divides the word into the characters of `dhvani_mapping.txt`."""
    return rule_system().characters()


@rule
def dhvani_best_rule() -> Fst:
    """From right to left, the line of `dhvani_rules.txt` that fits best at each step."""
    return rule_system().choices()


@rule
def dhvani_actions() -> Fst:
    """What those rules write: नमकीन is nəmkiːn, and लोकसभा is loːkəsbʱaː."""
    return rule_system().actions()
