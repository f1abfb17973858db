"""Tells Kaldi's `text` file from sentences, which may begin with 1947 or G20."""

import itertools
import re
from pathlib import PurePath

from hindi_g2p._errors import quoted
from hindi_g2p._tools.files.cells import is_id, is_number, may_be_id
from hindi_g2p._tools.files.inputs import InputFile

_SERIAL = re.compile(r"(\D*)(\d{1,18})")
_YEAR = re.compile(r"(?:1\d|20)\d\d")
_FEWEST_FOR_A_PATTERN = 3
_DOUBT = "could be Kaldi text or running text"
_OPTIONS = "layout kaldi", "layout text"


def is_kaldi(file: InputFile) -> bool:
    rows = [fields for line in file.opening if (fields := line.split())]
    keys = [fields[0] for fields in rows]
    if not any(len(fields) > 1 for fields in rows):
        return False
    sure = len(list(filter(is_id, keys)))
    if not all(may_be_id(key) and re.search(r"[0-9_]|\.\w", key) for key in keys):
        if sure > 1 and 2 * sure >= len(keys):
            odd = quoted(next(key for key in keys if not is_id(key)))
            cause = f"{_DOUBT}: most lines begin with an id, but one with {odd}"
            raise file.refusal(cause, *_OPTIONS)
        return False
    if 2 * sure > len(keys) or (PurePath(file.name).name in ("text", "text.gz") and len(keys) > 1):
        return True
    are_ranks = all(is_number(row[0]) and all(map(is_number, row[2:])) for row in rows)
    if are_ranks or len(set(keys)) < max(len(keys), 2) or all(key.endswith(".") for key in keys):
        return False
    return _are_serial_ids(keys, file)


def _are_serial_ids(keys: list[str], file: InputFile) -> bool:
    """Where they only may be, the file is refused, or the doubt is told."""
    serials = [(found[1], int(found[2])) for key in keys if (found := _SERIAL.fullmatch(key))]
    counts_up = len(serials) == len(keys) and all(
        after == (prefix, number + 1) for (prefix, number), after in itertools.pairwise(serials)
    )
    if counts_up and serials[0][0]:
        return True
    unlike_words = all(len(key) > 4 and (key.isdigit() or not is_number(key)) for key in keys)
    cause = f"every line begins with something like {quoted(keys[0])}"
    if len(keys) >= _FEWEST_FOR_A_PATTERN and (counts_up or unlike_words):
        raise file.refusal(f"{_DOUBT}: {cause}", *_OPTIONS)
    is_sorted = keys == sorted(keys) or serials == sorted(serials) != []
    if any(map(is_id, keys)) or (is_sorted and not all(map(_YEAR.fullmatch, keys))):
        file.note(f"read as running text, though {cause}, which may be an id", 0, "layout kaldi")
    return False
