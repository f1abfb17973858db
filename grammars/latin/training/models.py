"""The fitted models of romanized Hindi: as they are committed, and as the runtime loads them."""

import lzma
import sys
import zlib
from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from grammars.latin.training.automata import ngram_automaton, vocabulary_automaton
from grammars.latin.training.ngrams import NGrams, ngram_rows, ngrams_of
from grammars.toolkit.package import FEATURES, replacing

FILES = (
    "pairs.tsv.xz",
    "reversed_pairs.tsv.xz",
    "letters.tsv.xz",
    "vocabulary.tsv.xz",
    "weights.tsv",
)
CREDIT = """\
Written by `make train`; docs/latin.md describes it. Estimated from Google Dakshina (Roark et al.
2020, CC BY-SA 4.0), Unicode Unilex, wordfreq (Robyn Speer, CC BY-SA 4.0) and the other sources
that the page names."""

_NGRAM_COLUMNS = "length\tlast symbol (empty for the edge of a word)\tcost\tback-off cost"
_ENDINGS = 200
_SHORTEST_STEM, _LONGEST_ENDING = 3, 5


class Models(NamedTuple):
    """Symbol `chr(n)` of the pair models stands for `pairs[n]`: a Latin letter and its spelling."""

    pairs: Sequence[tuple[str, str]]
    forward: NGrams
    backward: NGrams
    letters: NGrams
    vocabulary: Mapping[str, float]
    weights: Sequence[float]


def write_models(directory: Path, models: Models) -> None:
    names = {chr(symbol): ":".join(pair) for symbol, pair in enumerate(models.pairs) if symbol}
    letters = {gram: gram for gram in models.letters.costs if len(gram) == 1 and gram != "\0"}
    tables = (
        (_NGRAM_COLUMNS, ngram_rows(models.forward, names)),
        (_NGRAM_COLUMNS, ngram_rows(models.backward, names)),
        (_NGRAM_COLUMNS, ngram_rows(models.letters, letters)),
        ("word\tcost", ((word, f"{cost:g}") for word, cost in sorted(models.vocabulary.items()))),
        ("feature\tweight", zip(FEATURES, map("{:.2f}".format, models.weights), strict=True)),
    )
    for file, (columns, rows) in zip(FILES, tables, strict=True):
        write_rows(directory / file, columns, rows)


def write_rows(path: Path, columns: str, rows: Iterable[Sequence[str]]) -> None:
    heading = [f"# {line}" for line in f"{CREDIT}\n{columns}".splitlines()]
    data = "\n".join([*heading, *map("\t".join, rows), ""]).encode()
    with replacing(path) as draft:
        draft.write_bytes(lzma.compress(data) if path.suffix == ".xz" else data)


def read_models(directory: Path) -> Models:
    forward, backward, letters, vocabulary, weights = (_rows(directory / file) for file in FILES)
    pairs = sorted({(name[:1], name[2:]) for _, name, _, _ in forward})
    symbols = {":".join(pair): chr(symbol) for symbol, pair in enumerate(pairs)}
    return Models(
        pairs,
        ngrams_of(forward, symbols),
        ngrams_of(backward, symbols),
        ngrams_of(letters, {row[1]: row[1] for row in letters}),
        {word: float(cost) for word, cost in vocabulary},
        [float(weight) for _, weight in weights],
    )


def _rows(path: Path) -> list[list[str]]:
    data = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    return [line.split("\t") for line in data.decode().splitlines() if not line.startswith("#")]


def compiled(models: Models, nuktas: Mapping[str, str]) -> tuple[dict[str, Any], dict[str, bytes]]:
    """The details and blobs of `Romanized`. `nuktas` gives the letter that z or f puts one on."""
    alphabet = "".join(sorted({letter for _, written in models.pairs for letter in written}))
    automata = {
        "pairs": ngram_automaton(models.forward),
        "reversed_pairs": ngram_automaton(models.backward),
        "letters": ngram_automaton(models.letters),
        "vocabulary": vocabulary_automaton(
            models.vocabulary, *_stems_and_endings(models.vocabulary), alphabet
        ),
    }
    written = [
        spelling.replace(nukta[0], nukta) if (nukta := nuktas.get(read.lower())) else spelling
        for read, spelling in models.pairs
    ]
    details = {"pairs": models.pairs, "written": written, "weights": models.weights}
    return details, {name: _compressed(cells) for name, cells in automata.items()}


def _stems_and_endings(words: Collection[str]) -> tuple[set[str], list[str]]:
    """The endings are those that most often make a word of another. A stem takes one of them."""
    splits = [
        (word[:cut], word[cut:])
        for word in sorted(words)
        for cut in range(max(_SHORTEST_STEM, len(word) - _LONGEST_ENDING), len(word) + 1)
    ]
    counts = Counter(ending for stem, ending in splits if stem in words)
    endings = dict(counts.most_common(_ENDINGS))
    return {stem for stem, ending in splits if ending in endings}, list(endings)


def _compressed(cells: "array[int]") -> bytes:
    if sys.byteorder == "big":
        cells.byteswap()
    return zlib.compress(cells, level=9)
