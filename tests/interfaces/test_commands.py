import json
import os
import signal
import subprocess

import pytest

from hindi_g2p._cli import cli
from support import COMMAND, DATA, ENVIRONMENT, cases, frequent_words, needs_data, run

WORDS = "".join(f"{word}\n" for word, _ in cases("words"))


@pytest.mark.parametrize("name", cli.commands)
def test_help_has_an_example(name):
    assert f"hindi-g2p {name}" in cli.commands[name].help


def test_a_bad_word_does_not_stop_the_rest():
    done = run("words", stdin="कमल\nक!ल\nघर\n")
    assert (done.returncode, done.stdout) == (1, "कमल\tkəməl\nघर\tɡʱəɾ\n")
    assert done.stderr.startswith("standard input:2: ") and done.stderr.count("\n") == 1


def test_a_bad_word_does_not_stop_a_text():
    done = run("text", stdin="घर\nिक घर\n")
    assert (done.returncode, done.stdout) == (1, "ɡʱəɾ\nिक ɡʱəɾ\n")
    assert done.stderr.startswith("standard input:2: ")


@pytest.mark.parametrize(
    "arguments",
    [
        "words --model nope कमल",
        "words --notation nope कमल",
        "words --input missing.txt",
        "lattice --after nope कमल",
        "lexicon --format kaldi कमल",
        "lexicon --format pls --notation roman कमल",
        "train",
    ],
)
def test_wrong_usage(arguments):
    done = run(*arguments.split())
    assert done.returncode == 2 and "Error: " in done.stderr


def test_output_is_utf8_in_any_locale():
    plain = {
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "PYTHONIOENCODING": "ascii",
    }
    assert run("words", "कमल", env=plain).stdout == "कमल\tkəməl\n"


def test_a_failed_run_leaves_the_output_file_as_it_was(tmp_path):
    (source := tmp_path / "in.txt").write_bytes("कमल\n".encode() * 20_000 + b"\xff\n")
    (target := tmp_path / "out.tsv").write_text("old")
    assert run("words", "-i", source, "-o", target).returncode == 1
    assert target.read_text() == "old" and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("command", ["words", "text"])
def test_jobs_keep_the_order(command):
    assert run(command, "-j2", stdin=WORDS * 200).stdout == run(command, stdin=WORDS).stdout * 200


@pytest.mark.parametrize("jobs", ["-j1", "-j2"])
@pytest.mark.parametrize(("stop", "status"), [("close", 141), ("interrupt", 130)])
def test_a_closed_pipe_or_ctrl_c_is_quiet(tmp_path, jobs, stop, status):
    (source := tmp_path / "in.txt").write_text(WORDS * 5000, encoding="utf-8")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    process = subprocess.Popen(
        [*COMMAND, "words", jobs, "-i", source],
        env=ENVIRONMENT,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **pipes,
    )
    process.stdout.readline()
    if stop == "close":
        process.stdout.close()
    else:
        os.killpg(process.pid, signal.SIGINT)
        process.stdout.read()
    assert (process.stderr.read(), process.wait()) == (b"", status)


def test_jsonl_offsets_run_through_the_whole_input():
    text = "वह ₹5 लाया।\n" * 5000
    found = [
        json.loads(line) for line in run("text", "-f", "jsonl", stdin=text).stdout.splitlines()
    ]
    assert found[-1]["end"] == len(text)
    assert all(text[token["start"] : token["end"]] == token["text"] for token in found)


def test_compare_lists_only_the_disagreements_of_a_file():
    done = run("compare", "-m", "default", "-m", "dhvani", stdin="कमल\nलोकसभा\n")
    assert done.stdout == "word\tdefault\tdhvani\nलोकसभा\tloːksəbʱaː\tloːkəsbʱaː\n"


def test_compounds_from_running_text():
    assert run("compounds", stdin="लोकसभा में लोक और सभा, दोनों हैं।").stdout.startswith(
        "लोकसभा\tलोक+सभा\t1\t"
    )


@needs_data
def test_every_word_of_the_frequency_list_gets_one_line():
    done = run("words", "-i", DATA / "corpus/frequencies.tsv")
    assert done.stdout.count("\n") + done.stderr.count("\n") == len(frequent_words())
