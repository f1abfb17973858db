"""How a fault in running text reaches a Python caller, without stopping the text."""

import sys
import warnings

from hindi_g2p._errors import Fault


def warn(fault: Fault) -> None:
    """Warns at the caller's line. With no registry, the messages do not pile up in memory."""
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] == "hindi_g2p":
        frame = frame.f_back
    place = frame.f_code.co_filename, frame.f_lineno, frame.f_globals.get("__name__", "<string>")
    warnings.warn_explicit(f"at offset {fault.offset} of the text: {fault}", UserWarning, *place)
