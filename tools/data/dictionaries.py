"""Converts three dictionaries to rows of a word and its IPA, and splits them.

A word's part depends on its spelling alone, so no word is in two parts. `train` is for fitting,
`dev` for measuring while the rules are designed, and `held` for measuring afterwards.
"""

import hashlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator

from tools.data.corpora import Rows
from tools.data.matching import Match

Entry = tuple[str, str]

_WORD = re.compile("[\u0901-\u0903\u0905-\u0939\u093c\u093e-\u094d]{2,}")
_NUKTA = "\u093c"
_MISPLACED_NUKTA = re.compile(f"([\u093e-\u094d\u0901\u0902]+){_NUKTA}")
# Each word falls in one of a hundred buckets. Google's dictionary is small, and only for testing.
_HELD, _DEV, _GOOGLE_DEV = range(15), range(15, 25), range(15, 55)
# A row this far from its spelling has some other word's sounds. Wiktionary's IPA is the freer.
_TOO_FAR_IN_MCGREGOR, _TOO_FAR_IN_WIKIPRON = 6, 19


def _nfc(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def _table(pairs: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in _nfc(pairs).split())


# ~ nasalizes the vowel before it, and M is a nasal that takes its place from what follows.
_MCGREGOR_PHONES = _table("""
    a=ə ă=ᵊ ā=ɑː â=ɑː i=ɪ ī=iː î=iː u=ʊ ū=uː û=uː e=eː ê=eː ai=ɛː o=oː ô=oː au=ɔː ṁ=~ ṃ=M
    k=k kh=kʰ g=ɡ gh=ɡʱ ṅ=ŋ c=t͡ʃ ch=t͡ʃʰ j=d͡ʒ jh=d͡ʒʱ ñ=ɲ ṭ=ʈ ṭh=ʈʰ ḍ=ɖ ḍh=ɖʱ ṇ=ɳ ṛ=ɽ ṛh=ɽʱ
    t=t̪ th=t̪ʰ d=d̪ dh=d̪ʱ n=n p=p ph=pʰ b=b bh=bʱ m=m y=j r=ɾ l=l v=ʋ ś=ʃ ṣ=ʂ s=s h=ɦ ḥ=ɦ
    q=q ḵẖ=x G=ɣ z=z ẓ=ʒ f=f ʾ= ʿ=
""") | {"r̥": "ɾ ɪ"}
_MCGREGOR_LETTER = re.compile("|".join(sorted(_MCGREGOR_PHONES, key=len, reverse=True)))
_GOOGLE_PHONES = _table("""
    a=ə aa=ɑː i=ɪ ii=iː u=ʊ uu=uː e=eː E=ɛː o=oː O=ɔː ~=~ .=.
    k=k kh=kʰ g=ɡ gh=ɡʱ ng=ŋ c=t͡ʃ ch=t͡ʃʰ j=d͡ʒ jh=d͡ʒʱ tt=ʈ tth=ʈʰ dd=ɖ ddh=ɖʱ rr=ɽ rrh=ɽʱ
    t=t̪ th=t̪ʰ d=d̪ dh=d̪ʱ n=n p=p ph=pʰ b=b bh=bʱ m=m y=j r=ɾ l=l v=ʋ sh=ʃ s=s h=ɦ
    q=q x=x Gh=ɣ z=z Zh=ʒ f=f
""")


def google(lines: list[str]) -> dict[str, Rows]:
    parts: dict[str, Rows] = {"dev": [], "held": []}
    for word, ipa in sorted(set(_google_entries(lines))):
        parts["dev" if _bucket(word) in _GOOGLE_DEV else "held"].append((word, ipa))
    return {f"gold/google.{part}.tsv": rows for part, rows in parts.items()}


def mcgregor(romanized: list[str], divided: list[str], google: list[str]) -> dict[str, Rows]:
    return _split("mcgregor", _mcgregor_entries(romanized, divided), _TOO_FAR_IN_MCGREGOR, google)


def wikipron(lines: list[str], google: list[str]) -> dict[str, Rows]:
    return _split("wikipron", _wikipron_entries(lines), _TOO_FAR_IN_WIKIPRON, google)


def _split(name: str, entries: Iterable[Entry], too_far: int, google: list[str]) -> dict[str, Rows]:
    """A word on which Google's dictionary tests is not trained on, and is held if it is there."""
    tested = {word for word, _ in _google_entries(google)}
    parts: dict[str, Rows] = {"train": [], "dev": [], "held": []}
    for word, ipa in sorted(set(entries)):
        if Match(word, ipa).distance >= too_far:
            continue
        bucket = _bucket(word)
        if bucket in _HELD or (word in tested and bucket not in _GOOGLE_DEV):
            parts["held"].append((word, ipa))
        elif bucket in _DEV:
            parts["dev"].append((word, ipa))
        elif word not in tested:
            parts["train"].append((word, ipa))
    return {f"gold/{name}.{part}.tsv": rows for part, rows in parts.items()}


def _bucket(word: str) -> int:
    """The same with or without nuktas, and for either nasal sign."""
    plain = unicodedata.normalize("NFD", word).replace(_NUKTA, "").replace("ँ", "ं")
    return int(hashlib.sha256(plain.encode()).hexdigest(), 16) % 100


def _google_entries(lines: list[str]) -> Iterator[Entry]:
    for line in lines:
        word, _, rest = _nfc(line).partition("\t")
        if _WORD.fullmatch(word):
            phones = rest.split("\t")[1].split()
            yield word, _joined([_GOOGLE_PHONES[phone] for phone in phones])


def _wikipron_entries(lines: list[str]) -> Iterator[Entry]:
    for line in lines:
        word, ipa = _nfc(line).split("\t")
        if _WORD.fullmatch(word):
            yield word, ipa.replace("ᵊ", " ᵊ").replace("ə̯", "ᵊ")


def _mcgregor_entries(romanized: list[str], divided: list[str]) -> Iterator[Entry]:
    """One file has the dictionary's letters, and the other its hyphens between morphemes."""
    divisions = defaultdict(set)
    for line in divided:
        word, _, division = line.partition(",")
        divisions[_nfc(word)].add(" ".join(division.split()))
    for line in romanized:
        word, _, letters = _nfc(line).partition(",")
        if _WORD.fullmatch(word) and not _MCGREGOR_LETTER.sub("", letters):
            phones = _with_boundaries(_mcgregor_phones(letters), sorted(divisions[word]))
            word = _nfc(_MISPLACED_NUKTA.sub(rf"{_NUKTA}\1", word))
            # नहर is listed in its Persian shape, nahr, and speakers say nahar.
            if Match(word, " ".join(phones)).ends_in_unwritten_cluster():
                phones.insert(-1, "ᵊ")
            yield word, _joined(phones).strip("+ ")


def _mcgregor_phones(letters: str) -> list[str]:
    phones = " ".join(filter(None, map(_MCGREGOR_PHONES.get, _MCGREGOR_LETTER.findall(letters))))
    return re.sub("M(?= [ʋpb]|$)", "m", phones).replace("M ɦ", "ŋ ɦ").replace("M", "n").split()


def _with_boundaries(phones: list[str], divisions: Iterable[str]) -> list[str]:
    """Follows the first division that has as many sounds."""
    for division in map(str.split, divisions):
        if len(division) - division.count("-") == len(phones):
            rest = iter(phones)
            return ["+" if sound == "-" else next(rest) for sound in division]
    return phones


def _joined(phones: list[str]) -> str:
    return _nfc(re.sub(r"(\S)(ː?) ~", "\\1\u0303\\2", " ".join(phones)))
