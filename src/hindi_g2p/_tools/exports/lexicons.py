"""The lexicon formats. Each writer gives the body of a file in pieces."""

import html
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.exports.entries import Entry, Variant
from hindi_g2p._tools.exports.forms import FormFinder
from hindi_g2p._tools.exports.mfa import looked_up_by_mfa
from hindi_g2p._tools.exports.services import LEXICON_LIMITS, Envelope
from hindi_g2p._tools.exports.ssml import XML_NOTATIONS
from hindi_g2p._tools.files.layouts.prefixed import IN_SCHEME
from hindi_g2p._words.transcriber import Style

_LEAST_SHARE = 0.01
_FESTIVAL_STRESS = "'"
_SILENCE, _SPOKEN_NOISE = "sil", "spn"
_PLS = Envelope(
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon"'
    ' alphabet="ipa" xml:lang="hi-IN">\n',
    "</lexicon>\n",
    LEXICON_LIMITS,
)


class Asked(NamedTuple):
    notation: str
    variants: int


def tsv(entries: Iterable[Entry], asked: Asked) -> Iterator[str]:
    for word, variants in entries:
        for units, probability in variants:
            weight = f"\t{probability:.3f}" if asked.variants > 1 else ""
            yield f"{word}\t{' '.join(units)}{weight}\n"


def mfa(entries: Iterable[Entry], asked: Asked) -> Iterator[str]:
    for word, share, said in _relative(entries):
        yield f"{word}\t{share:.2f}\t{said}\n" if asked.variants > 1 else f"{word}\t{said}\n"


def pls(entries: Iterable[Entry], asked: Asked) -> Iterator[str]:
    """Azure takes only decomposed Unicode, in which two words as typed may be one."""
    lexemes: dict[str, str] = {}
    for word, variants in entries:
        best, *others = (html.escape("".join(units)) for units, _ in variants)
        lines = [
            f"<grapheme>{html.escape(word)}</grapheme>",
            f'<phoneme prefer="true">{best}</phoneme>',
        ]
        lines += (f"<phoneme>{each}</phoneme>" for each in others)
        if asked.notation != "polly":
            lines = [unicodedata.normalize("NFD", line) for line in lines]
        lexemes.setdefault(lines[0], "".join(f"    {line}\n" for line in lines))
    return (f"  <lexeme>\n{each}  </lexeme>\n" for each in lexemes.values())


def festival(entries: Iterable[Entry], asked: Asked) -> Iterator[str]:
    """Festival looks up one pronunciation of a word, so only the best is written."""
    for word, variants in entries:
        syllables = (each.split() for each in " ".join(variants[0].units).split("."))
        written = map(_festival_syllable, syllables)
        yield f'("{IN_SCHEME.encode(word)}" nil ({" ".join(written)}))\n'


def _festival_syllable(units: list[str]) -> str:
    phones = [unit for unit in units if unit != _FESTIVAL_STRESS]
    return f"(({' '.join(phones)}) {units.count(_FESTIVAL_STRESS)})"


def kaldi(entries: Iterable[Entry]) -> dict[str, str]:
    """The files of a dict directory, by name."""
    rows = [("!SIL", 1.0, _SILENCE), ("<unk>", 1.0, _SPOKEN_NOISE)]
    # Kaldi keeps <eps> for itself.
    rows += _relative(each for each in entries if each.word not in ("!SIL", "<unk>", "<eps>"))
    used = {phone for *_, said in rows for phone in said.split()}
    phones = sorted(used - {_SILENCE, _SPOKEN_NOISE})
    if not phones:
        raise G2PError("there is no word to put in the lexicon")
    return {
        "lexicon.txt": "".join(f"{word} {said}\n" for word, _, said in rows),
        "lexiconp.txt": "".join(f"{word} {share:.2f} {said}\n" for word, share, said in rows),
        "nonsilence_phones.txt": "".join(f"{phone}\n" for phone in phones),
        "silence_phones.txt": f"{_SILENCE}\n{_SPOKEN_NOISE}\n",
        "optional_silence.txt": f"{_SILENCE}\n",
        "extra_questions.txt": "",
    }


def noise_entry(mark: str) -> Entry:
    """For a transcript's mark such as <unk> or [noise], with the phones of Kaldi and MFA."""
    phone = _SILENCE if mark.strip("!<>[]").lower() in ("sil", "silence") else _SPOKEN_NOISE
    return Entry(mark, [Variant([phone], 1.0)])


def _relative(entries: Iterable[Entry]) -> Iterator[tuple[str, float, str]]:
    """Kaldi and MFA give a word's best variant 1, in place of a sum of 1."""
    for word, variants in entries:
        for units, probability in variants:
            yield word, max(probability / variants[0].probability, _LEAST_SHARE), " ".join(units)


class Format(NamedTuple):
    """Kaldi has no writer, being many files.

    `notations` is empty where the user may choose any; its first stands in for the default, IPA.
    `marks` is None where the user chooses whether to mark syllables and stress.
    """

    write: Callable[[Iterable[Entry], Asked], Iterator[str]] | None
    suffix: str
    notations: tuple[str, ...] = ()
    marks: bool | None = None
    # Further headwords that the tool will look up.
    lookups: FormFinder | None = None

    def envelope(self, notation: str) -> Envelope:
        if self.write is not pls:
            return Envelope()
        return _PLS.only_for("polly") if notation == "polly" else _PLS

    def style(self, asked: Style) -> Style:
        """The format's own demands override the marks asked for."""
        is_default = asked.notation == "ipa"
        notation = self.notations[0] if is_default and self.notations else asked.notation
        if notation == "devanagari" or (self.notations and notation not in self.notations):
            raise G2PError(f"this format cannot be written in the notation {asked.notation}")
        marks = asked[2:] if self.marks is None else (self.marks, self.marks)
        return Style(notation, "\t", *marks)


FORMATS = {
    "tsv": Format(tsv, "tsv"),
    "kaldi": Format(None, "zip", marks=False),
    "mfa": Format(mfa, "dict", marks=False, lookups=looked_up_by_mfa),
    "pls": Format(pls, "pls", XML_NOTATIONS),
    "festival": Format(festival, "scm", ("festival",), marks=True),
}
