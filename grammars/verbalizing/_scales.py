"""Words such as लाख, which multiply the number before them."""

from pynini import Fst

from grammars.toolkit.tables import one_of, read_table
from grammars.verbalizing._spans import BRANCH, GAP_TO_LIST, readings, spoken, written


def _rows() -> list[tuple[str, str, str]]:
    def parse(form: str, said: str, use: str) -> tuple[str, str, str]:
        return written(form), spoken(said), one_of(use, ("", "joined", "spaced"))

    return read_table("verbalizing/scales.tsv", parse, columns=3, optional=1)


def scale_forms() -> list[str]:
    return [form for form, _, _ in _rows()]


def scales() -> Fst:
    return GAP_TO_LIST + readings((form, said) for form, said, _ in _rows())


def short_scales() -> Fst:
    """Those that need no currency to be understood: 10k, 2 Cr."""

    def used(way: str) -> Fst:
        return readings((form, said) for form, said, use in _rows() if use == way)

    return (BRANCH + used("joined")) | (GAP_TO_LIST + used("spaced"))
