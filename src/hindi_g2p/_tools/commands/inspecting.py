"""`explain`, `lattice` and `serve`."""

from pathlib import Path
from typing import Any

import click

from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import G2PError, fault_of
from hindi_g2p._tools.commands import options
from hindi_g2p._tools.commands.console import report, writing


@click.command()
@click.argument("words", metavar="WORD...", nargs=-1, required=True, type=options.TEXT)
@options.converter
@options.foreign_words
def explain(words: tuple[str, ...], **settings: Any) -> None:
    """Show how a word gets its pronunciation, rule by rule.

    Each change is in [ ], and the rules that changed nothing are listed last.

    \b
    Examples:
      hindi-g2p explain लोकसभा
      hindi-g2p explain --model choudhury बचपन
    """
    g2p = options.make_converter(**settings)
    for index, word in enumerate(words):
        try:
            print(("\n" if index else "") + str(g2p.explain(word)))
        except G2PError as error:
            report(fault_of(error))


@click.command()
@click.argument("word", type=options.TEXT)
@options.model
@options.lexicon
@options.nuktas
@options.foreign_words
@click.option(
    "--after", metavar="RULE", help="Take the lattice after this rule; `explain` lists the rules."
)
@options.form(
    type=click.Choice(["paths", "dot", "svg", "png"]),
    help="[default: by the suffix of --output, or paths]",
)
@click.option("--paths", "-n", type=options.COUNT, help="Keep only this many of the best paths.")
@options.output
def lattice(
    word: str,
    after: str | None,
    form: str | None,
    paths: int | None,
    output: Path | None,
    **settings: Any,
) -> None:
    """List or draw a word's paths, with boundaries (+), silent schwas (∅) and costs.

    \b
    Examples:
      hindi-g2p lattice नमकीन
      hindi-g2p lattice --model bell --after prefixes_and_compounds सहकर्मी
      hindi-g2p lattice धड़कने --output lattice.svg
    """
    from hindi_g2p._tools.lattices.drawing import render_png
    from hindi_g2p._tools.lattices.glossary import rule_named

    form = _lattice_format(output, form)
    loaded = load_model(settings["model"])
    try:
        after = None if after is None else rule_named(loaded, after)
    except G2PError as error:
        raise click.BadParameter(str(error), param_hint="--after") from None
    found = options.make_converter(**settings).lattice(word, after=after)
    with writing(output) as out:
        if form == "paths":
            listed = found.paths(paths) if paths else found.paths()
            out.writelines(f"{path.cost:.2f}\t{path}\n" for path in listed)
        elif form != "png":
            out.write(found.svg(paths) if form == "svg" else found.dot(paths))
        elif out.isatty() or not hasattr(out, "buffer"):
            raise click.UsageError("a PNG is not text; name its file with --output")
        else:
            out.buffer.write(render_png(found.dot(paths)))


def _lattice_format(output: Path | None, asked: str | None) -> str:
    suffix = output.suffix.lstrip(".").lower() if output else ""
    if suffix == "png" and asked not in (None, "png"):
        raise click.UsageError(f"--format {asked} cannot be written to a file named .png")
    if suffix in options.IMAGES_NOT_DRAWN:
        raise click.UsageError(f"a lattice is drawn as .svg, .png or .dot, not as .{suffix}")
    return asked or {"svg": "svg", "png": "png", "dot": "dot", "gv": "dot"}.get(suffix, "paths")


@click.command()
@click.option(
    "--port", "-p", type=click.IntRange(0, 65535), default=8000, help="0 takes any free port."
)
def serve(port: int) -> None:
    """Open the workbench, a web page that only this computer can reach.

    \b
    Example:
      hindi-g2p serve --port 8080
    """
    try:
        from hindi_g2p._tools.workbench.server import run
    except ModuleNotFoundError as error:
        raise G2PError(
            f"the workbench needs {error.name}; run `pip install flask waitress`"
        ) from None
    run(port)
