import json
import os
import signal
import subprocess

import pytest

from hindi_g2p._tools.commands import cli
from in_process import invoke
from support import COMMAND, DATA, ENVIRONMENT, cases, frequent_words, needs_data, run

WORDS = "".join(f"{word}\n" for word, _ in cases("words"))


@pytest.mark.parametrize("name", cli.commands)
def test_help_has_an_example(name):
    assert f"hindi-g2p {name}" in cli.commands[name].help


def test_a_bad_word_does_not_stop_the_rest():
    done = run("words", stdin="कमल\nक!ल\nघर\n")
    assert (done.returncode, done.stdout) == (1, "कमल\tkəməl\nघर\tɡʱəɾ\n")
    assert done.stderr.startswith("standard input:2: ") and done.stderr.count("\n") == 1


@pytest.mark.parametrize(
    "arguments",
    [
        "words --model nope कमल",
        "words --notation nope कमल",
        "words --input missing.txt",
        "lattice --after nope कमल",
        "lexicon --format kaldi कमल",
        "lexicon --format pls --notation roman कमल",
        "lattice --output x.pdf कमल",
        "lattice --format svg --output x.png कमल",
        "prompts --curve x.png",
        "text --voice x कमल",
        "text --layout srt --column 2",
        "text --layout kaldi कमल",
        "train",
    ],
)
def test_wrong_usage(arguments):
    done = invoke(*arguments.split())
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
    assert invoke("words", "-i", source, "-o", target).returncode == 1
    assert target.read_text() == "old" and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("command", ["words", "text"])
def test_jobs_keep_the_order(command):
    assert (
        run(command, "-j2", stdin=WORDS * 200).stdout == invoke(command, stdin=WORDS).stdout * 200
    )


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
    text = "वह ₹5 लाया।\n" * 2500
    found = [
        json.loads(line) for line in invoke("text", "-f", "jsonl", stdin=text).stdout.splitlines()
    ]
    assert found[-1]["end"] == len(text)
    assert all(text[token["start"] : token["end"]] == token["text"] for token in found)


def test_compare_lists_only_the_disagreements_of_a_file():
    done = invoke("compare", "-m", "default", "-m", "dhvani", stdin="कमल\nलोकसभा\n")
    assert done.stdout == "word\tdefault\tdhvani\nलोकसभा\tloːksəbʱaː\tloːkəsbʱaː\n"


@pytest.mark.parametrize("command", ["words", "compare", "lexicon"])
@pytest.mark.parametrize("word", ["कमल\t", "\nकमल\r\n", "कमल\tघर", "कमल\nघर", "कमल\u2028"])
def test_a_tab_or_a_line_end_in_a_word_splits_no_row(command, word):
    rows = invoke(command, "-mdefault", word, "जल").stdout.splitlines()
    assert {row.count("\t") for row in rows} == {1} and rows[-1].startswith("जल\t")


def test_a_lattice_named_png_is_a_png(tmp_path):
    assert invoke("lattice", "कमल", "-o", tmp_path / "x.png").returncode == 0
    assert (tmp_path / "x.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("command", ["words", "text", "lexicon"])
def test_a_closed_standard_output_is_one_line(command):
    done = subprocess.run(
        [*COMMAND, command, "कमल"],
        env=ENVIRONMENT,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: os.close(1),
    )
    assert done.returncode == 1
    assert done.stderr == b"cannot write the output: standard output is closed\n"


@needs_data
def test_every_word_of_the_frequency_list_gets_one_line():
    done = run("words", "-i", DATA / "corpus/frequencies.tsv")
    assert done.stdout.count("\n") + done.stderr.count("\n") == len(frequent_words())


@pytest.mark.parametrize(
    "command", ["words", "text", "lexicon", "compare -m default", "explain", "lattice"]
)
def test_a_latin_word_is_spoken_on_request(command):
    done = invoke(*command.split(), "--foreign", "speak", "share")
    assert (done.returncode, done.stderr) == (0, "") and "ʃeːjəɾ" in done.stdout.replace(" ", "")


@pytest.mark.parametrize("command", ["words", "text", "explain"])
def test_nuktas_may_be_read_as_typed(command):
    assert "zəɾuːɾ" in invoke(command, "जरूर").stdout
    assert "d͡ʒəɾuːɾ" in invoke(command, "--nuktas", "typed", "जरूर").stdout


def test_evaluate_may_read_nuktas_as_typed():
    done = invoke("evaluate", "-", "--nuktas", "typed", stdin="जरूर\td͡ʒəɾuːɾ\n")
    assert done.stdout.count("100.00%") == 3
