"""Files that plainly have a structure, but none that is read here."""

import re

from hindi_g2p._tools.files.decoding import with_line_feeds
from hindi_g2p._tools.files.inputs import InputFile

_COMMENTS = r"\A(?:\s*(?:[#;!].*|//.*|/\*.*\*/|---|\[[\w. -]+\])\n)*\s*"
_SETTING = r'"?[A-Za-z][\w.-]+"? *= *\S.*\s+'
_EXPORT = "export its texts as CSV or JSON"
# What a file is, the suffixes and the opening that show it, and what to do with it.
_KINDS = (
    ("a gettext catalog (PO)", "po pot", r'(?m)^msgid(?:_plural)? +".*\s+(?:".*\s+)*msg', _EXPORT),
    ("YAML", "yaml yml", _COMMENTS + r"(?:%YAML|[a-z][\w-]*: *\n+ +[\w-]+:\s)", _EXPORT),
    (
        "a file of keys and values",
        "cfg conf ftl ini properties strings toml",
        _COMMENTS + _SETTING * 2,
        _EXPORT,
    ),
    ("a TeX document", "tex", r"(?m)^\\documentclass\b", "convert it to plain text"),
    ("a Praat file but no TextGrid", "", r'\A(?:File type = "oo|"Praat )', "save it as a TextGrid"),
    ("a frame-timed subtitle file", "scc stl", r"\A\d\d(?::\d\d){3} *,", "convert it to SRT"),
    ("an HTK master label file", "mlf", r"\A#!MLF!#", "split it into one file for each recording"),
    ("RTTM", "rttm", r"\ASPEAKER .* <NA> ", "give the transcript as CTM or STM"),
    ("a CHAT transcript", "cha", r"(?m)^@Begin$", "export it from CLAN as a TextGrid"),
    ("an ARPA language model", "arpa", r"(?m)^\\data\\\nngram ", "give its list of words"),
    ("a calendar or an address card", "ics vcf", r"\ABEGIN:V(?:CALENDAR|CARD)", _EXPORT),
    ("source code", "c cpp cs css go java js kt php py rb rs sh sql swift ts", r"\A#!/", _EXPORT),
)


def refuse(file: InputFile) -> None:
    opening = with_line_feeds("".join(file.opening))
    for kind, suffixes, sign, advice in _KINDS:
        if file.suffix in suffixes.split() or re.search(sign, opening, re.ASCII):
            cause = f"is {kind}, which is not read; {advice}"
            raise file.refusal(cause, "layout text", aim="or to read all of it")
