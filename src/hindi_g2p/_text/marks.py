"""What the runtime and the grammars of running text agree on.

A grammar reads some text, `SPAN_EDGE`, then the text that a span may begin. It writes the span's
reading, a space and its class, `SPAN_EDGE`, then one character for each that is not in the span.
"""

SPAN_EDGE = "\uf000"
# How much text the grammars see before the first edge.
CONTEXT_BEFORE = 48
# The `openings` table is asked about this many characters.
LONGEST_OPENING = 24
# These stand for any character that a grammar does not name, and for any such letter if it asks.
OTHER, OTHER_LETTER = "\ufffd", "\uf001"
# The class of a reading that leaves the text to the runtime, as if no grammar had read it.
NO_TOKEN = "none"

# The classes of the markup grammar, whose reading is: what shows in place of the markup; a pattern
# for the end of a silent block; the text that the span stands for; an entity.
HIDE, SKIP, SHOW, DECODE = "hide", "skip", "show", "decode"
# It may write FILLER before a reading, and CLOSING for each character of an opening mark's partner.
FILLER, CLOSING = "\uf002", "x"
# What shows of markup that parts words, unless a space beside it does that already.
GAP = "\t"


class NeedsMoreText(Exception):
    """The text so far leaves a token undecided, and more of it may come."""
