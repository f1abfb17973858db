"""Turns a mapping and its rules into transducers.

A word is read one step at a time. At each step the best-fitting rule fires and uses up the
characters from its first action to its last; the rest of its pattern is only context.
"""

from collections.abc import Iterable, Sequence

from hindi_g2p._engine.inventory import SYMBOL_LABELS, Symbol
from hindi_g2p._engine.openfst import accept, pynini
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.rule_files.parsing import EDGE, RIGHT_TO_LEFT, Action, Character, Phones, Rule

Fst = pynini.Fst
BOUNDARY = "+"
_NO_RULE = "(mapping)"


class RuleSystem:
    """`known` are symbols whose labels are already fixed. `symbols` are those that it adds."""

    def __init__(
        self,
        characters: Sequence[Character],
        rules: Sequence[Rule],
        direction: str,
        known: Iterable[Symbol] = (),
    ) -> None:
        self._characters = {character.text: character for character in characters}
        self._rules, self._right_to_left = rules, direction == RIGHT_TO_LEFT
        self._phones = {symbol.name: symbol.label for symbol in known}
        self._next_label = max(map(ord, self._phones.values()), default=SYMBOL_LABELS[0] - 1) + 1
        self.symbols: list[Symbol] = []
        if BOUNDARY not in self._phones:
            self._phones[BOUNDARY] = self._new(BOUNDARY, "marker", "boundary", "word_boundary")
        self.boundary = self._phones[BOUNDARY]
        self._labels = {
            text: text if len(text) == 1 else self._new(text, "marker") for text in self._characters
        }
        names = [f"(line {rule.line})" for rule in rules] + [_NO_RULE]
        self._marks = [self._new(name, "marker") for name in names]
        for character in characters:
            self.phone_labels(character.phones)
        for action in (action for rule in rules for action in rule.actions.values()):
            self.phone_labels(action.before + (action.replacement or ()) + action.after)

    def phone_labels(self, phones: Phones) -> str:
        for phone in phones:
            if phone not in self._phones:
                self._phones[phone] = self._new(phone, "phone")
        return "".join(self._phones[phone] for phone in phones)

    def characters(self) -> Fst:
        """Divides the text into the mapping's characters, the longest first."""
        letters = any_of(sorted({letter for text in self._characters for letter in text}))
        anything = (letters | any_of([*self._labels.values(), self.boundary])).star.optimize()
        word = letters.plus
        result = word + (accept(self.boundary) + word).star
        for length in sorted({len(text) for text in self._characters} - {1}, reverse=True):
            joined = mapping(
                (text, label) for text, label in self._labels.items() if len(text) == length
            )
            result = (result @ pynini.cdrewrite(joined, "", "", anything)).optimize()
        return result @ self.words(any_of(self._labels.values()).plus)

    def choices(self) -> Fst:
        """Writes before each step the rule that fires there."""
        edge, marks = accept(self.boundary), any_of(self._marks)
        anything = (any_of(self._labels.values()) | edge | marks).star.optimize()
        steps = [
            accept(mark) + self._pattern(self._parts(rule)[1], "") for rule, mark in self._marked()
        ]
        steps.append(accept(self._marks[-1]) + any_of(self._labels.values()))
        allowed = (edge + pynini.union(*steps).plus + edge).optimize()
        for index, (rule, mark) in enumerate(self._marked()):
            left, span, right = self._parts(rule)
            before = (anything + self._pattern(left, marks.ques)).optimize()
            after = (self._pattern(span + right, marks.ques) + anything).optimize()
            worse = any_of(self._marks[index + 1 :])
            for unwanted in (
                before + worse + after,
                pynini.difference(anything, before) + accept(mark) + anything,
                anything + accept(mark) + pynini.difference(anything, after),
            ):
                allowed = pynini.difference(allowed, unwanted.optimize()).optimize()
        deleted = pynini.cross(edge, "")
        letter = any_of(self._labels.values())
        marked = (allowed @ (deleted + (letter | marks).star + deleted)).project("output")
        word = (letter | pynini.cross("", marks)).star @ marked.optimize()
        return self.words(pynini.reverse(word) if self._right_to_left else word)

    def actions(self) -> Fst:
        """Does what each rule says."""
        kept = self._written(frozenset(self._characters), Action())
        steps = [self._step(self._marks[-1], kept)]
        for rule, mark in self._marked():
            written = accept("")
            for index in range(min(rule.actions), max(rule.actions) + 1):
                written += self._written(rule.slots[index], rule.actions.get(index, Action()))
            steps.append(self._step(mark, written))
        return self.words(pynini.union(*steps).plus)

    def words(self, word: Fst) -> Fst:
        return (word + (accept(self.boundary) + word).star).optimize()

    def _step(self, mark: str, written: Fst) -> Fst:
        unmark = pynini.cross(accept(mark), "")
        return written + unmark if self._right_to_left else unmark + written

    def _written(self, slot: frozenset[str], action: Action) -> Fst:
        def phones(text: str) -> str:
            own = (
                self._characters[text].phones if action.replacement is None else action.replacement
            )
            return self.phone_labels(action.before + own + action.after)

        return mapping((self._labels[text], phones(text)) for text in sorted(slot))

    def _marked(self) -> Iterable[tuple[Rule, str]]:
        return zip(self._rules, self._marks[:-1], strict=True)

    def _parts(self, rule: Rule) -> list[tuple[frozenset[str], ...]]:
        """The context already read, the characters used up, and the context still to come."""
        first, end = min(rule.actions), max(rule.actions) + 1
        parts = [rule.slots[:first], rule.slots[first:end], rule.slots[end:]]
        return [part[::-1] for part in parts[::-1]] if self._right_to_left else parts

    def _pattern(self, slots: Sequence[frozenset[str]], between: Fst | str) -> Fst:
        pattern = accept("")
        for index, slot in enumerate(slots):
            labels = (
                self.boundary if text == EDGE else self._labels[text] for text in sorted(slot)
            )
            pattern += (between if index else accept("")) + any_of(labels)
        return pattern

    def _new(self, name: str, *classes: str) -> str:
        if self._next_label not in SYMBOL_LABELS:
            raise G2PError(f"a model can have at most {len(SYMBOL_LABELS)} rules and phonemes")
        self.symbols.append(Symbol(chr(self._next_label), name, classes))
        self._next_label += 1
        return self.symbols[-1].label


def mapping(pairs: Iterable[tuple[str, str]]) -> Fst:
    escaped = [(pynini.escape(left), pynini.escape(right)) for left, right in pairs]
    return pynini.string_map(escaped, input_token_type="utf8", output_token_type="utf8").optimize()


def any_of(strings: Iterable[str]) -> Fst:
    return mapping((string, string) for string in strings)
