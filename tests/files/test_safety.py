"""No command harms a file, or loses what it could have read."""

import gzip
import os
import signal
import subprocess
import zipfile

import pytest

from in_process import invoke, saved, workbook
from support import COMMAND, ENVIRONMENT

ENTRY = "घर\tɡʱəɾ\n"


@pytest.mark.parametrize(
    "command",
    [
        "lexicon घर --lexicon",
        "lattice घर --lexicon",
        "words --input",
        "text --input",
        "compare -mdefault --input",
        "prompts --input",
        "compounds --input",
        "evaluate",
    ],
)
@pytest.mark.parametrize("link", [None, os.link, os.symlink])
def test_an_input_that_is_written_over_is_kept(tmp_path, command, link):
    source = output = saved(tmp_path / "mine.tsv", ENTRY * 2)
    if link:
        link(source, output := tmp_path / "link.tsv")
    taken = saved(output.with_suffix(".tsv.bak"), "older")
    done = invoke(*command.split(), source, "--output", output)
    copy = output.with_suffix(".tsv.bak2")
    assert done.returncode == 0 and f"the original is kept as {copy}\n" in done.stderr
    assert (copy.read_text("utf-8"), taken.read_text()) == (ENTRY * 2, "older")


def test_a_workbook_and_a_file_of_kaldis_directory_are_kept(tmp_path):
    book = workbook(tmp_path / "s.xlsx", one=[["घर"]])
    original = book.read_bytes()
    invoke("words", "-i", book, "-o", book)
    assert (book.read_text("utf-8"), (tmp_path / "s.xlsx.bak").read_bytes()) == (ENTRY, original)
    invoke("lexicon", "-f", "kaldi", "-i", saved(tmp_path / "lexicon.txt", ENTRY), "-o", tmp_path)
    assert (tmp_path / "lexicon.txt.bak").read_text("utf-8") == ENTRY


def test_another_file_is_replaced_with_no_copy(tmp_path):
    invoke("words", "-i", saved(tmp_path / "a", "घर"), "-o", saved(tmp_path / "b", "घर"))
    assert sorted(os.listdir(tmp_path)) == ["a", "b"]


def test_standard_input_counts_as_an_input(tmp_path):
    with saved(path := tmp_path / "a.txt", "घर\n").open() as file:
        subprocess.run([*COMMAND, "words", "-o", path], env=ENVIRONMENT, stdin=file, check=True)
    assert (tmp_path / "a.txt.bak").read_text("utf-8") == "घर\n"


def test_output_that_is_added_to_the_input_is_not_read(tmp_path):
    with saved(path := tmp_path / "a.txt", "घर चलो\n" * 9000).open("a") as file:
        command = [*COMMAND, "text", "-i", path]
        subprocess.run(command, env=ENVIRONMENT, stdout=file, check=True, timeout=60)
    assert path.read_text("utf-8") == "घर चलो\n" * 9000 + "ɡʱəɾ t͡ʃəloː\n" * 9000


@pytest.mark.parametrize("name", ["keep", "keep.gz"])
@pytest.mark.parametrize(
    "command",
    [
        "lexicon",
        "lexicon -f pls",
        "words",
        "compare -mdefault",
        "text -f transcript --foreign error",
    ],
)
def test_a_failed_run_with_no_result_keeps_the_output(tmp_path, command, name):
    done = invoke(*command.split(), "abc", "-o", keep := saved(tmp_path / name, "old"))
    assert done.returncode == 1 and "'abc'" in done.stderr and "left as it was" in done.stderr
    assert keep.read_text() == "old" and os.listdir(tmp_path) == [name]


def test_a_run_that_rejects_a_part_writes_the_rest(tmp_path):
    assert invoke("words", "abc", "घर", "-o", out := saved(tmp_path / "out", "old")).returncode == 1
    assert out.read_text("utf-8") == ENTRY


@pytest.mark.parametrize("others", [{}, {"notes": [["जल"]]}])
def test_a_workbook_with_a_sheet_missing_is_refused(tmp_path, others):
    whole = zipfile.ZipFile(workbook(tmp_path / "whole.xlsx", words=[["घर"]], **others))
    with whole, zipfile.ZipFile(book := tmp_path / "book.xlsx", "w") as damaged:
        for part in set(whole.namelist()) - {"xl/worksheets/sheet1.xml"}:
            damaged.writestr(part, whole.read(part))
    done = invoke("words", "-i", book, "-o", keep := saved(tmp_path / "keep", "old"))
    assert done.returncode == 1 and "the sheet 'words' is missing" in done.stderr
    assert keep.read_text() == "old"


@pytest.mark.parametrize("count", [3, 4000])
@pytest.mark.parametrize(
    ("command", "record"),
    [
        ("words", "घर\n"),
        ("text", "वह घर गया।\n"),
        ("text", '{"text": "वह घर गया"}\n'),
        ("text", 'a_1,"वह, घर"\n'),
        ("text", "1\n00:00:01,000 --> 00:00:02,000\nवह घर गया\n\n"),
        ("lexicon", "वह घर गया\n"),
    ],
)
def test_every_whole_record_before_a_bad_byte_is_written(tmp_path, command, record, count):
    good = (record * count).encode()
    path = saved(tmp_path / "in", good + "वह घ".encode() + b"\xff\n" + good)
    done = invoke(command, "-i", path)
    assert done[:2] == (1, invoke(command, stdin=good).stdout)
    assert f"{path}:{good.count(10) + 1}: the byte 0xff" in done.stderr


def test_the_lines_of_a_gzip_file_that_is_cut_off_are_written(tmp_path):
    packed = gzip.compress("घर\n".encode() * 20_000)[:-8]
    done = invoke("words", "-i", saved(tmp_path / "in.gz", packed))
    assert done[:2] == (1, ENTRY * 20_000) and "cut off" in done.stderr


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGHUP])
def test_a_signal_leaves_no_draft(tmp_path, stop):
    keep, pipes = saved(tmp_path / "keep", "old"), subprocess.PIPE
    with subprocess.Popen(
        [*COMMAND, "text", "-o", keep],
        env=ENVIRONMENT,
        stdin=pipes,
        stderr=pipes,
        preexec_fn=lambda: signal.signal(stop, signal.SIG_DFL),
    ) as process:
        process.stdin.write("मेरे लिेए लाओ\n".encode())
        process.stdin.flush()
        assert process.stderr.readline() and len(os.listdir(tmp_path)) == 2
        process.send_signal(stop)
        assert process.wait() == 128 + stop
    assert os.listdir(tmp_path) == ["keep"] and keep.read_text() == "old"
