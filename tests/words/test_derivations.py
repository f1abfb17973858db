"""Derivations and drawings, as a reader sees them."""

import pickle
import re
import xml.etree.ElementTree as ET
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hindi_g2p import G2PError, alternatives, explain, lattice
from hindi_g2p._engine.locate import load_model, load_tables
from hindi_g2p._tools.lattices.changes import marked_changes
from hindi_g2p._tools.lattices.drawing import render_png
from hindi_g2p._tools.lattices.glossary import title_of
from support import MODELS

LONG_WORD = "अंतरराष्ट्रीयकरण"
WORDS = [LONG_WORD, "उसके", "धड़कनें", "सहकर्मी", "आइए", "भारत-पाक", "कृपया", "जरूरत", "हिन्दी"]


def changes(before, after):
    return [
        (piece.before, piece.text)
        for piece in marked_changes(before, after)
        if piece.before is not None
    ]


@pytest.mark.parametrize(
    ("before", "after", "marked"),
    [
        ("k m l", "k ə m ə l ə", [("", "ə")] * 3),
        ("kʰ ə ʈ ə kʰ ə ʈ ə", "kʰ ə ʈ ∅ kʰ ə ʈ ə", [("ə", "∅")]),
        ("m eː m̐", "m ẽː", [("eː m̐", "ẽː")]),
        ("ə n +ending eː", "ə . n eː", [("", "."), ("+", "")]),
        ("धड़कनें", "धड़कन +ending ें", [("", "+")]),
        ("दांत", "दाँत", [("दां", "दाँ")]),
        ("घर", "ɡʱ ɾ", [("", "ɡʱ ɾ")]),
    ],
)
def test_only_the_change_is_marked(before, after, marked):
    assert changes(before, after) == marked


@given(*[st.lists(st.sampled_from(["k", "ə", "∅", "aː"]), min_size=1, max_size=9)] * 2)
def test_the_pieces_hold_both_forms(old, new):
    pieces = marked_changes(" ".join(old), " ".join(new))
    assert "".join(piece.text for piece in pieces).split() == new
    assert "".join(p.text if p.before is None else p.before for p in pieces).split() == old


@pytest.mark.parametrize("model", MODELS)
def test_costs_add_up_and_no_bookkeeping_shows(model):
    for word in WORDS:
        found = explain(word, model=model, stress=True)
        assert sum(step.cost for step in found.steps) == pytest.approx(found.cost, abs=1e-3)
        tableau = found._tableau()
        assert sum(Decimal(row.cost or 0) for row in tableau.rows) == Decimal(tableau.total)
        assert float(tableau.total) == round(found.cost, 2)
        forms = " ".join(piece.text for row in tableau.rows for piece in row.form)
        assert not re.search(r"letter|virama|juncture|inherent|nukta|said|silent|\+[a-z]", forms)
        assert not re.search("letter|virama|juncture", " ".join(s.output for s in found.steps))
        assert "_" not in str(found)


@pytest.mark.parametrize(
    ("word", "rule", "note"),
    [
        ("जरूरत", "possible_nuktas", "ज may have lost its nukta"),
        ("जनता", "word_structure", "ज is read as typed, with no nukta"),
        ("जनऽवरी", "avagraha", "न is to be said in full"),
    ],
)
def test_a_marker_is_put_into_words(word, rule, note):
    (row,) = (row for row in explain(word)._tableau().rows if row.rule == rule)
    assert any(each.startswith(note) for each in row.notes)


def test_each_piece_of_evidence_stands_once_and_the_pieces_add_up():
    contest = explain(LONG_WORD)._tableau().contest
    best, second = alternatives(LONG_WORD, 2)
    assert contest.runner_up == second.text
    assert float(contest.margin) == pytest.approx(second.cost - best.cost, abs=0.006)
    contexts = [reason[:2] for reason in contest.reasons]
    assert len(set(contexts)) == len(contexts) > 2
    advantages = [reason.advantage for reason in contest.reasons] + [c for _, c in contest.rest]
    assert sum(map(Decimal, advantages)) == Decimal(contest.margin)


def test_the_terminal_and_jupyter_show_the_same_derivation():
    found = explain("नमकीन", model="bell")
    assert re.search(r"Medial schwa deletion +n ə m \[ə→∅\] k iː n ∅", str(found))
    page = ET.fromstring(found._repr_html_().replace("<br>", "<br/>"))
    assert [cell.text for cell in page.find("table/thead/tr")] == ["Rule", "Form", "Cost"]
    (row,) = (row for row in page.iter("tr") if "Medial schwa deletion" in row.itertext())
    assert (row.find("td/del").text, row.find("td/mark").text) == ("ə", "∅")


def test_an_explanation_is_still_a_tuple_of_six():
    found = explain("धड़कने")
    assert len(found) == len(found.steps[0]) == 6
    assert str(pickle.loads(pickle.dumps(found))) == str(found)
    assert "Schwa deletion" in str(found._replace(model="mine"))


def test_every_built_in_rule_has_a_plain_name_that_after_takes():
    titled = load_tables("glossary").manifest["rules"]
    for model in MODELS:
        rules = load_model(model).rule_names()
        assert [rule for rule in rules if rule not in titled] == []
        assert len(set(map(title_of, rules))) == len(rules)
    by_title = lattice("कमल", after="inherent schwas").paths()
    assert by_title == lattice("कमल", after="schwa_insertion").paths()
    with pytest.raises(G2PError, match="its rules are"):
        lattice("कमल", after=5)


def drawn_paths(dot):
    """Each path of the drawing, with the sum of the costs written along it."""
    labels = dict(re.findall(r'^  (\w+) \[.*label="(.*?)"', dot, re.MULTILINE))
    edges = re.findall(r"(\w+) -> (\w+)", dot)

    def onward(node):
        symbols, _, cost = labels[node].replace("\\n", " ").partition(" / ")
        if not node.startswith("arc") and labels[node]:
            yield "", float(labels[node])
        for target in (target for source, target in edges if source == node):
            for rest, more in onward(target):
                written = symbols if node.startswith("arc") else ""
                yield f"{written} {rest}".strip(), float(cost or 0) + more

    return dict(onward("0"))


@pytest.mark.parametrize("word", [LONG_WORD, "धड़कने", "अनपढ़ता"])
def test_the_drawing_has_every_path_with_its_cost(word):
    found = lattice(word)
    drawn = sorted(drawn_paths(found.dot()).values())
    assert drawn == pytest.approx([path.cost for path in found.paths()], abs=0.1)


def test_a_run_with_no_choice_is_one_arc():
    assert list(drawn_paths(dot := lattice("कमल", after="schwa_insertion").dot())) == [
        "k ə m ə l ə"
    ]
    assert dot.count("shape=box") == 1


def test_png():
    assert render_png(lattice(LONG_WORD).dot()).startswith(b"\x89PNG\r\n")


@pytest.mark.parametrize("word", ["main", "Lucknow", "b12", "Debenhams"])
def test_the_lattice_and_derivation_of_a_latin_word_agree_with_its_alternatives(word):
    found, ranked = explain(word, foreign="speak"), alternatives(word, 2, foreign="speak")
    assert (found.pronunciation, found.cost) == (ranked[0].text, pytest.approx(ranked[0].cost))
    costs = [path.cost for path in lattice(word, foreign="speak").paths(64)]
    for each in ranked:
        assert min(abs(cost - each.cost) for cost in costs) < 0.01


def test_a_word_in_latin_letters_begins_with_its_respelling():
    found = explain("CBI", foreign="speak")
    assert (found.steps[0].rule, found.steps[0].output) == ("respelling", "सी + बी + आई")
    assert "the names of its letters" in str(found)


@pytest.mark.parametrize("word", ["जरूरत", "बडा", "सजा", "ज़रा", "घर", "बडा-फिल्म"])
def test_the_derivation_and_lattice_restore_no_nukta_when_told_not_to(word):
    found, ranked = explain(word, nuktas="typed"), alternatives(word, 64, nuktas="typed")
    assert (found.pronunciation, found.cost) == (ranked[0].text, pytest.approx(ranked[0].cost))
    assert [step.rule for step in found.steps] == [step.rule for step in explain(word).steps]
    assert "may have lost" not in str(found)
    assert ('nuktas is "typed"' in str(found)) == (word not in ("ज़रा", "घर"))
    for rule in load_model("default").rule_names():
        paths = str(lattice(word, after=rule, nuktas="typed"))
        assert "nukta" not in paths
        assert bool(re.search(r"\b[zfɽ]\b|़", paths)) == (word == "ज़रा"), rule
