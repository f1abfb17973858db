"""Turns a lexicon's row into a lattice whose right paths are known.

The costs matter most for words that the model's stems do not cover, so each word is also shown
as if no row had settled its nuktas, nasals and schwas.
"""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import NamedTuple

from hindi_g2p._engine.model import Model
from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._tools.lattices.paths import only, outputs
from hindi_g2p._tools.training.gold import WEAK_SCHWA, GoldRow, PhoneDistance

# Takes a line of the training's log.
Notify = Callable[[str], None]
# Given a task's name and size, it gives a function to call after each step of that task.
Progress = Callable[[str, int | None], AbstractContextManager[Callable[[], object]]]

# A row may differ from its nearest path by a final schwa and a detail or two.
_FARTHEST = 1.4
_LARGEST_LATTICE = 120
# The weight of a word with a candrabindu, retyped with an anusvara.
_INFORMAL_WEIGHT = 0.15


class Example(NamedTuple):
    word: str
    paths: tuple[str, ...]
    right: tuple[bool, ...]
    weight: float


class ExampleMaker:
    def __init__(self, model: Model) -> None:
        (stage,) = (stage for stage in model.stages if stage.costs)
        self._choices = model.fst(f"stage/{stage.name}")
        self._analysis = model.pipeline_for("lookup", "analysis")
        self._finish = model.pipeline_for("finish")
        self._monophthongs = model.pipeline("monophthongs")
        self._informal = model.pipeline("informal_spelling")
        self._reopened = model.pipeline("reopened_choices")
        self._reopened_nuktas = model.pipeline("reopened_nuktas")
        self._boundary = model.word_boundary
        self._distance = PhoneDistance(model)
        labels_of = model.inventory.labels_of
        self._without_nasals = str.maketrans("", "", labels_of("nasal_sign"))
        two_readings = labels_of("two_readings")
        self._without_open_marks = str.maketrans("", "", labels_of("open_nukta") + two_readings)
        self._two_readings = set(two_readings)
        self._consonants = set(labels_of("consonant"))

    def examples(self, row: GoldRow, *, schwas_only: bool) -> list[Example]:
        """For the schwas and nasals of a row."""
        analysed = self._analysed(row.word).translate(self._without_open_marks)
        unlisted = self._reopened.rewrite(analysed)
        informal = self._informal.rewrite(unlisted)
        # If the word has no candrabindu, any in its analysis came from a stem's row.
        is_informal = self._informal.apply(row.word) == row.word
        weights = {informal if is_informal else unlisted: 1.0}
        if self._boundary in analysed:
            weights[analysed] = 1.0
        if not schwas_only:
            weights.setdefault(informal, _INFORMAL_WEIGHT)
        made = (
            self._example(row, form, weight, schwas_only=schwas_only)
            for form, weight in weights.items()
        )
        if examples := [example for example in made if example]:
            return examples
        raise G2PError(f"no path of {quoted(row.word)} is near {quoted(row.ipa)}")

    def nukta_example(self, word: str, said: str = "") -> Example | None:
        """For a word's nuktas, which are those of the phones `said`.

        Without those, they are the nuktas that it is typed with or that its stem's row gives it.
        """
        analysed = self._analysed(word)
        known = analysed.translate(self._without_open_marks)
        reopened = self._reopened_nuktas.rewrite(analysed)
        if reopened == known or not self._two_readings.isdisjoint(analysed):
            return None
        paths = self._paths(reopened)
        if not paths:
            return None
        if said:
            best = min(paths, key=lambda path: self._distance_from(said, path))
        else:
            best = self._paths(known)[0]
        wanted = self._consonants_of(best)
        right = tuple(self._consonants_of(path) == wanted for path in paths)
        return Example(word, tuple(paths), right, 1.0) if any(right) else None

    def _analysed(self, word: str) -> str:
        return self._analysis.rewrite(word.replace("-", self._boundary))

    def _paths(self, analysed: str) -> list[str]:
        lattice = outputs(only(analysed), self._choices)
        if not 0 < lattice.num_states() <= _LARGEST_LATTICE:
            return []
        return sorted(set(lattice.paths(output_token_type="utf8").ostrings()))

    def _consonants_of(self, path: str) -> list[str]:
        return [label for label in path if label in self._consonants]

    def _distance_from(self, said: str, path: str) -> float:
        """Dictionaries differ on whether they write a diphthong."""
        plain = self._monophthongs.rewrite
        wanted = WEAK_SCHWA.join(map(plain, said.split(WEAK_SCHWA)))
        return self._distance(wanted, plain(self._finish.rewrite(path)))

    def _example(
        self, row: GoldRow, form: str, weight: float, *, schwas_only: bool
    ) -> Example | None:
        paths = self._paths(form)
        distances = [self._distance_from(row.labels, path) for path in paths]
        if not paths or (nearest := min(distances)) > _FARTHEST:
            return None
        seen = [path.translate(self._without_nasals) if schwas_only else path for path in paths]
        best = {path for path, distance in zip(seen, distances, strict=True) if distance == nearest}
        return Example(row.word, tuple(paths), tuple(path in best for path in seen), weight)
