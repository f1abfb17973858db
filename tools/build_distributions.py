"""Builds hindi-g2p and hindi-g2p-lite, each as an sdist and as wheels. `make dist` runs it.

Each gets a pure wheel, one on the stable ABI, and one for each Python that is named. All are built
from the sdist, which shows that it is whole.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import tomlkit
from packaging.requirements import Requirement

from compile_decoder import CACHE, OLDEST_STABLE_ABI, ROOT

LEFT_OUT_OF_LITE = {"pynini", "pygraphviz", "numpy", "scipy"}


def run(*command: str | Path, cwd: Path = ROOT, **variables: str) -> str:
    # The unpacked sdists take their compiled modules from the checkout's cache.
    environment = os.environ | {"GRAMMAR_CACHE": str(CACHE.parent.resolve())} | variables
    try:
        done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    except OSError as error:
        sys.exit(f"cannot run {command[0]}: {error.strerror}")
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}{' '.join(map(str, command))} failed")
    return done.stdout.strip()


def build(tree: Path, target: str, output: Path, python: str, modules: str = "") -> Path:
    with tempfile.TemporaryDirectory() as directory:
        command = [python, "-m", "hatchling", "build", "--target", target, "--directory", directory]
        run(*command, cwd=tree, HINDI_G2P_MODULES=modules)
        [package] = Path(directory).iterdir()
        return Path(shutil.move(package, output))


def unpack(sdist: Path, destination: Path) -> Path:
    with tarfile.open(sdist) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(destination)
    [tree] = destination.iterdir()
    return tree


def lite_project(pyproject: str) -> str:
    """The pyproject.toml of hindi-g2p-lite, given that of hindi-g2p."""
    document = tomlkit.parse(pyproject)
    project = document["project"]
    project["name"] += "-lite"
    project["description"] += ", without Pynini, SciPy or Graphviz"
    project["dependencies"] = [
        each for each in project["dependencies"] if Requirement(each).name not in LEFT_OUT_OF_LITE
    ]
    for extra in ("data", "dev"):
        del project["optional-dependencies"][extra]
    return tomlkit.dumps(document)


def builders(pythons: Iterable[str], scratch: Path) -> dict[tuple[int, ...], str]:
    """For each version among this Python and the others, one that has the build's requirements."""
    pyproject = tomlkit.parse((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    found: dict[tuple[int, ...], str] = {sys.version_info[:2]: sys.executable}
    for python in pythons:
        printed = run(python, "-c", "import sys; print(*sys.version_info[:2])")
        if (version := tuple(map(int, printed.split()))) not in found:
            environment = scratch / "python{}.{}".format(*version)
            run(python, "-m", "venv", environment)
            found[version] = str(environment / "bin" / "python")
            run(found[version], "-m", "pip", "install", *pyproject["build-system"]["requires"])
    return found


def build_wheel(tree: Path, output: Path, python: str, modules: str) -> None:
    wheel = build(tree, "wheel", output, python, modules)
    if modules != "pure" and sys.platform == "linux":
        # The modules link to the C library alone, so auditwheel need only check and tag them.
        run(sys.executable, "-m", "auditwheel", "repair", "--patcher=none", "-w", output, wheel)
        wheel.unlink()


def build_all(output: Path, pythons: Iterable[str], scratch: Path) -> None:
    versions = builders(pythons, scratch)
    wheels = [(sys.executable, "pure"), *((python, "native") for python in versions.values())]
    # Headers as old as the stable ABI keep a later Python's macros out of the wheel.
    if stable := [version for version in versions if version >= OLDEST_STABLE_ABI]:
        wheels.append((versions[min(stable)], "abi3"))
    else:
        print("No wheel on the stable ABI: name a later Python in PYTHONS.", file=sys.stderr)

    full = unpack(build(ROOT, "sdist", output, sys.executable), scratch / "full")
    lite = shutil.copytree(full, scratch / "lite", ignore=shutil.ignore_patterns("PKG-INFO"))
    pyproject = lite / "pyproject.toml"
    pyproject.write_text(lite_project(pyproject.read_text(encoding="utf-8")), encoding="utf-8")
    build(lite, "sdist", output, sys.executable)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        # One distribution follows the other, to find its modules in the cache.
        for tree in (full, lite):
            for job in [pool.submit(build_wheel, tree, output, *wheel) for wheel in wheels]:
                job.result()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pythons", nargs="*", help="further Pythons to build a wheel for")
    parser.add_argument("--output", type=Path, default=ROOT / "dist")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as directory:
        (built := Path(directory, "built")).mkdir()
        build_all(built, options.pythons, Path(directory))
        options.output.mkdir(parents=True, exist_ok=True)
        for pattern in ("hindi_g2p*.whl", "hindi_g2p*.tar.gz"):
            for earlier in options.output.glob(pattern):
                earlier.unlink()
        for package in sorted(built.iterdir()):
            print(f"{package.stat().st_size / 1e6:5.1f} MB  {package.name}")
            shutil.move(package, options.output)


if __name__ == "__main__":
    main()
