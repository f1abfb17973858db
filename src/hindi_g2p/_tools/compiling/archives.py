"""Writes a whole model as an OpenFst archive (FAR) that any OpenFst program can apply.

Each key begins with its stage's number. For each stage in order, compose the input with that
stage's transducers in key order, take the shortest path and project its output. The first input
and the last output are Unicode code points: a clean word, and its IPA.
"""

from pathlib import Path

from hindi_g2p._engine.inventory import UNIT_END
from hindi_g2p._engine.model import ROLES, Model
from hindi_g2p._engine.openfst import pynini
from hindi_g2p._tools.compiling.symbol_tables import labels_used, symbol_table
from hindi_g2p._tools.files.atomic import replacing


def write_archive(model: Model, target: Path) -> None:
    transducers = _whole_cascade(model)
    labels = {label for fst in transducers.values() for side in labels_used(fst) for label in side}
    table = symbol_table(model.inventory.symbols.values(), labels)
    with replacing(target) as draft, pynini.Far(draft, "w", far_type="sttable") as archive:
        for key, fst in sorted(transducers.items()):
            archive[key] = fst.set_input_symbols(table).set_output_symbols(table)


def _whole_cascade(model: Model) -> dict[str, pynini.Fst]:
    stages = [
        [(stage.name, model.fst(f"stage/{stage.name}"))]
        + [(costs, model.fst(costs)) for costs in stage.costs]
        for stage in model.stages_for(*ROLES[:4])
    ]
    stages.append([(rule, model.fst(rule)) for rule in model.notations["ipa"]])
    transducers = {
        f"{number:02}_{place:02}_{name}": fst.copy()
        for number, stage in enumerate(stages, start=1)
        for place, (name, fst) in enumerate(stage, start=1)
    }
    transducers[max(transducers)].relabel_pairs(opairs=[(ord(UNIT_END), 0)])
    if model.word_boundary:
        # The runtime turns the hyphen of a compound into this symbol before any rule applies.
        transducers[min(transducers)].relabel_pairs(ipairs=[(ord(model.word_boundary), ord("-"))])
    return {key: fst.arcsort("ilabel") for key, fst in transducers.items()}
