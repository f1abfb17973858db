"""The transducers that are written as bytes, against those that Pynini builds itself."""

import math

import pynini
from hypothesis import given
from hypothesis import strategies as st

from grammars.inventory import any_text, text_map
from hindi_g2p._tools.compiling.serialized import from_states, read_states


@given(st.lists(st.text("कखि[\\ ", max_size=5), min_size=1, max_size=12))
def test_a_list_of_words_gives_the_minimal_acceptor(words):
    assert pynini.isomorphic(any_text(words), text_map((word, word) for word in words))


def test_an_empty_list_accepts_nothing():
    assert any_text([]).num_states() == 0


def test_states_are_read_as_they_were_written():
    states = [(0.5, []), (math.inf, [(0, 7, -1.25, 0), (3, 0, 0.0, 1)])]
    transducer = from_states(states, start=1)
    assert transducer.verify() and transducer.start() == 1
    assert list(read_states(transducer.write_to_string())) == states


def test_optimizing_will_not_push_weights_round_a_negative_cycle():
    acceptor = from_states([(0.0, [(1, 1, -1.0, 0)])])
    assert acceptor.properties(pynini.I_DETERMINISTIC, test=False) != pynini.I_DETERMINISTIC
    assert acceptor.optimize().num_states() <= 2
