# cython: language_level=3, annotation_typing=False
"""Writes a word's phones in a notation, with the marks asked for."""

from __future__ import annotations

from typing import NamedTuple

from hindi_g2p._engine.decoder import Pipeline
from hindi_g2p._engine.inventory import UNIT_END
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._words.pronouncer import Pronouncer

# The one notation that needs the spelling as well as the phones.
DEVANAGARI = "devanagari"
_UNIT_END_LABEL = ord(UNIT_END)


class Style(NamedTuple):
    notation: str = "ipa"
    separator: str = ""
    syllables: bool = False
    stress: bool = False

    def valid(self) -> Style:
        for name, value in zip(self._fields, self, strict=True):
            if not isinstance(value, kind := type(self._field_defaults[name])):
                raise G2PError(f"{name} must be a {kind.__name__}, not {value!r}")
        return self


def notations_of(model: Model) -> list[str]:
    return [*model.notations, DEVANAGARI] if model.knows_hindi else list(model.notations)


class Transcriber:
    def __init__(self, pronouncer: Pronouncer, style: Style, cache_size: int = 0) -> None:
        model = pronouncer.model
        if style.valid().notation not in notations_of(model):
            raise G2PError(
                f"{model.name} has no notation {quoted(style.notation)}; "
                f"choose from {', '.join(notations_of(model))}"
            )
        self.mark_roles: tuple[str, ...] = ("syllables",) if style.syllables else ()
        if style.stress:
            self.mark_roles = ("syllables", "stress")
        if self.mark_roles and style.notation == DEVANAGARI:
            raise G2PError("the notation devanagari has no marks for syllables or stress")
        for role in self.mark_roles:
            if not model.stages_for(role):
                raise G2PError(f"{model.name} has no rules for {role}")
        self.pronouncer, self.style, self.cache_size = pronouncer, style, cache_size
        self._model, self._separator = model, style.separator
        self._boundary = model.word_boundary or UNIT_END
        self._break = model.inventory.labels_of("syllable_break")
        self._stress = model.inventory.labels_of("stress")
        self._syllabify = model.pipeline_for("syllables")
        self._add_stress = model.pipeline_for("stress")
        self._spell = model.pipeline(*model.notations.get(style.notation, []))
        self._aligner = None
        if style.notation == DEVANAGARI:
            from hindi_g2p._words.alignment import Aligner

            self._aligner = Aligner(model)
        self.cache: dict[str, str] = {}
        self._cache_when_speaking: dict[str, str] = {}

    def transcribe(self, word: str, *, speak: bool = False) -> str:
        """Emptying a full cache is faster, on the whole, than tracking which word is oldest."""
        cache = self._cache_when_speaking if speak else self.cache
        written = cache.get(word)
        if written is None:
            request = self.pronouncer.request(word, speak=speak)
            cache[word] = written = self.write(request.phones, request.word)
            if len(cache) > self.cache_size:
                cache.clear()
        return written

    def write(self, phones: str, word: str) -> str:
        labels = self.marked(phones)
        if self._separator:
            return self._separator.join(self.units(labels, word))
        return self.spelled(labels, word, _UNIT_END_LABEL)

    def units(self, labels: str, word: str) -> list[str]:
        units = self.spelled(labels, word).split(UNIT_END)
        units.pop()
        return units

    def spelled(self, labels: str, word: str, omitted: int = 0) -> str:
        """The labels in the notation, with `UNIT_END` after each phone or mark unless `omitted`."""
        if self._aligner is not None:
            return self._aligner.with_viramas(word, labels) + ("" if omitted else UNIT_END)
        return self._applied(self._spell, labels, omitted)

    def unmarked(self, phones: str) -> str:
        return phones.replace(self._break, "").replace(self._stress, "")

    def marked(self, phones: str) -> str:
        """The phones with the marks that the style asks for. A lexicon's own marks stand."""
        if not self.mark_roles:
            return self.unmarked(phones)
        parts = [part.strip(self._break) for part in phones.split(self._stress or UNIT_END)]
        if self._break not in phones:
            parts = [self._applied(self._syllabify, part) for part in parts]
        else:
            parts = [part.replace(self._boundary, self._break) for part in parts]
        labels = (self._break + self._stress).join(parts).lstrip(self._break)
        if not self.style.stress:
            return labels.replace(self._stress, "")
        if len(parts) == 1:
            labels = self._applied(self._add_stress, labels)
        return labels if self.style.syllables else labels.replace(self._break, "")

    def _applied(self, pipeline: Pipeline, labels: str, omitted: int = 0) -> str:
        output = pipeline.apply(labels, omitted)
        if output is None:
            shown = self._model.inventory.show(labels)
            raise G2PError(f"the rules of {self._model.name} cannot mark or write {shown}")
        return output
