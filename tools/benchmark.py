"""Times the calls that users make beside eSpeak NG's library and Epitran, in turn, on one core.

    python tools/benchmark.py CORPUS

CORPUS is a folder that holds news.txt and hinglish.tsv. A sentence begins each of their lines.
"""

import argparse
import ctypes
import ctypes.util
import functools
import gc
import importlib.machinery
import importlib.util
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

Converter = Callable[[str], object]

FIRST_CALL = """
import sys, time
start = time.perf_counter()
import hindi_g2p
getattr(hindi_g2p, sys.argv[1])(sys.argv[2])
print(1000 * (time.perf_counter() - start))
"""
PEAK_MEMORY = """
import re, sys, hindi_g2p
for line in open(sys.argv[1], encoding="utf-8"):
    hindi_g2p.phonemize(line.split("\\t")[0], foreign=sys.argv[2])
print(int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024)
"""


class Task(NamedTuple):
    """`start` gives a new converter, and `count` is the words in `items`."""

    name: str
    start: Callable[[], Converter]
    items: Sequence[str]
    count: int


def espeak() -> Converter:
    if not (name := ctypes.util.find_library("espeak-ng")):
        sys.exit("eSpeak NG's library is not installed; on Debian, install espeak-ng")
    library = ctypes.CDLL(name)
    synchronous, utf8, ipa = 2, 1, 2
    library.espeak_Initialize(synchronous, 0, None, 0)
    library.espeak_SetVoiceByName(b"hi")
    to_phonemes = library.espeak_TextToPhonemes
    to_phonemes.restype = ctypes.c_char_p

    def convert(text: str) -> str:
        rest, clauses = ctypes.c_char_p(text.encode()), []
        while rest.value:
            clauses.append(to_phonemes(ctypes.byref(rest), utf8, ipa))
        return b" ".join(clauses).decode()

    return convert


def prefer_python_sources() -> None:
    """Makes each of our modules load from its source, and not from the extension beside it."""
    loader = importlib.machinery.SourceFileLoader, [".py"]
    finder = importlib.machinery.FileFinder.path_hook(loader)

    def hook(path: str) -> object:
        if "hindi_g2p" not in Path(path).parts:
            raise ImportError
        return finder(path)

    sys.path_hooks.insert(0, hook)


def sentences(path: Path) -> tuple[list[str], int]:
    """The file's sentences, and the number of their words."""
    if not path.exists():
        sys.exit(f"{path} is missing; run `make data`")
    lines = [line.split("\t")[0] for line in path.read_text(encoding="utf-8").splitlines()]
    return lines, sum(len(line.split()) for line in lines)


def tasks(news: Path, hinglish: Path) -> list[Task]:
    from hindi_g2p import G2P
    from hindi_g2p._text.latin import shared_latin_reader
    from hindi_g2p.voices import kokoro_g2p

    on_text, on_hinglish = sentences(news), sentences(hinglish)
    tokens = G2P().tokens("\n".join(on_text[0]))
    words = list(dict.fromkeys(token.spoken for token in tokens if token.kind == "word"))
    words = [word for word in words if word]
    on_words = words, len(words)

    def knowing_no_latin() -> Converter:
        """Converters share the readings of Latin words, so a new one is not enough."""
        shared_latin_reader.cache_clear()
        return G2P(foreign="speak").phonemize

    return [
        Task("transduce, distinct words", lambda: G2P().transduce, *on_words),
        Task("alternatives, three", lambda: functools.partial(G2P().alternatives, n=3), *on_words),
        Task("phonemize", lambda: G2P().phonemize, *on_text),
        Task("phonemize, Latin spoken", lambda: G2P(foreign="speak").phonemize, *on_text),
        Task("phonemize, Hinglish", lambda: G2P(foreign="speak").phonemize, *on_hinglish),
        Task("phonemize, Hinglish, all new", knowing_no_latin, *on_hinglish),
        Task("tokens", lambda: G2P().tokens, *on_text),
        Task("normalize", lambda: G2P().normalize, *on_text),
        Task("kokoro_g2p", lambda: functools.partial(kokoro_g2p, g2p=G2P()), *on_text),
    ]


def rate(convert: Converter, task: Task) -> float:
    gc.collect()
    start = time.process_time()
    for item in task.items:
        convert(item)
    return task.count / (time.process_time() - start)


def compare(task: Task, rounds: int) -> None:
    """Each round times both, one after the other, so that a busy machine slows them alike."""
    peer = espeak()
    pairs = [(rate(task.start(), task), rate(peer, task)) for _ in range(rounds)]
    ours, theirs = (statistics.median(each) for each in zip(*pairs, strict=True))
    ratio = statistics.median(ours / theirs for ours, theirs in pairs)
    print(f"{task.name:32}{ours:12,.0f}{theirs:12,.0f}{ratio:8.2f}", flush=True)


def measured(script: str, *arguments: str | Path) -> float:
    command = [sys.executable, "-c", script, *map(str, arguments)]
    return float(subprocess.run(command, check=True, capture_output=True, text=True).stdout)


def main() -> None:
    parser = argparse.ArgumentParser(description="Times hindi-g2p beside eSpeak NG and Epitran.")
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--rounds", type=int, default=9)
    parser.add_argument("--uncompiled", action="store_true", help="as with no C compiler")
    options = parser.parse_args()
    news, hinglish = options.corpus / "news.txt", options.corpus / "hinglish.tsv"
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    if options.uncompiled:
        prefer_python_sources()
    ours = tasks(news, hinglish)
    title = "Words a second, uncompiled" if options.uncompiled else "Words a second"
    print(f"{title:32}{'':12}{'eSpeak NG':>12}{'ratio':>8}")
    for task in ours:
        compare(task, options.rounds)
    if options.uncompiled:
        return
    if importlib.util.find_spec("epitran"):
        from epitran import Epitran

        convert = Epitran("hin-Deva").transliterate
        for name, task in ("Epitran, distinct words", ours[0]), ("Epitran, text", ours[2]):
            compare(task._replace(name=name, start=lambda: convert), 1)
    for call, text in ("transduce", "नमकीन"), ("phonemize", "वह ₹50 लेकर घर गया।"):
        times = [measured(FIRST_CALL, call, text) for _ in range(options.rounds)]
        print(f"import and the first {call}: {statistics.median(times):.0f} ms")
    if sys.platform == "linux":
        for corpus, foreign in (news, "keep"), (news, "speak"), (hinglish, "speak"):
            peak = measured(PEAK_MEMORY, corpus, foreign)
            print(f"peak memory of phonemize on {corpus.name}, foreign={foreign}: {peak:.0f} MB")


if __name__ == "__main__":
    main()
