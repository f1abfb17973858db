"""Why the learned costs prefer the best path to the runner-up."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import zip_longest

from hindi_g2p._engine.model import Model
from hindi_g2p._tools.compiling.context_costs import Pattern, View, views_of, weights_of
from hindi_g2p._tools.lattices.glossary import BOUNDARY, shown
from hindi_g2p._tools.lattices.steps import Evidence


def weigh_evidence(model: Model, costs: tuple[str, ...], best: str, rival: str) -> list[Evidence]:
    """Strongest first. A context is one piece, however many rules weigh it on either path."""
    views, weights = views_of(model), weights_of(model)
    found: dict[tuple[str, str], Evidence] = {}
    for rule in costs:
        if rule in views:
            known = weights.get(rule, {})
            for won, lost in _contrasts(views[rule], best, rival):
                pair = _written(won), _written(lost)
                earlier = found.get(pair, Evidence(rule, *pair, 0.0))
                advantage = earlier.advantage + known.get(lost, 0.0) - known.get(won, 0.0)
                found[pair] = earlier._replace(advantage=advantage)
    weighty = (each for each in found.values() if round(each.advantage, 2))
    return sorted(weighty, key=lambda each: (-round(abs(each.advantage), 2), each.chosen))


def _contrasts(view: View, best: str, rival: str) -> Iterator[tuple[Pattern, Pattern]]:
    """Each pattern that only one path has, beside the other path's pattern in the same context."""
    differing = (Counter(best) - Counter(rival)) | (Counter(rival) - Counter(best))
    choices = {*view.decisions, *map(view.tokens.get, differing)}
    won, lost = view.patterns(best), view.patterns(rival)
    contexts = defaultdict[Pattern, tuple[list[Pattern], list[Pattern]]](lambda: ([], []))
    for side, patterns in enumerate((won - lost, lost - won)):
        for pattern in patterns.elements():
            context = tuple("_" if token in choices else token for token in pattern)
            contexts[context][side].append(pattern)
    for chosen, rejected in contexts.values():
        yield from zip_longest(chosen, rejected, fillvalue=())


def _written(pattern: Pattern) -> str:
    """Boundaries keep their labels, since a pattern's weight depends on the kind."""
    return " ".join(token if token.startswith(BOUNDARY) else shown(token) for token in pattern)
