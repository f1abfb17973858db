"""Programs written against a release keep working, and what they stored still opens."""

import json
import pickle
import subprocess
import sys

import pytest

import surface
from hindi_g2p import G2P, Explanation, G2PError, Lattice, Token, lattice
from support import ENVIRONMENT, ROOT

RELEASES = ROOT / "tests/cases/releases"


@pytest.fixture(params=sorted(path.name for path in RELEASES.iterdir()))
def release(request):
    return RELEASES / request.param


@pytest.fixture
def released(release):
    return json.loads((release / "surface.json").read_text(encoding="utf-8"))


def test_a_callable_gains_only_optional_parameters_and_a_record_keeps_its_fields(released):
    interface = surface.python_interface()
    for name, then in released["python"].items():
        now = interface[name]
        assert set(then) <= set(now), name
        in_order = [each for each in then if "KEYWORD_ONLY" not in each]
        assert now[: len(in_order)] == in_order, name
        assert all(" = " in each or " " not in each for each in set(now) - set(then)), name


def test_a_token_unpacks_into_the_same_six_fields(released):
    assert list(Token._fields) == released["python"]["hindi_g2p.Token"]


def test_each_flag_keeps_its_default_and_its_choices(released):
    now = surface.command_line()
    for flag, (default, choices) in released["flags"].items():
        assert (flag, now[flag][0]) == (flag, default)
        assert set(choices) <= set(now[flag][1]), flag


def test_the_routes_are_still_served(released):
    assert set(released["routes"]["all"]) <= set(surface.routes())


def test_after_takes_every_rule_name_that_it_took(released):
    for model, rules in released["rules"].items():
        for rule in rules:
            assert lattice("लोकसभा", after=rule, model=model).paths(1), (model, rule)


def test_a_pickled_converter_and_its_results_open(release):
    g2p, tokens, readings = pickle.loads((release / "converter.pickle").read_bytes())
    assert g2p.phonemize("कमल Google") == "kāˈmāl ˈgūgal"
    assert (tokens[0].spoken, readings[0].text) == ("पाँच", "kəməl")


def test_a_pickled_explanation_and_lattice_open(release):
    explanation, paths, best = pickle.loads((release / "inspections.pickle").read_bytes())
    assert isinstance(explanation, Explanation) and isinstance(paths, Lattice)
    assert explanation.pronunciation == "d̪ʱəɽəkneː" and "d̪ʱəɽəkneː" in str(explanation)
    assert paths.paths(1) == best and "digraph" in paths.dot()


def test_pickles_open_in_a_program_that_has_imported_nothing(release):
    for path in release.glob("*.pickle"):
        program = f"import pickle; pickle.load(open({str(path)!r}, 'rb'))"
        subprocess.run([sys.executable, "-c", program], env=ENVIRONMENT, check=True)


def test_a_pickled_error_opens():
    error = pickle.loads((RELEASES / "6c3464e/error.pickle").read_bytes())
    assert isinstance(error, G2PError) and "position 3" in str(error)


def test_a_model_compiled_from_rule_files_opens(release):
    g2p = G2P(release / "rules.model")
    wanted = {"28eaeed": "sikan", "6c3464e": "sika"}[release.name]
    assert g2p.transduce("cica") == g2p.explain("cica").pronunciation == wanted


def test_a_stored_model_of_hindi_reads_words_and_text():
    g2p = G2P(RELEASES / "6c3464e/magdum.model")
    assert g2p.transduce("कमला", notation="devanagari") == "कम्ला"
    assert g2p.transduce("कमला", stress=True) == g2p.explain("कमला", stress=True).pronunciation
    assert g2p.phonemize("2 phone, अाम", foreign="speak") == "d̪oː foːn, aːm"
