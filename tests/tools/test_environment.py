"""How `make` chooses to create its environment, with stand-ins for the programs that it runs."""

import re
import shutil
import subprocess

import pytest

from support import ROOT

MAC, ARM, LINUX = "Darwin arm64", "Linux aarch64", "Linux x86_64"
FROM_FILE = "env create --quiet --prefix {}/.venv --file environment.yml"


@pytest.fixture
def create(tmp_path):
    """Gives the result, and the last program that was run, with its arguments."""

    def run(system, *programs, **variables):
        log = tmp_path / "log"
        log.touch()
        scripts = {name: f'echo {name} "$@" >> {log}' for name in programs}
        for name, script in (scripts | {"uname": f"echo {system}"}).items():
            (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
            (tmp_path / name).chmod(0o755)
        command = [shutil.which("sh"), ROOT / "tools/create_environment.sh", ".venv"]
        environment = {"PATH": str(tmp_path), **variables}
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        return done, "".join(log.read_text().splitlines()[-1:])

    return run


def test_linux_x86_64_gets_a_virtual_environment(create):
    assert create(LINUX, "python3", "conda")[1] == "python3 -m venv .venv"


@pytest.mark.parametrize("system", [MAC, ARM])
@pytest.mark.parametrize("program", ["micromamba", "mamba", "conda"])
def test_other_systems_get_conda_forge(create, tmp_path, system, program):
    assert create(system, "python3", program)[1] == f"{program} {FROM_FILE.format(tmp_path)}"


def test_conda_can_be_chosen_on_linux(create):
    assert create(LINUX, "python3", "conda", USE_CONDA="1")[1].startswith("conda env create")


def test_without_conda_it_says_how_to_get_it(create):
    done, ran = create(MAC, "python3")
    assert done.returncode and "brew install micromamba" in done.stderr and not ran


def test_an_environment_that_is_there_is_kept(create, tmp_path):
    (tmp_path / ".venv/bin").mkdir(parents=True)
    (tmp_path / ".venv/bin/pip").touch(0o755)
    done, ran = create(LINUX, "python3", "conda")
    assert done.returncode == 0 and not ran


def test_conda_is_not_asked_of_a_virtual_environment(tmp_path):
    (tmp_path / ".venv").mkdir()
    (tmp_path / ".venv/pyvenv.cfg").touch()
    command = [shutil.which("make"), "-f", ROOT / "tools/environment.mk", "USE_CONDA=1"]
    done = subprocess.run(command, cwd=tmp_path, env={}, capture_output=True, text=True)
    assert done.returncode and "Remove it" in done.stderr


def test_every_list_of_requirements_agrees_with_pyproject():
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    listed = re.findall(r"(?m)^\w+>=.*", (ROOT / "tools/requirements.txt").read_text())
    assert listed and all(f'"{requirement}"' in project for requirement in listed)
    [version] = re.findall(r'"pynini==([\d.]+);', project)
    for file in ("environment.yml", "tools/environment.mk"):
        assert re.findall(r"pynini=+([\d.]+)", (ROOT / file).read_text()) == [version]
