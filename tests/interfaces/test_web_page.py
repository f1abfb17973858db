"""The workbench in a real browser."""

import re
import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

from support import COMMAND, ENVIRONMENT, run

CHROMIUM = (
    shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def site():
    server = subprocess.Popen(
        [*COMMAND, "serve", "--port", "0"], env=ENVIRONMENT, stderr=subprocess.PIPE, text=True
    )
    try:
        with sync_playwright() as playwright:
            yield (
                playwright.chromium.launch(executable_path=CHROMIUM),
                re.search(r"http\S+", server.stderr.readline())[0],
            )
    finally:
        server.terminate()


@pytest.fixture
def page(site):
    browser, url = site
    page, faults = browser.new_page(), []
    page.on("pageerror", faults.append)
    page.on(
        "request",
        lambda sent: sent.url.startswith((url, "blob:", "data:")) or faults.append(sent.url),
    )
    page.goto(url)
    expect(page.locator("#lattice svg")).to_be_visible()
    yield page
    page.close()
    assert faults == []


def type_text(page, text, first):
    page.fill("#text", text)
    expect(page.locator("#letters")).to_contain_text(first)


def test_the_keyboard_chooses_a_word_and_the_url_holds_the_view(page):
    page.select_option("#model", "choudhury")
    expect(page.locator("#steps")).to_contain_text("step_1_marks")
    page.locator("#words button[aria-pressed=true]").focus()
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Enter")
    expect(page.locator("#pronunciation")).to_have_text("nəm.ˈkiːn")
    page.select_option("#after", "step_1_marks")
    page.reload()
    expect(page.locator("#lattice")).to_contain_text("U")
    expect(page.locator("#letters .silent")).to_have_count(2)


def test_a_picked_alternative_survives_a_reload_and_works_as_a_lexicon(page, tmp_path):
    type_text(page, "जनता", "ज")
    page.locator("#alternatives button").click()
    expect(page.locator("#words .listed")).to_be_visible()
    page.reload()
    expect(page.locator("#pronunciation")).to_have_text("d͡ʒə.nə.ˈt̪aː")
    with page.expect_download() as download:
        page.click("#download-mine")
    assert run("words", "--lexicon", download.value.path(), "जनता").stdout == "जनता\td͡ʒənət̪aː\n"


def test_a_file_goes_in_and_a_lexicon_comes_out(page):
    page.set_input_files(
        "#file", {"name": "x.txt", "mimeType": "text/plain", "buffer": "घर\r\nजल".encode("utf-16")}
    )
    expect(page.locator("#words button")).to_have_count(2)
    with page.expect_download() as download:
        page.click("#download")
    assert download.value.path().read_text(encoding="utf-8") == "घर\tɡʱ ə ɾ\nजल\td͡ʒ ə l\n"


def test_markup_stays_text_and_a_bad_word_is_explained(page):
    type_text(page, "घर <img src=x onerror=alert(1)> िक", "घ")
    expect(page.locator("#words")).to_contain_text("<img")
    expect(page.locator("#words .refused")).to_have_attribute("title", re.compile("position 1"))
    assert page.locator("img").count() == 0


def test_an_unsure_word_stands_out(page):
    type_text(page, "घर टंकपरसी", "घ")
    expect(page.locator("#words .unsure")).to_contain_text("टंकपरसी")


def test_spellings(page):
    page.fill("#ipa", "nəmkiːn")
    page.keyboard.press("Enter")
    expect(page.locator("#spellings button").first).to_have_text("नमकीन")


def test_it_fits_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
