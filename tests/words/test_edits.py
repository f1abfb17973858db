"""The one alignment of two sequences."""

from hypothesis import given
from hypothesis import strategies as st

from hindi_g2p._engine.edits import alignment, distance

WORDS = st.text("abc", max_size=7)


def cost(one, other):
    return abs(ord(one or "`") - ord(other or "`"))


def test_the_distance_counts_edits_unless_given_costs():
    assert distance("kitten", "sitting") == 3
    assert distance(["tʃ", "a"], ["t", "ʃ", "a"]) == 2
    assert distance("ac", "b", cost) == 2


@given(WORDS, WORDS)
def test_an_alignment_holds_both_sequences_and_costs_their_distance(first, second):
    pairs = alignment(first, second, cost)
    assert ["".join(pair[side] for pair in pairs) for side in (0, 1)] == [first, second]
    assert sum(cost(*pair) for pair in pairs) == distance(first, second, cost)
