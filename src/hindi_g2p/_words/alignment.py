"""Lines a word's letters up with its phones, to tell which inherent schwas are spoken."""

import functools

from hindi_g2p._engine.edits import alignment
from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, quoted

# The costs of an alignment's steps.
_SILENT_SCHWA, _LIKE_FOR_LIKE, _GAP, _UNLIKE = 1, 6, 10, 90


class Aligner:
    def __init__(self, model: Model) -> None:
        if not model.knows_hindi:
            raise G2PError(f"the model {model.name} does not say where inherent schwas are")
        self._slots = model.pipeline("schwa_slots")
        self._spelled = model.pipeline("spelled_phones")
        self._boundary = model.word_boundary
        self._inherent = model.inventory.labels_of("inherent")
        self._vowels = model.inventory.labels_of("vowel")
        self._phones = self._vowels + model.inventory.labels_of("consonant")
        self._nasal_signs = model.inventory.labels_of("nasal_sign")
        self._nasals = model.inventory.labels_of("nasal")
        self._cost = functools.cache(self._step_cost)

    def spelled(self, word: str) -> str:
        """The word's letters as phones, with a marker for each inherent schwa."""
        spelled = self._spelled.apply(word.replace("-", self._boundary))
        if spelled is None:
            raise G2PError(f"{quoted(word)} is not a Devanagari word, so it has no schwas to mark")
        return spelled

    def spoken_schwas(self, word: str, phones: str) -> list[str]:
        """For each inherent schwa, the vowel that it is said as, or "" if it is silent."""
        letters = self.spelled(word)
        places = zip(letters, self.align(letters, phones), strict=True)
        return ["" if at is None else phones[at] for each, at in places if each == self._inherent]

    def align(self, letters: str, phones: str) -> list[int | None]:
        """For each label that `spelled` gave, the index of its phone, or None if it is silent."""
        said = [at for at, label in enumerate(phones) if label in self._phones]
        pairs = alignment(letters, [phones[at] for at in said], self._cost)
        indices = iter(said)
        places = [(letter, next(indices) if phone else None) for letter, phone in pairs]
        return [at for letter, at in places if letter]

    def with_viramas(self, word: str, phones: str) -> str:
        """The word as written, with a virama on each silent schwa."""
        spoken = self.spoken_schwas(word, phones)
        slotted = self._slots.rewrite(word.replace("-", self._boundary))
        first, *rest = slotted.replace(self._boundary, "-").split(self._inherent)
        return first + "".join(
            piece[1:] if vowel else piece for piece, vowel in zip(rest, spoken, strict=True)
        )

    def _step_cost(self, letter: str, phone: str) -> int:
        vowels, may_be_silent = self._vowels, self._inherent + self._nasal_signs
        if not letter or not phone:
            return _SILENT_SCHWA if letter and letter in may_be_silent else _GAP
        if letter == phone or (letter in self._nasal_signs and phone in self._nasals):
            return 0
        if letter == self._inherent:
            return 0 if phone in vowels else _UNLIKE
        return _LIKE_FOR_LIKE if (letter in vowels) == (phone in vowels) else _UNLIKE
