"""How a token can begin, so that the reader may pass over text that begins none."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import any_text, skip, without
from grammars.toolkit.link import load
from grammars.toolkit.rules import rule
from grammars.verbalizing._classes import CLASSES
from grammars.verbalizing._spans import (
    ANY,
    CHARACTER,
    DEVANAGARI,
    EDGE,
    LATIN,
    NON_LATIN,
    SIGNS,
    SPACE,
    VISARGA,
    any_but,
)
from grammars.verbalizing.span_ends import possible_ends

# These begin tokens in so many ways that the table does not look past them.
_ALWAYS = "0123456789−$\\" + VISARGA
# Nor does it look past these inside one, as in रु 500 and किमी/घंटा.
_FAR_ENOUGH = "0123456789/"
# The reader asks the classes about any character that the table lacks.
_RARE = "".join(sign for sign in SIGNS if sign not in "।॥“”‘’–—")


@rule
def openings() -> Fst:
    """Accepts text that begins with a span and its right context, whatever stands before it.

    डॉ. and सेमी open a token; सेमीफ़ाइनल and के लिए do not. Outside Devanagari, where formulae
    would make the table large, it looks only two characters past the first run of letters.
    """
    marked = _outputs(load(possible_ends)).optimize()
    from_span_on = skip(ANY + EDGE) + any_but(_ALWAYS) + ANY + skip(EDGE) + ANY
    wanted = (marked @ from_span_on).optimize().arcsort("ilabel")
    hindi_start = DEVANAGARI | (any_text("-–/") + (DEVANAGARI | SPACE))
    hindi = (hindi_start + any_but(_FAR_ENOUGH).star).optimize()
    latin_run = without(LATIN.star + NON_LATIN + CHARACTER, hindi_start + ANY)
    beginning = (latin_run | (hindi + any_text(_FAR_ENOUGH))).optimize()
    parts = [any_text(_ALWAYS)]
    for each in CLASSES:
        # Determinizing all of this, before most of it is cut away, would take many times as long.
        begun = _outputs(load(each).project("input") @ wanted).rmepsilon()
        parts += [(begun @ hindi).optimize(), (_prefixes(begun) @ beginning).optimize()]
    widened = (CHARACTER | (SPACE + pynutil.insert(SPACE))).star
    return (_outputs(pynini.union(*parts).optimize() @ widened) + ANY) @ any_but(_RARE).star


def _outputs(transducer: Fst) -> Fst:
    return pynini.arcmap(transducer.project("output"), map_type="rmweight")


def _prefixes(acceptor: Fst) -> Fst:
    prefixes = acceptor.copy()
    for state in prefixes.states():
        prefixes.set_final(state)
    return prefixes
