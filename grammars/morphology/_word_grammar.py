"""A compositional morphology, for the compounds and inflections that no list holds.

    word = prefix* member+ suffix* ending?

It works on letters, and labels each boundary with its grounds. The cheapest analysis goes on, and
the learned costs then decide how far each kind of boundary counts.
"""

from collections.abc import Iterable

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    FOUND_BOUNDARY,
    LETTER,
    NOTHING,
    SYMBOL,
    WORD_BOUNDARY,
    any_text,
    change,
    forbid,
    sequence,
    text,
    without,
)
from grammars.morphology._affixes import read_endings, read_prefixes, read_suffixes
from grammars.morphology._network import Network
from grammars.morphology._respelling import Respeller, Slot, align
from grammars.morphology._shapes import CONSONANT, SHAPES, SHORTENED, VOWEL, is_short, shapes
from grammars.morphology._stems import Stem
from grammars.morphology._unknown_stems import any_syllable, echo, half_letters
from grammars.orthography._script import letters_of
from grammars.orthography._words import VIRAMA
from grammars.phonology.izafat import IZAFAT, LINKING_VOWELS

# Fewer and better-known pieces win.
STEM_COST = 4.0
WHOLE_WORD_COST = 3.5
# A verb is seldom bare, so a noun that is spelled alike comes first.
BARE_VERB_COST = 0.25
# A stem that is whole comes before one that has lost its vowel: हंसों is of हंस, not हंसी.
SHORTENED_COST = 0.125
ACRONYM_COST = 5.25
ECHO_COST = 6.0
LONG_PREFIX_COST = 2.75
SHORT_PREFIX_COST = 4.25
ELEMENT_COST = 2.5
SUFFIX_COST = 3.25
ENDING_COST = 1.0
VERB_ENDING_COST = 0.5
# Cheaper than the same ending of a native noun, before which a stem may change its shape.
LOAN_PLURAL_COST = 0.5
# A plural ending is seldom an accident, so finding one on an unknown stem is a gain.
PLURAL_COST = -2.5
UNKNOWN_STEM_COST = 8.0
UNKNOWN_SYLLABLE_COST = 3.0

PLURALS = ("ें", "ों", "ियाँ", "ियों")
LIKELY_SUFFIXES = ("पन", "पना", "तम", "मय", "कृत", "मेंट", "फ़ुल", "नेस", "शिप")
VERB_ENDINGS = ("ना", "नी", "ने", "ता", "ती", "तीं", "ते", "कर", "नेवाला", "नेवाली", "नेवाले")
# The kinds of stem that may stand after another member of a compound.
LATER_KINDS = ("noun", "loan", "first")
NOMINAL_KINDS = ("noun", "loan", "name")

ENGLISH_PLURALS = {CONSONANT: VIRAMA + "स", VOWEL: "ज़"}
_ANY = (LETTER | SYMBOL).star.optimize()


def _costing(cost: float, piece: Fst = NOTHING) -> Fst:
    return pynutil.add_weight(piece, cost)


class WordGrammar:
    """With `respell` off it only divides words, and knows neither names nor English endings."""

    def __init__(self, *, respell: bool) -> None:
        self._respeller, self._network = Respeller(respell=respell), Network()
        self._then = self._network.then
        self._is_full = respell

    def compile(self, stems: Iterable[Stem], letter_names: Iterable[str] = ()) -> Fst:
        then = self._then
        listed = self._stem_classes(stems)
        first_prefix, later_prefix = self._prefixes("after a first prefix"), self._prefixes("later")
        # The cost stands on its first letter, so that all such paths merge.
        syllable = _costing(UNKNOWN_SYLLABLE_COST) + any_syllable()
        unknown = _costing(UNKNOWN_STEM_COST) + syllable + syllable.plus
        # One syllable is no stem, but every word needs some analysis.
        unanalysed = _costing(UNKNOWN_STEM_COST) + pynini.union(
            syllable + then("end"),
            half_letters() + _costing(UNKNOWN_SYLLABLE_COST) + then("end"),
            syllable + half_letters() + _costing(UNKNOWN_SYLLABLE_COST) + then("end"),
        )
        small_pieces = [
            first_prefix,
            (unknown + then("after an unknown first stem")).optimize(),
            unanalysed.optimize(),
            echo() + _costing(ECHO_COST) + then("after an echo"),
            self._if_full(self._acronym(letter_names)),
            self._if_full(
                sequence("rarer_formal") + any_syllable() + _costing(WHOLE_WORD_COST) + then("end")
            ),
        ]
        verb_ending = self._endings("verb", "+ending", VERB_ENDING_COST)
        linking = IZAFAT + any_text(LINKING_VOWELS)
        classes = {
            "word": pynini.union(listed["first"], *small_pieces),
            "later": listed["later"] | later_prefix,
            "after a known stem": then("later") | listed["later and short"],
            "after a first prefix": then("later") | listed["verb"],
            "guessed stem": (unknown + then("after an unknown stem")).optimize(),
            "after an unknown first stem": pynini.union(
                then("after an unknown stem"), change("", "+guess") + then("later")
            ),
            "after an unknown stem": self._after_unknown_stem(),
            "after an echo": pynini.union(
                then(f"tail {CONSONANT}"), verb_ending, text("ा") + verb_ending
            ).optimize(),
            "end": self._if_full(linking).star + (then("done") | (WORD_BOUNDARY + then("word"))),
            **self._tails(),
            **self._after_stems(),
        }
        # A half letter joins only a consonant.
        half, vowel = (letters_of(kind) | letters_of("syllable") for kind in ("virama", "vowel"))
        joinable = forbid(half + FOUND_BOUNDARY + vowel)
        words: Fst = self._network.compile(classes, "word", "done", joinable).rmepsilon()
        return words

    def _stem_classes(self, stems: Iterable[Stem]) -> dict[str, Fst]:
        """The stems that may begin a word, those that may follow another, and the verbs."""
        strings: dict[str, list[str]] = {
            place: [] for place in ("first", "later", "later and short", "verb")
        }
        for stem in stems:
            slots, is_compound = stem.slots, "+" in stem.readings[0]
            if is_compound and "loan" in stem.kinds:
                slots = tuple(Slot("", "+loan") if slot.said == "+" else slot for slot in slots)
            needs_known_partner = self._is_full and is_short(stem)
            for form, shape in shapes(slots):
                spellings = self._respeller.strings(form)
                for kind in stem.kinds:
                    if shape == SHORTENED and kind not in NOMINAL_KINDS:
                        continue
                    short = "short " if needs_known_partner and kind in NOMINAL_KINDS else ""
                    tag = self._tag(f"{short}{kind} {shape}")
                    tagged = [spelling + tag for spelling in spellings]
                    strings["first"] += tagged
                    if kind == "verb":
                        strings["verb"] += tagged
                    elif kind in LATER_KINDS and not is_compound:
                        strings["later and short" if short else "later"] += tagged
        return {place: self._respeller.transducer(each) for place, each in strings.items()}

    def _if_full(self, pieces: Fst) -> Fst:
        return pieces if self._is_full else Fst()

    def _tag(self, name: str) -> str:
        return self._respeller.inserted(self._network.label(name))

    def _listed(self, forms: Iterable[str]) -> Fst:
        strings = [string for form in forms for string in self._respeller.strings(align(form))]
        return self._respeller.transducer(strings)

    def _endings(self, host: str, boundary: str, cost: float) -> Fst:
        endings = _costing(cost, self._listed(read_endings(host)))
        return change("", boundary) + endings + self._then("end")

    def _suffixes(self, kind: str, boundary: str, cost: float, following: str) -> Fst:
        strings = [
            string + self._tag(f"{following} {shape}")
            for suffix in read_suffixes(kind)
            for form, shape in shapes(align(suffix))
            for string in self._respeller.strings(form)
            if string
        ]
        return change("", boundary) + _costing(cost, self._respeller.transducer(strings))

    def _prefixes(self, following: str) -> Fst:
        """A short prefix needs a known stem after it, so निपटाना keeps its नि."""
        long = _costing(LONG_PREFIX_COST, self._listed(read_prefixes("long")))
        short = _costing(SHORT_PREFIX_COST, self._listed(read_prefixes("middling", "short")))
        return pynini.union(
            long + change("", "+prefix") + self._then(following),
            long + change("", "+guess") + self._then("guessed stem"),
            short + change("", "+prefix?") + self._then(following),
        ).optimize()

    def _acronym(self, letter_names: Iterable[str]) -> Fst:
        """Two letter names or more, each said as a word of its own: आर+एस+एस."""
        name = self._listed(letter_names)
        names = name + (change("", "+") + name).plus
        plural = change("", "+loan") + text("ों") | change("", "+") + text("ओं")
        return (names + plural.ques + _costing(ACRONYM_COST) + self._then("end")).optimize()

    def _fitted(self, shape: str, pieces: Fst, *, is_verb: bool = False) -> Fst:
        """Those pieces that can follow the shape, or the word's end if that can.

        Only a verb takes ा or े where it has no vowel to replace, so धड़कने is no form of धड़कन.
        """
        signs = letters_of("vowel_sign")
        if shape == SHORTENED:
            return (signs + _ANY) @ pieces
        fitting = (letters_of("consonant") | letters_of("vowel")) + _ANY
        if shape == CONSONANT:
            fitting |= signs + _ANY if is_verb else without(signs + _ANY, any_text("ाे"))
        return (fitting @ pieces) | _costing(BARE_VERB_COST if is_verb else 0) + self._then("end")

    def _tails(self) -> dict[str, Fst]:
        """What follows a noun: up to two suffixes or name elements, then an ending."""
        ending = self._endings("nominal", "+ending", ENDING_COST)
        tails = {
            "ending": ending,
            "last suffix": self._suffixes("native", "+suffix", SUFFIX_COST, "ending") | ending,
            "tail": pynini.union(
                self._suffixes("native", "+suffix", SUFFIX_COST, "last suffix"),
                self._suffixes("element", "+element", ELEMENT_COST, "last suffix"),
                ending,
            ),
            "loan tail": self._loan_tail(),
        }
        return {
            f"{name} {shape}": self._fitted(shape, pieces).optimize()
            for name, pieces in tails.items()
            for shape in SHAPES
        }

    def _loan_tail(self) -> Fst:
        if not self._is_full:
            return self._suffixes("loan", "+loan", SUFFIX_COST, "ending")
        return pynini.union(
            self._suffixes("loan", "+loan", SUFFIX_COST, "ending"),
            self._suffixes("foreign", "+loan", ELEMENT_COST, "ending"),
            self._suffixes("english", "+loan", SUFFIX_COST, "ending"),
            change("", "+loan")
            + _costing(LOAN_PLURAL_COST, self._listed(PLURALS))
            + self._then("end"),
        )

    def _after_stems(self) -> dict[str, Fst]:
        classes: dict[str, Fst] = {}
        for shape in SHAPES:
            cost = STEM_COST + SHORTENED_COST if shape == SHORTENED else STEM_COST
            for kind, pieces in self._after(shape).items():
                classes[f"{kind} {shape}"] = _costing(cost, pieces).optimize()
        return classes

    def _after(self, shape: str) -> dict[str, Fst]:
        """What may follow each kind of stem that has the shape."""
        then = self._then
        native, foreign = then(f"tail {shape}"), then(f"loan tail {shape}")
        stem = loan = guess = plural = Fst()
        if shape != SHORTENED:
            stem, loan = (change("", b) + then("after a known stem") for b in ("+stem", "+loan"))
            guess = change("", "+guess") + then("guessed stem")
            plural = _costing(ENDING_COST, self._listed([ENGLISH_PLURALS[shape]])) + then("end")
        verb_tail = self._endings("verb", "+ending", VERB_ENDING_COST)
        verb_tail |= self._suffixes("native", "+suffix", SUFFIX_COST, "ending")
        whole = _costing(WHOLE_WORD_COST - STEM_COST) + then("end")
        return {
            "noun": native | stem | guess,
            "short noun": native | stem,
            "loan": native | foreign | self._if_full(plural) | loan | guess,
            "short loan": foreign | plural | loan,
            "name": native | foreign,
            "short name": foreign,
            "first": stem | guess,
            "verb": self._fitted(shape, verb_tail, is_verb=True),
            "word": whole,
            "letter": whole,
        }

    def _after_unknown_stem(self) -> Fst:
        def guessed(boundary: str, forms: Iterable[str], cost: float) -> Fst:
            return change("", boundary) + _costing(cost, self._listed(forms)) + self._then("end")

        return pynini.union(
            self._then("end"),
            half_letters() + _costing(UNKNOWN_SYLLABLE_COST) + self._then("end"),
            self._suffixes("element", "+element", ELEMENT_COST, "last suffix"),
            self._if_full(self._suffixes("foreign", "+loan", ELEMENT_COST, "ending")),
            guessed("+guess", LIKELY_SUFFIXES, ENDING_COST),
            guessed("+ending", PLURALS, PLURAL_COST),
            guessed("+verb?", VERB_ENDINGS, ENDING_COST),
        ).optimize()
