"""Lines a word's letters up with its phones, to tell which inherent schwas are spoken."""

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

    def spelled(self, word: str) -> str:
        """The word's letters as phones, with a marker for each inherent schwa."""
        spelled = self._spelled.apply(word.replace("-", self._boundary))
        if spelled is None:
            raise G2PError(f"{quoted(word)} is not a Devanagari word, so it has no schwas to mark")
        return spelled

    def has_schwa(self, letters: str) -> bool:
        return self._inherent in self.spelled(letters)

    def spoken_schwas(self, word: str, phones: str) -> list[str]:
        """For each inherent schwa, the vowel that it is said as, or "" if it is silent."""
        letters = self.spelled(word)
        places = zip(letters, self.align(letters, phones), strict=True)
        return ["" if at is None else phones[at] for each, at in places if each == self._inherent]

    def align(self, letters: str, phones: str) -> list[int | None]:
        """For each label that `spelled` gave, the index of its phone, or None if it is silent."""
        said = [at for at, label in enumerate(phones) if label in self._phones]
        # costs[i][j] is that of aligning the first i letters with the first j phones.
        costs = [[_GAP * j for j in range(len(said) + 1)]]
        for letter in letters:
            above, skip = costs[-1], self._skip(letter)
            row = [above[0] + skip]
            for j, at in enumerate(said):
                paired = above[j] + self._swap(letter, phones[at])
                row.append(min(paired, above[j + 1] + skip, row[j] + _GAP))
            costs.append(row)
        places: list[int | None] = [None] * len(letters)
        i, j = len(letters), len(said)
        while i and j:
            if costs[i][j] == costs[i - 1][j - 1] + self._swap(letters[i - 1], phones[said[j - 1]]):
                i, j = i - 1, j - 1
                places[i] = said[j]
            elif costs[i][j] == costs[i - 1][j] + self._skip(letters[i - 1]):
                i -= 1
            else:
                j -= 1
        return places

    def with_viramas(self, word: str, phones: str) -> str:
        """The word as written, with a virama on each silent schwa."""
        spoken = self.spoken_schwas(word, phones)
        slotted = str(self._slots.apply(word.replace("-", self._boundary)))
        first, *rest = slotted.replace(self._boundary, "-").split(self._inherent)
        return first + "".join(
            piece[1:] if vowel else piece for piece, vowel in zip(rest, spoken, strict=True)
        )

    def _skip(self, letter: str) -> int:
        return _SILENT_SCHWA if letter == self._inherent or letter in self._nasal_signs else _GAP

    def _swap(self, letter: str, phone: str) -> int:
        vowels = self._vowels
        if letter == phone or (letter in self._nasal_signs and phone in self._nasals):
            return 0
        if letter == self._inherent:
            return 0 if phone in vowels else _UNLIKE
        return _LIKE_FOR_LIKE if (letter in vowels) == (phone in vowels) else _UNLIKE
