"""What an acronym is. The grammars of running text leave such a span to those of Latin letters."""

import string

from grammars.inventory import any_text, text

LONGEST_ACRONYM = 6

_CAPITAL, _DOT = any_text(string.ascii_uppercase), text(".")
# BBC, F.B.I. and M&S
CAPITALS = (_CAPITAL ** (2, LONGEST_ACRONYM)).optimize()
DOTTED = ((_CAPITAL + _DOT).plus + _CAPITAL + _DOT.ques).optimize()
JOINED = (_CAPITAL ** (1, 2) + text("&") + _CAPITAL ** (1, 2)).optimize()
