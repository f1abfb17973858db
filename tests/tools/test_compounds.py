from itertools import permutations

import pytest

from hindi_g2p._tools.corpora.compounds import extract_compounds
from in_process import invoke


def splits(words: str, **options: int) -> set[str]:
    found = extract_compounds(dict.fromkeys(words.split(), 1), **options)
    return {"+".join(compound.members) for compound in found}


def test_example_from_the_paper() -> None:
    assert splits("लोकगाथा लोकसभा सभा लोक गाथा") == {"लोक+गाथा", "लोक+सभा"}


def test_suspicion_alone_is_not_enough() -> None:
    assert splits("लोकगाथा लोकसभा सभा लोक") == {"लोक+सभा"}


def test_second_member_may_come_last() -> None:
    assert splits("लोक लोकसभा सभा") == {"लोक+सभा"}


@pytest.mark.parametrize(
    "words",
    ["लोकगाथा लोकसभा सभा लोक गाथा", "abcde ab cde abc de", "abab ab ababcd cd abcd"],
)
def test_word_order_has_no_effect(words: str) -> None:
    results = {
        tuple(extract_compounds(dict.fromkeys(order, 1))) for order in permutations(words.split())
    }
    assert len(results) == 1
    assert results != {()}


def test_repeated_member() -> None:
    assert splits("धीरेधीरे धीरे") == {"धीरे+धीरे"}


def test_three_members_are_split_fully() -> None:
    assert "लोक+सभा+सदस्य" in splits("लोकसभासदस्य लोकसभा लोक सभा सदस्य")


@pytest.mark.parametrize(
    ("head", "tail"),
    [("हिम", "ालय"), ("सत्", "कार"), ("सत्\u200d", "कार"), ("सत", "\u200cकार")],
)
def test_no_split_inside_a_written_syllable(head: str, tail: str) -> None:
    assert splits(f"{head} {tail} {head}{tail}") == set()


def test_min_letters_ignores_combining_marks() -> None:
    assert splits("भू भाग भूभाग") == set()
    assert splits("भू भाग भूभाग", min_letters=1) == {"भू+भाग"}


@pytest.mark.parametrize("rare", ["लोक", "सभा", "लोकसभा"])
def test_min_count_applies_to_words_and_members(rare: str) -> None:
    counts = {"लोक": 5, "सभा": 5, "लोकसभा": 5, rare: 4}
    assert extract_compounds(counts, min_count=4)
    assert not extract_compounds(counts, min_count=5)


def test_frequent_members_win_an_ambiguous_split() -> None:
    [found] = extract_compounds({"abcde": 7, "ab": 90, "cde": 90, "abc": 2, "de": 2})
    assert (found.word, found.members, found.count) == ("abcde", ("ab", "cde"), 7)


def test_best_comes_first() -> None:
    counts = {"abcd": 1, "ab": 2, "cd": 2, "wxyz": 1, "wx": 90, "yz": 90}
    first, second = extract_compounds(counts)
    assert first.word == "wxyz"
    assert first.score > second.score


def test_no_words() -> None:
    assert extract_compounds({}) == []
    assert extract_compounds({"": 3}) == []


@pytest.mark.parametrize("option", ["--min-letters", "--min-count"])
def test_thresholds_must_be_positive(option: str) -> None:
    done = invoke("compounds", option, 0, stdin="लोक")
    assert done.returncode == 2 and option in done.stderr
