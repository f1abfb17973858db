"""How people type Hindi in Latin letters: each Devanagari word to its spellings, with their costs.

A typist spells by ear, and keeps to one style within a word:

    careful    pahle, pehle   as in a dictionary, though long vowels and aspirates may go unmarked
    clipped    phle           without short vowels, as in text messages
    Pakistani  pehlay, pehly  as Urdu is romanized, with -ay or -y for ए and r for ड़

`typed_sounds.tsv` gives the spellings of each sound in each style. A cost is the negative natural
logarithm of a share. English loans in their English spellings are left to the dictionary.
"""

import math
from string import ascii_lowercase
from typing import Literal

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import END, NOTHING, START, any_text, in_order, text, text_map
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import one_of, read_table

_Direction = Literal["ltr", "rtl", "sim"]

# The styles, in the order of the table's columns, and the share of words that is typed in each.
CAREFUL, CLIPPED, PAKISTANI = range(3)
_STYLES = {CAREFUL: 0.72, CLIPPED: 0.14, PAKISTANI: 0.14}
VOWEL_OF_SIGN = dict(zip("ािीुूृेैोौॉ", "आइईउऊऋएऐओऔऑ", strict=True))
_SILENT, _WEAK = "·", "ᵊ"

_CONSONANT = (any_text(map(chr, range(ord("क"), ord("ह") + 1))) + text("़").ques).optimize()
_VOWEL = any_text(["अ", *VOWEL_OF_SIGN.values()])
_LATIN = any_text(ascii_lowercase)
_SIGMA = (any_text([*map(chr, range(0x901, 0x94E)), _SILENT, _WEAK, " "]) | _LATIN).star.optimize()
_FIRST, _LAST = START | text(" "), END | text(" ")

# What stands before and after a sound in each place. The first place that fits is taken. A group is
# several sounds that are spelled together, and "only" is the vowel of a word such as काम.
_PLACES = {
    "closed": (NOTHING, text(_SILENT) | _LAST),
    "glide": (any_text("अआउऊएओ"), any_text("इईए")),
    "group": (NOTHING, NOTHING),
    "doubled": (NOTHING, text("्")),
    "labial": (NOTHING, any_text("पफबभ")),
    "only": (_FIRST + _CONSONANT.plus, text("ं").ques + _CONSONANT + _LAST),
    "first": (_FIRST, NOTHING),
    "joined": (NOTHING, text(" ")),
    "last": (NOTHING, _LAST),
    "any": (NOTHING, NOTHING),
}


def _rewrite(
    change: Fst, left: Fst = NOTHING, right: Fst = NOTHING, direction: _Direction = "ltr"
) -> Fst:
    return pynini.cdrewrite(change, left, right, _SIGMA, direction=direction).optimize()


def _change(old: str, new: str) -> Fst:
    return pynini.cross(text(old), text(new))


def _vowels_in_full() -> Fst:
    """Every vowel is a letter, and a virama stays only in a doubled consonant: पक्का → पअक्कआ."""
    unmarked = _CONSONANT | _VOWEL | any_text("ंः") | _LAST
    doubled = "क्क क्ख ग्ग च्च च्छ ज्ज ट्ट ट्ठ ड्ड त्त त्थ द्द द्ध न्न प्प ब्ब म्म ल्ल स्स"
    return in_order(
        _rewrite(_change("ँ", "ं")),
        _rewrite(_change("", "अ"), _CONSONANT, unmarked),
        _rewrite(text_map(VOWEL_OF_SIGN.items())),
        _rewrite(text_map((each, each.replace("्", "््")) for each in doubled.split())),
        _rewrite(_change("्", ""), _CONSONANT, direction="sim"),
    )


def _schwas() -> Fst:
    """A schwa is lost at the end, weak there after a cluster, and silent in VC_CV: karna, satya."""
    syllable = _VOWEL + any_text("ंः").ques
    return in_order(
        _rewrite(_change("अ", _WEAK), _CONSONANT + any_text("यरव"), _LAST),
        _rewrite(_change("अ", ""), syllable + (_CONSONANT + text("्").ques).plus, _LAST),
        _rewrite(_change("अ", _SILENT), syllable + _CONSONANT, _CONSONANT + _VOWEL, "rtl"),
    )


@rule
def sounds_as_heard() -> Fst:
    """What a typist hears in a word. Vowels that meet have a glide: बदलिए → बअद·लइयए."""
    glide = _rewrite(_change("", "य"), _VOWEL, any_text("इईए"))
    return in_order(_vowels_in_full(), _schwas(), glide)


def parse_shares(cell: str) -> dict[str, float]:
    """`aa 60, - 40` is aa with a share of 0.6, and nothing with one of 0.4."""
    pairs = (each.split(" ") for each in cell.split(", "))
    return {spelling.strip("-"): float(percent) / 100 for spelling, percent in pairs}


def _read_spellings() -> list[tuple[str, str, list[dict[str, float]]]]:
    def parse(sound: str, place: str, *cells: str) -> tuple[str, str, list[dict[str, float]]]:
        styles = [parse_shares(cell.strip("=") or cells[0]) for cell in cells]
        return sound, one_of(place, tuple(_PLACES)), styles

    table = "latin/typed_sounds.tsv"
    return read_table(table, parse, columns=5, optional=2, key=lambda *cells: cells[:2])


def in_style(style: int) -> Fst:
    """Spells what `sounds_as_heard` gives. Words that are typed as one lose their space."""
    choices: dict[str, list[Fst]] = {place: [] for place in _PLACES}
    for sound, place, styles in _read_spellings():
        choices[place] += [
            pynutil.add_weight(_change(sound, spelling), -math.log(share))
            for spelling, share in styles[style].items()
        ]
    rest = pynini.union(*choices.pop("any"), _LATIN, _change(" ", ""), _change("्", ""))
    placed = [
        _rewrite(pynini.union(*each).optimize(), *_PLACES[place]) for place, each in choices.items()
    ]
    return in_order(*placed, rest.star.optimize())


@rule
def chat_spelling() -> Fst:
    """The sounds in Latin letters, in any one style: बताओ is batao, bataao or btao."""
    return pynini.union(
        *(pynutil.add_weight(in_style(style), -math.log(share)) for style, share in _STYLES.items())
    )
