"""`lexicon`, and the writing of any document that a speech service must take."""

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from hindi_g2p._errors import G2PError
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.commands import options
from hindi_g2p._tools.commands.console import progress, report, reporter, warn, writing
from hindi_g2p._tools.exports.entries import gather
from hindi_g2p._tools.exports.lexicons import FORMATS, Asked, kaldi, noise_entry
from hindi_g2p._tools.exports.services import LEXICON_LIMITS, Envelope, is_hard
from hindi_g2p._words.transcriber import Style

only_hard_option = click.option(
    "--only-hard", is_flag=True, help="Only for the words that a voice is likely to get wrong."
)
split_option = click.option(
    "--split",
    type=click.Choice(list(LEXICON_LIMITS)),
    help="Write PLS or SSML as numbered files, each within this service's limit.",
)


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
@only_hard_option
@split_option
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
    *,
    arguments: tuple[str, ...],
    source: str | None,
    output: Path | None,
    form: str,
    variants: int,
    only_hard: bool,
    split: str | None,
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
    envelope = checked_split(FORMATS[form].envelope(style.notation), split, output)
    transcriber = transcriber_of(
        options.make_converter(model, lexicon, nuktas=nuktas, **style._asdict())
    )
    source = options.chosen_source(arguments, source, layout, columns, sheet)
    document = options.open_document(source, layout, columns, sheet) if source else None
    with progress("words") as advance:
        entries = []
        for entry in gather(
            document.vocabulary() if document else enumerate(arguments, start=1),
            transcriber,
            variants,
            reporter(source),
            foreign=foreign,
            is_word_list=not document or document.is_word_list,
            lookups=FORMATS[form].lookups,
        ):
            if not only_hard or is_hard(entry.word, transcriber.pronouncer):
                entries.append(entry)
            advance()
        if document and not FORMATS[form].notations:
            entries += map(noise_entry, document.noises)
        if write:
            body = "".join(write(entries, Asked(style.notation, variants)))
            write_document([body], envelope, output, split)
        elif output:
            _write_directory(output, kaldi(entries))


def checked_split(envelope: Envelope, split: str | None, output: Path | None) -> Envelope:
    if split is None:
        return envelope
    if split not in envelope.limits:
        raise click.UsageError(f"--split {split} is for PLS or SSML that is written for {split}")
    if output is None or str(output) == "-" or (output.exists() and not output.is_file()):
        raise click.UsageError("--split numbers its files after the file that --output names")
    return envelope.only_for(split)


def write_document(
    body: Iterable[str], envelope: Envelope, output: Path | None, split: str | None = None
) -> None:
    """With `split`, hindi.pls is written as hindi-1.pls, hindi-2.pls and so on."""
    if split and output:
        parts = envelope.divide("".join(body), split)
        (stem, dot, suffix), digits = output.name.partition("."), len(str(len(parts)))
        names = [f"{stem}-{n:0{digits}}{dot}{suffix}" for n in range(1, len(parts) + 1)]
        for name, part in zip(names, parts, strict=True):
            write_document([part], envelope, output.with_name(name))
        warn(f"wrote {names[0]}" + (f" to {names[-1]}" if names[1:] else ""))
        return
    with writing(output, blank=envelope.opening + envelope.closing) as out:
        for piece in envelope.around(body, report):
            out.write(piece)
            out.flush()


def _write_directory(directory: Path, files: dict[str, str]) -> None:
    """No file takes its place until all have been written."""
    directory.mkdir(parents=True, exist_ok=True)
    with ExitStack() as drafts:
        for name, text in files.items():
            out = drafts.enter_context(writing(directory / name))
            out.write(text)
            out.flush()


COMMANDS = [lexicon]
