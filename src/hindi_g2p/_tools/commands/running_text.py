"""`text`."""

import itertools
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from hindi_g2p._engine.locate import load_model
from hindi_g2p._tools.commands import exporting, options
from hindi_g2p._tools.commands.console import progress, reporter
from hindi_g2p._tools.commands.parallel import batches, in_order
from hindi_g2p._tools.exports import ssml
from hindi_g2p._tools.exports.conversion import TEXT_FORMATS, Converted, Converter
from hindi_g2p._tools.exports.services import Envelope
from hindi_g2p._tools.exports.unspoken import Unspoken
from hindi_g2p._tools.files.inputs import Passage
from hindi_g2p._tools.files.layouts import Document
from hindi_g2p._tools.files.layouts.records import Text

_RECORDS_IN_A_BATCH = 500
# One stream reads across the cuts, so they change nothing, and few tokens are held at a time.
_LONGEST_STREAMED_LINE = 1 << 14


@click.command()
@click.argument("arguments", metavar="[TEXT]...", nargs=-1, type=options.TEXT)
@options.source
@options.output
@options.form(
    type=click.Choice(TEXT_FORMATS),
    default="phones",
    help="Phones; the text in words; the words alone; a token a line; or SSML.",
)
@options.foreign(
    "What becomes of text that is not Hindi. With speak, words in Latin letters are pronounced. "
    "Unless this is given, a transcript drops foreign text."
)
@click.option("--voice", type=options.TEXT, help="For SSML, the voice to name, as Azure requires.")
@exporting.only_hard_option
@exporting.split_option
@options.reading
@options.converter
@options.jobs
def text(
    *,
    given: options.Input,
    output: Path | None,
    form: str,
    foreign: str,
    voice: str | None,
    only_hard: bool,
    split: str | None,
    jobs: int,
    **settings: Any,
) -> None:
    """Pronounce running text, with its numbers, keeping punctuation and lines.

    A transcript file, a table, a manifest or subtitles come back with only their text changed.

    \b
    Examples:
      hindi-g2p text 'वह ₹1,250 लेकर घर गया।'
      hindi-g2p text --foreign speak 'इसे share न करें।'
      hindi-g2p text --format normalized 'डॉ. राव 15/08/1947 को आए।'
      hindi-g2p text --input manifest.jsonl --format transcript --jobs 2
    """
    if form == "ssml":
        if settings["notation"] not in ssml.XML_NOTATIONS or settings["separator"]:
            raise click.UsageError("SSML takes the notation ipa or polly, with no separator")
        marked = bool(load_model(settings["model"]).stages_for("stress"))
        settings |= {"syllables": marked, "stress": marked}
        envelope = ssml.envelope(settings["notation"], voice, reporter(None))
    elif voice or only_hard:
        raise click.UsageError("--voice and --only-hard are for --format ssml")
    else:
        envelope = Envelope()
    envelope = exporting.checked_split(envelope, split, output)
    origin = click.get_current_context().get_parameter_source("foreign")
    if form == "transcript" and origin is click.core.ParameterSource.DEFAULT:
        foreign = "drop"
    work = Converter(options.make_converter(**settings), form, foreign, only_hard=only_hard)
    if given.source:
        results = _converted(given.document(promptly=jobs == 1), work, jobs)
    else:
        results = iter([work.passage(Passage(" ".join(given.arguments) + "\n", 1))])
    report, unspoken = reporter(given.source), Unspoken()

    def outputs() -> Iterator[str]:
        with progress("lines", shown=bool(output) or not sys.stdout.isatty()) as advance:
            for result in results:
                yield result.output
                for fault in result.faults:
                    report(fault)
                unspoken.update(result.unspoken)
                advance(result.output.count("\n"))

    exporting.write_document(outputs(), envelope, output, split)
    is_dropped = foreign == "drop" or (form == "transcript" and foreign != "keep")
    if summary := unspoken.summary(foreign, left_out=is_dropped and form != "jsonl"):
        report(summary)


def _converted(document: Document, work: Converter, jobs: int) -> Iterator[Converted]:
    file = document.file
    if file.is_workbook:
        raise file.refusal("is a workbook, which `text` cannot write back; save it as CSV UTF-8")
    # A pipe is answered record by record.
    size = 1 if jobs == 1 and file.is_stream else _RECORDS_IN_A_BATCH
    if work.form == "transcript" and document.is_word_list:
        work.form = "headwords"
        if not document.layout:
            return in_order(work.texts, batches(_lines_of_words(document), size), jobs)
    if not document.layout and jobs == 1:
        return map(work.passage, file.passages(_LONGEST_STREAMED_LINE))
    if not document.layout:
        closed = (passage._replace(is_open=False) for passage in file.passages())
        return in_order(work.passage, closed, jobs)
    if work.form in ("jsonl", "ssml"):
        return in_order(work.texts, batches(document.texts(), size), jobs)
    return in_order(work.records, batches(document.records(), size), jobs)


def _lines_of_words(document: Document) -> Iterator[Text]:
    """A word list line for line, with an empty line for a heading or a comment."""
    following = 1
    for line, words in itertools.groupby(document.words(), key=lambda word: word[0]):
        yield from (Text(empty, "") for empty in range(following, line))
        yield Text(line, " ".join(word for _, word, _ in words))
        following = line + 1
