"""Traces the winning path back through the separate rules of each stage."""

from hindi_g2p._engine.model import Model
from hindi_g2p._engine.openfst import pynini
from hindi_g2p._tools.lattices.changes import plain
from hindi_g2p._tools.lattices.evidence import weigh_evidence
from hindi_g2p._tools.lattices.explanation import Comparison, Explanation, Step
from hindi_g2p._tools.lattices.glossary import form_of
from hindi_g2p._tools.lattices.markers import notes_on_markers
from hindi_g2p._tools.lattices.paths import best_path, cheapest_paths, cost_of, only, outputs
from hindi_g2p._tools.lattices.reference import Passage, lookup_as_typed, respellings_of, run_stages
from hindi_g2p._words.latin.words import Respelling
from hindi_g2p._words.transcriber import Style, Transcriber

_RIVALS_SHOWN = 2
_PATHS_TRIED = 8
_EVIDENCE_SHOWN = 5
_AS_TYPED = 'every letter is read as it stands, because nuktas is "typed"'
_SOURCES = {
    "listed": "the list of words in Latin letters",
    "english": "its English pronunciation, adapted to Hindi",
    "romanized": "its letters, read as romanized Hindi",
    "letters": "the names of its letters",
}


def derive(transcriber: Transcriber, word: str, *, speak: bool = False) -> Explanation:
    """The costs that count are the search's, or for a word in Latin letters its respelling's.

    Any others only settle a choice within their own stage.
    """
    model, request = transcriber.pronouncer.model, transcriber.pronouncer.request(word, speak=speak)
    steps, cost, comparison = [], 0.0, None
    if request.latin:
        steps.append(_respelling_step(word, request.latin[0]))
        cost = steps[0].cost
    if lookup := lookup_as_typed(transcriber.pronouncer, request):
        steps += _rule_steps(model, lookup, counts=False, as_typed=True)
    elif request.listed or not (request.latin or "lookup" in request.roles):
        entry = form_of(request.labels or request.phones, model.inventory)
        steps.append(Step("lexicon", "The entry in the user's lexicon.", entry, 0.0, changed=True))
    if not request.listed:
        for passage in run_stages(model, request.roles + transcriber.mark_roles, request.labels):
            counts = passage.stage.role == "search" and not request.latin
            steps += _rule_steps(model, passage, counts=counts)
            if passage.stage.costs and counts:
                comparison = _compare(transcriber, passage)
                steps += _cost_steps(model, passage, comparison)
            cost += passage.cost if counts else 0.0
    text = transcriber.write(request.phones, request.word)
    explanation = Explanation(word, model.name, request.repairs, tuple(steps), text, cost)
    explanation._comparison = comparison
    return explanation


def source_of(respelling: Respelling) -> str:
    return _SOURCES.get(respelling.source, respelling.source)


def _respelling_step(word: str, best: Respelling) -> Step:
    others = [each for each in respellings_of(word) if each.text != best.text]
    notes = [f"source: {source_of(best)}"]
    notes += [_not_chosen(each.text, each.cost) for each in others[:_RIVALS_SHOWN]]
    summary = "The Latin letters in Devanagari, as a Hindi speaker says them."
    output = " + ".join(best.text.split())
    return Step("respelling", summary, output, best.cost, changed=True, notes=tuple(notes))


def _not_chosen(form: str, cost: float | None) -> str:
    return f"not chosen: {form}" + ("" if cost is None else f" (at a cost of {cost:.2f})")


def _rule_steps(
    model: Model, passage: Passage, *, counts: bool, as_typed: bool = False
) -> list[Step]:
    """With `as_typed`, a rule that marks where a nukta may be missing is overruled."""
    marks = set(model.inventory.labels_of("open_nukta") if as_typed else "")
    rules, reachable = passage.stage.rules, [only(passage.source)]
    chooses = passage.stage.role != "lookup" and not passage.stage.costs
    for rule in rules[:-1]:
        reachable.append(outputs(reachable[-1], model.fst(rule)))
    steps, after = [], passage.best
    for rule, sources in zip(reversed(rules), reversed(reachable), strict=True):
        leading_there = pynini.compose(pynini.compose(sources, model.fst(rule)), only(after))
        before, _ = best_path(leading_there.project("input").rmepsilon())
        choices = outputs(only(before), model.fst(rule))
        cost = cost_of(after, choices) if counts else 0.0
        form = form_of(after, model.inventory)
        notes = notes_on_markers(before, after, model.inventory)
        notes += _rivals(model, choices, form, counts=counts) if chooses else ()
        step = Step(rule, model.summary(rule), form, cost, after != before, notes)
        overruled = marks.isdisjoint(before) and not marks.isdisjoint(after)
        steps.append(step._replace(changed=False, notes=(_AS_TYPED,)) if overruled else step)
        after = before
    return steps[::-1]


def _rivals(model: Model, choices: pynini.Fst, chosen: str, *, counts: bool) -> tuple[str, ...]:
    """The rule's next best outputs that a reader can tell from the chosen one."""
    costs: dict[str, float] = {}
    for labels, cost in cheapest_paths(choices, _PATHS_TRIED):
        costs.setdefault(plain(form_of(labels, model.inventory)), cost)
    costs.pop(plain(chosen), None)
    return tuple(
        _not_chosen(form, cost if counts else None)
        for form, cost in list(costs.items())[:_RIVALS_SHOWN]
    )


def _compare(transcriber: Transcriber, passage: Passage) -> Comparison | None:
    """The winner against the best path that sounds different."""
    model = transcriber.pronouncer.model
    finish, as_ipa = model.pipeline_for("finish"), Transcriber(transcriber.pronouncer, Style())
    winner = as_ipa.write(finish.rewrite(passage.best), "")
    for labels, cost in cheapest_paths(passage.paths, _PATHS_TRIED):
        phones = finish.apply(labels)
        if phones is not None and (said := as_ipa.write(phones, "")) != winner:
            evidence = weigh_evidence(model, passage.stage.costs, passage.best, labels)
            by_rules = outputs(only(passage.source), model.fst(f"stage/{passage.stage.name}"))
            fixed = cost_of(labels, by_rules) - cost_of(passage.best, by_rules)
            return Comparison(said, cost - passage.cost, tuple(evidence[:_EVIDENCE_SHOWN]), fixed)
    return None


def _cost_steps(model: Model, passage: Passage, comparison: Comparison | None) -> list[Step]:
    form, steps = form_of(passage.best, model.inventory), []
    evidence = comparison.evidence if comparison else ()
    for name in passage.stage.costs:
        cost = cost_of(passage.best, model.fst(name))
        notes = [str(each) for each in evidence if each.rule == name]
        if comparison and name == passage.stage.costs[-1]:
            notes.append(str(comparison))
        steps.append(Step(name, model.summary(name), form, cost, changed=False, notes=tuple(notes)))
    return steps
