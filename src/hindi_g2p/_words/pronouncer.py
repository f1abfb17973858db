# cython: language_level=3, annotation_typing=False
"""From a word as typed to its phones: cleaning, the user's lexicon, then the model's cascade."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hindi_g2p._engine.inventory import SYMBOL_LABELS, UNIT_END
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._words import script

if TYPE_CHECKING:
    from hindi_g2p._words.latin.words import Respelling
    from hindi_g2p._words.lexicon import Entry, Lexicon

LONGEST_WORD = 256
TO_PHONES: tuple[str, ...] = ("lookup", "analysis", "search", "finish")
# A respelling says how a word sounds, so the model's own lists do not rewrite it.
AFTER_LOOKUP = TO_PHONES[1:]


class Request:
    """A word with its best `phones`, and how they were found.

    `word` is the clean word, and `repairs` says how it differs from what was typed. `labels` is
    what the stages of `roles` read. If the lexicon gives the word's phones, they are in `listed`,
    best first, and no stage applies. For a word in Latin letters, `latin` holds its respelling.
    """

    def __init__(self, word: str, labels: str, roles: tuple[str, ...], phones: str) -> None:
        self.word, self.labels, self.roles, self.phones = word, labels, roles, phones
        self.repairs: tuple[str, ...] = ()
        self.looks_different = False
        self.listed: tuple[str, ...] = ()
        self.latin: tuple[Respelling, ...] = ()


class Pronouncer:
    def __init__(self, model: Model, lexicon: Lexicon, nuktas: str = "restore") -> None:
        if nuktas not in ("restore", "typed"):
            raise G2PError(f"nuktas must be 'restore' or 'typed', not {nuktas!r}")
        self.model, self.lexicon, self.nuktas = model, lexicon, nuktas
        # The lookup stage marks each place where a sign may have been left off.
        marks = model.inventory.labels_of("open_nukta") if nuktas == "typed" else ""
        self._ignored_marks = dict.fromkeys(map(ord, marks))
        self._restoring = Pronouncer(model, lexicon) if marks else self
        self._lookup = model.pipeline_for("lookup")
        self._cascade = model.pipeline_for(*TO_PHONES)
        self._after_lookup = model.pipeline_for(*AFTER_LOOKUP)
        self._first_stage = model.pipeline(f"stage/{model.stages[0].name}")
        self._boundary = model.word_boundary

    def request(self, word: str, *, speak: bool = False) -> Request:
        """Raises G2PError if the word cannot be pronounced. With `speak`, it may be Latin."""
        if len(word) > LONGEST_WORD:
            raise G2PError(
                f"cannot pronounce {quoted(word)}: it has {len(word):,} characters, and a word "
                f"may have at most {LONGEST_WORD}"
            )
        # The cascade accepts only clean words, so most words need no cleaning.
        found = self._pronounced(word, speak=speak)
        if found is None:
            from hindi_g2p._words.cleaning import changes_the_look, clean

            cleaned, repairs = clean(word, strict=False, is_clean=self._is_clean)
            found = self._pronounced(cleaned, speak=speak) if cleaned != word else None
            if found is None and speak and self.model.knows_hindi:
                found = self._from_latin(cleaned)
            if found is None:
                self.labels(clean(word).word, "-", word)
                raise self._no_path(word)
            found.repairs, found.looks_different = repairs, changes_the_look(repairs)
        return found

    def respelled(self, respelling: str) -> Request:
        """For words that a grammar wrote. Without marks they are read as typed words are."""
        word = script.pattern("respelling_mark").sub("", respelling).replace(" ", "-")
        if len(word) == len(respelling):
            return self._restoring._pronounced(word, speak=False) or self._restoring.request(word)
        labels = self.labels("+".join(respelling.replace("+", " ").split()), "+", respelling)
        return Request(word, labels, AFTER_LOOKUP, self._respelled_phones(labels, word))

    def labels(self, cleaned: str, joiner: str, typed: str) -> str:
        """The word with a boundary for each joiner, if the model can read it."""
        if not cleaned:
            raise G2PError(f"cannot pronounce {quoted(typed)}: there is no word in it")
        index = self.refused_at(cleaned, joiner)
        if index >= 0:
            from hindi_g2p._words.cleaning import refusal

            raise refusal(typed, cleaned, index).error()
        return cleaned.replace(joiner, self._boundary or joiner)

    def refused_at(self, word: str, joiner: str) -> int:
        """The index of the first character that cannot stand where it does, or -1."""
        for index, character in enumerate(word):
            if character > UNIT_END and ord(character) in SYMBOL_LABELS:
                return index
        refused = self._first_stage.refused_at(word.replace(joiner, self._boundary or joiner))
        return min(refused, len(word) - 1)

    def _is_clean(self, word: str) -> bool:
        return self.model.knows_hindi and self._first_stage.apply(word) is not None

    def _pronounced(self, word: str, *, speak: bool) -> Request | None:
        entries = self.lexicon.get(word)
        if entries:
            return self._from_entries(word, entries)
        labels = word
        if "-" in word:
            for part in word.split("-"):
                if part in self.lexicon:
                    return self._part_by_part(word, speak=speak)
            labels = word.replace("-", self._boundary or "-")
        if self._boundary and self._boundary in word:
            return None
        if self._ignored_marks:
            return self._as_typed(word, labels)
        phones = self._cascade.apply(labels)
        return None if phones is None else Request(word, labels, TO_PHONES, phones)

    def _as_typed(self, word: str, labels: str) -> Request | None:
        marked = self._lookup.apply(labels)
        if marked is None:
            return None
        labels = marked.translate(self._ignored_marks)
        return Request(word, labels, AFTER_LOOKUP, self._respelled_phones(labels, word))

    def _from_entries(self, word: str, entries: tuple[Entry, ...]) -> Request:
        readings = [
            self._respelled_phones(labels, word) if is_respelling else labels
            for labels, is_respelling in entries
        ]
        if len(entries) == 1 and entries[0].is_respelling:
            return Request(word, entries[0].labels, AFTER_LOOKUP, readings[0])
        return _listed(word, readings)

    def _part_by_part(self, word: str, *, speak: bool) -> Request | None:
        if not all(word.split("-")):
            return None
        parts = [self.request(part, speak=speak) for part in word.split("-")]
        phones = self._boundary.join([part.phones for part in parts])
        return _listed("-".join([part.word for part in parts]), [phones])

    def _from_latin(self, word: str) -> Request | None:
        from hindi_g2p._words.latin.respeller import respellings

        if word.istitle() and word.lower() in self.lexicon:
            return self._pronounced(word.lower(), speak=True)
        best = tuple(respellings(word, 1))
        if not best:
            return self._part_by_part(word, speak=True) if "-" in word else None
        found = self.respelled(best[0].text)
        found.latin = best
        return found

    def _respelled_phones(self, labels: str, word: str) -> str:
        phones = self._after_lookup.apply(labels)
        if phones is None:
            raise self._no_path(word)
        return phones

    def _no_path(self, word: str) -> G2PError:
        return G2PError(f"the rules of {self.model.name} leave no path for {quoted(word)}")


def _listed(word: str, readings: list[str]) -> Request:
    request = Request(word, "", (), readings[0])
    request.listed = tuple(dict.fromkeys(readings))
    return request
