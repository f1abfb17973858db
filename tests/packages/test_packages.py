"""Installs what `make dist` built, outside the checkout, and compares it with the checkout."""

import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from email import message_from_bytes
from importlib.util import find_spec
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import parse_wheel_filename

from support import ENVIRONMENT, MODELS, ROOT, run

HERE = Path(__file__).parent
DIST = ROOT / "dist"
FULL, LITE = "hindi_g2p", "hindi_g2p_lite"
THIS_PYTHON = "cp{}{}".format(*sys.version_info)
PYTHONS = os.environ.get("PYTHONS", "").split()
HEAVY = {"pynini", "pygraphviz", "numpy", "scipy"}
PYODIDE = "pyodide@314.0.8"
OUTSIDE = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def built(name, ending):
    found = list(DIST.glob(f"{name}-{ending}"))
    assert len(found) == 1, f"dist/ has {len(found)} of {name}-{ending}; run `make dist`"
    return found[0]


def succeed(*command, cwd=None, env=OUTSIDE):
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install(directory, *packages, python=sys.executable, env=OUTSIDE):
    """A new environment's bin directory."""
    succeed(python, "-m", "venv", "--without-pip", directory)
    pip = [sys.executable, "-m", "pip", "--python", directory / "bin" / "python"]
    succeed(*pip, "install", *packages, env=env)
    return directory / "bin"


def exercise(programs, expected, *flags):
    script = HERE / "exercise.py"
    assert "results agree" in succeed(programs / "python", script, "--expect", expected, *flags)


def contents(wheel):
    """The checksum of each file of the package itself."""
    with zipfile.ZipFile(wheel) as archive:
        files = [file for file in archive.infolist() if not file.is_dir()]
    return {file.filename: file.CRC for file in files if file.filename.startswith("hindi_g2p/")}


def metadata(wheel):
    with zipfile.ZipFile(wheel) as archive:
        [name] = [name for name in archive.namelist() if name.endswith("/METADATA")]
        return message_from_bytes(archive.read(name))


def requirements(wheel, **platform):
    listed = map(Requirement, metadata(wheel).get_all("Requires-Dist"))
    return {each.name for each in listed if not each.marker or each.marker.evaluate(platform)}


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    path = tmp_path_factory.mktemp("checkout") / "expected.json"
    succeed(sys.executable, HERE / "exercise.py", "--record", path, env=ENVIRONMENT)
    return path


@pytest.fixture(scope="module")
def lite(tmp_path_factory):
    return install(tmp_path_factory.mktemp("lite"), built(LITE, f"*-{THIS_PYTHON}-{THIS_PYTHON}-*"))


def test_pypi_would_take_every_tag():
    platforms = {
        tag.platform for wheel in DIST.glob("*.whl") for tag in parse_wheel_filename(wheel.name)[3]
    }
    assert "any" in platforms
    assert {platform[:9] for platform in platforms - {"any"}} == {"manylinux"}


def test_every_wheel_is_small_and_has_every_compiled_grammar():
    files = {f"{model}.model" for model in MODELS} | {"CMUdict.LICENSE"}
    files |= {path.name for path in ROOT.glob("build/*.tables")}
    pure = contents(built(FULL, "*-none-any.whl"))
    assert {Path(name).name for name in pure if "/_compiled/" in name} == files
    assert not [name for name in pure if name.endswith(".so")]
    for wheel in DIST.glob("*.whl"):
        assert wheel.stat().st_size < 20e6
        assert pure.items() <= contents(wheel).items()


def test_every_package_has_the_notice_and_names_its_licences():
    notice = (ROOT / "NOTICE").read_bytes()
    for wheel in DIST.glob("*.whl"):
        with zipfile.ZipFile(wheel) as archive:
            [name] = [name for name in archive.namelist() if name.endswith("/licenses/NOTICE")]
            assert archive.read(name) == notice
        assert {"CC-BY-SA-4.0", "Unicode-3.0"} < set(metadata(wheel)["License-Expression"].split())
    assert (ROOT / "build/CMUdict.LICENSE").read_bytes() in notice


def test_lite_differs_only_in_its_requirements():
    for full in DIST.glob(f"{FULL}-*.whl"):
        lite = built(LITE, full.name.partition("-")[2])
        assert contents(lite) == contents(full)
        for version in ("3.10", "3.14"):
            linux = {"sys_platform": "linux", "platform_machine": "x86_64"}
            linux["python_version"] = version
            assert requirements(full, **linux) - requirements(lite, **linux) == HEAVY
        mac = {"sys_platform": "darwin", "platform_machine": "arm64"}
        assert requirements(full, **mac) == requirements(lite, **mac)


def test_the_sdists_have_the_same_files():
    def names(name):
        with tarfile.open(built(name, "*.tar.gz")) as archive:
            return {member.partition("/")[2] for member in archive.getnames()}

    assert names(LITE) == names(FULL) >= {"LICENSE", "NOTICE", "environment.yml"}
    assert "src/hindi_g2p/_compiled/default.model" in names(FULL)


def test_lite_is_small_and_does_what_the_checkout_does(lite, expected):
    files = [path for path in lite.parent.glob("lib/**/*") if path.is_file()]
    assert sum(path.stat().st_blocks * 512 for path in files) < 80e6
    assert not HEAVY & {path.name for path in lite.parent.glob("lib/*/site-packages/*")}
    exercise(lite, expected, "--compiled")


def test_lite_says_what_to_install_for_the_rest(lite, tmp_path):
    (tmp_path / "gold.tsv").write_text("कमल\tk ə m ə l\n", encoding="utf-8")
    for line, remedy in {
        "explain कमल": "pip install pynini",
        "lattice कमल": "pip install pynini",
        "archive --output out.far": "pip install pynini",
        "train gold.tsv --output out.model": "pip install",
        "serve": "pip install",
    }.items():
        command = [lite / "hindi-g2p", *line.split()]
        done = subprocess.run(command, cwd=tmp_path, env=OUTSIDE, capture_output=True, text=True)
        assert (done.returncode, done.stdout) == (1, ""), done.stderr
        assert remedy in done.stderr and "Traceback" not in done.stderr


@pytest.mark.parametrize("python", PYTHONS or [sys.executable], ids=os.path.basename)
def test_pip_picks_a_compiled_wheel_for_each_python(python, expected, tmp_path):
    only_ours = ["--no-index", "--no-deps", "--find-links", DIST]
    programs = install(tmp_path, *only_ours, "hindi-g2p-lite", python=python)
    install(tmp_path, *requirements(built(LITE, "*-none-any.whl")), python=python)
    exercise(programs, expected, "--compiled")


def test_the_full_package_explains_and_draws(tmp_path):
    """It borrows this environment's Pynini, which would take a gigabyte to install again."""
    programs = install(tmp_path, "--no-deps", built(FULL, f"*-{THIS_PYTHON}-{THIS_PYTHON}-*"))
    [packages] = tmp_path.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(str(Path(find_spec("pynini").origin).parents[1]))
    where = succeed(programs / "python", "-c", "import hindi_g2p; print(hindi_g2p.__file__)")
    assert where.startswith(str(packages))
    assert succeed(programs / "hindi-g2p", "explain", "धड़कने") == run("explain", "धड़कने").stdout
    succeed(programs / "hindi-g2p", "lattice", "धड़कने", "--output", tmp_path / "lattice.svg")
    assert "<svg" in (tmp_path / "lattice.svg").read_text(encoding="utf-8")
    assert (packages / "hindi_g2p/_tools/workbench/static/index.html").exists()


def test_the_stable_abi_loads_in_the_latest_python(expected, tmp_path):
    python = os.environ.get("LATEST_PYTHON") or shutil.which("python3.14")
    if not python:
        pytest.skip("python3.14 is not on PATH, and LATEST_PYTHON is not set")
    exercise(install(tmp_path, built(LITE, "*-abi3-*"), python=python), expected, "--compiled")


def test_the_sdist_installs_with_no_compiler_and_no_make(expected, tmp_path):
    bare = OUTSIDE | {"PATH": str(tmp_path / "nothing"), "GRAMMAR_CACHE": str(tmp_path / "cache")}
    programs = install(tmp_path, "--no-cache-dir", built(LITE, "*.tar.gz"), env=bare)
    assert not list(tmp_path.glob("lib/*/site-packages/hindi_g2p/**/*.so"))
    exercise(programs, expected)


@pytest.mark.skipif(not shutil.which("npm"), reason="Node.js and npm are not installed")
def test_the_pure_wheel_in_pyodide(expected, tmp_path):
    succeed("npm", "install", "--prefix", tmp_path, "--no-audit", "--no-fund", PYODIDE)
    pure = ["--platform", "any", "--only-binary", ":all:", "--no-compile"]
    wheel = built(LITE, "*-none-any.whl")
    succeed(sys.executable, "-m", "pip", "install", "--target", tmp_path / "site", *pure, wheel)
    shutil.copytree(ROOT / "tests", tmp_path / "tests")
    shutil.copy(expected, tmp_path)
    script = ["tests/packages/exercise.py", "--expect", expected.name]
    printed = succeed("node", HERE / "pyodide.mjs", "site", *script, cwd=tmp_path)
    assert "results agree on emscripten" in printed
