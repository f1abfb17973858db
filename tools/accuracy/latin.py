"""The table of words in Latin letters, whose gold files hold the spellings that people gave.

A word is right if it sounds like what the default model makes of one of those.
"""

import contextlib
import functools
import itertools
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    BOUNDARY,
    END,
    C,
    V,
    any_of,
    change,
    in_order,
    labels,
    names_in,
    natural_class,
    rewrite,
    sequence,
    text,
    without,
)
from grammars.toolkit.dependencies import GRAMMARS
from hindi_g2p import G2P, G2PError
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.training.evaluation import Judge, Report
from hindi_g2p._tools.training.gold import GoldRow
from tools.accuracy.scores import Table, percent

_MERGERS = "z>d͡ʒ ʒ>d͡ʒ f>pʰ ɽ>ɖ ɽʱ>ɖʱ q>k x>kʰ ɣ>ɡ ʂ>ʃ ŋ>n ɲ>n ɳ>n iː>ɪ uː>ʊ ɛː>eː ɛ>eː ɔː>ɔ"
# ॉ is also written ा or ो, which are not written for each other.
_ALSO_WRITTEN = {"ɔ": "ɔ aː oː", "aː": "aː ɔ", "oː": "oː ɔ"}


def latin_table(sets: Mapping[str, Path]) -> Table:
    table = [["Words in Latin letters", "Words", "Right", "Unlisted words", "Right"]]
    for title, path in sets.items():
        rows, cells = list(read_spellings(path)), [title]
        for report in map(evaluate_latin, (rows, unlisted(rows))):
            cells += f"{report.words:,}", percent(report.right_words, report.words)
        table.append(cells)
    return table


def evaluate_latin(rows: Iterable[GoldRow]) -> Report:
    return Judge(_merged).evaluate(transcriber_of(G2P()).pronouncer, rows, speak=True)


def read_spellings(path: Path) -> Iterator[GoldRow]:
    """A spelling that is no well-formed word is left out."""
    pronouncer = transcriber_of(G2P()).pronouncer
    ways = {labels(vowel): labels(others) for vowel, others in _ALSO_WRITTEN.items()}
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        word, spelling = line.split("\t")
        with contextlib.suppress(G2PError):
            phones = _merged(pronouncer.request(spelling).phones)
            for variant in itertools.product(*(ways.get(phone, phone) for phone in phones)):
                yield GoldRow(f"{path}:{number}", word, spelling, "".join(variant))


def unlisted(rows: Iterable[GoldRow]) -> list[GoldRow]:
    """The words that stand in no written table of Latin words or of stems."""
    tables = [*GRAMMARS.glob("latin/*.tsv"), GRAMMARS / "morphology" / "stems.tsv"]
    written = "".join(table.read_text(encoding="utf-8") for table in tables)
    listed = set(re.findall("[a-z]+", re.sub("(?m)^#.*", "", written).lower()))
    return [row for row in rows if row.word not in listed]


@functools.cache
def _merged(phones: str) -> str:
    merged: str = (text(phones) @ _as_writers_differ()).string("utf8")
    return merged


@functools.cache
def _as_writers_differ() -> Fst:
    """Merges nuktas, the length of i and u, े and ै, nasals, glides and doubled consonants."""
    oral = {
        name: unicodedata.normalize("NFD", name).replace("\u0303", "")
        for name in names_in("nasalized")
    }
    open_vowel, front = any_of("aː ɔ"), any_of("ɪ eː")
    no_glide_before = C | sequence("ə") | END
    merge = in_order(
        rewrite(pynutil.delete(natural_class("mark") | BOUNDARY)),
        rewrite(pynini.union(*(change(name, f"{vowel} n") for name, vowel in oral.items()))),
        rewrite(pynini.union(*(change(*pair.split(">")) for pair in _MERGERS.split()))),
        # टायम and टाइम, लायन and लाइन.
        rewrite(change("j ə", "ɪ"), open_vowel, without(C, any_of("ɾ l"))),
        rewrite(change("j", "ɪ"), open_vowel, no_glide_before),
        rewrite(change("j", ""), front, V),
        rewrite(change("j", ""), V, front),
        rewrite(change("ʋ", ""), any_of("ʊ oː"), V),
        rewrite(change("m", "n"), right=natural_class("labial stop")),
        *(
            rewrite(change(phone, ""), right=sequence(phone))
            for phone in (*names_in("vowel"), *names_in("consonant"))
        ),
    )
    merge.arcsort("ilabel")
    return merge
