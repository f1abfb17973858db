"""Runs eSpeak NG and Epitran, and reads their IPA."""

import re
import shutil
import subprocess
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from importlib.metadata import version
from importlib.util import find_spec

from hindi_g2p._engine.locate import load_model
from hindi_g2p._tools.training.evaluation import Answer, Judge, Report
from hindi_g2p._tools.training.gold import GoldRow
from hindi_g2p._words.ipa import IpaReader
from tools.accuracy.scores import note

# Gives the IPA of each word.
Peer = Callable[[Sequence[str]], list[str]]

# Their own ways to write a phone, and the letters that Epitran passes through.
_HABITS = {"r.h": "ɽʱ", "r.": "ɽ", "ɽ̥": "ɽʱ", "r̩": "ɾɪ", "\u0324": "ʱ", "\u093c": "", "\u0945": ""}
_HABIT = re.compile("|".join(map(re.escape, _HABITS)))


def installed_peers() -> Iterator[tuple[str, Peer]]:
    if shutil.which("espeak-ng"):
        yield "eSpeak NG " + re.findall(r"\d[\d.]+", _run_espeak("--version"))[0], _espeak
    else:
        note("eSpeak NG is left out: the program espeak-ng is not installed")
    if find_spec("epitran"):
        from epitran import Epitran

        convert = Epitran("hin-Deva").transliterate
        yield f"Epitran {version('epitran')}", lambda words: list(map(convert, words))
    else:
        note("Epitran is left out: the package epitran is not installed")


def evaluate_peer(peer: Peer, rows: Sequence[GoldRow]) -> Report:
    words = list(dict.fromkeys(row.word for row in rows))
    said = dict(zip(words, peer(words), strict=True))
    reader = IpaReader(load_model("default").inventory)

    def answer(word: str) -> Answer:
        ipa = _HABIT.sub(lambda habit: _HABITS[habit[0]], unicodedata.normalize("NFD", said[word]))
        return Answer(word, reader.read(ipa), said[word])

    return Judge().score(answer, rows)


def _espeak(words: Sequence[str]) -> list[str]:
    return _run_espeak("-v", "hi", "-q", "--ipa", text="\n".join(words) + "\n").splitlines()


def _run_espeak(*options: str, text: str = "") -> str:
    return subprocess.check_output(["espeak-ng", *options], input=text, encoding="utf-8")
