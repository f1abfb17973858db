"""Compiles with Cython the decoder and the other modules that run for every word.

Each is plain Python with its C types in a .pxd file beside it. Where compiling fails, they all run
as they are. Run as a script, this compiles them in place, for the checkout.
"""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SOURCE = ROOT / "src"
CACHE = Path(os.environ.get("GRAMMAR_CACHE") or ROOT / "build" / "cache") / "extensions"
# The first Python whose stable ABI has the buffer protocol, through which the tables are read.
OLDEST_STABLE_ABI = (3, 11)
# Cython's own support code, which would otherwise be compiled again in each module.
SUPPORT = Path("hindi_g2p", "_engine", "cython_support.py")

# sysconfig loads its variables on first use, and meanwhile gives other threads None.
_NATIVE_SUFFIX = sysconfig.get_config_var("EXT_SUFFIX")
_CIMPORT = re.compile(r"^from\s+([\w.]+)\s+cimport\s+(\w+)", re.MULTILINE)
_COMPILER_SETTINGS = ("CC", "CFLAGS", "LDFLAGS", "ARCHFLAGS", "MACOSX_DEPLOYMENT_TARGET")
# Nothing pickles or introspects these classes, and without that code C compiles a fifth faster.
_SETUP = """
from Cython.Build import cythonize
from setuptools import Extension, setup

modules = cythonize(
    [Extension(**options) for options in {extensions!r}],
    shared_utility_qualified_name={support!r},
    compiler_directives=dict(auto_pickle=False, binding=False),
    quiet=True,
)
setup(ext_modules=modules, packages=[])
"""


class CompileError(Exception):
    """Its message is the end of what Cython or the C compiler said."""


def compile_modules(destination: Path, *, stable_abi: bool = False) -> list[Path]:
    """Writes the extension modules under `destination`, and gives their paths relative to it.

    The modules call each other's C functions, so it writes all of them or none.
    """
    declared = (path.with_suffix(".py") for path in sorted(SOURCE.rglob("*.pxd")))
    sources = [path.relative_to(SOURCE) for path in declared if _asks_for_cython(path)]
    # The slowest start first, so that the cores finish together.
    sources = [SUPPORT, *sorted(sources, key=lambda path: -(SOURCE / path).stat().st_size)]
    cached = {source: _cache_file(source, stable_abi=stable_abi) for source in sources}
    suffix = _suffix(stable_abi=stable_abi)
    if missing := [source for source in sources if not cached[source].exists()]:
        with tempfile.TemporaryDirectory() as scratch:
            _build(Path(scratch), missing, stable_abi=stable_abi)
            for source in missing:
                _copy_whole(Path(scratch, source.with_suffix(suffix)), cached[source])
    for source in sources:
        _copy_whole(cached[source], destination / source.with_suffix(suffix))
    return [source.with_suffix(suffix) for source in sources]


def _asks_for_cython(source: Path) -> bool:
    return source.read_bytes().startswith(b"# cython:")


def _cache_file(source: Path, *, stable_abi: bool) -> Path:
    """The module's file in the cache, which is keyed by all that the result depends on."""
    setup = _setup_script([source], stable_abi=stable_abi)
    settings = [os.environ.get(name) for name in _COMPILER_SETTINGS]
    toolchain = sys.version, sysconfig.get_platform(), _cython_version(), settings
    contents = [(SOURCE / path).read_bytes() for path in sorted(_inputs(source))]
    key = hashlib.sha256(repr((setup, toolchain, contents)).encode()).hexdigest()[:32]
    return CACHE / f"{source.stem}-{key}{_suffix(stable_abi=stable_abi)}"


def _inputs(source: Path) -> set[Path]:
    return {source, *_declarations(source.with_suffix(".pxd"))}


def _setup_script(sources: list[Path], *, stable_abi: bool) -> str:
    extensions = [_extension_options(source, stable_abi=stable_abi) for source in sources]
    return _SETUP.format(extensions=extensions, support=_module_name(SUPPORT))


def _declarations(path: Path) -> set[Path]:
    """A .pxd file, and those of ours that it imports, directly or not."""
    found, waiting = set(), [path]
    while waiting:
        if (path := waiting.pop()) not in found and (SOURCE / path).exists():
            found.add(path)
            for module, name in _CIMPORT.findall((SOURCE / path).read_text(encoding="utf-8")):
                owner = Path(*module.split("."))
                waiting += [owner.with_suffix(".pxd"), owner / f"{name}.pxd"]
    return found


def _module_name(source: Path) -> str:
    return ".".join(source.with_suffix("").parts)


def _extension_options(source: Path, *, stable_abi: bool) -> dict[str, object]:
    limited_api = "0x{:02X}{:02X}0000".format(*OLDEST_STABLE_ABI)
    # The support code is the largest, and no word waits for it.
    optimization = "-O0" if source == SUPPORT else "-O2"
    return {
        "name": _module_name(source),
        "sources": [(source.with_suffix(".c") if source == SUPPORT else source).as_posix()],
        "extra_compile_args": [optimization, "-g0", "-fwrapv"] if os.name == "posix" else [],
        "define_macros": [("Py_LIMITED_API", limited_api)] if stable_abi else [],
        "py_limited_api": stable_abi,
    }


def _suffix(*, stable_abi: bool) -> str:
    if stable_abi:
        return ".pyd" if os.name == "nt" else ".abi3.so"
    return _NATIVE_SUFFIX


def _cython_version() -> str:
    try:
        return version("Cython")
    except PackageNotFoundError:
        raise CompileError("Cython is not installed") from None


def _build(scratch: Path, sources: list[Path], *, stable_abi: bool) -> None:
    """One process translates all of them, since Cython takes longer to start than to translate."""
    for path in set().union(*map(_inputs, sources)):
        (scratch / path.parent).mkdir(parents=True, exist_ok=True)
        for package in path.parents[:-1]:
            (scratch / package / "__init__.py").touch()
        shutil.copy(SOURCE / path, scratch / path)
    setup = _setup_script(sources, stable_abi=stable_abi)
    jobs = os.environ.get("JOBS") or str(os.cpu_count() or 1)
    command = [sys.executable, "-c", setup, "build_ext", "--inplace", "--parallel", jobs]
    run = subprocess.run(command, cwd=scratch, capture_output=True, text=True, errors="replace")
    if run.returncode:
        raise CompileError("\n".join(run.stderr.strip().splitlines()[-20:]))


def _copy_whole(source: Path, target: Path) -> None:
    """Renames the copy into place, since another process may have the target loaded."""
    target.parent.mkdir(parents=True, exist_ok=True)
    Path(shutil.copy(source, target.with_suffix(f".{os.getpid()}.part"))).replace(target)


def compile_if_possible(destination: Path) -> list[Path]:
    try:
        return compile_modules(destination)
    except CompileError as error:
        print(f"hindi-g2p stays uncompiled, and slower:\n{error}", file=sys.stderr)
        return []


def main() -> None:
    current = {SOURCE / module for module in compile_if_possible(SOURCE)}
    # Python would import an extension left from an earlier build in place of its source.
    for outdated in set(SOURCE.rglob(f"*{_NATIVE_SUFFIX}")) - current:
        outdated.unlink()


if __name__ == "__main__":
    main()
