"""The sizes that Amazon Polly and Azure take, and two ways to stay under them."""

import functools
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import Fault, G2PError, Report
from hindi_g2p._words import script
from hindi_g2p._words.pronouncer import Pronouncer

# These two have no list of words, and so stand for a voice that knows only the rules of spelling.
_PLAIN_RULES = ("pandey", "magdum")
_WORDS_CACHED = 50_000
_ELEMENT = "<lexeme>.*?</lexeme>|<phoneme .*?</phoneme>"
_INDIVISIBLE = re.compile(rf"{_ELEMENT}|&\w+;|[^\s<&]{{1,256}}|.", re.DOTALL)


class Limit(NamedTuple):
    taker: str
    most: int
    unit: str

    def size(self, text: str) -> int:
        return len(text.encode(errors="replace") if self.unit == "bytes" else text)


LEXICON_LIMITS = {
    "polly": Limit("Amazon Polly takes in a lexicon", 40_000, "characters"),
    "azure": Limit("Azure takes in a lexicon", 100_000, "bytes"),
}
REQUEST_LIMITS = {
    "polly": Limit("Amazon Polly takes in a request", 6_000, "characters"),
    "azure": Limit("Azure takes in a request", 64_000, "bytes"),
}


class Envelope(NamedTuple):
    """What stands around a document's body, and the limits of the services that it may be for."""

    opening: str = ""
    closing: str = ""
    limits: Mapping[str, Limit] = {}

    def only_for(self, service: str) -> "Envelope":
        return self._replace(limits={service: self.limits[service]})

    def around(self, body: Iterable[str], report: Report) -> Iterator[str]:
        """The document in pieces. At its end, each limit that it has passed is reported."""
        sizes = Counter[str]()
        for pieces in ([self.opening], body, [self.closing]):
            for piece in pieces:
                sizes.update({name: limit.size(piece) for name, limit in self.limits.items()})
                yield piece
        for name, (taker, most, unit) in self.limits.items():
            if sizes[name] > most:
                cause = (
                    f"the output has {sizes[name]:,} {unit}, more than the {most:,} that {taker}"
                )
                report(Fault(cause, options=("only-hard", f"split {name}"), aim="to stay under it"))

    def divide(self, body: str, service: str) -> list[str]:
        """Bodies that fit. Each ends with a line or a sentence, unless that alone is too long."""
        limit, ends = self.limits[service], script.pattern("sentence_end").pattern
        room = limit.most - limit.size(self.opening + self.closing)
        bodies, used = [""], 0
        for sentence in re.findall(rf"(?:{_ELEMENT}|.)*?(?:\n|{ends}\s+|\Z)", body, re.DOTALL):
            fits = limit.size(sentence) <= room
            for piece in [sentence] if fits else _INDIVISIBLE.findall(sentence):
                if used and used + limit.size(piece) > room:
                    bodies.append("")
                    used = 0
                bodies[-1] += piece
                used += limit.size(piece)
        return [each for each in bodies if each.strip()] or [""]


@functools.lru_cache(_WORDS_CACHED)
def is_hard(word: str, pronouncer: Pronouncer) -> bool:
    """Whether a voice is likely to say the word otherwise than `pronouncer` does."""
    merge = load_model("default").pipeline("comparable").apply
    try:
        ours = pronouncer.request(word)
        plain = [Pronouncer(load_model(name), {}).request(word).phones for name in _PLAIN_RULES]
    except G2PError:
        return True  # It is not in Devanagari.
    differs = any(merge(phones) != merge(ours.phones) for phones in plain)
    return differs or bool(ours.repairs) or ours.word in pronouncer.lexicon
