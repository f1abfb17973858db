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
@options.words
@options.source
@options.output_file(
    type=click.Path(allow_dash=True, path_type=Path),
    help="The file to write; for Kaldi, the directory.",
)
@options.form(type=click.Choice(list(FORMATS)), default="tsv")
@click.option(
    "--variants",
    "-n",
    type=options.COUNT,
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
@options.reading
@options.sheet
def lexicon(
    *,
    given: options.Input,
    output: Path | None,
    form: str,
    variants: int,
    only_hard: bool,
    split: str | None,
    notation: str,
    syllables: bool,
    stress: bool,
    foreign: str,
    **settings: Any,
) -> None:
    """Write a pronunciation lexicon for the words of a list, a text or a transcript file.

    \b
    Examples:
      hindi-g2p lexicon --input transcripts.txt --format mfa --variants 2
      hindi-g2p lexicon --input data/train/text --foreign speak --format kaldi --output dict
    """
    wanted = FORMATS[form]
    if wanted.write is None and (output is None or str(output) == "-"):
        raise click.UsageError("Kaldi's format is a directory; name it with --output")
    try:
        style = wanted.style(Style(notation, syllables=syllables, stress=stress))
    except G2PError as error:
        raise click.UsageError(str(error)) from None
    envelope = checked_split(wanted.envelope(style.notation), split, output)
    transcriber = transcriber_of(options.make_converter(**settings, **style._asdict()))
    document, entries = given.document() if given.source else None, []
    with progress("words") as advance:
        for entry in gather(
            document.vocabulary() if document else enumerate(given.arguments, start=1),
            transcriber,
            variants,
            reporter(given.source),
            foreign=foreign,
            is_word_list=not document or document.is_word_list,
            lookups=wanted.lookups,
        ):
            if not only_hard or is_hard(entry.word, transcriber.pronouncer):
                entries.append(entry)
            advance()
    if document and not wanted.notations:
        entries += map(noise_entry, document.noises)
    if wanted.write:
        body = "".join(wanted.write(entries, Asked(style.notation, variants)))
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
