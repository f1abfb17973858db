"""Blood groups, and the +ve and -ve of a medical test."""

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip
from grammars.toolkit.rules import rule
from grammars.verbalizing._cues import cue_after, cue_before
from grammars.verbalizing._spans import (
    DASH,
    GAP,
    followed_by,
    readings,
    say,
    token,
)

GROUPS = {"A": "ए", "B": "बी", "AB": "ए बी", "O": "ओ", "Rh": "आर एच"}
# These are grades too.
ALSO_GRADES = ("A", "B")


@rule
def blood_groups() -> Fst:
    """O- → ओ नेगेटिव; B+ve → बी पॉज़िटिव. A+ and बी+ need a cue such as रक्त. It leaves O-रिंग."""
    sign = (skip("+") + say("पॉज़िटिव")) | (skip(DASH) + say("नेगेटिव"))
    spelled = sign + skip(any_text(["ve", "Ve", "VE"]))
    latin = readings(GROUPS.items())
    group = latin | readings((name.replace(" ", ""), name) for name in GROUPS.values())
    sure = readings(pair for pair in GROUPS.items() if pair[0] not in ALSO_GRADES)
    word_end = any_text(" ,.।/)?!\r\n")
    return pynini.union(
        token("phrase", (group + GAP).ques + spelled),
        token("phrase", sure + sign, after=followed_by(word_end)),
        token("phrase", group + sign, before=cue_before("blood"), after=followed_by(word_end)),
        token("phrase", group + sign, after=cue_after("blood")),
    )
