"""Writes the sounds of Indian English as Hindi writes its English loans."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import END, NOTHING, START, any_text, in_order, text, text_map, without
from grammars.latin._segments import LETTER, SILENT, VOWEL_LETTERS, read_sounds, sound_labels
from grammars.toolkit.rules import rule

# The cost of writing a cluster or a nasal in the less usual way.
_OTHER_SPELLING = 0.75
_SIGNS = dict(zip(VOWEL_LETTERS, ["", *"ािीुूेैोौॉ"], strict=True))
_CONSONANT = (any_text(map(chr, range(ord("क"), ord("ह") + 1))) + text("़").ques).optimize()
_VOWEL = any_text(VOWEL_LETTERS)
_LETTER = any_text(map(chr, range(0x900, 0x980)))
_SIGMA = (_LETTER | any_text("+- ")).star.optimize()


def _any(strings: str) -> Fst:
    return any_text(strings.split())


def _rewrite(change: Fst, left: Fst = NOTHING, right: Fst = NOTHING) -> Fst:
    return pynini.cdrewrite(change, left, right, _SIGMA, direction="sim").optimize()


def _change(old: str, new: str, otherwise: str | None = None) -> Fst:
    usual = pynini.cross(text(old), text(new))
    if otherwise is None:
        return usual
    return usual | pynutil.add_weight(pynini.cross(text(old), text(otherwise)), _OTHER_SPELLING)


def _glides() -> Fst:
    """Vowels that meet are parted by a glide: fire फ़ायर, power पावर, media मीडिया, boy बॉय."""
    return in_order(
        _rewrite(_change("इ", ""), _any("आ ऑ"), text("इ")),
        _rewrite(_change("अ", ""), text("आइ"), text("अ")),
        _rewrite(_change("इ", "य"), _any("आ ऑ"), _VOWEL),
        _rewrite(_change("इ", "य"), text("ऑ"), END),
        _rewrite(_change("इ", "यअ"), text("ऑ"), text("ल")),
        _rewrite(_change("यइ", "ई"), START, text("य")),
        _rewrite(_change("उ", "व"), text("आ"), text("अ")),
        _rewrite(_change("उ", "वअ"), text("आ"), text("र") + (_CONSONANT | END)),
        _rewrite(_change("ई", "इ"), right=_any("अ आ ओ ऑ ए ऐ")),
        _rewrite(_change("", "य"), text("इ"), _any("अ आ ओ ऑ उ ऊ")),
        _rewrite(_change("", "य"), text("ए"), _any("अ आ ओ")),
        _rewrite(_change("इ", "ई"), right=END),
        _rewrite(_change("उ", "ऊ"), _CONSONANT, END),
        _rewrite(_change("ऐ", "ए"), _VOWEL),
    )


def _nasals() -> Fst:
    """A nasal before a consonant of its own place is an anusvara: center सेंटर, camp कैंप."""
    return in_order(
        _rewrite(_change("न", "ं", "न"), _VOWEL, _any("ट ड च ज स श थ त द")),
        _rewrite(_change("म", "ं", "म"), _any("अ इ उ ऐ"), text("प")),
        _rewrite(_change("म", "ं", "म"), _any("अ इ उ ए ऐ"), text("ब")),
        _rewrite(_change("गह", "घ"), text("ं")),
        _rewrite(_change("ं", "न"), _CONSONANT | START | text("ऑ")),
    )


def _conjuncts() -> Fst:
    """Consonants join, but for those that Hindi's schwa deletion joins anyway: network नेटवर्क."""
    full_vowel = any_text(VOWEL_LETTERS.replace("अ", ""))
    closing = _any("क ग च ज ज़ ट ड थ न प फ़ ब म श")
    opening = _any("क ग ज ड न प फ़ ब म ह")
    apart = _change("्", "", "्")
    return in_order(
        _rewrite(_change("", "्"), _CONSONANT, _CONSONANT),
        _rewrite(apart, without(full_vowel + closing, _any("ऑन ऑम एम आम")), opening + _VOWEL),
        _rewrite(apart, full_vowel + _any("ट ड न म व"), _any("ल व") + _VOWEL),
        _rewrite(apart, full_vowel + closing, text("लई") + END),
        _rewrite(apart, full_vowel + _any("ट ड ब व ज़"), text("स") + _VOWEL),
        _rewrite(_change("्", "्", ""), _VOWEL + text("ं").ques + _clusters(), _clusters() + _VOWEL),
    )


def _clusters() -> Fst:
    return (_CONSONANT + text("्")).star + _CONSONANT


def _kept_schwas() -> Fst:
    """A schwa after a cluster is marked as said, for Hindi might drop it: discover डिस्कऽवर."""
    opening = without(_CONSONANT, text("र")) + _VOWEL
    return _rewrite(_change("अ", "अऽ"), text("्") + _CONSONANT, opening)


def _vowel_signs() -> Fst:
    return _rewrite(text_map(_SIGNS.items()), _CONSONANT)


@rule
def english_spelling() -> Fst:
    """Chooses a form for each sound, and writes the word in aksharas."""
    forms = pynini.union(
        *(
            pynutil.add_weight(pynini.cross(text(sound_labels()[sound]), text(said)), cost)
            for sound, said, cost in read_sounds()
        )
    )
    sounds = (forms | pynutil.delete(LETTER | SILENT)).star.optimize()
    return in_order(sounds, _glides(), _nasals(), _conjuncts(), _kept_schwas(), _vowel_signs())


@rule
def english_endings() -> Fst:
    """Joins a stem and an ending: बॉक्स-स → बॉक्सेज़, ट्राई-ड → ट्राइड, कंपनी-ओं → कंपनियों."""
    sibilant = _any("स श ज ज़ च")
    long_i = text_map([("ी-", "िय-"), ("ई-", "इय-")])
    signs = {sign: letter for letter, sign in _SIGNS.items() if sign}
    return in_order(
        _rewrite(text_map(signs.items()), text("-")),
        _rewrite(_change("य", ""), _any("ी- ई- ि-"), _any("ो ा")),
        _rewrite(text_map(signs.items()), text("-")),
        _rewrite(_change("-स", "ेज़"), sibilant, END),
        _rewrite(_change("-", "े"), _any("ट ड"), text("ड") + END),
        _rewrite(_change("ई-", "इ"), _any("ा आ"), _any("ड स") + END),
        _rewrite(_change("ई-", ""), _any("ा आ"), text("इ")),
        _rewrite(_change("ई-", "य-"), _any("ा आ"), _any("अ ए")),
        _rewrite(_change("य-", ""), _any("ॉ ऑ"), text("इ")),
        _rewrite(_change("य-", "य"), _any("ॉ ऑ"), _any("ड स") + END),
        _rewrite(_change("-", "्"), _CONSONANT, _any("स ड") + END),
        _rewrite(_change("स", "ज़"), _any("- इ य"), END),
        _rewrite(long_i, right=_any("अ आ ओ")),
        _rewrite(text_map(("-" + letter, sign) for letter, sign in _SIGNS.items()), _CONSONANT),
        _rewrite(_change("-", "+"), _CONSONANT, _CONSONANT),
        _rewrite(_change("-", "")),
    )


@rule
def read_plainly() -> Fst:
    """Marks English words so that the cascade takes them for no Hindi stems: mode is not मोड़.

    A final + does that. A schwa before a half र or ल is marked as said: वर्कऽर्स+.
    """
    return in_order(
        _rewrite(_change("", "ऽ"), _CONSONANT, _any("र् ल्")),
        _rewrite(_change("", "+"), _LETTER, text(" ") | END),
    )


@rule
def nuktas_as_written() -> Fst:
    """Marks in the same way only a word that the cascade might give a nukta: विकिपीडिया+."""
    plain = (_any("ज फ") | _LETTER + _any("ड ढ")) + (without(_LETTER, text("़")) + _LETTER.star).ques
    return _rewrite(_change("", "+"), plain, text(" ") | END)
