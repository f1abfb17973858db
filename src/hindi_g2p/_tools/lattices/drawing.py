"""Draws a lattice, as Graphviz source, SVG or PNG."""

import functools
import math
import os
import threading
from collections import Counter
from typing import NamedTuple

from hindi_g2p._engine.inventory import Inventory
from hindi_g2p._engine.openfst import pynini
from hindi_g2p._errors import G2PError
from hindi_g2p._tools.lattices.changes import plain
from hindi_g2p._tools.lattices.glossary import form_of
from hindi_g2p._tools.lattices.paths import lowest_cost

_BEST, _BEST_FILL = "#b3410e", "#fbeee6"
_OTHER, _OTHER_FILL = "#8a909c", "#f6f7f8"
_INK = "#1f2430"
_BOX = 'shape=box, style="filled,rounded", width=0.3, height=0.3, margin="0.07,0.03"'
_SYMBOLS_IN_A_LINE = 10
_SMALLEST_COST = 0.005
_DOTS_PER_INCH, _LARGEST_PNG = 192, 8000
_FONT = "Noto Sans,DejaVu Sans,sans-serif"
_graphviz_lock = threading.Lock()


class _Run(NamedTuple):
    """Arcs that follow one another with no choice between them."""

    source: int
    labels: str
    cost: float
    target: int


def lattice_dot(
    word: str, paths: pynini.Fst, best: str, inventory: Inventory, *, upright: bool = False
) -> str:
    """Each arc shows what taking it adds to the best cost; the last state shows the best cost.

    An arc's label is a box on the arc, since Graphviz sets its own labels between arcs, where
    they could belong to either. An upright lattice runs down the page, to fit a narrow one.
    """
    lowest = lowest_cost(paths)
    fst = pynini.determinize(paths.copy().rmepsilon())
    fst = pynini.push(fst, push_weights=True, remove_total_weight=True).rmepsilon()
    runs = _runs(fst.minimize().topsort())
    on_best, state, rest = set(), fst.start(), best
    while rest:
        run = next(run for run in runs if run.source == state and rest.startswith(run.labels))
        on_best.add(run)
        state, rest = run.target, rest[len(run.labels) :]
    reached = {run.source for run in on_best} | {state}

    lines = [
        f"digraph {_quoted(word)} {{",
        f"  graph [rankdir={'TB' if upright else 'LR'}, nodesep=0.14, ranksep=0.17, pad=0.08];",
        f'  node [fontname="{_FONT}", fontsize=13, style=filled];',
        "  edge [arrowsize=0.5];",
    ]
    for state in sorted({fst.start(), *(run.target for run in runs)}):
        look = f'shape=circle, width=0.11, color="{_BEST if state in reached else _OTHER}"'
        if (final := float(fst.final(state))) == math.inf:
            lines.append(f'  {state} [{look}, label=""];')
        else:
            look += ", peripheries=2, style=solid, fontsize=10, margin=0.01"
            lines.append(f'  {state} [{look}, label="{lowest + final:.2f}"];')
    for number, run in enumerate(runs):
        colour, fill = (_BEST, _BEST_FILL) if run in on_best else (_OTHER, _OTHER_FILL)
        line = f'color="{colour}"' + (", penwidth=2, weight=20" if run in on_best else "")
        lines += [
            f"  arc{number} [label={_label(run, inventory)}, {_BOX}, "
            f'color="{colour}", fillcolor="{fill}", fontcolor="{_INK}"];',
            f"  {run.source} -> arc{number} [{line}, arrowhead=none];",
            f"  arc{number} -> {run.target} [{line}];",
        ]
    return "\n".join([*lines, "}", ""])


def _runs(fst: pynini.Fst) -> list[_Run]:
    entries = Counter(arc.nextstate for state in fst.states() for arc in fst.arcs(state))
    passed_through = {
        state
        for state in fst.states()
        if entries[state] == fst.num_arcs(state) == 1 and float(fst.final(state)) == math.inf
    }
    runs = []
    for source in fst.states():
        for arc in () if source in passed_through else fst.arcs(source):
            labels, cost = chr(arc.ilabel), float(arc.weight)
            while arc.nextstate in passed_through:
                (arc,) = fst.arcs(arc.nextstate)
                labels, cost = labels + chr(arc.ilabel), cost + float(arc.weight)
            runs.append(_Run(source, labels, cost, arc.nextstate))
    return runs


def _label(run: _Run, inventory: Inventory) -> str:
    """The symbols, in even lines if they are many, and then any cost."""
    symbols = plain(form_of(run.labels, inventory)).split() or ["ε"]
    length = math.ceil(len(symbols) / math.ceil(len(symbols) / _SYMBOLS_IN_A_LINE))
    lines = [" ".join(symbols[at : at + length]) for at in range(0, len(symbols), length)]
    cost = f" / {run.cost:.2f}" if abs(run.cost) > _SMALLEST_COST else ""
    return _quoted("\n".join(lines) + cost)


def render_svg(dot: str) -> str:
    svg = _render(dot, "svg").decode()
    return svg[svg.index("<svg") :]


def render_png(dot: str) -> bytes:
    """At twice a screen's resolution, or less if the picture would be too large."""
    inches = _LARGEST_PNG // _DOTS_PER_INCH
    return _render(dot, "png", dpi=str(_DOTS_PER_INCH), size=f"{inches},{inches}")


def _render(dot: str, form: str, **settings: str) -> bytes:
    try:
        import pygraphviz
    except ImportError:
        raise G2PError("drawing needs PyGraphviz; get it with `pip install pygraphviz`") from None
    with _graphviz_lock:
        _load_fonts_quietly()
        graph = pygraphviz.AGraph(string=dot)
        graph.graph_attr.update(settings)
        try:
            drawn: bytes = graph.draw(format=form, prog="dot")
        except (OSError, ValueError) as error:
            raise G2PError(f"this Graphviz cannot draw {form.upper()}: {error}") from None
    return drawn


@functools.cache
def _load_fonts_quietly() -> None:
    """The Fontconfig inside PyGraphviz warns, on first use, about newer systems' settings."""
    import pygraphviz

    standard_error = os.dup(2)
    try:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        pygraphviz.AGraph(string="digraph { a }").draw(format="svg", prog="dot")
    finally:
        os.dup2(standard_error, 2)
        os.close(standard_error)


def _quoted(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
    return '"' + escaped.replace("\n", "\\n") + '"'
