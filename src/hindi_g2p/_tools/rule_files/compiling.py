"""Writes the model that a mapping, rules and an exception lexicon describe."""

import zlib
from pathlib import Path

from hindi_g2p._engine.inventory import UNIT_END
from hindi_g2p._engine.model import Stage
from hindi_g2p._engine.openfst import accept, pynini
from hindi_g2p._errors import Report
from hindi_g2p._tools.compiling.flatten import flatten
from hindi_g2p._tools.compiling.packing import compose, write_tables
from hindi_g2p._tools.files.decoding import Source
from hindi_g2p._tools.rule_files.parsing import parse_lines, read_mapping, read_rules, split_phones
from hindi_g2p._tools.rule_files.transducers import BOUNDARY, RuleSystem, any_of, mapping

_STAGES = [
    Stage("lookup", "lookup", ("exceptions",), ()),
    Stage("rules", "search", ("characters", "best_rule", "actions"), ()),
]
_DETAILS = {
    "stages": _STAGES,
    "same": {},
    "notations": [("ipa", ["ipa"])],
    "summary": "Compiled from rule files.",
    "summaries": {
        "exceptions": "The exception lexicon.",
        "characters": "Divides the word into the mapping's characters.",
        "best_rule": "The line of the rule that fits best at each step.",
        "actions": "What those rules and the mapping write.",
    },
}
# Any reward would do: it lets a listed word win over the rules.
_LISTED_COST = -1


def compile_model(
    mapping_file: Source, rule_file: Source, exceptions: Source | None, target: Path, report: Report
) -> None:
    characters = read_mapping(mapping_file)
    system = RuleSystem(characters, *read_rules(rule_file, characters, report))
    divided = system.characters()
    listed = _read_exceptions(exceptions, system, divided) if exceptions else {}
    phones = [symbol for symbol in system.symbols if "phone" in symbol.classes]
    said = system.words(any_of(symbol.label for symbol in phones).plus)
    letters = any_of({letter for character in characters for letter in character.text})
    rewarded = mapping(listed.items()) + pynini.accep("", weight=_LISTED_COST)
    spelled = mapping((symbol.label, symbol.name + UNIT_END) for symbol in phones)
    rules = {
        "exceptions": system.words((rewarded | letters.plus) if listed else letters.plus),
        "characters": system.words(divided | said),
        "best_rule": system.words(system.choices() | said),
        "actions": system.words(system.actions() | said),
        "ipa": (spelled | pynini.cross(accept(system.boundary), "")).star,
    }
    stored = {name: f.optimize().arcsort("ilabel").write_to_string() for name, f in rules.items()}
    for stage in _STAGES:
        stored[f"stage/{stage.name}"] = compose([(name, stored[name]) for name in stage.rules])
    tables = {name: flatten(stored[name]) for name in ("stage/lookup", "stage/rules", "ipa")}
    details = {**_DETAILS, "name": target.stem, "symbols": system.symbols}
    blobs = {f"fst/{name}": zlib.compress(fst) for name, fst in stored.items()}
    write_tables(target, tables, {}, details=details, blobs=blobs)


def _read_exceptions(source: Source, system: RuleSystem, divided: pynini.Fst) -> dict[str, str]:
    """Each word with its phones, or with its members joined by +."""
    entries: dict[str, str] = {}

    def parse(number: int, line: str) -> None:
        word, *rest = line.split(None, 1)
        phones = split_phones("".join(rest))
        if not phones:
            raise ValueError(f"{word} has no phonemes")
        if word in entries:
            raise ValueError(f"{word} is listed twice")
        if len(phones) == 1 and BOUNDARY in phones[0]:
            entries[word] = phones[0].replace(BOUNDARY, system.boundary)
            if not (accept(entries[word]) @ divided).num_states():
                raise ValueError(f"{phones[0]} has a character that the mapping lacks")
        else:
            entries[word] = system.phone_labels(phones)

    parse_lines(source, parse)
    return entries
