"""`python -m grammars.latin._pack` writes the table of words, and all that depends on its words."""

from importlib.metadata import version
from pathlib import Path
from typing import Any

from grammars.latin._word_tables import pack_words
from grammars.toolkit.cache import reuse, reuse_by_sources
from grammars.toolkit.link import record_sources
from grammars.toolkit.package import dense_acceptor, flatten, write_tables
from grammars.toolkit.running import run
from grammars.toolkit.tables import ROOT


def dictionary() -> tuple[dict[str, str], set[Path]]:
    """The entries of CMUdict, and the files that they depend on."""

    def entries() -> dict[str, str]:
        from grammars.latin._dictionary import dictionary_entries

        return dict(dictionary_entries())

    return reuse_by_sources(f"entries of cmudict {version('cmudict')}", entries)


def _models() -> tuple[dict[str, Any], dict[str, bytes]]:
    from grammars.latin.readings import romanized_model

    return romanized_model()


def pack(target: Path) -> None:
    # The slow steps come first, so that editing a list leaves their cached results valid.
    english, used = dictionary()
    (pair_model, automata), also_used = reuse_by_sources("romanization models", _models)
    from grammars.latin._entries import Entries
    from grammars.latin._formation import formation, known_stems
    from grammars.latin.choosing.model import (
        LATER_READING,
        SentenceModel,
        read_readings,
        unknown_codes,
    )
    from grammars.latin.clauses import spelled_out

    entries, model = Entries(english, read_readings()), SentenceModel()
    blobs = {"words": pack_words(dict(entries.entries(model))), **automata}
    searches = {
        "formation": (formation(), known_stems(entries.stems(), entries.others())),
        "sentences": (model.lattice(), model.pair_costs()),
    }
    tables = {
        name: flatten(paths.write_to_string(), [reuse(dense_acceptor, costs.write_to_string())])
        for name, (paths, costs) in searches.items()
    }
    details = {
        "spelled_out": spelled_out(),
        "unknown_codes": unknown_codes(),
        "later_reading": LATER_READING,
        "pair_model": pair_model,
    }
    sources = record_sources(target, [], used | also_used)
    write_tables(target, tables, sources, details=details, blobs=blobs)


if __name__ == "__main__":
    run(lambda _: pack(ROOT / "build" / "latin_words.tables"))
