"""The command `hindi-g2p`."""

import io
import os
import signal
import sys

import click

from hindi_g2p._errors import G2PError, fault_of
from hindi_g2p._tools.commands import (
    corpora,
    exporting,
    inspecting,
    modelling,
    running_text,
    word_lists,
)
from hindi_g2p._tools.commands.console import ClosedOutput, report, this_run, warn
from hindi_g2p._version import VERSION

_SIGNALLED, _INTERRUPTED, _PIPE_CLOSED = 128, 130, 141


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> None:
        """Click would give Ctrl-C and a closed pipe the status 1, which means rejected input."""
        run = this_run()
        try:
            super().invoke(ctx)
        except G2PError as error:
            report(fault_of(error))
        except KeyboardInterrupt:
            sys.exit(_INTERRUPTED)
        except BrokenPipeError:
            _abandon_output()
            sys.exit(_PIPE_CLOSED)
        if run.has_lost:
            sys.exit(1)


def _abandon_output() -> None:
    """Python would otherwise try the dead stream again on its way out."""
    if not isinstance(sys.stdout, ClosedOutput):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(
    cls=_Commands,
    commands=[
        *word_lists.COMMANDS,
        *running_text.COMMANDS,
        *inspecting.COMMANDS,
        *exporting.COMMANDS,
        *modelling.COMMANDS,
        *corpora.COMMANDS,
    ],
    context_settings={"help_option_names": ["-h", "--help"], "show_default": True},
)
@click.version_option(VERSION)
def cli() -> None:
    """Turn written Hindi into its pronunciation.

    Results go to standard output and messages to standard error. The exit status is 0 when all
    is done, 1 when some input was rejected, and 2 for wrong usage.

    \b
    Examples:
      hindi-g2p words कमल नमकीन
      hindi-g2p text 'वह घर गया।'
      hindi-g2p explain लोकसभा
    """
    command = cli.commands[str(click.get_current_context().invoked_subcommand)]
    this_run().flags = {flag for option in command.params for flag in option.opts}


def main() -> None:
    sys.stdout = sys.stdout or ClosedOutput()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    # These would end the process at once, and leave its drafts and workers behind.
    for stop in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if signal.getsignal(stop) == signal.SIG_DFL:
            signal.signal(stop, lambda number, frame: sys.exit(_SIGNALLED + number))
    try:
        try:
            cli.main(prog_name="hindi-g2p")
        finally:
            sys.stdout.flush()
    except G2PError as error:
        warn(str(error))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except OSError as error:
        _abandon_output()
        if isinstance(error, BrokenPipeError):
            sys.exit(_PIPE_CLOSED)
        warn(f"{error.filename or 'cannot write the output'}: {error.strerror}")
        sys.exit(1)
