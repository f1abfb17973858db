"""Choudhury 2003 without morphology: procedure DS on the whole word."""

from grammars.models._choudhury import AFTER_MORPHOLOGY
from grammars.models._shared import LOOKUP

STAGES = (LOOKUP, *AFTER_MORPHOLOGY)
