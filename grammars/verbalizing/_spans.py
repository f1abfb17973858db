"""What the classes of token are written with: the alphabet, words, and `token` itself."""

import re
import string
import unicodedata
from collections.abc import Iterable

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, text, text_map
from grammars.orthography._words import NUKTA, checked
from grammars.toolkit.package import OTHER, SPAN_EDGE

VISARGA, VIRAMA = "ः", "्"
ROMAN_SIGNS = "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ"
SUPERSCRIPTS, SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿˣᵐʸ", "₀₁₂₃₄₅₆₇₈₉ₙ"
GREEK = "αβγδεθλμνπρσφωΔΣΩ"
_MATHEMATICAL = "×÷±−·⋅≈≠≤≥≅∝√∛∞∠△∆⊥∥∴∵≡∈∉∪∩⊂⊆∑∫→⇒⇌" + SUPERSCRIPTS + SUBSCRIPTS + GREEK
SIGNS = "।॥॰“”‘’₹£€¥₩₺৳₦₽¢₨°℃℉µÅ…•′″–—½¼¾⅓⅔‰§№★☆⭐↑↓" + _MATHEMATICAL + ROMAN_SIGNS
# A visarga may be a colon, so it counts as no letter.
_DEVANAGARI = "".join(map(chr, range(0x0900, 0x0964))).replace(VISARGA, "")
LETTERS = _DEVANAGARI + string.ascii_letters
ALPHABET = frozenset(_DEVANAGARI + VISARGA + string.printable + SIGNS + OTHER)


def any_but(characters: str) -> Fst:
    """Accepts one character that is none of these."""
    return any_text(sorted(ALPHABET.difference(characters)))


DIGIT = any_text(string.digits)
NONZERO = any_text("123456789")
CAPITAL = any_text(string.ascii_uppercase)
SMALL = any_text(string.ascii_lowercase)
LATIN = any_text(string.ascii_letters)
DEVANAGARI = any_text(_DEVANAGARI)
LETTER = any_text(LETTERS)
NONLETTER = any_but(LETTERS)
NON_DEVANAGARI = any_but(_DEVANAGARI)
NON_LATIN = any_but(string.ascii_letters)
CHARACTER = any_but("")
ANY = CHARACTER.star.optimize()
EDGE = text(SPAN_EDGE)
SPACE = text(" ")
BLANKS = any_text(" \t").star.optimize()
LINE_START = (text("\n") + BLANKS).optimize()
LINE_END = (BLANKS + any_text("\r\n")).optimize()
GAP = pynutil.delete(SPACE.ques)
DASH = any_text("-–−")
# People type a zero for the abbreviation sign: डॉ०. All digits arrive as ASCII.
DOTS = ".॰0"

# The longest span wins, because each character that is left over costs more than any evidence.
LEFT_OVER_COST = 64.0
# Between spans of one length, these costs and the weights of cues decide. Weights are whole
# numbers, so readings whose costs differ here can never tie.
FAVOURED, USUAL, UNLIKELY, LAST_RESORT = 0.0, 1.25, 2.5, 3.75
# Outweighs all cues, and then also a longer span.
CERTAIN, OVERRIDING = -32.0, -2048.0


def say(words: str) -> Fst:
    """Writes whole words."""
    return pynutil.insert(text(f" {words} "))


def spoken(words: str) -> str:
    """A table's cell, if it is well-formed Devanagari words."""
    return " ".join(map(checked, words.split() or [""]))


def written(form: str) -> str:
    if unknown := set(form) - ALPHABET:
        raise ValueError(f"add {min(unknown)} to SIGNS in verbalizing/_spans.py first")
    return form


def typings(form: str) -> list[str]:
    """The form with and without nuktas, with each way to write a nasal, and with joiners."""
    precomposed = form
    for letter in map(chr, range(0x0958, 0x0960)):
        precomposed = precomposed.replace(unicodedata.normalize("NFD", letter), letter)
    forms = {form, precomposed, form.replace(NUKTA, "")}
    forms |= {each.replace("ँ", "ं") for each in forms}
    forms |= {re.sub("ं(?=[पबभ])", "म्", re.sub("ं(?=[तदध])", "न्", each)) for each in forms}
    return sorted(forms | {re.sub(f"{VIRAMA}(?!र|$)", VIRAMA + OTHER, each) for each in forms})


def dottings(form: str) -> list[str]:
    """A Devanagari abbreviation with each mark that is typed for its dots, spaced or not."""
    if form.isascii():
        return [form]
    spaced = re.sub(r"\.(?=.)", ". ", form)
    return sorted({each.replace(".", dot) for each in (form, spaced) for dot in DOTS})


def words(forms: Iterable[str]) -> Fst:
    """Accepts the words, however they are typed."""
    return any_text(typing for form in forms for typing in typings(form))


def readings(pairs: Iterable[tuple[str, str]]) -> Fst:
    """Each written form → its words."""
    return text_map((each, f" {said} ") for form, said in pairs for each in typings(form))


# Determinizing a list of words together with a loop over every character would give each of its
# states an arc for every character. So a context writes something that the loop does not, and
# that the runtime ignores: a space before the span, and another filler after it.
BRANCH = pynutil.insert(SPACE)
# The same keeps a long list of what may follow a number out of every state that reads its digits.
GAP_TO_LIST = (BRANCH + BRANCH + GAP).optimize()
ANY_BEFORE = skip(ANY).optimize()
ANY_AFTER = pynini.cross(CHARACTER, text(".")).star.optimize()
_CONTEXT_AFTER = pynini.cross(CHARACTER, text(",")).star.optimize()


def preceded_by(context: Fst) -> Fst:
    """Reads text that ends in the context."""
    return ANY_BEFORE + BRANCH + skip(context.copy().optimize())


def context_after(context: Fst) -> Fst:
    return context.copy().optimize() @ _CONTEXT_AFTER


def word_after(context: Fst) -> Fst:
    """As `context_after`. The last character writes a filler of its own, as `BRANCH` does."""
    return context.copy().optimize() @ (_CONTEXT_AFTER + pynini.cross(CHARACTER, text(";")))


def followed_by(context: Fst) -> Fst:
    """Reads text that begins with the context."""
    return context_after(context) + ANY_AFTER


def apart(span: Fst) -> Fst:
    """Keeps a long list of numbers from sharing its states with every class that reads digits."""
    return BRANCH**3 + span


def holding(part: Fst) -> Fst:
    """Accepts any text in which the part stands."""
    return (ANY + part + ANY).optimize()


# For Latin letters that are an English word's too, and so are read only away from English.
NO_ENGLISH_BEFORE = preceded_by(
    any_but(string.ascii_letters + " ") | (any_but(string.ascii_lowercase) + SPACE)
)
NO_ENGLISH_AFTER = followed_by(any_but(string.ascii_letters + " ") | (SPACE + NON_LATIN))


def token(
    kind: str, span: Fst, *, before: Fst = ANY_BEFORE, after: Fst = ANY_AFTER, cost: float = USUAL
) -> Fst:
    """Reads `before`, the span between its two edges, and `after`.

    `preceded_by`, `followed_by` and the module `_cues` make the contexts.
    """
    return before + skip(EDGE) + from_span_on(kind, span, after, cost)


def from_span_on(kind: str, span: Fst, after: Fst, cost: float) -> Fst:
    """What a token reads after its first edge."""
    # With the class and its cost last, classes that begin alike share their first arcs.
    closing = pynutil.add_weight(pynutil.insert(text(f" {kind}")), cost)
    return span.copy().optimize() + closing + EDGE + after


def alone(kind: str, span: Fst, cost: float = CERTAIN) -> Fst:
    """The reading of a span that is all of its line, and so has no words around it to judge by."""
    return token(kind, span, before=preceded_by(LINE_START), after=followed_by(LINE_END), cost=cost)
