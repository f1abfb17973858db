"""`evaluate`, `train`, `compile` and `archive`."""

import functools
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

import click

from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import G2PError
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.commands import console, options
from hindi_g2p._tools.commands.console import is_input, progress, warn, writing

if TYPE_CHECKING:
    from hindi_g2p._tools.training.evaluation import Mistake, Report
    from hindi_g2p._words.pronouncer import Pronouncer

    _Measure = Callable[[Pronouncer], Report]

_WORDS_SHOWN = 8


@click.command()
@click.argument("gold", type=options.INPUT_FILE)
@click.option(
    "--model",
    "-m",
    "models",
    type=options.MODEL,
    multiple=True,
    default=["default"],
    help="Give it once for each model.",
)
@options.lexicon
@options.nuktas
@options.foreign_words
@click.option("--errors", is_flag=True, help="List every wrong word, with both pronunciations.")
@options.output
def evaluate(
    *,
    gold: str,
    models: tuple[str, ...],
    lexicon: str | None,
    nuktas: str,
    foreign: str,
    errors: bool,
    output: Path | None,
) -> None:
    """Measure models against GOLD, a file of WORD<TAB>IPA rows, and sort their errors.

    A model compiled from rule files for another language is scored on its own phonemes.

    \b
    Examples:
      hindi-g2p evaluate gold.tsv
      hindi-g2p evaluate gold.tsv --model bell --model default --errors
    """
    from hindi_g2p._tools.rule_files.evaluation import is_for_hindi

    inventory = load_model("default").inventory
    hindi = any(is_for_hindi(load_model(model), inventory) for model in models)
    measure, reports = _measure(gold, hindi=hindi, speak=foreign == "speak"), {}
    with progress("models", len(models)) as advance:
        for model in models:
            converter = options.make_converter(model, lexicon, nuktas=nuktas)
            reports[model] = measure(transcriber_of(converter).pronouncer)
            advance()
    with writing(output) as out:
        _print_scores(reports, out, hindi=hindi)
        for model, report in reports.items():
            _print_mistakes(model, report, out, hindi=hindi, in_full=errors)


def _measure(gold: str, *, hindi: bool, speak: bool) -> "_Measure":
    """Reads the gold file, and gives the function that scores a model on it."""
    from hindi_g2p._tools.rule_files.evaluation import evaluate_exactly, read_any_gold
    from hindi_g2p._tools.training.evaluation import Judge
    from hindi_g2p._tools.training.gold import read_gold

    if hindi:
        if rows := list(read_gold(gold, load_model("default"), console.report, speak=speak)):
            return functools.partial(Judge().evaluate, rows=rows, speak=speak)
    elif words := read_any_gold(gold, console.report):
        return functools.partial(evaluate_exactly, gold=words)
    raise G2PError(f"{gold} has no row with a word and its IPA")


def _print_scores(reports: "Mapping[str, Report]", out: TextIO, *, hindi: bool) -> None:
    columns = ("schwa", "word", "phone") if hindi else ("word", "phone")
    width = max(map(len, ("model", *reports)))
    out.write(f"{'model':{width}}" + "".join(f"  {name:>7}" for name in ("words", *columns)) + "\n")
    for model, report in reports.items():
        shares = {
            "schwa": report.right_schwas / report.words,
            "word": report.right_words / report.words,
            "phone": max(0, 1 - report.phone_errors / report.phones),
        }
        scores = "".join(f"  {shares[name]:7.2%}" for name in columns)
        out.write(f"{model:{width}}  {report.words:7}{scores}\n")


def _print_mistakes(
    model: str, report: "Report", out: TextIO, *, hindi: bool, in_full: bool
) -> None:
    from hindi_g2p._tools.rule_files.evaluation import KINDS as GENERAL_KINDS
    from hindi_g2p._tools.training.evaluation import KINDS, SOURCES

    def group(name: str, mistakes: "list[Mistake]") -> None:
        words = " ".join(each.word for each in mistakes[:_WORDS_SHOWN])
        words += " …" if len(mistakes) > _WORDS_SHOWN else ""
        out.write(f"  {name:17}{len(mistakes):6}  {'' if in_full else words}".rstrip() + "\n")
        if in_full:
            out.writelines(
                f"    {each.word}\twanted {each.gold}\tgot {each.said}\n" for each in mistakes
            )

    if not report.mistakes:
        return
    out.write(f"\n{model}: errors by kind\n")
    for kind in KINDS if hindi else GENERAL_KINDS:
        group(kind, [each for each in report.mistakes if each.kind == kind])
    if hindi:
        out.write(f"{model}: schwa errors by source\n")
        for source in SOURCES:
            group(source, [each for each in report.mistakes if each.source == source])


@click.command()
@click.argument("lexicons", metavar="LEXICON...", nargs=-1, type=options.INPUT_FILE)
@click.option(
    "--schwas-only",
    type=options.INPUT_FILE,
    multiple=True,
    help="A further lexicon, whose nasals are not to be trusted.",
)
@click.option(
    "--output", "-o", type=options.OUTPUT_FILE, help="The model to write, for use with --model."
)
@click.option("--table", type=options.OUTPUT_FILE, help="The table of costs to write.")
@click.option(
    "--seed", type=int, default=0, help="Chooses the words held out to calibrate the probabilities."
)
def train(
    lexicons: tuple[str, ...],
    schwas_only: tuple[str, ...],
    output: Path | None,
    table: Path | None,
    seed: int,
) -> None:
    """Learn the default model's costs afresh from files of WORD<TAB>IPA rows.

    Rows that cannot be aligned are reported and passed over.

    \b
    Example:
      hindi-g2p train dictionary.tsv names.tsv --output mine.model
    """
    if not (lexicons or schwas_only) or not (output or table):
        raise click.UsageError("give at least one lexicon, and --output or --table")
    for path in filter(None, (output, table)):
        if not path.parent.is_dir():
            raise click.UsageError(f"there is no directory {path.parent}")
        _check_output(path)
    from hindi_g2p._tools.training import train as training

    sources = [training.Lexicon(path, schwas_only=False) for path in lexicons]
    sources += [training.Lexicon(path, schwas_only=True) for path in schwas_only]
    base = load_model("default")
    weights = training.train(base, sources, seed, warn, progress)
    if table:
        training.write_table(table, weights)
    if output:
        training.write_model(output, base, weights)


@click.command("compile")
@click.argument("mapping", type=options.INPUT_FILE)
@click.argument("rules", type=options.INPUT_FILE)
@click.option(
    "--exceptions",
    "-e",
    type=options.INPUT_FILE,
    help="Words with their phonemes, which no rule touches.",
)
@click.option(
    "--output",
    "-o",
    type=options.OUTPUT_FILE,
    required=True,
    help="The model to write, for use with --model.",
)
def compile_rules(mapping: str, rules: str, exceptions: str | None, output: Path) -> None:
    """Compile a MAPPING file and a RULES file, for any language, into a model.

    \b
    MAPPING has lines of: character type class phoneme
    RULES has lines of:   CLASS CLASS { R:1:phoneme K:2 }

    In a rule, # is the edge of the word. To turn a rule off, start its line with ##.

    \b
    Example:
      hindi-g2p compile mapping.txt rules.txt --output spanish.model
    """
    from hindi_g2p._tools.rule_files.compiling import compile_model

    _check_output(output)
    compile_model(mapping, rules, exceptions, output, console.report)


@click.command()
@options.model
@click.option("--output", "-o", type=options.OUTPUT_FILE, required=True, help="The FAR to write.")
def archive(model: str, output: Path) -> None:
    """Write a whole model as an OpenFst archive (FAR), for Pynini, OpenFst or kaldifst to apply.

    Each key begins with a two-digit stage number. For each stage in order, compose the input with
    that stage's transducers in key order, take the shortest path and project its output. The
    first input is a word and the last output its IPA, both as Unicode code points.

    \b
    Examples:
      hindi-g2p archive --output default.far
      hindi-g2p archive --model mine.model --output mine.far
    """
    from hindi_g2p._tools.compiling.archives import write_archive

    loaded = load_model(model)
    console.this_run().inputs.append(loaded.path)
    _check_output(output)
    write_archive(loaded, output)


def _check_output(output: Path) -> None:
    """A model or an archive takes the place of whatever has its name."""
    if str(output) == "-" or (output.exists() and not output.is_file()):
        raise click.UsageError(f"the output must be an ordinary file, which {output} is not")
    if is_input(output):
        raise click.UsageError(f"{output} is also an input; give the output another name")


COMMANDS = [evaluate, train, compile_rules, archive]
