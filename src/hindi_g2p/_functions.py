"""The module-level calls. Each is the method of that name on a shared `G2P`."""

from __future__ import annotations

import functools
import os
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

from hindi_g2p._engine.locate import file_version, model_names
from hindi_g2p._g2p import G2P, LexiconSource, ModelSource

if TYPE_CHECKING:
    from hindi_g2p._text.token import Foreign, Token
    from hindi_g2p._tools.lattices.explanation import Explanation
    from hindi_g2p._tools.lattices.lattice import Lattice
    from hindi_g2p._words.pronunciation import Pronunciation

_CONVERTERS_KEPT = 16
_SETTINGS = ("nuktas", "notation", "separator", "syllables", "stress")


def _create(model: Any, lexicon: Any, *settings: Any) -> G2P:
    return G2P(model, lexicon=lexicon, **dict(zip(_SETTINGS, settings, strict=False)))


@functools.lru_cache(_CONVERTERS_KEPT)
def _kept(file_versions: Hashable, *settings: Any) -> G2P:
    return _create(*settings)


def shared_converter(model: ModelSource, lexicon: LexiconSource, *settings: Any) -> G2P:
    """A converter is kept until its model's file or its lexicon's file changes."""
    try:
        if lexicon is None and isinstance(model, str) and model in model_names():
            return _kept(None, model, None, *settings)
        if lexicon is None or isinstance(lexicon, str | os.PathLike):
            files = [os.path.abspath(path) for path in (model, lexicon) if path is not None]
            versions = tuple((path, file_version(path)) for path in files)
            sources: tuple[Any, ...] = model, lexicon
            return _kept(versions, *sources, *settings)
    except TypeError:
        pass  # A setting cannot be a cache key, so let G2P say what is wrong with it.
    return _create(model, lexicon, *settings)


def transduce(
    word: str,
    *,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
    notation: str = "ipa",
    separator: str = "",
    syllables: bool = False,
    stress: bool = False,
    foreign: Foreign = "keep",
) -> str:
    """The word's best pronunciation: `transduce("नमकीन")` is `'nəmkiːn'`."""
    converter = shared_converter(model, lexicon, nuktas, notation, separator, syllables, stress)
    return converter.transduce(word, foreign=foreign)


def alternatives(
    word: str,
    n: int = 5,
    *,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
    notation: str = "ipa",
    separator: str = "",
    syllables: bool = False,
    stress: bool = False,
    foreign: Foreign = "keep",
) -> list[Pronunciation]:
    """Up to `n` distinct pronunciations, best first, with costs and probabilities."""
    converter = shared_converter(model, lexicon, nuktas, notation, separator, syllables, stress)
    return converter.alternatives(word, n, foreign=foreign)


def lattice(
    word: str,
    *,
    after: str | None = None,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
    foreign: Foreign = "keep",
) -> Lattice:
    """Every path that the search chooses among, or those left after the rule `after`."""
    return shared_converter(model, lexicon, nuktas).lattice(word, after=after, foreign=foreign)


def explain(
    word: str,
    *,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
    notation: str = "ipa",
    separator: str = "",
    syllables: bool = False,
    stress: bool = False,
    foreign: Foreign = "keep",
) -> Explanation:
    """The winning path, rule by rule. It prints as a table."""
    converter = shared_converter(model, lexicon, nuktas, notation, separator, syllables, stress)
    return converter.explain(word, foreign=foreign)


def spellings(
    ipa: str,
    n: int = 5,
    *,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
) -> list[str]:
    """Up to `n` spellings of a pronunciation, likeliest first."""
    return shared_converter(model, lexicon, nuktas).spellings(ipa, n)


def normalize(
    text: str,
    *,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
    foreign: Foreign = "keep",
) -> str:
    """The text with its numbers, symbols and abbreviations in words, and its typing mended."""
    return shared_converter(model, lexicon, nuktas).normalize(text, foreign=foreign)


def phonemize(
    text: str,
    *,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
    notation: str = "ipa",
    separator: str = "",
    syllables: bool = False,
    stress: bool = False,
    foreign: Foreign = "keep",
) -> str:
    """Running text as phones, with its punctuation and spacing."""
    converter = shared_converter(model, lexicon, nuktas, notation, separator, syllables, stress)
    return converter.phonemize(text, foreign=foreign)


def tokens(
    text: str,
    *,
    model: ModelSource = "default",
    lexicon: LexiconSource = None,
    nuktas: str = "restore",
    notation: str = "ipa",
    separator: str = "",
    syllables: bool = False,
    stress: bool = False,
    foreign: Foreign = "keep",
) -> list[Token]:
    """The pieces of running text, which cover it exactly, each with its pronunciation."""
    converter = shared_converter(model, lexicon, nuktas, notation, separator, syllables, stress)
    return converter.tokens(text, foreign=foreign)
