"""What `make train` runs: `hindi-g2p train`, with the project's own words added to the lexicons."""

import argparse
import contextlib
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from grammars.morphology._stems import read_stems
from grammars.toolkit.package import G2PError, Lexicon, load_model, train, write_table
from grammars.toolkit.tables import ROOT

COSTS = ROOT / "grammars" / "costs"
FORMS_READ = 30_000


def citation_forms() -> list[str]:
    stems = (stem for stem in read_stems() if stem.slots)
    return [stem.written + "ना" * (stem.kinds == ("verb",)) for stem in stems]


def common_words(frequencies: str) -> list[str]:
    """The forms of a frequency list that were read for the lexicon, and that it leaves open.

    Their plain letters are right, or else they would have rows.
    """
    model = load_model("default")
    analysis, marks = (
        model.pipeline_for("lookup", "analysis"),
        model.inventory.labels_of("open_nukta"),
    )
    lines = Path(frequencies).read_text(encoding="utf-8").splitlines()[:FORMS_READ]
    words = (line.partition("\t")[0] for line in lines)
    return [word for word in words if set(str(analysis.apply(word))) & set(marks)]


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
    lexicons = [Lexicon(path, False) for path in trusted]
    lexicons += [Lexicon(path, True) for path in arguments.schwas_only]
    try:
        typed = citation_forms() + (
            common_words(arguments.frequencies) if arguments.frequencies else []
        )
        weights = train(load_model("default"), lexicons, 0, _say, _announce, typed)
    except G2PError as error:
        sys.exit(str(error))
    write_table(COSTS / "learned_costs.tsv", weights)


if __name__ == "__main__":
    main()
