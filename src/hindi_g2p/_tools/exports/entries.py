"""Gathers the distinct words of a list or of running text, each with its pronunciations."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hindi_g2p._errors import Fault, G2PError, Report, fault_of, quoted
from hindi_g2p._text.reader import Reader
from hindi_g2p._text.token import Token
from hindi_g2p._text.views import visible
from hindi_g2p._tools.exports import forms
from hindi_g2p._tools.exports.unspoken import Unspoken
from hindi_g2p._tools.files.inputs import ignore
from hindi_g2p._words.alternatives import find_alternatives
from hindi_g2p._words.transcriber import Transcriber

_LEAST_PROBABILITY = 0.001
_MOST_NOTES_ON_NUMBERS = 5
_AND_OTHERS = ", and so are any others like it"


class Variant(NamedTuple):
    """`units` are the phones, and any marks that the style asks for."""

    units: list[str]
    probability: float


class Entry(NamedTuple):
    word: str
    variants: list[Variant]


def gather(
    texts: Iterable[tuple[int, str]],
    transcriber: Transcriber,
    most: int,
    report: Report,
    *,
    foreign: str = "keep",
    is_word_list: bool = False,
    lookups: forms.FormFinder | None = None,
) -> Iterator[Entry]:
    """Each word as it was typed, so that it matches the text that it came from.

    Unless the texts are a word list, each word is also entered as a transcript spells it. `lookups`
    gives any further forms that a tool will look for.
    """
    reader, speak = Reader(transcriber), foreign == "speak"
    policy = "speak" if speak else "keep"
    notes = _Notes(foreign)
    entered: set[str] = set()

    def forms_of(tokens: list[Token]) -> Iterator[forms.Form]:
        yield from forms.written_forms(tokens, speak=speak)
        if not is_word_list:
            said = " ".join([token.spoken for token in tokens if token.spoken]).split()
            yield from ((word, ()) for word in said if word not in entered)
        if lookups:
            yield from lookups(tokens, lambda text: reader.tokens(text, policy, ignore))

    for line, text in texts:
        faults: list[Fault] = []
        tokens = reader.tokens(text, policy, faults.append)
        for fault in notes.on(tokens, faults):
            report(fault._replace(line=line))
        for word, said in forms_of(tokens):
            if word not in entered:
                entered.add(word)
                try:
                    yield Entry(word, _variants(transcriber, word, said, most))
                except G2PError as error:
                    report(fault_of(error)._replace(line=line))
    if summary := notes.dropped.summary(foreign, left_out=True):
        report(summary)


class _Notes:
    """Says once of each distinct token why it is not entered as it stands."""

    def __init__(self, foreign: str) -> None:
        self.dropped = Unspoken()
        self._foreign, self._speak, self._numbers = foreign, foreign == "speak", 0
        self._told: set[str] = set()

    def on(self, tokens: list[Token], faults: list[Fault]) -> Iterator[Fault]:
        yield from (fault for fault in faults if self._is_new(fault.cause))
        for token in [each for each in tokens if each.kind not in ("word", "space")]:
            if forms.is_unspoken(token) and self._is_new(token.text):
                if self._foreign == "drop":
                    self.dropped.add([token])
                else:
                    yield self._not_hindi(visible(token))
            elif self._numbers < _MOST_NOTES_ON_NUMBERS and self._is_new_number(token):
                self._numbers += 1
                rest = _AND_OTHERS if self._numbers == _MOST_NOTES_ON_NUMBERS else ""
                yield Fault(
                    f"{quoted(token.text)} is entered as the words that it is said as{rest}"
                )

    def _not_hindi(self, text: str) -> Fault:
        options = ("foreign speak",) if forms.has_latin(text) and not self._speak else ()
        cause = f"cannot pronounce {quoted(text)}: it is not Hindi"
        return Fault(cause, lost=True, options=options, aim="to have Latin words entered")

    def _is_new_number(self, token: Token) -> bool:
        if not token.spoken:
            return False
        return not forms.is_headword(token, speak=self._speak) and self._is_new(token.text)

    def _is_new(self, subject: str) -> bool:
        is_new = subject not in self._told
        self._told.add(subject)
        return is_new


def _variants(
    transcriber: Transcriber, headword: str, tokens: Sequence[Token], most: int
) -> list[Variant]:
    said = [token for token in tokens if token.spoken]
    words = [word for token in said for word in str(token.spoken).split()] or [headword]
    if len(said) == len(words) == 1 and forms.has_latin(visible(said[0])):
        return _latin_variants(transcriber, said[0], most)
    is_compound = all(token.kind == "word" or token.text == "-" for token in tokens)
    if len(words) == 1 or is_compound or transcriber.style.syllables:
        return _word_variants(transcriber, "-".join(words), most, speak=False)
    separator = transcriber.style.separator
    units = [unit for word in words for unit in transcriber.transcribe(word).split(separator)]
    return [Variant(units, 1.0)]


def _latin_variants(transcriber: Transcriber, token: Token, most: int) -> list[Variant]:
    """The reading that its neighbours chose is the best. Alone, the word may have others."""
    best = Variant(str(token.pronunciation).split(transcriber.style.separator), 1.0)
    if most == 1:
        return [best]
    try:
        variants = _word_variants(transcriber, visible(token), most, speak=True)
    except G2PError:
        return [best]  # It is an abbreviation or a tag, which only running text can read.
    return variants if variants[0].units == best.units else [best]


def _word_variants(transcriber: Transcriber, word: str, most: int, *, speak: bool) -> list[Variant]:
    separator = transcriber.style.separator
    if most == 1:
        return [Variant(transcriber.transcribe(word).split(separator), 1.0)]
    best, *others = find_alternatives(transcriber, word, most, speak=speak)
    likely = [best, *(each for each in others if each.probability >= _LEAST_PROBABILITY)]
    return [Variant(each.text.split(separator), each.probability) for each in likely]
