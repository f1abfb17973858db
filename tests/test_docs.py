"""Runs the examples of the README and the docs, each page in a directory of its own.

A `pycon` block is a doctest. A `console` block is commands with their output. A `text` block with
a title is a file. The `sh` blocks are `make` targets, which CI and the other tests cover.
"""

import doctest
import re
import shutil
import subprocess
import sys

import pytest

from hindi_g2p import normalize, tokens, transduce
from hindi_g2p._engine.locate import load_model
from support import ENVIRONMENT, ROOT, copy_checkout

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="(.+)")?\n((?s:.*?))^```$', re.MULTILINE)


def table_rows(page, heading):
    section = (ROOT / "docs" / page).read_text(encoding="utf-8").split(f"## {heading}\n")[1]
    table = re.search(r"\|---.*\n((?:\|.*\n)+)", section)[1]
    return [[cell.strip(" `") for cell in row.split("|")[1:-1]] for row in table.splitlines()]


def run_commands(block, directory, environment):
    for example in re.split(r"(?m)^\$ ", block)[1:]:
        command, wanted = example.split("\n", 1)
        if (program := command.split()[0]) in ("festival", "espeak-ng") and not shutil.which(
            program
        ):
            pytest.skip(f"{program} is not installed")
        output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        done = subprocess.run(command, shell=True, cwd=directory, env=environment, **output)
        assert done.returncode == 0, done.stdout
        assert doctest.OutputChecker().check_output(wanted, done.stdout, doctest.ELLIPSIS), (
            f"{command}\n{done.stdout}"
        )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch):
    text, names = page.read_text(encoding="utf-8"), {}
    environment = copy_checkout(tmp_path) if "a copy of the checkout" in text else dict(ENVIRONMENT)
    (command := tmp_path / "bin" / "hindi-g2p").parent.mkdir()
    command.write_text(f'#!/bin/sh\nexec "{sys.executable}" -u -m hindi_g2p "$@"\n')
    command.chmod(0o755)
    environment["PATH"] = f"{command.parent}:{environment['PATH']}"
    monkeypatch.chdir(tmp_path)
    for language, title, block in BLOCK.findall(text):
        if title:
            (tmp_path / title).write_text(block, encoding="utf-8")
        elif language == "console":
            run_commands(block, tmp_path, environment)
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            assert (
                not doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
                .run(test, clear_globs=False)
                .failed
            )
            names = test.globs
    for target in re.findall(r"\]\((?!http)([^)#]+)", BLOCK.sub("", text)):
        assert (page.parent / target).exists()


@pytest.mark.parametrize("model", ["default", "bell"])
def test_the_rule_tables_are_the_models(model):
    rows = table_rows("contributing/grammars.md", model)
    named = [name for row in rows for name in re.findall(r"\w+", row[1])]
    assert named == load_model(model).rule_names()


def test_the_table_of_notations():
    for notation, written, _ in table_rows("python.md", "Notations"):
        assert transduce("नमकीन", notation=notation) == written


def test_the_table_of_classes():
    for kind, written, said in table_rows("text.md", "Classes"):
        assert (tokens(written)[0].kind, normalize(written)) == (kind, said)
