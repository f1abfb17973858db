"""The layouts that have a prefix on each line, such as an id or times, and then text."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from hindi_g2p._tools.files.cells import NON_SPEECH, has_hindi, share
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import subtitles
from hindi_g2p._tools.files.layouts.records import NOTHING, ONE_FIELD, Layout, Record, Syntax


class Form(NamedTuple):
    """The one group in `line` is the text. `other` begins a line that has none.

    A file is in this form if most of its lines fit, and it has the `sign` or is named so.
    """

    description: str
    line: str
    syntax: Syntax
    sign: str = ""
    other: str = NOTHING
    needs_line_feeds: bool = False

    def fits(self, file: InputFile) -> bool:
        """Lines with Hindi decide, if there are any."""
        lines = [line for line in file.opening if line.strip() and not re.match(self.other, line)]
        lines, pattern = list(filter(has_hindi, lines)) or lines, self._pattern(file)
        fitting = share(lambda line: pattern.fullmatch(line.rstrip("\r\n")), lines)
        return fitting > 1 / 2 or (bool(self.sign) and not lines)

    def records(self, file: InputFile) -> Iterator[Record]:
        pattern, other, noise = self._pattern(file), re.compile(self.other), re.compile(NON_SPEECH)
        for number, line in file.lines():
            body = line.rstrip("\r\n")
            if self.needs_line_feeds and body != line:
                line = body + "\n"
            if not other.match(body) and (found := pattern.fullmatch(body)):
                parts = self.syntax.parts(number, line, [found.span(1)])
                yield Record(number, parts, noises=noise.findall(found[1]))
                continue
            if has_hindi(body) and not other.match(body):
                kind = self.description.partition(",")[0]
                file.reject(f"this line is not in the form of {kind}; it is left as it is", number)
            yield Record(number, [line])

    def _pattern(self, file: InputFile) -> re.Pattern[str]:
        formats = (line for line in file.opening if re.fullmatch(r"Format:.*, *Text\s*", line))
        commas = next((line.count(",") for line in formats), 9)
        return re.compile(self.line.replace(_EVENT_FIELDS, f"(?:[^,]*,){{{commas}}}"))


# Within a string of Scheme, which is Festival's language.
IN_SCHEME = Syntax(partial(re.sub, r'["\\]', r"\\\g<0>"), partial(re.sub, r'\\(["\\])', r"\1"))
_SPEECH = Syntax(kept=NON_SPEECH)
_SECONDS = r"\d+(?:\.\d+)?"
_TIME = r"\d+:\d\d(?::\d\d)?(?:[.,:]\d+)?"
_EXACT_TIME = r"(?:\d+:)?\d+:\d\d[.,]\d+|0?0:\d\d:\d\d"
_TO = r" *(?:--?>|-|–|→|,) *"
_STAMP = rf"\[ *(?:{_TIME}|{_SECONDS}s|{_SECONDS}(?= *--?>))(?:{_TO}(?:{_TIME}|{_SECONDS}s?))? *\]"
_BARE_STAMP = rf"(?:{_EXACT_TIME})(?:{_TO}{_TIME})?(?!\S)"
# A time in brackets or bare, and the date and time of a message in an exported chat.
_LOOSE_STAMP = rf"\(?{_TIME}\)?(?!\S)"
_CHAT_STAMP = rf"\u200e?\[?\d+/\d+/\d+, {_TIME}(?i:\s?[ap]m)?(?:\]| -) "
_WORD_TIME = rf"<{_TIME}>|{_STAMP}"
# The fields of an event before its text. A file's Format line may give another number.
_EVENT_FIELDS = "(?:[^,]*,){9}"

_FORMS = {
    "festvox": Form(
        "Festvox prompts, with an utterance id before each text",
        r'\s*\(\s*[A-Za-z0-9_./-]+\s+"(.*)"\s*\)\s*',
        IN_SCHEME,
    ),
    "ass": Form(
        "ASS or SSA subtitles",
        rf"\s*Dialogue:{_EVENT_FIELDS}(.*)",
        subtitles.ASS,
        sign=r"(?im)^\s*(?:\[Script Info\]|Dialogue:[^,]*, *\d+:\d\d:)",
        other=r"(?!\s*Dialogue:)",
    ),
    "microdvd": Form("MicroDVD subtitles", r"\{\d+\}\{\d*\}(.*)", subtitles.MICRODVD),
    "lrc": Form(
        "LRC lyrics or Whisper's lines, with times before each text",
        rf"\s*(?:(?:{_STAMP} *)+|{_BARE_STAMP})(.*)",
        Syntax(kept=NON_SPEECH, tags=_WORD_TIME, is_literal=True),
        other=r"\s*\[[A-Za-z#]+:.*\]",
    ),
    "timed": Form(
        "a transcript or a chat, with times before its texts",
        rf"(?:{_CHAT_STAMP}|\s*{_LOOSE_STAMP})?(.*)",
        _SPEECH,
        sign=rf"\A(?:{_CHAT_STAMP}|\s*0?0:0\d(?::\d\d)?\s(?!\s*-+>)|\s*\(0?0:\d|.+  0:\d\d\s*\n)",
        other=rf".{{1,40}}  {_TIME}\s*\Z",  # A speaker's name, and then the time.
    ),
    "ctm": Form(
        "CTM, with times before each word",
        rf"\s*\S+\s+[!-~]+\s+{_SECONDS}\s+{_SECONDS}\s+(\S+)(?:\s+[!-~]+)*\s*",
        ONE_FIELD,
        sign=r"\d\.\d+ ",
        other=";;",
    ),
    "stm": Form(
        "STM, with a speaker and times before each text",
        rf"\s*[!-~]+\s+[!-~]+\s+\S+\s+{_SECONDS}\s+{_SECONDS}(?! <NA>)(?:\s+<\S*>)?(?!\S)(.*)",
        _SPEECH,
        sign=r"\d\.\d+ ",
        other=";;",
    ),
    "lab": Form(
        "HTK labels, with times before each text",
        rf"\s*{_SECONDS} +{_SECONDS} (.*)",
        _SPEECH,
        sign=r"\A\s*(?:0|\d+\.\d\d+|\d{6,}) +(?:\d+\.\d\d|\d{6})",
    ),
    "trn": Form("TRN, with an id after each text", r"(.*)\([!-'*-~]+\)\s*", _SPEECH, r"_\S*\d\)"),
    # Almost any line fits, so `kaldi.py` looks at the ids to tell.
    "kaldi": Form(
        "Kaldi text, with an utterance id before each transcript",
        r"\s*(?:[!-~]+|(?=\S*[0-9_])\S+)(?!\S)(.*)",
        _SPEECH,
        sign=NOTHING,
        needs_line_feeds=True,  # Kaldi refuses a carriage return.
    ),
}
LAYOUTS = {name: Layout(form.description, form.records) for name, form in _FORMS.items()}


def recognise(file: InputFile) -> str | None:
    opening = "".join(file.opening)
    for name, form in _FORMS.items():
        if (file.suffix == name or re.search(form.sign, opening)) and form.fits(file):
            return name
    return None
