"""The work of `evaluate`: scores each model, and sorts its errors."""

import functools
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TextIO

from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import G2PError
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.commands import console, options
from hindi_g2p._tools.commands.console import progress, writing
from hindi_g2p._tools.rule_files import evaluation as exact
from hindi_g2p._tools.training.evaluation import KINDS, SOURCES, Judge, Report
from hindi_g2p._tools.training.gold import read_gold
from hindi_g2p._words.pronouncer import Pronouncer

_WORDS_SHOWN = 8


def score(
    gold: str, models: tuple[str, ...], output: Path | None, *, errors: bool, **settings: Any
) -> None:
    inventory = load_model("default").inventory
    hindi = any(exact.is_for_hindi(load_model(model), inventory) for model in models)
    measure, reports = _measure(gold, hindi=hindi, speak=settings["foreign"] == "speak"), {}
    with progress("models", len(models)) as advance:
        for model in models:
            converter = options.make_converter(model, **settings)
            reports[model] = measure(transcriber_of(converter).pronouncer)
            advance()
    with writing(output) as out:
        _print_scores(reports, out, hindi=hindi)
        for model, report in reports.items():
            if report.mistakes:
                out.write(f"\n{model}: errors by kind\n")
                _print_mistakes(report, "kind", KINDS if hindi else exact.KINDS, out, whole=errors)
            if report.mistakes and hindi:
                out.write(f"{model}: schwa errors by source\n")
                _print_mistakes(report, "source", SOURCES, out, whole=errors)


def _measure(gold: str, *, hindi: bool, speak: bool) -> Callable[[Pronouncer], Report]:
    """Reads the gold file, and gives the function that scores a model on it."""
    if hindi:
        if rows := list(read_gold(gold, load_model("default"), console.report, speak=speak)):
            return functools.partial(Judge().evaluate, rows=rows, speak=speak)
    elif words := exact.read_any_gold(gold, console.report):
        return functools.partial(exact.evaluate_exactly, gold=words)
    raise G2PError(f"{gold} has no row with a word and its IPA")


def _print_scores(reports: Mapping[str, Report], out: TextIO, *, hindi: bool) -> None:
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
    report: Report, field: str, groups: tuple[str, ...], out: TextIO, *, whole: bool
) -> None:
    for group in groups:
        mistakes = [each for each in report.mistakes if getattr(each, field) == group]
        words = " ".join(each.word for each in mistakes[:_WORDS_SHOWN])
        words += " …" if len(mistakes) > _WORDS_SHOWN else ""
        out.write(f"  {group:17}{len(mistakes):6}  {'' if whole else words}".rstrip() + "\n")
        for each in mistakes if whole else ():
            out.write(f"    {each.word}\twanted {each.gold}\tgot {each.said}\n")
