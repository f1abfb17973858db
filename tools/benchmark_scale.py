"""Times `text` and `prompts` on large inputs made from a frequency list, with their peak memory.

python tools/benchmark_scale.py CORPUS
"""

import itertools
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

SENTENCES, WORDS_IN_A_SENTENCE = 430_000, 20
MEGABYTES = (10, 100)


def sentences(frequencies: Path) -> Iterator[str]:
    rows = [line.split("\t") for line in frequencies.read_text(encoding="utf-8").splitlines()]
    counts = {
        word: int(count) for word, count in rows if re.fullmatch("[अ-ह][\u0901-\u094d]*", word)
    }
    words, weights = list(counts), list(itertools.accumulate(counts.values()))
    chance = random.Random(0)
    while True:
        yield " ".join(chance.choices(words, cum_weights=weights, k=WORDS_IN_A_SENTENCE)) + "।"


def measure(task: str, *arguments: str | Path) -> None:
    command = [sys.executable, "-m", "hindi_g2p", *map(str, arguments)]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{task} failed")
    print(f"{task:32}{time.perf_counter() - start:7.1f} s{usage.ru_maxrss / 1024:7.0f} MB")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    generated = sentences(Path(sys.argv[1], "frequencies.tsv"))
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "corpus.txt")
        for megabytes in MEGABYTES:
            with path.open("wb") as file:
                while file.tell() < megabytes * 10**6:
                    file.write(f"{next(generated)} ".encode())
            measure(f"text, {megabytes} MB on one line", "text", "--input", path)
        with path.open("w", encoding="utf-8") as file:
            file.writelines(f"{each}\n" for each in itertools.islice(generated, SENTENCES))
        measure(f"prompts, {SENTENCES:,} sentences", "prompts", "--input", path)


if __name__ == "__main__":
    main()
