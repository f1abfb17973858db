"""Reads the words that the models are fitted on, with variant spellings folded into one."""

import functools
import re
import unicodedata
from collections import Counter, defaultdict
from pathlib import Path

from grammars.toolkit.package import G2PError

_WORD = re.compile(
    "(?:(?:[क-ह]़?्)*[क-ह]़?[ा-ृेैॉोौ]?[ंः]?|[अ-ऋएऐऑओऔ][ंः]?)+(?:[क-ह]्)?",
)
_UNIT = re.compile(".़?्?")
# Writers drop these nuktas at will, and write a nasal before its own stop in either way.
_OPTIONAL_NUKTA = re.compile("(?<![डढ])़")
_CLASS_NASAL = re.compile("(?<=[^्])(?:ँ|[ङञणन]्(?=[कखगघचछजझटठडढतथदध])|म्(?=[पबभ]))")
_ALIKE = str.maketrans("ीूैईऊऐषण", "िुेइउएशन", "़")
_DOUBLED = re.compile(r"(.)्\1")
_HEARD_ALIKE = (
    ("ॉ", "ा"),
    ("ऑ", "आ"),
    ("यि", "इ"),
    ("ये", "ए"),
    ("िआ", "िया"),
    ("न्(?=[क-ह])", "ं"),
    ("ाय(?=[क-ह]|$)", "ाइ"),
    ("(?<=[^्][क-ह])्(?=[क-ह](?:[ा-ौं]|[क-ह](?!्)))", ""),
)
_ROMAN_SPELLINGS = """
    क:k|q ख:kh ग:g घ:gh च:ch छ:chh? ज:j|z झ:jh ञ:n|y ट:t ठ:th ड:d ढ:dh ड़:d|r ढ़:dh|rh ण:n
    त:t थ:th द:d ध:dh न:n प:p फ:ph|f ब:b भ:bh म:m य:y|(?<=i) र:r ल:l व:v|w श:sh ष:sh स:s ह:h
    अ:a आ:aa? ा:aa? इ:i ि:i ई:i|ee ी:i|ee उ:u ु:u ऊ:u|oo ू:u|oo ऋ:ri ृ:ri
    ए:y?e े:e ऐ:ai ै:ai ओ:o ो:o औ:au ौ:au ं:n|m(?=[pb])
"""
_ROMAN = dict(each.split(":") for each in _ROMAN_SPELLINGS.split())


@functools.cache
def folded(spelling: str) -> str:
    return _CLASS_NASAL.sub("ं", _OPTIONAL_NUKTA.sub("", unicodedata.normalize("NFC", spelling)))


def sound_key(spelling: str) -> str:
    """Equal for folded spellings that differ only as writers do, such as रिपोर्ट and रीपोर्ट."""
    return _DOUBLED.sub(r"\1", spelling.translate(_ALIKE))


def heard_key(spelling: str) -> str:
    """Like `sound_key`, and also blind to glides, ॉ, and a virama where the schwa is silent."""
    key = sound_key(spelling)
    for pattern, replacement in _HEARD_ALIKE:
        key = re.sub(pattern, replacement, key)
    return key


def spells(latin: str, spelling: str) -> bool:
    """Whether the letters are a plain romanization, as bat is of बात and bath is not."""
    found = units(spelling)
    pattern = ""
    for index, unit in enumerate(found):
        pattern += f"(?:{_ROMAN.get(unit.rstrip('्'), '(?!)')})"
        has_schwa = "क" <= unit[0] <= "ह" and unit[-1] != "्"
        if has_schwa and not "ा" <= "".join(found[index + 1 : index + 2]) <= "ौ":
            if index == len(found) - 1 and index:
                after_cluster = found[index - 1][-1] == "्"
                pattern += "a" if after_cluster and unit == "य" else "a?" if after_cluster else ""
            else:
                pattern += "a?" if index else "a"
    return bool(re.fullmatch(pattern, latin))


def is_word(spelling: str) -> bool:
    return bool(_WORD.fullmatch(spelling))


def units(spelling: str) -> list[str]:
    """Letters and signs, each with its nukta and virama."""
    return _UNIT.findall(spelling)


def read_romanizations(data: Path) -> dict[str, Counter[str]]:
    """For each Hindi word, how many people gave each Latin spelling."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for word, latin, count in _rows(data / "corpus" / "romanizations.tsv"):
        if is_word(word := folded(word)) and re.fullmatch("[a-z]+", latin):
            found[word][latin] += int(count)
    return dict(found)


def read_frequencies(data: Path) -> dict[str, float]:
    """Each word's share of running text."""
    counts: Counter[str] = Counter()
    for word, count in _rows(data / "corpus" / "frequencies.tsv"):
        if is_word(word := folded(word)):
            counts[word] += int(count)
    total = counts.total()
    return {word: count / total for word, count in counts.items()}


def read_words(*paths: Path) -> Counter[str]:
    """All the Hindi words in these files."""
    found = (word for path in paths for word in re.findall("[\u0900-\u0963]+", _text(path)))
    return Counter(filter(is_word, map(folded, found)))


def read_requests(data: Path) -> list[tuple[str, str]]:
    """Requests in Hinglish with their English originals. Every fifth is kept for measuring."""
    rows = enumerate(_rows(data / "corpus" / "hinglish.tsv"))
    return [(typed, original) for number, (typed, original) in rows if number % 5]


def _rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in _text(path).splitlines() if not line.startswith("#")]


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8")
    except OSError as error:
        raise G2PError(f"cannot read {path}: {error.strerror}") from None
