"""The classes of token."""

from grammars.toolkit.rules import rules_of
from grammars.verbalizing import (
    abbreviations,
    cardinals,
    dates,
    decimals,
    digit_strings,
    fractions,
    initials,
    measures,
    money,
    ordinals,
    percentages,
    ranges,
    roman_numerals,
    scores,
    set_phrases,
    symbols,
    times,
    visarga_words,
    years,
)

_MODULES = (
    cardinals,
    ordinals,
    decimals,
    fractions,
    percentages,
    money,
    measures,
    dates,
    years,
    times,
    ranges,
    scores,
    digit_strings,
    roman_numerals,
    set_phrases,
    symbols,
    abbreviations,
    initials,
    visarga_words,
)
CLASSES = tuple(rule for module in _MODULES for rule in rules_of(module))
