"""Puts into words the markers that one rule leaves for another, which forms do not show."""

from collections import Counter

from hindi_g2p._engine.inventory import Inventory
from hindi_g2p._tools.lattices.changes import plain
from hindi_g2p._tools.lattices.glossary import form_of, marker_notes


def notes_on_markers(before: str, after: str, inventory: Inventory) -> tuple[str, ...]:
    """For the labels that a rule read and those that it wrote."""
    templates = marker_notes()
    old, old_pairs = _markers(before, inventory)
    new, new_pairs = _markers(after, inventory)
    added = Counter(name for name, _ in new) - Counter(name for name, _ in old)
    notes = [(templates[name][0], pair) for name, pair in new if name in added]
    still_marked = {pair for _, pair in new}
    notes += [
        (templates[name][1], pair)
        for name, pair in old
        if pair not in still_marked and new_pairs[pair] == old_pairs[pair]
    ]
    written = (note.format(plain(form_of(pair[0], inventory))) for note, pair in notes if note)
    return tuple(dict.fromkeys(written))


def _markers(labels: str, inventory: Inventory) -> tuple[list[tuple[str, str]], Counter[str]]:
    """Each marker's name with the two labels that it stands between, and all such pairs."""
    kept, places, boundaries = "", [], inventory.labels_of("boundary")
    for label in labels:
        if (name := inventory.name(label)) in marker_notes():
            places.append((name, len(kept) - 1))
        elif label not in boundaries:
            kept += label
    pairs = [kept[at : at + 2] for at in range(len(kept))]
    return [(name, pairs[at]) for name, at in places if at >= 0], Counter(pairs)
