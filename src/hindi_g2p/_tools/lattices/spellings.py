"""The cascade run backwards, from phones to letters (Narasimhan, Sproat and Kiraz 2004, §3.1)."""

import math

from hindi_g2p._engine.locate import load_model
from hindi_g2p._engine.model import Model
from hindi_g2p._engine.openfst import accept, pynini
from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._tools.lattices.paths import cheapest_paths, only
from hindi_g2p._words.alternatives import checked_count, find_alternatives
from hindi_g2p._words.ipa import IpaReader
from hindi_g2p._words.pronouncer import Pronouncer
from hindi_g2p._words.transcriber import Style, Transcriber

_LONGEST_IPA = 64
_MOST_SPELLINGS = 100
_FEWEST_CANDIDATES = 24
_VARIANTS_WEIGHED = 16
_SHARE_IF_ONLY_ALIKE = 0.005


def find_spellings(pronouncer: Pronouncer, ipa: str, n: int) -> list[str]:
    """Ranked by how likely the spelling is, times how likely it is to be said so."""
    n, model = min(checked_count(n), _MOST_SPELLINGS), pronouncer.model
    if not isinstance(ipa, str):
        raise G2PError(f"a pronunciation is a str, not {type(ipa).__name__}")
    if not model.knows_hindi:
        raise G2PError(f"the model {model.name} cannot run backwards, having no model of spelling")
    transcriber = Transcriber(pronouncer, Style())
    said = transcriber.units(transcriber.unmarked(IpaReader(model.inventory).read(ipa)), "")
    if len(said) > _LONGEST_IPA:
        raise G2PError(f"{quoted(ipa)} has more than {_LONGEST_IPA} phones")
    phones = only(IpaReader(model.inventory).read(" ".join(said)))
    merge = load_model("default").fst("comparable")
    alike = pynini.compose(merge, pynini.compose(phones, merge).project("output")).project("input")
    wanted = max(_FEWEST_CANDIDATES, 3 * n)
    exact = dict(_candidates(model, phones, wanted))
    costs = dict(_candidates(model, alike, wanted)) | exact
    for word in costs:
        variants = find_alternatives(transcriber, word, _VARIANTS_WEIGHED)
        share = sum(each.probability for each in variants if list(each.phones) == said)
        costs[word] -= math.log(max(share, _SHARE_IF_ONLY_ALIKE))
    ranked = sorted(costs, key=costs.__getitem__)
    # Spellings that only sound alike count if the best is one: kəɦnaː is meant for कहना.
    if ranked and ranked[0] in exact:
        ranked = [word for word in ranked if word in exact]
    listed = [word for word in pronouncer.lexicon if transcriber.transcribe(word) == "".join(said)]
    return list(dict.fromkeys(listed + ranked))[:n]


def _candidates(model: Model, phones: pynini.Fst, n: int) -> list[tuple[str, float]]:
    inventory = model.inventory
    any_phone = pynini.union(
        *map(accept, inventory.labels_of("vowel") + inventory.labels_of("consonant"))
    )
    boundary = pynini.union(*map(accept, inventory.labels_of("boundary")))
    divided = (any_phone + pynini.cross("", boundary).ques).star
    paths = pynini.compose(phones, divided).project("output")
    for stage in reversed(model.stages_for("lookup", "search", "finish")):
        paths = pynini.compose(model.fst(f"stage/{stage.name}"), paths.optimize()).project("input")
    paths = pynini.arcmap(paths, map_type="rmweight").optimize()
    weighed = pynini.compose(paths, load_model("default").fst("spelling_costs")).rmepsilon()
    return cheapest_paths(weighed, n) if weighed.start() >= 0 else []
