import pytest

from hindi_g2p import alternatives, explain, lattice, transduce
from support import ROOT, cases, rows, sounds_like


@pytest.mark.parametrize(("word", "answers"), cases("bell"))
def test_cases(word, answers):
    assert any(sounds_like(transduce(word, model="bell"), answer) for answer in answers)


def test_the_papers_cost_example():
    paths = lattice("सहकर्मी", model="bell", after="prefixes_and_compounds").paths()
    assert [(path.text, path.cost) for path in paths] == [
        ("s ə ɦ ə + k ə ɾ m iː", 2.5),
        ("s ə ɦ ə k ə ɾ m iː", 4.5),
    ]


def test_costs_agree_between_the_lattice_the_alternatives_and_the_derivation():
    best, second, *_ = alternatives("नमकीन", model="bell")
    assert (best.cost, second.cost) == (3.5, 4.5)
    assert (
        lattice("नमकीन", model="bell").paths()[0].cost == explain("नमकीन", model="bell").cost == 3.5
    )


def test_the_papers_known_error_on_a_false_prefix():
    assert transduce("निपटाना", model="bell") == "nɪpəʈaːnaː"


@pytest.mark.parametrize("row", rows(ROOT / "grammars/phonology/illegal_clusters.tsv"))
def test_the_filter_saves_a_schwa_in_each_of_its_examples(row):
    before, after = (
        {path.text for path in lattice(row[2], model="bell", after=rule).paths()}
        for rule in ("morpheme_internal_schwa", "cluster_filter")
    )
    assert after < before
