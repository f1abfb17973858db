"""Runs a build step, and reports a mistake in a grammar as one line with its file and line."""

import gc
import sys
import traceback
from collections.abc import Callable
from pathlib import Path

from pywrapfst import FstOpError

from grammars.toolkit.package import G2PError
from grammars.toolkit.tables import ROOT, GrammarError, UnknownNameError

_SLIPS = (UnknownNameError, NameError, ImportError, FstOpError)


def module_name(path: str | Path) -> str:
    """`grammars/x/y.py` is `grammars.x.y`."""
    return ".".join(Path(path).with_suffix("").parts)


def run(step: Callable[[str], None]) -> None:
    """Runs a build step on the module whose path is the command's argument."""
    # A step makes millions of small objects and no cycles, so collecting only wastes time.
    gc.disable()
    try:
        step(module_name(sys.argv[1]))
    except (GrammarError, G2PError) as error:
        sys.exit(str(error))
    except SyntaxError as error:
        sys.exit(f"{_shown(error.filename or '')}:{error.lineno}: {error.msg}")
    except _SLIPS as error:
        if place := _place_of(error):
            sys.exit(f"{place}: {error}")
        raise
    except KeyboardInterrupt:
        sys.exit(130)


def _place_of(error: Exception) -> str | None:
    """The innermost line of a grammar that led to the error, or that has the unknown name."""
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if _shown(frame.filename).startswith("grammars/")
        and not _shown(frame.filename).startswith(("grammars/toolkit/", "grammars/inventory.py"))
    ]
    if isinstance(error, UnknownNameError):
        frames = [frame for frame in frames if error.is_quoted_in(frame.line or "")] or frames
    return f"{_shown(frames[-1].filename)}:{frames[-1].lineno}" if frames else None


def _shown(file: str) -> str:
    path = Path(file).resolve()
    return path.relative_to(ROOT).as_posix() if path.is_relative_to(ROOT) else file
