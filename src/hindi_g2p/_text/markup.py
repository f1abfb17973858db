"""Finds a text's markup and entities, so that all that follows sees only the visible text."""

import functools
import re
from typing import NamedTuple

from hindi_g2p._text import marks
from hindi_g2p._text.classifier import shared_classifier
from hindi_g2p._words import script

# What may begin markup.
OPENING = script.pattern("markup_opening")
# A block that has not closed after this many characters never will, and what it holds is read.
LONGEST_BLOCK = 1 << 16
_LONGEST_CLOSING = 64


class Edit(NamedTuple):
    """`shown` stands for the typed text between two offsets: markup, or else such as an entity."""

    start: int
    end: int
    shown: str
    is_markup: bool


class Scanner:
    """Reads one text, which may come in fragments. Its offsets count from `offset`."""

    def __init__(self, offset: int = 0) -> None:
        # `_text` is what is still to be scanned, from `_position` on, with some context before it.
        self._text, self._offset, self._position = "", offset, 0
        # The start and the end of each mark that will close an open one.
        self._closings: dict[int, int] = {}
        # How far each block's closing is known to be absent.
        self._searched: dict[str, int] = {}

    def feed(self, fragment: str, *, final: bool) -> tuple[str, list[Edit]]:
        """The next visible text, as far as no later fragment can change it, and its edits."""
        done = max(self._position - marks.CONTEXT_BEFORE, 0)
        text = self._text = self._text[done:] + fragment
        self._offset += done
        position, end = self._position - done, len(text)
        visible, edits, searched = [], [], position
        while opening := OPENING.search(text, searched):
            start = opening.start()
            try:
                edit = self._edit_at(start, final=final)
            except marks.NeedsMoreText:
                end = start
                break
            searched = start + 1
            if edit is not None:
                visible += [text[position:start], edit.shown]
                edits.append(edit)
                position = searched = edit.end - self._offset
        self._position = end
        return "".join([*visible, text[position:end]]), edits

    def _edit_at(self, start: int, *, final: bool) -> Edit | None:
        offset = self._offset
        if end := self._closings.pop(offset + start, 0):
            return Edit(offset + start, end, "", is_markup=True)
        found = shared_classifier("markup", crosses_lines=True).span_at(
            self._text, start, final=final
        )
        if found is None:
            return None
        end, shown = offset + found.end, found.reading.lstrip(marks.FILLER)
        if marks.CLOSING in found.rest:
            first = end + found.rest.index(marks.CLOSING)
            self._closings[first] = first + found.rest.count(marks.CLOSING)
        if found.kind == marks.SKIP:
            end, shown = self._block_end(shown, end, final=final), marks.GAP
        elif found.kind == marks.DECODE and not (shown := _character(shown)):
            return None
        is_markup = found.kind in (marks.HIDE, marks.SKIP)
        if (
            is_markup
            and shown == marks.GAP
            and self._beside_space(start, end - offset, final=final)
        ):
            shown = ""
        return Edit(offset + start, end, shown, is_markup)

    def _beside_space(self, start: int, end: int, *, final: bool) -> bool:
        before, after = self._text[start - 1 : start], self._text[end : end + 1]
        if not after and not final:
            raise marks.NeedsMoreText
        return " " in (before, after)

    def _block_end(self, closing: str, opened: int, *, final: bool) -> int:
        """Where the block closes, or `opened` if it does not."""
        text, offset = self._text, self._offset
        start = max(opened, self._searched.get(closing, 0) - _LONGEST_CLOSING) - offset
        stop = opened + LONGEST_BLOCK - offset
        found = re.compile(closing, re.IGNORECASE).search(text, start, stop)
        if found is None:
            self._searched[closing] = offset + min(stop, len(text))
        may_grow = not final and len(text) < stop
        if may_grow and (found is None or not text[found.end() :].strip(" \t")):
            raise marks.NeedsMoreText
        return opened if found is None else offset + found.end()


def _character(entity: str) -> str:
    """What an entity stands for, or "" if it is none."""
    import html

    character = html.unescape(html.unescape(html.unescape(entity)))
    return character if len(character) == 1 else ""


@functools.lru_cache(128)
def visible(text: str) -> str:
    """What shows of a token's text."""
    return Scanner().feed(text, final=True)[0]
