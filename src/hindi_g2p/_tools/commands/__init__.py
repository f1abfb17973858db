"""The command `hindi-g2p`."""

import errno
import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from hindi_g2p._errors import G2PError, fault_of
from hindi_g2p._tools.commands.console import report, this_run
from hindi_g2p._tools.commands.corpora import compounds, prompts
from hindi_g2p._tools.commands.exporting import lexicon
from hindi_g2p._tools.commands.inspecting import explain, lattice, serve
from hindi_g2p._tools.commands.modelling import archive, compile_rules, evaluate, train
from hindi_g2p._tools.commands.running_text import text
from hindi_g2p._tools.commands.word_lists import compare, words
from hindi_g2p._version import VERSION

_SIGNALLED, _INTERRUPTED, _PIPE_CLOSED = 128, 130, 141


@contextmanager
def _plain_exits() -> Iterator[None]:
    """Click would give Ctrl-C and a closed pipe the status 1, which means rejected input."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except OSError as error:
        # Python would otherwise try the dead stream again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(_PIPE_CLOSED)
        cause = "standard output is closed" if error.errno == errno.EBADF else error.strerror
        sys.exit(f"{error.filename or 'cannot write the output'}: {cause}")


class _Commands(click.Group):
    @_plain_exits()
    def invoke(self, ctx: click.Context) -> None:
        run = this_run()
        try:
            super().invoke(ctx)
        except G2PError as error:
            report(fault_of(error))
        if run.has_lost:
            sys.exit(1)


@click.group(
    cls=_Commands,
    commands=[
        *(words, text, lexicon, prompts, compounds),
        *(explain, lattice, compare, serve),
        *(evaluate, train, compile_rules, archive),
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


@_plain_exits()
def main() -> None:
    # A standard output that was closed matters only if it is written to.
    sys.stdout = sys.stdout or os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    # These would end the process at once, and leave its drafts and workers behind.
    for stop in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if signal.getsignal(stop) == signal.SIG_DFL:
            signal.signal(stop, lambda number, frame: sys.exit(_SIGNALLED + number))
    cli.main(prog_name="hindi-g2p")
