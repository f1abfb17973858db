"""Figures with a reading of their own, which no rule would give."""

import pynini
from pynini import Fst

from grammars.inventory import skip
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table
from grammars.verbalizing._cues import cued
from grammars.verbalizing._quantities import in_range, named
from grammars.verbalizing._spans import FAVOURED, UNLIKELY, readings, spoken, token, written


@rule
def set_phrases() -> Fst:
    """26/11 → छब्बीस ग्यारह; 24x7 → चौबीसों घंटे; T20 → टी ट्वेंटी; 5g नेटवर्क, but not 5g नमक.

    Any day and month name an event in this way before a cue such as हमला.
    """
    rows = read_table(
        "verbalizing/set_phrases.tsv",
        lambda forms, said: [(written(form.strip()), spoken(said)) for form in forms.split(",")],
        columns=2,
    )
    pairs = [pair for row in rows for pair in row]
    like_grams = [(form.lower(), said) for form, said in pairs if form[1:] == "G"]
    event = named(in_range(1, 31)) + skip("/") + named(in_range(1, 12))
    return pynini.union(
        token("phrase", readings(pairs), cost=FAVOURED),
        cued("phrase", readings(like_grams), "network", UNLIKELY),
        cued("phrase", event, "event", UNLIKELY),
    )
