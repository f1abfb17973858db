"""The options that several commands share."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from hindi_g2p._engine.locate import load_model, model_names
from hindi_g2p._errors import G2PError
from hindi_g2p._g2p import G2P, transcriber_of
from hindi_g2p._tools.commands.console import cut_short, report, this_run, warn
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import FIXED, LAYOUTS, Document
from hindi_g2p._words.transcriber import Style, Transcriber

Command = TypeVar("Command", bound=Callable[..., Any])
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
source = click.option(
    "--input", "-i", "source", type=INPUT_FILE, help="The file to read, in place of standard input."
)
output = click.option(
    "--output", "-o", type=OUTPUT_FILE, help="The file to write, in place of standard output."
)
jobs = click.option(
    "--jobs", "-j", type=click.IntRange(1, 256), default=1, help="How many processes to use."
)
column = click.option(
    "--column", type=TEXT, help="The column of the words, by its heading or its number from 1."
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


def layout(command: Command) -> Command:
    """Adds --layout and --column, for `open_document`."""
    return _layout(_columns(command))


def open_document(
    source: str,
    layout: str | None,
    columns: Sequence[str],
    sheet: str | None = None,
    *,
    promptly: bool = False,
) -> Document:
    if columns and layout in ("text", *FIXED):
        raise click.UsageError(f"--layout {layout} has no columns or fields")
    if len(columns) > 1 and layout == "words":
        raise click.UsageError("--layout words takes one --column")
    file = InputFile(source, report, sheet=sheet, promptly=promptly, cut_short=cut_short)
    return Document(file, layout, columns)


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
        raise click.UsageError(str(error)) from None
    return G2P(model, lexicon=lexicon, foreign=foreign, nuktas=nuktas, **style)


def chosen_source(
    arguments: Sequence[str], source: str | None, *file_options: object
) -> str | None:
    """The file to read, or None if the input is in the arguments."""
    if arguments and any(file_options):
        raise click.UsageError("--layout, --column and --sheet are for a file, not for arguments")
    if arguments and source:
        raise click.UsageError("give the input as arguments or with --input, not both")
    if not arguments and source in (None, "-") and sys.stdin is None:
        raise click.UsageError("standard input is closed; give the input as arguments or --input")
    if not arguments and not source and sys.stdin.isatty():
        warn("Reading standard input; end it with Ctrl-D.")
    return None if arguments else source or "-"


def numbered_words(
    arguments: Sequence[str], source: str | None, column: str | None, sheet: str | None
) -> Iterator[tuple[int, str]]:
    if not source:
        return enumerate(arguments, start=1)
    document = open_document(source, None, [column] if column else [], sheet)
    return ((line, word) for line, word, _ in document.words())
