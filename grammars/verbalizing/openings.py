"""How a token can begin, so that the reader may pass over text that begins none."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, without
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
    skip,
)
from grammars.verbalizing.span_ends import possible_ends

# These begin tokens in so many ways that the table does not look past them.
_ALWAYS = "0123456789−$\\" + VISARGA
# The reader asks the classes about any character that the table lacks.
_RARE = "".join(sign for sign in SIGNS if sign not in "।॥“”‘’–—")


@rule
def openings() -> Fst:
    """Accepts text that begins with a span and its right context, whatever stands before it.

    डॉ. and सेमी open a token; सेमीफ़ाइनल and के लिए do not. Outside Devanagari, where formulae
    would make the table large, it looks only two characters past the first run of letters.
    """
    marked = _acceptor(load(possible_ends))
    from_span_on = skip(ANY + EDGE) + any_but(_ALWAYS) + ANY + skip(EDGE) + ANY
    wanted = (marked @ from_span_on).optimize().arcsort("ilabel")
    hindi = (DEVANAGARI | (any_text("-–/") + (DEVANAGARI | SPACE))) + ANY
    latin_run = without(LATIN.star + NON_LATIN + CHARACTER, hindi)
    looked_at = (hindi | (latin_run + skip(ANY))).optimize()
    begun = (_acceptor(load(each).project("input") @ wanted) for each in CLASSES)
    table = pynini.union(any_text(_ALWAYS), *(_acceptor(each @ looked_at) for each in begun)) + ANY
    return table @ any_but(_RARE).star


def _acceptor(transducer: Fst) -> Fst:
    return pynini.arcmap(transducer.project("output"), map_type="rmweight").optimize()
