"""What `make train` runs: `hindi-g2p train`, with the project's own words added to the lexicons."""

import argparse
import contextlib
import statistics
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from grammars.inventory import labels
from grammars.morphology._stems import read_stems
from grammars.orthography._words import FLAP_LETTERS, FRICATIVE_LETTERS, NUKTA
from grammars.toolkit.package import G2PError, Lexicon, load_model, train, write_table
from grammars.toolkit.tables import ROOT

COSTS = ROOT / "grammars" / "costs"
FORMS_READ = 30_000


def citation_forms() -> list[str]:
    stems = (stem for stem in read_stems() if stem.slots)
    return [f"{stem.written}ना" if stem.kinds == ("verb",) else stem.written for stem in stems]


def analyses(frequencies: str) -> list[tuple[str, str]]:
    """Each form of a frequency list, commonest first, as typed and as the lexicon has it."""
    analysis = load_model("default").pipeline_for("lookup", "analysis")
    lines = Path(frequencies).read_text(encoding="utf-8").splitlines()
    words = (line.partition("\t")[0] for line in lines)
    return [(word, analysis.apply(word) or "") for word in words]


def omission_rates(forms: Sequence[tuple[str, str]]) -> dict[str, float]:
    """For each letter with a nukta, the share of the forms that have it which are typed without."""
    rates = {}
    for letter in (plain + NUKTA for plain in FRICATIVE_LETTERS + FLAP_LETTERS):
        omitted = [letter not in typed for typed, analysed in forms if letter in analysed]
        rates[letter] = statistics.mean(omitted) if omitted else 1.0
    return rates


def plain_words(forms: Sequence[tuple[str, str]]) -> list[str]:
    """The forms that the lexicon leaves open, and whose plain letters can be trusted.

    The commonest were read for the lexicon, and would have rows if they were wrong. Among the rest,
    a plain ड or ढ is nearly always meant.
    """
    marks, restored = set(labels("nukta? nukta-")), labels("nukta+")
    return [
        typed
        for rank, (typed, analysed) in enumerate(forms)
        if not marks.isdisjoint(analysed)
        and restored not in analysed
        and (rank < FORMS_READ or set(typed).isdisjoint(FRICATIVE_LETTERS))
    ]


def typed_words(frequencies: str | None) -> list[tuple[str, float]]:
    """A stem counts as often as real text leaves its nuktas off, so a flap counts little."""
    forms = analyses(frequencies) if frequencies else []
    rates = omission_rates(forms)
    _say("left off: " + ", ".join(f"{letter} {rate:.0%}" for letter, rate in rates.items()))
    stems = [
        (word, min((rate for letter, rate in rates.items() if letter in word), default=1.0))
        for word in citation_forms()
    ]
    return stems + [(word, 1.0) for word in plain_words(forms)]


def _say(message: str) -> None:
    print(message, file=sys.stderr)


@contextlib.contextmanager
def _announce(task: str, size: int | None) -> Iterator[Callable[[], object]]:
    _say(task)
    yield lambda: None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", nargs="+")
    parser.add_argument("--schwas-only", action="append", default=[])
    parser.add_argument("--frequencies", help="WORD<TAB>COUNT rows, commonest first")
    arguments = parser.parse_args()
    trusted = (*arguments.lexicons, str(COSTS / "everyday_words.tsv"))
    lexicons = [Lexicon(path, schwas_only=False) for path in trusted]
    lexicons += [Lexicon(path, schwas_only=True) for path in arguments.schwas_only]
    try:
        typed = typed_words(arguments.frequencies)
        weights = train(load_model("default"), lexicons, 0, _say, _announce, typed)
    except G2PError as error:
        sys.exit(str(error))
    write_table(COSTS / "learned_costs.tsv", weights)


if __name__ == "__main__":
    main()
