"""`python -m grammars.toolkit.plan build/plan.mk` tells `make` which archives each model needs.

It also reports the rules that nothing uses, which would otherwise be edited to no effect.
"""

import importlib
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from grammars.toolkit.dependencies import GRAMMARS, from_root
from grammars.toolkit.package import replacing
from grammars.toolkit.rules import Rule, archive_of, rules_of
from grammars.toolkit.running import module_name, run
from grammars.toolkit.tables import GrammarError


def read_grammars() -> dict[str, str]:
    """The text of each grammar module, by its path."""
    paths = (
        path for path in sorted(GRAMMARS.glob("*/[a-z_]*.py")) if path.parent.name != "toolkit"
    )
    return {from_root(path): path.read_text("utf-8", errors="replace") for path in paths}


def linked_rules(grammars: Mapping[str, str]) -> dict[str, list[Rule]]:
    """The rules of each file that `link` writes, by its path."""
    from grammars.toolkit.contents import rules_in

    linked = {}
    for path, source in grammars.items():
        is_model = re.fullmatch(r"grammars/models/[a-z]\w*\.py", path)
        if is_model or _has_tables(source):
            module = importlib.import_module(module_name(path))
            if is_model and not hasattr(module, "STAGES"):
                raise GrammarError(f"{path} has no STAGES; start a helper module's name with _")
            suffix = "model" if is_model else "tables"
            linked[f"build/{Path(path).stem}.{suffix}"] = rules_in(module)
    return linked


def unused_rules(
    grammars: Mapping[str, str], linked: Mapping[str, Sequence[Rule]]
) -> Iterator[str]:
    """A warning for each rule that is in no model, and that no grammar calls or imports."""
    used = {rule for rules in linked.values() for rule in rules}
    others = "\n".join(
        source
        for path, source in grammars.items()
        if not path.startswith("grammars/models/") and not _has_tables(source)
    )
    for path, source in grammars.items():
        if re.search(r"(?m)^@rule", source):
            for rule in rules_of(importlib.import_module(module_name(path))):
                use = rf"(?m)(?<!def )\b{rule.name}\(|^from {rule.module} import .*\b{rule.name}\b"
                if rule not in used and not re.search(use, others):
                    yield (
                        f"{rule.place}: warning: no model uses the rule {rule.name}; "
                        "add it to a stage in grammars/models/"
                    )


def _has_tables(source: str) -> bool:
    return bool(re.search(r"(?m)^TABLES\b", source))


def write_plan(target: Path) -> None:
    grammars = read_grammars()
    linked = linked_rules(grammars)
    for warning in unused_rules(grammars, linked):
        print(warning, file=sys.stderr)
    lines = []
    for output, rules in linked.items():
        archives = sorted({from_root(archive_of(rule.module)) for rule in rules})
        lines.append(f"{output}: {' '.join(archives)}\n")
    target.parent.mkdir(parents=True, exist_ok=True)
    with replacing(target) as draft:
        draft.write_text("".join(lines))


if __name__ == "__main__":
    run(lambda _: write_plan(Path(sys.argv[1])))
