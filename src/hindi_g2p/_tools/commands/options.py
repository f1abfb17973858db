"""The options that several commands share."""

import functools
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import click
from click import UsageError

from hindi_g2p._engine.locate import load_model, model_names
from hindi_g2p._errors import G2PError
from hindi_g2p._g2p import G2P, transcriber_of
from hindi_g2p._tools.commands.console import cut_short, report, this_run, warn
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import FIXED, LAYOUTS, Document
from hindi_g2p._words.transcriber import Style, Transcriber

Command = TypeVar("Command", bound=Callable[..., Any])
COUNT = click.IntRange(1)
OUTPUT_FILE = click.Path(dir_okay=False, allow_dash=True, path_type=Path)
IMAGES_NOT_DRAWN = ("pdf", "ps", "eps", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "svgz")


class _Text(click.types.StringParamType):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        """Reads an argument as UTF-8 even where the locale says otherwise."""
        try:
            return os.fsencode(value).decode("utf-8")
        except UnicodeError:
            return str(value)


class _Input(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        this_run().inputs.append(value)
        return super().convert(value, param, ctx)


class _Model(click.types.StringParamType):
    name = "model"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        if value not in model_names():
            if not os.path.exists(value):
                self.fail(f"{value!r} is neither a file nor one of {', '.join(model_names())}")
            this_run().inputs.append(value)
        return str(value)


TEXT, MODEL = _Text(), _Model()
INPUT_FILE = _Input(exists=True, dir_okay=False, allow_dash=True)

model = click.option(
    "--model", "-m", type=MODEL, default="default", help=f"{', '.join(model_names())}, or a path."
)
lexicon = click.option(
    "--lexicon",
    "-l",
    type=_Input(exists=True, dir_okay=False),
    help="Your own pronunciations, which override the model.",
)
nuktas = click.option(
    "--nuktas",
    type=click.Choice(["restore", "typed"]),
    default="restore",
    help="Restore the nuktas that typists leave out, or read every letter as it is typed.",
)
notation = click.option(
    "--notation",
    default="ipa",
    help="ipa, xsampa, roman, plain, bell, magdum, devanagari, espeak, mnemonics, festival "
    "or polly.",
)
separator = click.option("--separator", type=TEXT, default="", help="What stands between phones.")
syllables = click.option("--syllables", is_flag=True, help="Mark syllable breaks.")
stress = click.option("--stress", is_flag=True, help="Mark the main stress.")
words = click.argument("arguments", metavar="[WORD]...", nargs=-1, type=TEXT)
source = click.option(
    "--input", "-i", "source", type=INPUT_FILE, help="The file to read, in place of standard input."
)
# The commands say more of these.
form = functools.partial(click.option, "--format", "-f", "form")
models = functools.partial(click.option, "--model", "-m", "models", type=MODEL, multiple=True)
output_file = functools.partial(click.option, "--output", "-o", type=OUTPUT_FILE)
output = output_file(help="The file to write, in place of standard output.")
jobs = click.option(
    "--jobs", "-j", type=click.IntRange(1, 256), default=1, help="How many processes to use."
)
sheet = click.option("--sheet", type=TEXT, help="The sheet to read, in an .xlsx workbook.")
_layout = click.option(
    "--layout",
    type=click.Choice(LAYOUTS),
    help="How the file holds its text. [default: recognised from its first lines]",
)
_columns = click.option(
    "--column",
    "--field",
    "columns",
    type=TEXT,
    multiple=True,
    help="The column of the text, by its heading or its number from 1, or its JSON field, such "
    "as supervisions.text. Give it once for each.",
)


def foreign(meaning: str) -> Callable[[Command], Command]:
    choices = click.Choice(["keep", "drop", "error", "speak"])
    return click.option("--foreign", type=choices, default="keep", help=meaning)


foreign_words = foreign("With speak, a word in Latin letters is pronounced instead of rejected.")


class Input(NamedTuple):
    """What a command is to read: its arguments, or else a file."""

    arguments: Sequence[str] = ()
    source: str | None = None
    layout: str | None = None
    columns: Sequence[str] = ()
    sheet: str | None = None

    def checked(self) -> "Input":
        """With standard input as the source, if nothing else is given."""
        if self.arguments and (self.layout or self.columns or self.sheet):
            raise UsageError("--layout, --column and --sheet are for a file, not for arguments")
        if self.arguments and self.source:
            raise UsageError("give the input as arguments or with --input, not both")
        if self.columns and self.layout in ("text", *FIXED):
            raise UsageError(f"--layout {self.layout} has no columns or fields")
        if len(self.columns) > 1 and self.layout == "words":
            raise UsageError("--layout words takes one --column")
        return self if self.arguments or self.source else self._replace(source="-")

    def document(self, *, promptly: bool = False) -> Document:
        assert self.source
        if self.source == "-" and sys.stdin is None:
            raise UsageError("standard input is closed; give the input as arguments or --input")
        if self.source == "-" and sys.stdin.isatty():
            warn("Reading standard input; end it with Ctrl-D.")
        file = InputFile(
            self.source, report, sheet=self.sheet, promptly=promptly, cut_short=cut_short
        )
        return Document(file, self.layout, self.columns)


def reading(command: Callable[..., None]) -> Callable[..., None]:
    """Adds --layout and --column. All that says what to read reaches the command as `given`."""

    @functools.wraps(command)
    def gathered(**values: Any) -> None:
        given = Input(**{name: values.pop(name) for name in Input._fields if name in values})
        command(given=given.checked(), **values)

    return _layout(_columns(gathered))


def converter(command: Command) -> Command:
    """Adds the options that `make_converter` takes."""
    for option in (stress, syllables, separator, notation, nuktas, lexicon, model):
        command = option(command)
    return command


def make_converter(
    model: str,
    lexicon: str | None = None,
    foreign: str = "keep",
    nuktas: str = "restore",
    **style: Any,
) -> G2P:
    """A style that the model cannot write is wrong usage; a bad lexicon is rejected input."""
    load_model(model)
    try:
        Transcriber(transcriber_of(G2P(model)).pronouncer, Style(**style))
    except G2PError as error:
        raise UsageError(str(error)) from None
    return G2P(model, lexicon=lexicon, foreign=foreign, nuktas=nuktas, **style)
