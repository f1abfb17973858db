"""The fitted models of romanized Hindi: as they are committed, and as the runtime loads them."""

import lzma
import math
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from grammars.latin._word_tables import pack_words
from grammars.latin.training.automata import ngram_automaton, vocabulary_automaton
from grammars.latin.training.ngrams import NGrams, ngram_rows, ngrams_of
from grammars.toolkit.package import replacing

CREDIT = """\
Written by `make train-latin`; docs/contributing/latin-models.md describes it. Estimated from Google
Dakshina (Roark et al. 2020, CC BY-SA 4.0), Unicode Unilex, wordfreq (Robyn Speer, CC BY-SA 4.0) and
the other sources that the page names."""

# The n-gram models, by their files. The first three read pairs, and the others Hindi's letters.
PAIR_MODELS = ("pairs", "reversed_pairs", "corrections")
LETTER_MODELS = ("letters", "seen_letters")
FILES = (
    *(f"{name}.tsv.xz" for name in (*PAIR_MODELS, *LETTER_MODELS, "vocabulary")),
    "weights.tsv",
)
# What `Romanized.features` gives. The search's cost is that of the pairs and the vocabulary.
FEATURES = ("vocabulary", "search", *PAIR_MODELS[1:], *LETTER_MODELS, "length", "constant")
KINDS = ("listed", "unlisted")

# Letters whose place matters are capitalized, so that the models know them for other symbols. The
# second of two equal consonants may be silent, and a vowel at the edge of a word may not.
MARKED = r"(?<=([^aeiou]))\1|^[aeiou]|(?<=[^aeiou])[iou]$"
# The paths that the search keeps after each letter: how many, and how far behind the best.
BEAM = (14, 7.0)
# A path that ends further behind than this hardly ever comes first in the ranking.
_MARGIN = 4.0
# The models know no nuktas, which writers drop at will. These Latin letters put them back.
_NUKTAS = {"z": "ज़", "f": "फ़"}

# The share of speech of a word that no corpus has counted, and the least that shows a word in use.
RAREST, _IN_USE = 1e-7, 3e-7
# What the vocabulary gives a word in use, and for each further unit of its share's logarithm.
_CREDIT_IF_IN_USE, _CREDIT_FOR_SHARE = 1.0, 0.2
# The share of speech of all the words that the vocabulary lacks.
_UNLISTED_SHARE = 0.03
_ENDINGS = 200
_SHORTEST_STEM, _LONGEST_ENDING = 3, 5
_NGRAM_COLUMNS = "length\tlast symbol (empty for the edge of a word)\tcost\tback-off cost"


class Models(NamedTuple):
    """Symbol `chr(n)` of the pair models stands for `pairs[n]`: a Latin letter and its spelling.

    `vocabulary` gives each word's share of speech, and `weights` those of `FEATURES` for each of
    the `KINDS` of word.
    """

    pairs: Sequence[tuple[str, str]]
    ngrams: Mapping[str, NGrams]
    vocabulary: Mapping[str, float]
    weights: Mapping[str, Sequence[float]]


def rounded_share(share: float) -> float:
    """As the table keeps it: its logarithm is in halves."""
    return math.exp(round(2 * math.log(share)) / 2)


def write_models(directory: Path, models: Models) -> None:
    names = {chr(symbol): ":".join(pair) for symbol, pair in enumerate(models.pairs) if symbol}
    letters = {chr(code): chr(code) for code in range(0x900, 0x980)}
    for name, model in models.ngrams.items():
        rows = ngram_rows(model, names if name in PAIR_MODELS else letters)
        write_rows(directory / f"{name}.tsv.xz", _NGRAM_COLUMNS, rows)
    costs = ((word, f"{-math.log(share):g}") for word, share in sorted(models.vocabulary.items()))
    write_rows(directory / "vocabulary.tsv.xz", "word\t-ln of its share of speech", costs)
    weights = (map("{:.2f}".format, models.weights[kind]) for kind in KINDS)
    heading = "\t".join(("feature", *KINDS))
    write_rows(directory / "weights.tsv", heading, zip(FEATURES, *weights, strict=True))


def write_rows(path: Path, columns: str, rows: Iterable[Sequence[str]]) -> None:
    heading = [f"# {line}" for line in f"{CREDIT}\n{columns}".splitlines()]
    data = "\n".join([*heading, *map("\t".join, rows), ""]).encode()
    with replacing(path) as draft:
        draft.write_bytes(lzma.compress(data) if path.suffix == ".xz" else data)


def read_models(directory: Path) -> Models:
    tables = {file.partition(".")[0]: _rows(directory / file) for file in FILES}
    pairs = sorted({(name[:1], name[2:]) for _, name, _, _ in tables["pairs"]})
    symbols = {":".join(pair): chr(symbol) for symbol, pair in enumerate(pairs)}
    letters = {row[1]: row[1] for name in LETTER_MODELS for row in tables[name]}
    return Models(
        pairs,
        {name: ngrams_of(tables[name], symbols) for name in PAIR_MODELS}
        | {name: ngrams_of(tables[name], letters) for name in LETTER_MODELS},
        {word: math.exp(-float(cost)) for word, cost in tables["vocabulary"]},
        {kind: [float(row[at]) for row in tables["weights"]] for at, kind in enumerate(KINDS, 1)},
    )


def _rows(path: Path) -> list[list[str]]:
    data = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    return [line.split("\t") for line in data.decode().splitlines() if not line.startswith("#")]


def compiled(
    models: Models, common: Mapping[str, Sequence[tuple[str, float]]], endings: Iterable[str] = ()
) -> tuple[dict[str, Any], dict[str, bytes]]:
    """The details and blobs of `Romanized`.

    `common` gives the readings of the spellings that need no search. `endings` may follow a stem,
    besides those that the vocabulary shows.
    """
    alphabet = "".join(sorted({letter for _, written in models.pairs for letter in written}))
    costs = {word: _cost_of(share) for word, share in models.vocabulary.items()}
    stems, usual_endings = _stems_and_endings(costs)
    automata = {name: ngram_automaton(model) for name, model in models.ngrams.items()}
    automata["vocabulary"] = vocabulary_automaton(
        costs, stems, [*usual_endings, *endings], alphabet
    )
    details = {
        "automata": ["pairs", "vocabulary", *PAIR_MODELS[1:], *LETTER_MODELS],
        "marked": MARKED,
        "pairs": models.pairs,
        "written": [_with_nukta(*pair) for pair in models.pairs],
        "beam": BEAM,
        "margin": _MARGIN,
        "ranking": models.weights,
        "likelihood": _likelihood(),
    }
    table = {
        spelling: "\t".join(f"{word}\t{cost:.1f}" for word, cost in readings)
        for spelling, readings in common.items()
    }
    return details, {**automata, "common_spellings": pack_words(table)}


def _cost_of(share: float) -> float:
    """In quarters, so that many words end alike and share states."""
    if share < _IN_USE:
        return 0.0
    return -round(4 * (_CREDIT_IF_IN_USE + _CREDIT_FOR_SHARE * math.log(share / _IN_USE))) / 4


def _likelihood() -> dict[str, list[float]]:
    """The weights that make of `FEATURES` the negative logarithm of a word's chance.

    The pair model gives the chance of an unlisted word. Divided by that of the letters that it has
    seen, it gives the chance of a spelling, to which a listed word's share is added.
    """
    listed = {"search": 1, "vocabulary": 1, "seen_letters": -1, "constant": -math.log(RAREST)}
    unlisted = {"search": 1, "vocabulary": -1, "constant": -math.log(_UNLISTED_SHARE)}
    return {
        kind: [weights.get(name, 0) for name in FEATURES]
        for kind, weights in zip(KINDS, (listed, unlisted), strict=True)
    }


def _with_nukta(read: str, written: str) -> str:
    nukta = _NUKTAS.get(read.lower())
    return written.replace(nukta[0], nukta) if nukta else written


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
