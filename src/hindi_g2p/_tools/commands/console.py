"""Where the commands' results, messages and progress go."""

import io
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, TextIO, cast

from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.files.atomic import replacing
from hindi_g2p._tools.lattices.explanation import width_of

_SECONDS_BEFORE_PROGRESS = 1
_GZIP_LEVEL = 6


def warn(message: Fault | str) -> None:
    """Prints a fault, with its options as flags, or news of the work."""
    if isinstance(message, Fault):
        flags = " or ".join(f"--{option}" for option in message.options)
        message = message.worded(f"give {flags}" if flags else "")
    if sys.stderr is None:
        return
    if "tqdm" in sys.modules and sys.stderr.isatty():
        sys.modules["tqdm"].tqdm.write(message, file=sys.stderr)
    else:
        print(message, file=sys.stderr)


class Rejections:
    """Reports bad input as it comes, and makes the exit status 1 once the rest is done."""

    def __init__(self, source: str = "") -> None:
        self._source, self._count = source, 0

    def __enter__(self) -> "Rejections":
        return self

    def __exit__(self, error: type[BaseException] | None, *details: object) -> None:
        if self._count and error is None:
            sys.exit(1)

    def report(self, fault: Fault) -> None:
        """A fault that loses nothing leaves the exit status alone."""
        if fault.lost:
            self._count += 1
        warn(fault._replace(file=fault.file or self._source))

    def add(self, message: str) -> None:
        self._count += 1
        warn(message)

    def at_line(self, line: int, message: str) -> None:
        self.add(self.placed(line, message))

    def note_at_line(self, line: int, message: Fault | str) -> None:
        fault = message if isinstance(message, Fault) else Fault(message)
        self.report(fault._replace(line=line))

    def placed(self, line: int, message: str) -> str:
        if not self._source:
            return message
        return f"{self._source}:{line}: {message}" if line else f"{self._source}: {message}"


@contextmanager
def writing(path: Path | None) -> Iterator[TextIO]:
    """Standard output, or a file that appears only when it is whole, gzipped if named .gz."""
    if path is None or str(path) == "-":
        yield sys.stdout
    elif path.exists() and not path.is_file() and not path.is_dir():
        with path.open("w", encoding="utf-8", newline="\n") as device:
            yield device
    else:
        with replacing(path) as draft, draft.open("wb") as stored:
            data = _gzipping(stored) if path.suffix.lower() == ".gz" else stored
            with io.TextIOWrapper(data, "utf-8", "backslashreplace", newline="\n") as file:
                yield file


def _gzipping(file: BinaryIO) -> BinaryIO:
    import gzip

    return cast(BinaryIO, gzip.GzipFile("", "wb", _GZIP_LEVEL, file, mtime=0))


class ClosedOutput(io.TextIOBase):
    """Stands for a standard output that was closed, which matters only if it is written to."""

    def write(self, text: str) -> int:
        raise G2PError("cannot write the output: standard output is closed")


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


def on_one_row(word: str) -> str:
    """The word without the tabs and line ends around it, which would split a row of output."""
    return "".join(word.split())


def print_table(rows: Sequence[Sequence[str]], out: TextIO) -> None:
    """Aligned on a terminal; with tabs anywhere else."""
    if not out.isatty():
        out.writelines("\t".join(row) + "\n" for row in rows)
        return
    widths = [max(map(width_of, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell + " " * (width - width_of(cell)) for cell, width in zip(row, widths, strict=True)
        )
        out.write("  ".join(cells).rstrip() + "\n")
