import re

import pytest

from hindi_g2p import G2PError, explain, transduce
from hindi_g2p._tools.rule_files.compiling import compile_model
from support import ROOT, cases, run

MAPPING = "a V BACK a\ni V FRONT i\nc C HARD k\nch C SOFT tʃ\nh C MUTE -\nx C HARD k s\n"


@pytest.fixture
def compiled(tmp_path):
    def compile_texts(rules, mapping=MAPPING, exceptions=""):
        for name, text in (("mapping", mapping), ("rules", rules), ("exceptions", exceptions)):
            (tmp_path / name).write_text(text, encoding="utf-8")
        files = (tmp_path / name for name in ("mapping", "rules", "exceptions", "x.model"))
        compile_model(*files, print)
        return lambda word: transduce(word, model=tmp_path / "x.model", separator=" ")

    return compile_texts


@pytest.mark.parametrize(
    ("rules", "word", "said"),
    [
        ("", "chaxha", "tʃ a k s a"),
        ("c FRONT { R:1:s K:2 }", "cica", "s i k a"),
        ("# C { I:2:e }\nV # { A:1:n,g }", "caca", "e k a k a n g"),
        ("C V { R:1:g }\nC V V { R:1:q }", "cacaa", "g a q a a"),
        ("C V { R:1:g }\nC FRONT { R:1:s }", "caci", "g a s i"),
        ("V V { R:1:- R:2:o }", "aaa", "o a"),
        ("direction right-to-left\nV V { R:1:- R:2:o }", "aaa", "a o"),
        ("V C V { R:2:g }", "acaca", "a g a g a"),
    ],
)
def test_what_rules_do(compiled, rules, word, said):
    assert compiled(rules)(word) == said


def test_exceptions_and_boundaries(compiled):
    say = compiled("V # { R:1:ə }", exceptions="caz\tz u\ncaca\tca+ca\n")
    assert [say(word) for word in ("caz", "caca", "cica", "ca-ci")] == [
        "z u",
        "k ə k ə",
        "k i k ə",
        "k ə k ə",
    ]
    with pytest.raises(G2PError, match="position 2"):
        say("cz")


@pytest.mark.parametrize(
    ("files", "fault"),
    [
        ({"rules": "\nC NOPE { K:1 }"}, "rules:2: NOPE is no class"),
        ({"rules": "C V { K:3 }"}, "rules:1: .*no character at position 3"),
        ({"rules": "C V { Z:1 }"}, "rules:1: Z:1 is no action"),
        ({"rules": "C V"}, "rules:1: expected a rule"),
        ({"rules": "C { K:1 }\nC { R:1:a }"}, "rules:2: .*line 1"),
        ({"rules": "", "mapping": "a V\n"}, "mapping:1: expected"),
        ({"rules": "", "mapping": "a V V a\na V V b"}, "mapping:2: a repeats"),
        ({"rules": "", "exceptions": "ca\n"}, "exceptions:1: ca has no"),
    ],
)
def test_a_fault_names_its_file_and_line(compiled, files, fault):
    with pytest.raises(G2PError, match=fault):
        compiled(**files)


def test_dhvanis_files_compile_to_the_built_in_model(tmp_path):
    files = (ROOT / f"grammars/papers/dhvani_{name}.txt" for name in ("mapping", "rules"))
    assert run("compile", *files, "-o", model := tmp_path / "x.model").returncode == 0
    for word, _ in cases("words"):
        assert transduce(word, model=model) == transduce(word, model="dhvani")
    assert "(line " in str(explain("लोकसभा", model=model))


def compile_command(directory, rules, mapping=MAPPING):
    (directory / "mapping").write_text(mapping, encoding="utf-8")
    (directory / "rules").write_text(rules, encoding="utf-8")
    return run("compile", directory / "mapping", directory / "rules", "-o", directory / "x.model")


def test_a_rule_that_looks_commented_out_fires_and_is_reported(tmp_path):
    done = compile_command(tmp_path, "# A comment.\n# V c V { R:2:e }\n# h { R:2:j }")
    (warning,) = done.stderr.splitlines()
    assert done.returncode == 0 and "rules:2: warning: this rule is in force" in warning
    assert transduce("aca", model=tmp_path / "x.model") == "eka"


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("## V c V { R:2:e }", "aka"),
        ("##V c V { R:2:e }", "aka"),
        ("## # V { R:2:e }", "aka"),
        ("[#] V c V { R:2:e }", "eka"),
        ("V [#] { R:1:e }", "ake"),
    ],
)
def test_turning_a_rule_off_and_writing_the_edge_plainly(tmp_path, rule, said):
    (mapping := tmp_path / "mapping").write_text(MAPPING, encoding="utf-8")
    (rules := tmp_path / "rules").write_text(rule, encoding="utf-8")
    compile_model(mapping, rules, None, tmp_path / "x.model", pytest.fail)
    assert transduce("aca", model=tmp_path / "x.model") == said


@pytest.mark.parametrize("rule", ["# c FRONT { R:1:s }", "#V c V { R:2:g }", "# # c { R:2:g }"])
def test_a_failed_attempt_at_a_comment_says_how_to_write_one(compiled, rule):
    with pytest.raises(G2PError, match=r"rules:1: .*start it with ##"):
        compiled(rule)


def test_evaluate_scores_another_language_on_its_own_phonemes(compiled, tmp_path):
    compiled("c FRONT { R:1:θ }")
    rows = ["cica\t/ˈθi.ka/", "chaxa\ttʃ a k s a", "caca\tɡaɡa", "caca\tkaɡa", "zaz\tθaθ", "hi"]
    done = run("evaluate", "-", "-m", tmp_path / "x.model", "--errors", stdin="\n".join(rows))
    heading, scores, *mistakes = done.stdout.splitlines()
    assert heading.split() == ["model", "words", "word", "phone"]
    # Of 16 phonemes, one is wrong in caca and three are missing in zaz.
    assert scores.split()[1:] == ["4", "50.00%", "75.00%"]
    assert "    caca\twanted kaɡa\tgot k a k a" in mistakes
    assert re.search(r"no answer +1\n +zaz", done.stdout)
    assert done.returncode == 1 and "standard input:6: " in done.stderr


@pytest.mark.parametrize(
    ("phoneme", "columns", "word_score"),
    [("m", ["schwa", "word", "phone"], "100.00%"), ("ɱ", ["word", "phone"], "0.00%")],
)
def test_evaluate_scores_schwas_if_the_rule_files_are_for_hindi(
    compiled, tmp_path, phoneme, columns, word_score
):
    compiled("C C { A:1:ə }", mapping=f"क C C k\nम C C {phoneme}\n")
    done = run("evaluate", "-", "-m", tmp_path / "x.model", stdin="कम\tkəmᵊ\n")
    heading, scores = (line.split() for line in done.stdout.splitlines()[:2])
    assert (heading[2:], scores[-2]) == (columns, word_score)
