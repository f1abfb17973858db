"""Operations on the acyclic acceptors that hold a word's paths."""

from hindi_g2p._engine.decoder import COST_SCALE
from hindi_g2p._engine.openfst import accept, pynini
from hindi_g2p._errors import G2PError


def outputs(paths: pynini.Fst, rule: pynini.Fst) -> pynini.Fst:
    return pynini.rmepsilon(pynini.project(pynini.compose(paths, rule), "output"))


def lowest_cost(paths: pynini.Fst) -> float:
    if paths.start() < 0:
        return float("inf")
    return float(pynini.shortestdistance(paths, reverse=True)[paths.start()])


def cost_of(labels: str, paths: pynini.Fst) -> float:
    return lowest_cost(pynini.compose(only(labels), paths))


def best_path(paths: pynini.Fst) -> tuple[str, float]:
    """The cheapest string; of several, the smallest when read from its end, as in the decoder."""
    if paths.start() < 0:
        raise G2PError("the rules leave no path")
    cheapest = pynini.arcmap(pynini.prune(paths, weight=0.5 / COST_SCALE), map_type="rmweight")
    backwards = pynini.determinize(pynini.reverse(cheapest).rmepsilon())
    state, labels = backwards.start(), []
    while float(backwards.final(state)):
        label, state = min((arc.ilabel, arc.nextstate) for arc in backwards.arcs(state))
        labels.append(chr(label))
    return "".join(reversed(labels)), lowest_cost(paths)


def cheapest_paths(paths: pynini.Fst, n: int) -> list[tuple[str, float]]:
    """Up to `n` distinct strings with their costs, in the order of `best_path`."""
    found = pynini.shortestpath(paths, nshortest=n, unique=True)
    items = found.paths(input_token_type="utf8", output_token_type="utf8").items()
    costs = {labels: float(weight) for labels, _, weight in items}
    costs.update([best_path(paths)])
    return sorted(costs.items(), key=lambda item: (item[1], item[0][::-1]))[:n]


def only(labels: str, cost: float = 0.0) -> pynini.Fst:
    return with_cost(accept(labels), cost)


def with_cost(paths: pynini.Fst, cost: float) -> pynini.Fst:
    return pynini.rmepsilon(pynini.concat(paths, pynini.accep("", weight=cost)))
