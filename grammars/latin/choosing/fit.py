"""`python -m grammars.latin.choosing.fit DATA` fits the sentence model, and writes `fitted/`."""

import argparse
import heapq
import itertools
import math
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import wordfreq

from grammars.latin._entries import Entries
from grammars.latin._pack import dictionary
from grammars.latin.choosing.classes import GRAMMAR, english_class
from grammars.latin.choosing.estimates import Estimates, expected_counts, totals
from grammars.latin.choosing.model import (
    ANY,
    COMMA,
    EDGE,
    ENGLISH,
    HINDI,
    LOAN,
    NAME,
    NOUN,
    NUMBER,
    UNIT,
    VERB,
    Tag,
    cost_as_loan,
)
from grammars.latin.choosing.spellings import Spellings
from grammars.latin.choosing.texts import Clause, Texts, read_requests
from grammars.latin.training.corpus import folded
from grammars.toolkit.package import G2PError, replacing

# What a clause of each text counts for.
_REQUEST, _ORIGINAL, _SENTENCE, _NEWS, _EXAMPLE = 1.0, 0.75, 0.6, 0.2, 4.0
# The neighbours are the commonest words of each language, those that the examples repeat, and the
# readings with a rival that the texts show this often.
_COMMONEST, _FEWEST_OF_RIVAL, _LIKELY_RIVAL = {HINDI: 150, ENGLISH: 100}, 8, 10.5
_FEWEST_IN_EXAMPLES = 4
# Of a reading's uses this share must be beyond doubt, or हे would take over the spelling he.
_SURE_SHARE = 0.2
# A word is a neighbour too if it stands before one with a rival in this share of its uses.
_TELLING_SHARE = 0.4
_SHARES_OF_SIGNS = {NUMBER: 0.01, COMMA: 0.03, UNIT: 1.7e-5}
# Text in Devanagari stands in for Hinglish, where about this many of the rarer words are English.
_LOANS_IN_HINDI = True, False, True, False, False
_ROUNDS = 3
_FITTED = Path(__file__).parent / "fitted"
_CREDIT = """\
# Written by `make train-sentences`. Estimated from Hinglish-TOP (Agarwal et al. 2022, Apache-2.0),
# Common Voice (CC0), NTREX-128 and wordfreq (both CC BY-SA 4.0), and the model of romanized Hindi.
"""
_READINGS = """\
# A cost is the negative logarithm of the chance of this spelling and reading in its language.
# spelling\tlabel\tcost\tas a neighbour\trespelling, unless it is the usual English one
"""
_PAIRS = """\
# After a word, = is the cost of the next one's kind. Each next word has what it costs more than in
# its language at large. Any other costs ~, and then what it does after *.
# kind\tword\tnext kind\tcosts
"""


def _neighbours(
    clauses: Sequence[tuple[Clause, float]], spellings: Spellings, english: Mapping[str, float]
) -> dict[str, dict[str, float]]:
    """For each kind, its neighbours with their shares of their language."""
    seen = totals(
        (tag, weight * chance)
        for clause, weight in clauses
        for tags in clause
        for tag, chance in tags.items()
    )
    surely_seen = totals(
        (tag, weight)
        for clause, weight in clauses
        for tags in clause
        if len(tags) == 1
        for tag in tags
    )
    in_examples = Counter(
        tag for clause, weight in clauses if weight == _EXAMPLE for tags in clause for tag in tags
    )
    chosen = {tag for tag, count in in_examples.items() if count >= _FEWEST_IN_EXAMPLES}
    chosen.update((ENGLISH, word) for word in english_class(GRAMMAR))
    for kind, shares in ((HINDI, spellings.hindi_shares), (ENGLISH, english)):
        chosen.update(
            (kind, word)
            for word in heapq.nlargest(_COMMONEST[kind], shares, key=shares.__getitem__)
        )
    in_doubt: set[Tag] = set()
    for spelling, readings in spellings.hindi.items():
        likely = [(HINDI, folded(text)) for text, cost in readings.items() if cost < _LIKELY_RIVAL]
        rivals = [
            tag
            for tag in ((LOAN, spelling), (ENGLISH, spelling), *likely)
            if seen[tag] >= _FEWEST_OF_RIVAL and surely_seen[tag] >= _SURE_SHARE * seen[tag]
        ]
        if len(rivals) > 1 and rivals[-1][0] == HINDI:
            chosen.update(rivals)
            in_doubt.update(rivals if rivals[0][0] != HINDI else ())
    chosen = {tag for tag in chosen | _telling(clauses, in_doubt, seen) if " " not in tag[1]}

    def of_kind(kind: str, shares: Mapping[str, float], whole: float) -> dict[str, float]:
        found = {
            word: shares[word] for each, word in sorted(chosen) if each == kind and word in shares
        }
        found |= {
            sign: share
            for sign, share in _SHARES_OF_SIGNS.items()
            if kind != HINDI or sign == COMMA
        }
        if kind != HINDI:
            others = sorted(shares.keys() - found.keys())
            pools = totals((spellings.pooled(each), shares[each]) for each in others)
            found |= {pool: pools[pool] for pool in (NAME, NOUN, VERB)}
        return {**found, ANY: whole - sum(found.values())}

    loans = {
        word: math.exp(-cost_as_loan(word, -math.log(share))) for word, share in english.items()
    }
    return {
        HINDI: of_kind(HINDI, spellings.hindi_shares, 1),
        LOAN: of_kind(LOAN, loans, sum(loans.values())),
        ENGLISH: of_kind(ENGLISH, english, 1),
        EDGE: {ANY: 1},
    }


def _telling(
    clauses: Sequence[tuple[Clause, float]], in_doubt: set[Tag], seen: Mapping[object, float]
) -> set[Tag]:
    """The words that often come before one whose language is in doubt, as remind does before me."""
    pairs = totals(
        (before, weight * chance * sum(n for after, n in right.items() if after in in_doubt))
        for clause, weight in clauses
        for left, right in itertools.pairwise(clause)
        for before, chance in left.items()
    )
    return {
        tag
        for clause, _ in clauses
        for tags in clause
        for tag in tags
        if pairs[tag] >= max(_FEWEST_OF_RIVAL, _TELLING_SHARE * seen[tag])
    }


def _as_neighbours(
    clause: Clause,
    shares: Mapping[str, Mapping[str, float]],
    loans: Iterator[bool],
    spellings: Spellings,
) -> Clause:
    """Pools the rarer words. In a clause that is all Hindi, `loans` makes some of those English."""
    is_hindi = all(kind == HINDI for tags in clause for kind, _ in tags)
    pooled: Clause = []
    for tags in clause:
        pooled.append({})
        for (kind, word), chance in tags.items():
            tag = kind, word
            if word not in shares[kind]:
                tag = LOAN if is_hindi and next(loans) else kind, spellings.pooled(word)
                tag = (HINDI, ANY) if tag[0] == HINDI else tag
            pooled[-1][tag] = pooled[-1].get(tag, 0) + chance
    return pooled


def _write(name: str, heading: str, rows: Iterable[Sequence[str]]) -> None:
    lines = "".join("\t".join(row).rstrip() + "\n" for row in rows)
    with replacing(_FITTED / name) as draft:
        draft.write_text(_CREDIT + heading + lines, encoding="utf-8")


def fit(data: Path) -> None:
    english = wordfreq.get_frequency_dict("en")
    spellings = Spellings(Entries(dictionary()[0], {}), english)
    texts, requests = Texts(spellings, english), read_requests(data)
    sentences, news = (
        (data / "corpus" / name).read_text(encoding="utf-8").splitlines()
        for name in ("sentences.txt", "news.txt")
    )
    sources = [
        (texts.requests(requests), _REQUEST),
        (texts.labelled([original for _, original in requests]), _ORIGINAL),
        (texts.labelled(sentences), _SENTENCE),
        (texts.labelled(news), _NEWS),
        (texts.examples(), _EXAMPLE),
    ]
    clauses = [(clause, weight) for source, weight in sources for clause in source]
    shares = _neighbours(clauses, spellings, english)
    loans = itertools.cycle(_LOANS_IN_HINDI)
    clauses = [
        (_as_neighbours(clause, shares, loans, spellings), weight) for clause, weight in clauses
    ]
    estimates = Estimates(expected_counts(clauses, None), shares)
    for _ in range(_ROUNDS):
        estimates = Estimates(expected_counts(clauses, estimates), shares)
    readings = (
        (spelling, each.label, f"{each.cost:.1f}", each.neighbour, each.respelling)
        for spelling, each in spellings.rows(
            {*shares[HINDI], *shares[LOAN], *shares[ENGLISH]} - {UNIT}
        )
    )
    _write("readings.tsv", _READINGS, readings)
    pairs = (
        (*before, kind, " ".join(f"{word} {cost:.1f}" for word, cost in costs.items()))
        for before, kind, costs in estimates.rows()
    )
    _write("pairs.tsv", _PAIRS, pairs)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    try:
        fit(parser.parse_args().data)
    except (G2PError, OSError) as error:
        sys.exit(str(error))
