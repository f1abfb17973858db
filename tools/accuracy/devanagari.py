"""The tables of words in Devanagari. Each takes the gold files by their titles."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from pathlib import Path

from hindi_g2p._engine.locate import load_model, model_names
from hindi_g2p._tools.training.gold import GoldRow
from tools.accuracy.peers import evaluate_peer, installed_peers
from tools.accuracy.scores import Table, evaluate, gold_rows, percent

_MAY_HAVE_NUKTA = re.compile("([जफडढ])\u093c?")


def default_table(sets: Mapping[str, Path], part: str) -> Table:
    table = [[f"`default`, {part}", "Words", "Every schwa right", "Every phone right"]]
    for title, path in sets.items():
        for name, rows in (title, gold_rows(path)), (f"{title}, unlisted", _unlisted(path)):
            report = evaluate("default", rows)
            shares = (percent(n, report.words) for n in (report.right_schwas, report.right_words))
            table.append([name, f"{report.words:,}", *shares])
    return table


def systems_table(sets: Mapping[str, Path], part: str) -> Table:
    golds = [gold_rows(path) for path in sets.values()]
    reports = {f"`{name}`": [evaluate(name, rows) for rows in golds] for name in model_names()}
    for name, peer in installed_peers():
        reports[name] = [evaluate_peer(peer, rows) for rows in golds]
    best_first = sorted(reports, key=lambda name: -sum(each.right_schwas for each in reports[name]))
    return [
        [f"Every schwa right, {part}", *sets],
        *(
            [name, *(percent(each.right_schwas, each.words) for each in reports[name])]
            for name in best_first
        ),
    ]


def nukta_table(sets: Mapping[str, Path], part: str) -> Table:
    """Each word is typed with no nukta on the four letters that often lose it."""
    golds = [gold_rows(path) for path in sets.values()]
    groups = {
        "Words that have a nukta": list(map(_with_nukta, golds)),
        "The unlisted of those": [_with_nukta(_unlisted(path)) for path in sets.values()],
        "All words with ज, फ, ड or ढ": [
            [row for row in rows if _MAY_HAVE_NUKTA.search(row.word)] for rows in golds
        ],
    }
    table = [[f"Typed without nuktas, {part}", "Words", "Every phone right"]]
    for name, group in groups.items():
        typed = ([row._replace(word=_plain(row.word)) for row in rows] for rows in group)
        reports = [evaluate("default", rows) for rows in typed]
        words = sum(each.words for each in reports)
        table.append(
            [name, f"{words:,}", percent(sum(each.right_words for each in reports), words)]
        )
    return table


def _unlisted(path: Path) -> list[GoldRow]:
    known = load_model("default").pipeline("known_words")
    return [row for row in gold_rows(path) if known.apply(row.word) is None]


def _with_nukta(rows: Sequence[GoldRow]) -> list[GoldRow]:
    return [row for row in rows if _plain(row.word) != row.word]


def _plain(word: str) -> str:
    return _MAY_HAVE_NUKTA.sub(r"\1", unicodedata.normalize("NFC", word))
