"""The Dhvani rules of Bali et al. 2004, from the right, with no compound lexicon."""

from grammars.models._shared import STRESS, SYLLABLES
from grammars.orthography.well_formed import well_formed
from grammars.papers.dhvani import dhvani_actions, dhvani_best_rule, dhvani_characters, rule_system
from grammars.toolkit.rules import Stage

RULES = Stage("rules", "search", (dhvani_characters, dhvani_best_rule, dhvani_actions))
STAGES = (Stage("lookup", "lookup", (well_formed,)), RULES, SYLLABLES, STRESS)
SYMBOLS = rule_system().symbols
