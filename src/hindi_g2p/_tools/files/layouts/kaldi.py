"""Kaldi's `text` file: an utterance id, white space, and the transcript."""

import itertools
import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from hindi_g2p._errors import G2PError, quoted
from hindi_g2p._tools.files.cells import has_hindi, is_id, is_number, may_be_id
from hindi_g2p._tools.files.inputs import Line, Notify
from hindi_g2p._tools.files.layouts.records import Record, Reject, Text, on_one_line, padded

_ID = re.compile(r"\s*\S*")
_SERIAL = re.compile(r"(\D*)(\d{1,18})")
_YEAR = re.compile(r"(?:1\d|20)\d\d")
# Marks for noise and unknown words, such as <unk>, [laughter] and !SIL.
_NON_SPEECH = re.compile(r"(?<!\S)(<[A-Za-z_-]{3,}>|\[[A-Za-z_-]+\]|!SIL)(?!\S)")
_FEWEST_FOR_A_PATTERN = 3


class KaldiText:
    description = "Kaldi text, with an utterance id before each transcript"

    def __init__(self) -> None:
        self.noises: dict[str, None] = {}

    def records(self, lines: Iterable[Line], reject: Reject) -> Iterator[Record]:
        for number, line in lines:
            body = line.rstrip("\r\n")
            key = _ID.findall(body)[0]
            if has_hindi(key) and not re.search("[0-9_]", key):
                reject(number, "this line has no utterance id, so all of it is read as text")
                key = ""
            parts: list[str | Text] = [key]
            for index, stretch in enumerate(_NON_SPEECH.split(body[len(key) :])):
                if index % 2:
                    self.noises[stretch] = None
                parts += [stretch] if index % 2 else padded(number, stretch, on_one_line)
            # Kaldi refuses a carriage return, so this layout alone does not keep its line ends.
            yield Record(number, [*parts, "\n" * (body != line)])


def recognise(opening: list[Line], name: str, notify: Notify) -> KaldiText | None:
    """Sentences may begin with 1947 or G20, so only ids that are plainly ids decide it."""
    rows = [fields for _, line in opening if (fields := line.split())]
    keys = [fields[0] for fields in rows]
    if not any(len(fields) > 1 for fields in rows):
        return None
    sure = sum(map(is_id, keys))
    if not all(may_be_id(key) and re.search("[0-9_]|\\.\\w", key) for key in keys):
        if sure > 1 and 2 * sure >= len(keys):
            odd = next(key for key in keys if not is_id(key))
            raise _ambiguous(name, f"most lines begin with an id, but one with {quoted(odd)}")
        return None
    if 2 * sure > len(keys) or (PurePath(name).name in ("text", "text.gz") and len(keys) > 1):
        return KaldiText()
    if len(keys) < 2 or len(set(keys)) < len(keys) or all(key.endswith(".") for key in keys):
        return None
    serials = [(found[1], int(found[2])) for key in keys if (found := _SERIAL.fullmatch(key))]
    counts_up = len(serials) == len(keys) and all(
        after == (prefix, number + 1) for (prefix, number), after in itertools.pairwise(serials)
    )
    if counts_up and serials[0][0]:
        return KaldiText()
    if all(len(fields) == 2 and is_number(fields[0]) for fields in rows):
        return None  # A word list with ranks or counts.
    unlike_words = all(len(key) > 4 and (key.isdigit() or not is_number(key)) for key in keys)
    cause = f"every line begins with something like {quoted(keys[0])}"
    if len(keys) >= _FEWEST_FOR_A_PATTERN and (counts_up or unlike_words):
        raise _ambiguous(name, cause)
    is_sorted = keys == sorted(keys) or serials == sorted(serials) != []
    if sure or (is_sorted and not all(map(_YEAR.fullmatch, keys))):
        notify(f"{name}: read as running text, though {cause}; for ids, give --layout kaldi")
    return None


def _ambiguous(name: str, cause: str) -> G2PError:
    return G2PError(
        f"{name} could be Kaldi text or running text: {cause}; give --layout kaldi or --layout text"
    )
