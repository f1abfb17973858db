"""How a fault in running text reaches a Python caller, without stopping the text."""

import sys
import warnings

from hindi_g2p import _errors


class Fault(_errors.Fault):
    """The former constructor, until its last callers have moved."""

    def __new__(cls, offset: int, cause: str, lost: bool) -> _errors.Fault:  # type: ignore[misc]
        return _errors.Fault(cause, offset=offset, lost=lost)


def warn(fault: _errors.Fault) -> None:
    """Warns at the caller's line. With no registry, the messages do not pile up in memory."""
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] == "hindi_g2p":
        frame = frame.f_back
    place = frame.f_code.co_filename, frame.f_lineno, frame.f_globals.get("__name__", "<string>")
    warnings.warn_explicit(f"at offset {fault.offset} of the text: {fault}", UserWarning, *place)
