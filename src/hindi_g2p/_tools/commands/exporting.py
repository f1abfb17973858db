"""`lexicon`."""

from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from hindi_g2p._errors import G2PError
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.commands import options
from hindi_g2p._tools.commands.console import Rejections, progress, writing
from hindi_g2p._tools.exports.entries import Entry, gather
from hindi_g2p._tools.exports.lexicons import FORMATS, kaldi, noise_entry
from hindi_g2p._words.transcriber import Style


@click.command()
@click.argument("arguments", metavar="[WORD]...", nargs=-1, type=options.TEXT)
@options.source
@click.option(
    "--output",
    "-o",
    type=click.Path(allow_dash=True, path_type=Path),
    help="The file to write; for Kaldi, the directory.",
)
@click.option("--format", "-f", "form", type=click.Choice(list(FORMATS)), default="tsv")
@click.option(
    "--variants",
    "-n",
    type=click.IntRange(1),
    default=1,
    help="The most pronunciations for a word.",
)
@options.model
@options.lexicon
@options.notation
@options.syllables
@options.stress
@options.nuktas
@options.foreign(
    "With speak, words in Latin letters are entered. With drop, foreign words are left out and "
    "counted. Otherwise each is rejected."
)
@options.layout
@options.sheet
def lexicon(
    arguments: tuple[str, ...],
    source: str | None,
    output: Path | None,
    form: str,
    variants: int,
    model: str,
    lexicon: str | None,
    foreign: str,
    nuktas: str,
    layout: str | None,
    columns: tuple[str, ...],
    sheet: str | None,
    **asked: Any,
) -> None:
    """Write a pronunciation lexicon for the words of a list, a text or a transcript file.

    \b
    Examples:
      hindi-g2p lexicon --input transcripts.txt --format mfa --variants 2
      hindi-g2p lexicon --input data/train/text --foreign speak --format kaldi --output dict
    """
    write = FORMATS[form].write
    if write is None and (output is None or str(output) == "-"):
        raise click.UsageError("Kaldi's format is a directory; name it with --output")
    try:
        style = FORMATS[form].style(Style(**asked))
    except G2PError as error:
        raise click.UsageError(str(error)) from None
    transcriber = transcriber_of(
        options.make_converter(model, lexicon, nuktas=nuktas, **style._asdict())
    )
    source = options.chosen_source(arguments, source, layout, columns, sheet)
    document = options.open_document(source, layout, columns, sheet) if source else None
    with Rejections(options.source_name(source)) as rejections, progress("words") as advance:
        entries: list[Entry] = []
        for entry in gather(
            document.vocabulary(rejections.at_line) if document else enumerate(arguments, start=1),
            transcriber,
            variants,
            rejections.report,
            foreign=foreign,
            is_word_list=not document or document.is_word_list,
            lookups=FORMATS[form].lookups,
        ):
            entries.append(entry)
            advance()
        if document and not FORMATS[form].notations:
            entries += map(noise_entry, document.noises)
        if write:
            with writing(output) as out:
                out.writelines(write(entries, variants > 1))
        elif output:
            _write_directory(output, kaldi(entries))


def _write_directory(directory: Path, files: dict[str, str]) -> None:
    """No file takes its place until all have been written."""
    directory.mkdir(parents=True, exist_ok=True)
    with ExitStack() as drafts:
        for name, text in files.items():
            out = drafts.enter_context(writing(directory / name))
            out.write(text)
            out.flush()


COMMANDS = [lexicon]
