"""Makes the folder DATA from the public sources. `make data` runs it.

A source that cannot be had is reported, and all that does not need it is still made.
"""

import argparse
import functools
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from hindi_g2p import G2PError
from hindi_g2p._tools.files.atomic import replacing
from tools.data import corpora, dictionaries, latin_sets
from tools.data.sources import TABLE, Copy, Downloads, Source, SourceError, find_in, read_sources

# Only a folder that has this file is written over.
MARK = "made-by-make-data"

Files = Mapping[str, Iterable[Sequence[str]]]


class Recipe(NamedTuple):
    """`convert` takes the lines of each source, and gives the rows of each file that it makes.

    Without it, the one source is copied.
    """

    makes: str
    convert: Callable[..., Files] | None
    sources: tuple[str, ...]


_GOOGLE, _DAKSHINA = "hi_ur_pron.tsv", "hi.translit.sampled.train.tsv"
# Dakshina comes last, because its archive is a thousand times the size of the others.
RECIPES = (
    Recipe("gold/google.*", dictionaries.google, (_GOOGLE,)),
    Recipe(
        "gold/mcgregor.*",
        dictionaries.mcgregor,
        ("extra_large_unicode.csv", "extra_large.csv", _GOOGLE),
    ),
    Recipe("gold/wikipron.*", dictionaries.wikipron, ("hin_deva_broad.tsv", _GOOGLE)),
    Recipe("corpus/frequencies.tsv", corpora.frequencies, ("hi.txt",)),
    Recipe("corpus/news.txt", None, ("newstest2019-ref.hin.txt",)),
    Recipe("corpus/sentences.txt", None, ("sentence-collector.txt",)),
    Recipe("corpus/hinglish.tsv", corpora.hinglish, ("train.tsv", "validation.tsv")),
    Recipe("corpus/romanizations.tsv", None, (_DAKSHINA,)),
    Recipe(
        "the Latin test sets", latin_sets.latin_sets, (_DAKSHINA, "hi.translit.sampled.dev.tsv")
    ),
)


class Maker:
    def __init__(self, data: Path, sources: Sequence[Source], get: Callable[[Source], Copy]):
        self._data, self._get = data, get
        self._sources = {source.name: source for source in sources}
        self._copies: dict[str, Copy | None] = {}

    def make(self, recipe: Recipe) -> bool:
        """Whether its files were made."""
        copies = [copy for name in recipe.sources if (copy := self._copy(name))]
        if missing := [name for name in recipe.sources if not self._copies[name]]:
            warn(f"not made without {' and '.join(missing)}: {recipe.makes}")
            return False
        if not recipe.convert:
            self._write(recipe.makes, copies[0].path.read_bytes())
            return True
        try:
            files = recipe.convert(*(_lines(copy.path) for copy in copies))
        except (ValueError, LookupError) as error:
            names = " or ".join(str(copy.path) for copy in copies)
            warn(f"not made, as {names} is not in its published format ({error}): {recipe.makes}")
            return False
        is_whole = not any(copy.differs for copy in copies)
        for name, rows in files.items():
            if is_whole or ".held." not in name:
                self._write(name, "".join("\t".join(row) + "\n" for row in rows).encode())
            else:
                (self._data / name).unlink(missing_ok=True)
        return True

    def _copy(self, name: str) -> Copy | None:
        if name not in self._copies:
            try:
                copy = self._copies[name] = self._get(self._sources[name])
                if copy.differs:
                    warn(f"{copy.path} differs from the published file, and is used as it is")
            except SourceError as error:
                self._copies[name] = None
                warn(str(error))
        return self._copies[name]

    def _write(self, name: str, contents: bytes) -> None:
        (path := self._data / name).parent.mkdir(exist_ok=True)
        with replacing(path) as draft:
            draft.write_bytes(contents)
        print(f"Wrote {path}, {len(contents.splitlines()):,} lines", flush=True)


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").removesuffix("\n").split("\n")


def warn(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def claim(data: Path) -> None:
    if not (data / MARK).exists() and any((data / each).exists() for each in ("gold", "corpus")):
        sys.exit(f"{data} holds data that `make data` did not make; set DATA to another folder")
    data.mkdir(parents=True, exist_ok=True)
    (data / MARK).touch()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--sources", type=Path, help="a folder to use in place of the network")
    parser.add_argument("--table", type=Path, default=TABLE, help="the addresses and checksums")
    options = parser.parse_args()
    if options.sources and not options.sources.is_dir():
        sys.exit(f"SOURCES is {options.sources}, which is not a folder")
    claim(options.data)
    sources = read_sources(options.table)
    get: Callable[[Source], Copy] = Downloads(options.data / "sources", sources).fetch
    if options.sources:
        get = functools.partial(find_in, options.sources)
    maker = Maker(options.data, sources, get)
    made = [maker.make(recipe) for recipe in RECIPES]
    # A folder need not have every source, but every download should succeed.
    if not (any(made) if options.sources else all(made)):
        sys.exit(f"{made.count(False)} of the {len(made)} parts of the data were not made")


if __name__ == "__main__":
    try:
        main()
    except (G2PError, OSError) as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)
