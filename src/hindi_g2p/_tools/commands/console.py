"""Where the commands' results, messages and progress go."""

import gzip
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

import click

from hindi_g2p._errors import Fault, G2PError, Report
from hindi_g2p._tools.files.atomic import keep_copy, replacing
from hindi_g2p._tools.files.decoding import name_of, read_bytes

_SECONDS_BEFORE_PROGRESS = 1
_GZIP_LEVEL = 6


class Run:
    """The files that a command reads, and what has become of them so far."""

    def __init__(self) -> None:
        self.inputs = ["-"]
        self.has_lost = self.is_cut_short = False
        self.flags: set[str] = set()


def this_run() -> Run:
    return click.get_current_context().ensure_object(Run)


def warn(message: str) -> None:
    if sys.stderr is None:
        return
    if "tqdm" in sys.modules and sys.stderr.isatty():
        sys.modules["tqdm"].tqdm.write(message, file=sys.stderr)
    else:
        print(message, file=sys.stderr)


def report(fault: Fault) -> None:
    """If anything is lost, the exit status will be 1. Only this command's own flags are offered."""
    run = this_run()
    run.has_lost |= fault.lost
    flags = [f"--{each}" for each in fault.options if f"--{each.split()[0]}" in run.flags]
    warn(fault.worded(f"give {' or '.join(flags)}" if flags else ""))


def reporter(source: str | None, line: int = 0) -> Report:
    """For faults that do not know their whole place. Arguments have none."""
    name = name_of(source) if source else ""
    return lambda fault: report(fault._replace(file=fault.file or name, line=fault.line or line))


def cut_short(fault: Fault) -> None:
    """For damage that ends an input. What came before it is still done."""
    this_run().is_cut_short = True
    report(fault)


@contextmanager
def writing(path: Path | None, blank: str = "") -> Iterator[TextIO]:
    """Standard output, or a file that appears only when it is whole, gzipped if named .gz.

    `blank` is what the output holds if there is no result.
    """
    if path is None or str(path) == "-":
        yield sys.stdout
    elif path.exists() and not path.is_file() and not path.is_dir():
        with path.open("w", encoding="utf-8", newline="\n") as device:
            yield device
    else:
        with replacing(path) as draft:
            with draft.open("wb") as stored:
                is_packed = path.suffix.lower() == ".gz"
                data = (
                    gzip.GzipFile("", "wb", _GZIP_LEVEL, stored, mtime=0) if is_packed else stored
                )
                with io.TextIOWrapper(data, "utf-8", "backslashreplace", newline="\n") as file:
                    yield file
            _protect(path, draft, blank)


def _protect(path: Path, draft: Path, blank: str) -> None:
    """A failed run replaces no file with nothing or with a part, and no run destroys an input."""
    run = this_run()
    if run.is_cut_short:
        raise G2PError(f"{path} is not written, since the input could not be read to its end")
    if not path.exists():
        return
    if run.has_lost and next(read_bytes(draft), b"").split() == blank.encode().split():
        raise G2PError(f"{path} is left as it was, since there is no result")
    if is_input(path):
        warn(f"{path} was also an input; the original is kept as {keep_copy(path)}")


def is_input(path: Path) -> bool:
    """By the files' identity, so that links count."""
    for source in this_run().inputs:
        with suppress(OSError):
            if os.path.samestat(path.stat(), os.stat(0 if source == "-" else source)):
                return True
    return False


@contextmanager
def progress(
    task: str, total: int | None = None, *, shown: bool = True
) -> Iterator[Callable[..., object]]:
    """Gives a function to call with each amount done. Only a long run on a terminal draws."""
    if not (shown and sys.stderr and sys.stderr.isatty()):
        yield lambda amount=1: None
        return
    from tqdm import tqdm

    with tqdm(
        desc=task,
        total=total,
        unit="",
        unit_scale=True,
        delay=_SECONDS_BEFORE_PROGRESS,
        leave=False,
    ) as bar:
        yield bar.update
