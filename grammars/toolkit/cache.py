"""Keeps the results of build steps by the contents of their inputs.

`make` goes by the times of files, so it runs a step after any edit, undo or checkout. The step
then takes from here whatever has been computed before. The cache is `build/cache`, unless the
variable GRAMMAR_CACHE names a directory for several checkouts to share. It holds pickles, so
share it only with people whose code you would run.
"""

import contextlib
import functools
import hashlib
import os
import pickle
import time
from array import array
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import pynini

from grammars.toolkit.dependencies import from_root, sources_used
from grammars.toolkit.package import COST_SCALE, SENTINEL, padding, replacing
from grammars.toolkit.tables import ROOT

DIRECTORY = Path(os.environ.get("GRAMMAR_CACHE") or ROOT / "build" / "cache") / "steps"
MOST_BYTES = 1_000_000_000
_MOST_SOURCE_LISTS = 12
# All the code that a step given to `reuse` runs, other than Pynini.
_STEP_CODE = (
    "grammars/toolkit/link.py",
    "grammars/toolkit/stages.py",
    "src/hindi_g2p/_tools/compiling/flatten.py",
    "src/hindi_g2p/_tools/compiling/packing.py",
    "src/hindi_g2p/_tools/compiling/serialized.py",
)
# What any result depends on, beside its sources: Pynini, and the decoder's layout of a table.
_SETTINGS = (getattr(pynini, "__version__", ""), COST_SCALE, SENTINEL, padding(""))
_STARTED = time.time()

Result = TypeVar("Result")


def reuse(step: Callable[..., Result], *inputs: object) -> Result:
    """`step(*inputs)`, for a linking step whose result depends on nothing else."""
    key = _key(_step_code(), step.__name__, inputs)
    result: Result | None = _load(key)
    if result is None:
        _store(key, result := step(*inputs))
    return result


def reuse_by_sources(name: str, step: Callable[[], Result]) -> tuple[Result, set[Path]]:
    """`step()`, for a step that imports grammars and reads tables, and the files that it used.

    Only running the step shows which files those are, so its earlier lists of them are tried.
    """
    known_lists: list[list[str]] = _load(_key(name)) or []
    for sources in known_lists:
        with contextlib.suppress(OSError):
            if (found := _load(_key(name, _contents(sources)))) is not None:
                return found, {ROOT / source for source in sources}
    result = step()
    paths = sources_used()
    sources = sorted(map(from_root, paths))
    key = _key(name, _contents(sources))
    # A file that was saved meanwhile may no longer hold what the step read.
    if all(path.stat().st_mtime < _STARTED for path in paths):
        _store(key, result)
        others = [each for each in known_lists if each != sources]
        _store(_key(name), [sources, *others][:_MOST_SOURCE_LISTS])
    return result, paths


def prune() -> None:
    """Deletes the results that were used longest ago, until the rest fit in `MOST_BYTES`."""
    # Another build may be deleting them too.
    with contextlib.suppress(FileNotFoundError):
        entries = {path: path.stat() for path in DIRECTORY.glob("*.pickle")}
        excess = sum(status.st_size for status in entries.values()) - MOST_BYTES
        for path in sorted(entries, key=lambda path: entries[path].st_mtime):
            if excess > 0:
                excess -= entries[path].st_size
                path.unlink()


@functools.cache
def _step_code() -> str:
    return _key([(ROOT / name).read_bytes() for name in _STEP_CODE])


def _contents(sources: list[str]) -> list[tuple[str, bytes]]:
    return [(source, (ROOT / source).read_bytes()) for source in sources]


def _key(*inputs: object) -> str:
    digest = hashlib.sha256(repr(_SETTINGS).encode())

    def add(value: object) -> None:
        if isinstance(value, tuple | list):
            digest.update(b"[%d" % len(value))
            for each in value:
                add(each)
        else:
            data = bytes(value) if isinstance(value, bytes | array) else repr(value).encode()
            digest.update(b"(%d " % len(data))
            digest.update(data)

    add(inputs)
    return digest.hexdigest()


def _load(key: str) -> Any:
    path = DIRECTORY / f"{key}.pickle"
    try:
        os.utime(path)
        return pickle.loads(path.read_bytes())
    except (OSError, EOFError, pickle.UnpicklingError):
        return None


def _store(key: str, result: object) -> None:
    DIRECTORY.mkdir(parents=True, exist_ok=True)
    with replacing(DIRECTORY / f"{key}.pickle") as draft:
        draft.write_bytes(pickle.dumps(result))
