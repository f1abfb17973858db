"""All that the grammars take from the package `hindi_g2p`. No other module here imports it.

A grammar that takes a name from here is rebuilt when the module that defines the name changes.
"""

from hindi_g2p._engine.beam import COST_STEPS, Automaton, BeamSearch
from hindi_g2p._engine.decoder import COST_SCALE, SENTINEL, padding
from hindi_g2p._engine.edits import distance
from hindi_g2p._engine.inventory import UNIT_END, Symbol
from hindi_g2p._engine.locate import fingerprint, load_model, load_tables
from hindi_g2p._engine.model import ROLES, Stage
from hindi_g2p._errors import G2PError
from hindi_g2p._text import marks
from hindi_g2p._text.marks import NO_TOKEN, OTHER, SPAN_EDGE
from hindi_g2p._tools.compiling.archives import write_archive
from hindi_g2p._tools.compiling.context_costs import (
    LARGEST_COST,
    WEIGHTS_BLOB,
    WORD_EDGE,
    Pattern,
    View,
    Weights,
    cost_acceptor,
    pack_weights,
)
from hindi_g2p._tools.compiling.flatten import Flat, dense_acceptor, flatten
from hindi_g2p._tools.compiling.packing import compose, write_tables
from hindi_g2p._tools.compiling.serialized import State, from_states, read_states
from hindi_g2p._tools.compiling.symbol_tables import labels_used, symbol_table
from hindi_g2p._tools.files.atomic import replacing
from hindi_g2p._tools.rule_files.parsing import read_mapping, read_rules
from hindi_g2p._tools.rule_files.transducers import RuleSystem
from hindi_g2p._tools.training.train import Lexicon, train, write_table
from hindi_g2p._words import script
from hindi_g2p._words.latin import terms
from hindi_g2p._words.latin.romanized import Romanized, kind_of
from hindi_g2p._words.latin.words import Words, romanized
