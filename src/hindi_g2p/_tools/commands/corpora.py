"""`prompts` and `compounds`, which study a whole corpus."""

import itertools
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from hindi_g2p._errors import G2PError
from hindi_g2p._g2p import G2P, reader_of, transcriber_of
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.sentences import sentences
from hindi_g2p._text.token import Token
from hindi_g2p._text.views import written
from hindi_g2p._tools.commands import options
from hindi_g2p._tools.commands.console import progress, reporter, warn, writing
from hindi_g2p._tools.corpora.coverage_curve import coverage_svg
from hindi_g2p._tools.corpora.prompts import WEIGHTINGS, Corpora, Diphone, Prompt, Word
from hindi_g2p._tools.exports.forms import has_latin, is_unspoken, written_forms
from hindi_g2p._tools.files.inputs import ignore
from hindi_g2p._tools.files.layouts import Document

_UNSEEN_SHOWN = 8


@click.command()
@click.option(
    "--input",
    "-i",
    "corpora",
    type=options.INPUT_FILE,
    multiple=True,
    help="A corpus. Each further one is a later phase. [default: standard input]",
)
@options.output
@click.option(
    "--weights",
    type=click.Choice(list(WEIGHTINGS)),
    default="uniform",
    help="What a diphone is worth: 1, its frequency, or the inverse of that.",
)
@click.option("--budget", type=options.COUNT, help="The most prompts to print.")
@click.option(
    "--unseen", type=options.OUTPUT_FILE, help="Write the diphones that no corpus has to this file."
)
@click.option("--curve", type=options.OUTPUT_FILE, help="Draw the coverage curve in this SVG file.")
@options.model
@options.lexicon
@options.nuktas
@options.foreign(
    "With speak, a sentence may have words in Latin letters. A sentence with other foreign text "
    "is passed over, and with error is reported too."
)
@options.reading
@options.sheet
def prompts(
    corpora: tuple[str, ...],
    output: Path | None,
    weights: str,
    budget: int | None,
    unseen: Path | None,
    curve: Path | None,
    foreign: str,
    given: options.Input,
    **settings: Any,
) -> None:
    """Choose a short recording script that covers a corpus's diphones.

    \b
    Examples:
      hindi-g2p prompts --input news.txt --output script.txt
      hindi-g2p prompts -i news.txt -i fiction.txt --weights inverse --curve coverage.svg
    """
    if curve and curve.suffix[1:].lower() in ("png", *options.IMAGES_NOT_DRAWN):
        raise click.UsageError(f"the curve is drawn as .svg, not as {curve.suffix}")
    g2p = options.make_converter(**settings, separator="\t")
    transcriber, found = transcriber_of(g2p), Corpora()
    for source in corpora or ["-"]:
        document = given._replace(source=source).document()
        found.add_phase(_readable_sentences(document, reader_of(g2p), foreign))
    if not found.numbers:
        raise G2PError("there is no sentence in Hindi alone to choose from")
    chosen = list(itertools.islice(found.select(weights), budget))
    symbols = transcriber.pronouncer.model.inventory.symbols.values()
    missing = found.never_seen(
        [each.name for each in symbols if not {"mark", "marker"} & set(each.classes)]
    )
    with writing(output) as out:
        out.writelines(f"{prompt.text}\n" for prompt in chosen)
    if unseen:
        with writing(unseen) as out:
            out.writelines(f"{first}\t{second}\n" for first, second in missing)
    if curve:
        with writing(curve) as out:
            out.write(coverage_svg(chosen, len(found.numbers)))
    _summarize(chosen, len(found.numbers), missing)


def _readable_sentences(
    document: Document, reader: Reader, foreign: str
) -> Iterator[tuple[str, list[Word]]]:
    """A sentence with foreign text is passed over, since its sounds are not all known."""
    read = passed_over = with_latin = 0
    for tokens in _passages_as_tokens(document, reader, foreign):
        for sentence in sentences(tokens):
            if unknown := [token.text for token in sentence if is_unspoken(token)]:
                passed_over += 1
                if any(map(has_latin, unknown)):
                    with_latin += 1
            elif words := [word for token in sentence for word in _words_said(token)]:
                read += 1
                shown = "".join(written(token) for token in sentence if token.kind != "markup")
                yield " ".join(shown.split()), words
    advice = ""
    if with_latin and foreign != "speak":
        advice = f"; --foreign speak reads the Latin letters in {with_latin:,} of those"
    warn(
        f"{document.file.name}: sentences read: {read:,}; "
        f"passed over for foreign text: {passed_over:,}{advice}"
    )


def _words_said(token: Token) -> Iterator[Word]:
    pairs = zip(
        (token.spoken or "").split(" "), (token.pronunciation or "").split(" "), strict=True
    )
    return (pair for pair in pairs if pair[0])


def _passages_as_tokens(document: Document, reader: Reader, foreign: str) -> Iterator[list[Token]]:
    """A record that says the same thing in two columns, as LJSpeech's do, counts once."""
    name, before = document.file.name, None
    with progress(name) as advance:
        for line, text, *_ in document.texts():
            tokens = reader.tokens(text, foreign, reporter(name, line))
            said = line, " ".join(token.spoken for token in tokens if token.spoken)
            if not document.layout or said != before:
                yield tokens
            before = said
            advance()


def _summarize(chosen: Iterable[Prompt], diphones: int, missing: list[Diphone]) -> None:
    covered = 0
    for phase, group in itertools.groupby(chosen, key=lambda prompt: prompt.phase):
        gains = [prompt.new_diphones for prompt in group]
        covered += sum(gains)
        what = "single words" if phase is None else f"sentences of corpus {phase + 1}"
        warn(f"{what}: {len(gains):,}, which add {sum(gains):,} diphones")
    warn(f"covered {covered:,} of the {diphones:,} diphones seen ({covered / diphones:.1%})")
    examples = ", ".join(" ".join(pair) for pair in missing[:_UNSEEN_SHOWN])
    warn(f"{len(missing):,} diphones were never seen, such as {examples}; --unseen lists them")


@click.command()
@options.source
@options.output
@click.option(
    "--min-letters", type=options.COUNT, default=2, help="The fewest letters in a member."
)
@click.option("--min-count", type=options.COUNT, default=1, help="Pass over rarer words.")
@options.foreign("With speak, a word in Latin letters counts as its respelling in Devanagari.")
@options.reading
@options.sheet
def compounds(given: options.Input, output: Path | None, foreign: str, **least: int) -> None:
    """Propose compounds: the words of a corpus that are two of its other words joined.

    The corpus is text in any layout, or a word list with any count after the word. Each line of
    the output is the word, its members, its count and a score. Many are accidents, so read them.

    \b
    Example:
      hindi-g2p compounds --input frequencies.tsv --min-letters 3
    """
    from hindi_g2p._tools.corpora.compounds import extract_compounds

    counts = _word_counts(given.document(), reader_of(G2P()), foreign)
    with writing(output) as out:
        for found in extract_compounds(counts, **least):
            members = "+".join(found.members)
            out.write(f"{found.word}\t{members}\t{found.count}\t{found.score:.1f}\n")


def _word_counts(document: Document, reader: Reader, foreign: str) -> Counter[str]:
    counted: Iterable[tuple[list[Token], int]]
    if document.is_word_list:
        # A frequency list has thousands of typos, and they make no difference here.
        words = document.words(uses_counts=True)
        counted = ((reader.tokens(word, foreign, ignore), count) for _, word, count in words)
    else:
        counted = ((tokens, 1) for tokens in _passages_as_tokens(document, reader, foreign))
    counts: Counter[str] = Counter()
    for tokens, count in counted:
        for word, _ in written_forms(tokens):
            counts[unicodedata.normalize("NFC", word)] += count
    return counts
