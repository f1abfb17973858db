"""Has eSpeak NG say our pronunciation."""

import shutil
import subprocess

from hindi_g2p._errors import G2PError
from hindi_g2p._text.reader import Reader
from hindi_g2p._tools.files.inputs import ignore
from hindi_g2p._tools.workbench import layouts
from hindi_g2p._tools.workbench.query import Query
from hindi_g2p._words import script
from hindi_g2p._words.transcriber import Style, Transcriber

_MOST_WORDS, _SECONDS_ALLOWED = 300, 30


def available() -> bool:
    return shutil.which("espeak-ng") is not None


def speak(query: Query) -> bytes:
    """A WAV file. Only our own mnemonics reach the program, never the user's text."""
    if not available():
        raise G2PError("eSpeak NG is not installed, so there is nothing to speak with")
    reader = Reader(
        Transcriber(query.pronouncer(), Style("mnemonics", syllables=True, stress=True))
    )
    tokens = reader.tokens(layouts.of_text(query).text, query.foreign, ignore)
    pauses = script.marks("piper")  # Piper's voices read through eSpeak NG.
    said = [
        f"[[{token.pronunciation}]]" if token.pronunciation else pauses.get(token.text, " ")
        for token in tokens
    ]
    if not 0 < sum(len((token.pronunciation or "").split()) for token in tokens) <= _MOST_WORDS:
        raise G2PError(f"there must be from 1 to {_MOST_WORDS} Hindi words to speak")
    try:
        command = ["espeak-ng", "-v", "hi", "-s", "150", "--stdin", "--stdout"]
        return subprocess.run(
            command,
            input="".join(said).encode(),
            capture_output=True,
            check=True,
            timeout=_SECONDS_ALLOWED,
        ).stdout
    except (OSError, subprocess.SubprocessError):
        raise G2PError("eSpeak NG failed to speak; check that its voice hi is installed") from None
