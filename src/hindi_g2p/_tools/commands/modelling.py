"""`evaluate`, `train`, `compile` and `archive`."""

from pathlib import Path
from typing import Any

import click

from hindi_g2p._engine.locate import load_model
from hindi_g2p._tools.commands import console, options
from hindi_g2p._tools.commands.console import is_input, progress, warn


@click.command()
@click.argument("gold", type=options.INPUT_FILE)
@options.models(default=["default"], help="Give it once for each model.")
@options.lexicon
@options.nuktas
@options.foreign_words
@click.option("--errors", is_flag=True, help="List every wrong word, with both pronunciations.")
@options.output
def evaluate(**asked: Any) -> None:
    """Measure models against GOLD, a file of WORD<TAB>IPA rows, and sort their errors.

    A model compiled from rule files for another language is scored on its own phonemes.

    \b
    Examples:
      hindi-g2p evaluate gold.tsv
      hindi-g2p evaluate gold.tsv --model bell --model default --errors
    """
    from hindi_g2p._tools.commands.scoring import score

    score(**asked)


@click.command()
@click.argument("lexicons", metavar="LEXICON...", nargs=-1, type=options.INPUT_FILE)
@click.option(
    "--schwas-only",
    type=options.INPUT_FILE,
    multiple=True,
    help="A further lexicon, whose nasals are not to be trusted.",
)
@options.output_file(help="The model to write, for use with --model.")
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
@options.output_file(required=True, help="The model to write, for use with --model.")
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
@options.output_file(required=True, help="The FAR to write.")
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
