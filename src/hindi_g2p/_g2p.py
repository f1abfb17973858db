"""The converter that every public call goes through."""

from __future__ import annotations

import functools
import os
import sys
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from hindi_g2p._engine.locate import load_model, model_names
from hindi_g2p._errors import G2PError, plain
from hindi_g2p._text.token import Foreign, Token
from hindi_g2p._words.alternatives import find_alternatives
from hindi_g2p._words.pronouncer import Pronouncer
from hindi_g2p._words.transcriber import Style, Transcriber

if TYPE_CHECKING:
    from hindi_g2p._text.reader import Reader
    from hindi_g2p._text.stream import Stream
    from hindi_g2p._tools.lattices.explanation import Explanation
    from hindi_g2p._tools.lattices.lattice import Lattice
    from hindi_g2p._words.lexicon import Lexicon
    from hindi_g2p._words.pronunciation import Pronunciation

ModelSource = str | os.PathLike[str]
LexiconSource = str | os.PathLike[str] | Mapping[str, str] | None
DEFAULT_CACHE_SIZE = 50_000
_STYLES_KEPT = 16
_NO_OVERRIDES = (None,) * len(Style._fields)


class G2P:
    """A model, a user's lexicon and a way of writing pronunciations.

    It is safe to share between threads. It pickles as its settings and its lexicon, not its model.
    A method's keyword arguments override the settings for one call.

    Args:
        model: The name of a built-in model, or the path of a compiled one.
        lexicon: A file or a mapping of words to IPA or respellings, which overrides the model.
        notation: How phones are written, such as "ipa" or "roman".
        separator: What stands between phones.
        syllables: Whether to mark syllable breaks.
        stress: Whether to mark the main stress.
        foreign: What becomes of text that is not Hindi: "keep", "drop", "error", "speak" (Latin
            letters are said as a Hindi speaker says them, and other scripts are kept), or a
            function from that text to what should stand for it.
        cache_size: How many words to remember; 0 for none.
        nuktas: "restore" adds those that a typist seems to have left off; "typed" reads every
            letter as it stands.
    """

    def __init__(
        self,
        model: ModelSource = "default",
        *,
        lexicon: LexiconSource = None,
        notation: str = "ipa",
        separator: str = "",
        syllables: bool = False,
        stress: bool = False,
        foreign: Foreign = "keep",
        cache_size: int = DEFAULT_CACHE_SIZE,
        nuktas: str = "restore",
    ) -> None:
        if not isinstance(cache_size, int) or cache_size < 0:
            raise G2PError(f"cache_size must be a whole number from 0 up, not {cache_size!r}")
        loaded = load_model(model)
        entries: Lexicon = {}
        if lexicon is not None:
            from hindi_g2p._words.entries import parse_lexicon

            entries = parse_lexicon(_lexicon_rows(lexicon), loaded)
        style = Style(notation, separator, syllables, stress)
        source = model if model in model_names() else loaded.path
        cache_size = min(cache_size, sys.maxsize)
        self.__setstate__((source, entries, style, _checked(foreign), cache_size, nuktas))

    def __getstate__(self) -> tuple[Any, ...]:
        return self._settings

    def __setstate__(self, settings: tuple[Any, ...]) -> None:
        self._settings = settings
        # Older pickles end before the setting for nuktas.
        source, entries, self._style, self._foreign, cache_size, *nuktas = settings
        self._pronouncer = Pronouncer(load_model(source), entries, *nuktas)
        transcriber = functools.partial(Transcriber, self._pronouncer, cache_size=cache_size)
        self._transcriber = transcriber(self._style)
        self._other_transcriber = functools.lru_cache(_STYLES_KEPT)(transcriber)
        self._reader_for = functools.lru_cache(_STYLES_KEPT)(_new_reader)

    def __repr__(self) -> str:
        return f"G2P({self._settings[0]!r}, notation={self._style.notation!r})"

    def transduce(
        self,
        word: str,
        *,
        notation: str | None = None,
        separator: str | None = None,
        syllables: bool | None = None,
        stress: bool | None = None,
        foreign: Foreign | None = None,
    ) -> str:
        """The word's best pronunciation. Of the policies for foreign text, only "speak" applies."""
        transcriber = self._transcriber
        if not (notation is separator is None and syllables is stress is None):
            transcriber = self._styled(notation, separator, syllables, stress)
        if type(word) is not str:
            word = plain(word, "a word")
        policy = self._foreign if foreign is None else _checked(foreign)
        return transcriber.transcribe(word, speak=policy == "speak")

    def alternatives(
        self,
        word: str,
        n: int = 5,
        *,
        notation: str | None = None,
        separator: str | None = None,
        syllables: bool | None = None,
        stress: bool | None = None,
        foreign: Foreign | None = None,
    ) -> list[Pronunciation]:
        """Up to `n` distinct pronunciations, best first."""
        transcriber = self._styled(notation, separator, syllables, stress)
        return find_alternatives(transcriber, plain(word, "a word"), n, speak=self._speaks(foreign))

    def lattice(
        self, word: str, *, after: str | None = None, foreign: Foreign | None = None
    ) -> Lattice:
        """Every path that the search chooses among, or those left after the rule `after`."""
        from hindi_g2p._tools.lattices.reference import build_lattice

        return build_lattice(
            self._pronouncer, plain(word, "a word"), after, speak=self._speaks(foreign)
        )

    def explain(
        self,
        word: str,
        *,
        notation: str | None = None,
        separator: str | None = None,
        syllables: bool | None = None,
        stress: bool | None = None,
        foreign: Foreign | None = None,
    ) -> Explanation:
        """The winning path, rule by rule."""
        from hindi_g2p._tools.lattices.derivation import derive

        transcriber = self._styled(notation, separator, syllables, stress)
        return derive(transcriber, plain(word, "a word"), speak=self._speaks(foreign))

    def spellings(self, ipa: str, n: int = 5) -> list[str]:
        """Up to `n` spellings of a pronunciation, likeliest first."""
        from hindi_g2p._tools.lattices.spellings import find_spellings

        return find_spellings(self._pronouncer, ipa, n)

    def normalize(self, text: str, *, foreign: Foreign | None = None) -> str:
        """The text with its numbers, symbols and abbreviations in words, and its typing mended."""
        return reader_of(self).joined(plain(text, "text"), self._policy(foreign), phones=False)

    def phonemize(
        self,
        text: str,
        *,
        notation: str | None = None,
        separator: str | None = None,
        syllables: bool | None = None,
        stress: bool | None = None,
        foreign: Foreign | None = None,
    ) -> str:
        """Running text as phones, with its punctuation and spacing."""
        reader = self._reader_for(self._styled(notation, separator, syllables, stress))
        return reader.joined(plain(text, "text"), self._policy(foreign), phones=True)

    def tokens(
        self,
        text: str,
        *,
        notation: str | None = None,
        separator: str | None = None,
        syllables: bool | None = None,
        stress: bool | None = None,
        foreign: Foreign | None = None,
    ) -> list[Token]:
        """The pieces of running text, which cover it exactly, each with its pronunciation."""
        reader = self._reader_for(self._styled(notation, separator, syllables, stress))
        return reader.tokens(plain(text, "text"), self._policy(foreign))

    def stream(
        self,
        *,
        notation: str | None = None,
        separator: str | None = None,
        syllables: bool | None = None,
        stress: bool | None = None,
        foreign: Foreign | None = None,
    ) -> Stream:
        """Reads one text that arrives in fragments: `feed` it each, and then `close` it."""
        from hindi_g2p._text.stream import Stream

        reader = self._reader_for(self._styled(notation, separator, syllables, stress))
        return Stream(reader, self._policy(foreign))

    def _styled(self, *overrides: Any) -> Transcriber:
        if overrides == _NO_OVERRIDES:
            return self._transcriber
        pairs = zip(overrides, self._style, strict=True)
        style = Style(*[own if given is None else given for given, own in pairs])
        return self._transcriber if style == self._style else self._other_transcriber(style.valid())

    def _policy(self, foreign: Foreign | None) -> Foreign:
        policy: Foreign = self._foreign if foreign is None else _checked(foreign)
        return policy

    def _speaks(self, foreign: Foreign | None) -> bool:
        return self._policy(foreign) == "speak"


def _checked(foreign: Foreign) -> Foreign:
    if foreign not in ("keep", "drop", "error", "speak") and not callable(foreign):
        raise G2PError(
            f"foreign must be 'keep', 'drop', 'error', 'speak' or a function, not {foreign!r}"
        )
    return foreign


def _lexicon_rows(source: LexiconSource) -> Iterator[tuple[str, str, str]]:
    if isinstance(source, Mapping):
        yield from ((f"lexicon entry {word!r}", word, said) for word, said in source.items())
    elif isinstance(source, str | os.PathLike):
        from hindi_g2p._tools.files.lexicons import read_lexicon

        name = os.fspath(source)
        yield from ((f"{name}:{line}", word, said) for line, word, said in read_lexicon(source))
    else:
        raise G2PError(f"a lexicon is a path or a mapping, not {type(source).__name__}")


def _new_reader(transcriber: Transcriber) -> Reader:
    from hindi_g2p._text.reader import Reader

    return Reader(transcriber)


def transcriber_of(g2p: G2P) -> Transcriber:
    """For the commands and the workbench, which need more than the public methods give."""
    return g2p._transcriber


def reader_of(g2p: G2P, style: Style | None = None) -> Reader:
    return g2p._reader_for(g2p._transcriber if style is None else g2p._styled(*style))


def policy_of(g2p: G2P) -> Foreign:
    return g2p._policy(None)
