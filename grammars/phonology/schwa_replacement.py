"""The two schwa replacement rules of Narasimhan, Sproat and Kiraz 2004, §3.3.

Each offers the null vowel for free and the schwa at a cost, so the schwa survives only where the
cluster filter, which follows, rules the null vowel out.
"""

from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import BOUNDARY, PHONE, SCHWA, C, V, any_of, change, rewrite
from grammars.toolkit.rules import rule

RETENTION_COST = 1.0


def _replacement() -> Fst:
    return change("ə", "∅") | pynutil.add_weight(SCHWA, RETENTION_COST)


@rule
def morpheme_final_schwa() -> Fst:
    """Rule 1, ə → ∅ | ə<1.0> / V … C _ +: सह+कर्मी loses it. The only vowel of प्र+ stays."""
    return rewrite(_replacement(), V + (PHONE | any_of("ḥ")).star + C, BOUNDARY, direction="rtl")


@rule
def morpheme_internal_schwa() -> Fst:
    """Rule 2, ə → ∅ | ə<1.0> / V C (C) _ C V, right to left: नमकीन loses it, महा+नगर does not.

    Boundaries may stand in the right context, but not in the left. The paper's prose says that
    the last V is not a schwa, but its examples (उलझन, अजगर) need one, and we follow them.
    """
    right = BOUNDARY.ques + C + BOUNDARY.ques + V
    return rewrite(_replacement(), V + C + C.ques, right, direction="rtl")
