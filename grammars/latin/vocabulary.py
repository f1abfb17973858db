"""The Hindi words that a romanization may stand for, and how common each is in speech.

Corpora give a first estimate. The lexicon adds its stems and their forms, and `spoken_words.tsv`
the words of everyday talk.
"""

import functools
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from grammars.latin.chat_spelling import VOWEL_OF_SIGN, parse_shares
from grammars.latin.training.corpus import folded
from grammars.morphology._stems import read_stems
from grammars.orthography._words import checked
from grammars.toolkit.tables import read_table

# The least share of speech that a stem of the lexicon has, and one of its forms.
_STEM, _FORM = 1e-6, 1e-7
# Forms that are seldom other words too, and so tell how common their verb is.
_TELLING_ENDINGS = ("ती", "ते", "ने")
# A corpus may have a verb's form too seldom, but not by more than this. If so it is no form: देया.
_MOST_GAIN, _MOST_IF_UNSEEN = 10, 3e-6
# What a corpus has this many times oftener than a verb with its auxiliary is another word: पीली.
_AS_ONE = 2.5
# The least share of a verb of everyday talk, for one that is seldom without an auxiliary: भूल गया.
_SPOKEN_VERB = 1e-3
# The plural and oblique endings that replace a noun's last letter, or else follow it.
_NOUN_ENDINGS = {
    "ा": ("े", "ी", "ों", "ाएँ", "ाओं"),
    "ी": ("ियाँ", "ियों"),
    "ि": ("ियाँ", "ियों"),
    "ई": ("इयाँ", "इयों"),
    "ु": ("ुएँ", "ुओं"),
    "ू": ("ुओं",),
}
_AFTER_CONSONANT = ("ें", "ों")


class SpokenWord(NamedTuple):
    word: str
    share: float
    spellings: dict[str, float]


@functools.cache
def spoken_words() -> list[SpokenWord]:
    def parse(word: str, uses: str, spellings: str) -> SpokenWord:
        share = 0.0 if uses == "-" else float(uses) / 1e6
        word = " ".join(map(checked, word.split(" ")))
        return SpokenWord(word, share, parse_shares(spellings) if spellings else {})

    return read_table("latin/spoken_words.tsv", parse, columns=3, optional=1)


def with_spoken_words(shares: Mapping[str, float]) -> dict[str, float]:
    return _with(shares, _spoken())


def vocabulary(in_corpora: Mapping[str, float]) -> dict[str, float]:
    """Each word's share of speech. Words that are typed as one have a space between them."""
    # Writers drop a final nasal, as in नही. If what is left is a word too, the lexicon has it.
    slips = {folded(word)[:-1] for word, _ in _spoken() if word[-1] in "ँं"}
    slips -= {folded(word) for word, _ in _spoken()}
    shares = {word: share for word, share in in_corpora.items() if word not in slips}
    return _with(shares, chain(_noun_forms(), _verb_forms(in_corpora), _stems(), _spoken()))


def _with(shares: Mapping[str, float], floors: Iterable[tuple[str, float]]) -> dict[str, float]:
    """A word of `floors` has at least its share there, and gets back its full spelling."""
    found, spellings = dict(shares), {}
    for word, floor in floors:
        key = folded(word)
        found[key], spellings[key] = max(floor, found.get(key, _FORM)), word
    return {spellings.get(key, key): share for key, share in found.items()}


def _spoken() -> Iterator[tuple[str, float]]:
    return ((each.word, each.share) for each in spoken_words())


def _stems() -> Iterator[tuple[str, float]]:
    for stem in read_stems():
        if not {"first", "letter"}.issuperset(stem.kinds):
            yield stem.written, _STEM


def _noun_forms() -> Iterator[tuple[str, float]]:
    for stem in read_stems():
        if not {"noun", "loan"}.isdisjoint(stem.kinds):
            start, last = stem.written[:-1], stem.written[-1]
            yield from ((start + ending, _FORM) for ending in _NOUN_ENDINGS.get(last, ()))
            if _ends_in_consonant(stem.written):
                yield from ((stem.written + ending, _FORM) for ending in _AFTER_CONSONANT)


def _verb_forms(in_corpora: Mapping[str, float]) -> Iterator[tuple[str, float]]:
    def parse(ending: str, uses: str) -> tuple[str, float]:
        return ending.strip("-").replace("_", " "), float(uses) / 1000

    endings = dict(read_table("latin/verb_forms.tsv", parse, columns=2))
    verbs = [stem.written for stem in read_stems() if "verb" in stem.kinds]
    # Letters that make one word are not two: खोलो is not खो लो, nor होली हो ली.
    whole = {_conjugated(verb, ending) for verb in verbs for ending in endings if " " not in ending}
    whole = {folded(word) for word in chain(whole, dict(_stems()))}
    spoken = dict(_spoken())
    for verb in verbs:
        telling = sum(in_corpora.get(folded(verb + each), 0) for each in _TELLING_ENDINGS)
        of_verb = telling / sum(endings[each] for each in _TELLING_ENDINGS)
        for ending, share in endings.items():
            form, expected = _conjugated(verb, ending), of_verb * share
            if " " not in form:
                most = _MOST_IF_UNSEEN + _MOST_GAIN * in_corpora.get(folded(form), 0)
                yield form, min(expected, most)
                continue
            if verb in spoken:
                expected = max(expected, _SPOKEN_VERB * share)
            joined = folded(form.replace(" ", ""))
            if joined not in whole and expected > max(_FORM, in_corpora.get(joined, 0) / _AS_ONE):
                yield form, expected


def _conjugated(verb: str, ending: str) -> str:
    """After a vowel, an ending's sign is a letter, and आ has a glide: बताओ, बताया."""
    if _ends_in_consonant(verb) or ending[:1] not in VOWEL_OF_SIGN:
        return verb + ending
    if ending == "ा":
        return f"{verb}या"
    return verb + (VOWEL_OF_SIGN[ending[0]] + ending[1:]).replace("एं", "एँ")


def _ends_in_consonant(word: str) -> bool:
    return "क" <= word[-1] <= "ह" or word[-1] == "़"
