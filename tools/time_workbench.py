"""Times the workbench in Chromium: showing 20,000 words, and adding one word to the lexicon.

Usage: python tools/time_workbench.py TEXT_FILE
"""

import logging
import shutil
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Page, sync_playwright
from waitress.server import create_server

from hindi_g2p import G2P
from hindi_g2p._tools.workbench.server import create_app

WORDS, ENTRIES = 20_000, 5_000
PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


@contextmanager
def timed(page: Page, name: str) -> Iterator[None]:
    """The server runs in this process, which otherwise only waits."""
    browser = page.context.new_cdp_session(page)
    browser.send("Performance.enable", {"timeDomain": "threadTicks"})

    def clocks() -> tuple[float, float, float]:
        metrics = browser.send("Performance.getMetrics")["metrics"]
        drawing = next(each["value"] for each in metrics if each["name"] == "ThreadTime")
        return time.perf_counter(), time.process_time(), drawing

    before = clocks()
    yield
    page.evaluate(PAINTED)
    print(f"{name:44}", *(f"{b - a:8.2f}" for a, b in zip(before, clocks(), strict=True)))


def load(page: Page, field: str, text: str) -> None:
    page.set_input_files(field, {"name": "a", "mimeType": "text/plain", "buffer": text.encode()})


def accept_a_word(page: Page, name: str) -> None:
    with timed(page, name):
        with page.expect_response("**/api/reading") as reading:
            page.keyboard.press("a")
        reading.value.finished()


def measure(page: Page, text: str) -> None:
    words = dict.fromkeys(each.spoken for each in G2P().tokens(text) if each.kind == "word")
    lexicon = "".join(f"{word}\t{word}\n" for word in list(filter(None, words))[-ENTRIES:])
    text = " ".join(text.split(" ")[:WORDS])
    page.wait_for_selector("#lattice svg")
    print(f"{'Seconds':44} {'elapsed':>8} {'server':>8} {'browser':>8}")
    with timed(page, f"Load and show {WORDS:,} words"):
        load(page, "#file", text)
        page.wait_for_selector("#words .passage:nth-child(20)", state="attached")
    page.wait_for_selector("#review [aria-selected=true]")
    page.wait_for_timeout(1000)
    accept_a_word(page, "Accept a word")
    with timed(page, f"Load a lexicon of {ENTRIES:,} words"):
        load(page, "#lexicon-file", lexicon)
        page.wait_for_selector("#message.note")
    accept_a_word(page, "Accept a word beside those")


def main() -> None:
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(create_app(), host="127.0.0.1", port=0)
    threading.Thread(target=server.run, daemon=True).start()
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(f"http://127.0.0.1:{server.effective_port}/")
        measure(page, Path(sys.argv[1]).read_text(encoding="utf-8"))


if __name__ == "__main__":
    main()
