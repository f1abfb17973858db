"""The workbench in a real browser."""

import re
import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

from hindi_g2p import alternatives
from support import COMMAND, ENVIRONMENT, run
from unsure import unsure_words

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


def load(page, field, name, content):
    page.set_input_files(field, {"name": name, "mimeType": "text/plain", "buffer": content})


def saved_lexicon(page):
    with page.expect_download() as download:
        page.click("#download-mine")
    return download.value.path()


def test_the_keyboard_chooses_a_word_and_the_url_holds_the_view(page):
    expect(page.locator("#alternatives tr").nth(1)).to_be_visible()
    type_text(page, "नमकीन घर", "न")
    page.select_option("#model", "choudhury")
    expect(page.locator("#steps")).to_contain_text("Step 1: full, half or unknown")
    page.locator("#words button").last.focus()
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Enter")
    expect(page.locator("#pronunciation")).to_have_text("nəm.ˈkiːn")
    page.select_option("#after", "step_1_marks")
    page.reload()
    expect(page.locator("#lattice")).to_contain_text("U")
    expect(page.locator("#letters .silent")).to_have_count(2)

    page.fill("#ipa", "nəmkiːn")
    page.keyboard.press("Enter")
    expect(page.locator("#spellings button").first).to_have_text("नमकीन")


def test_a_word_is_mended_by_a_click_or_by_typing_and_works_as_a_lexicon(page):
    type_text(page, "जनता", "ज")
    page.locator("#letters .face").nth(1).click()
    expect(page.locator("#words .listed")).to_contain_text("d͡ʒə.nə.ˈt̪aː")
    page.reload()
    expect(page.locator("#pronunciation")).to_have_text("d͡ʒə.nə.ˈt̪aː")

    type_text(page, "CBI", "सी")
    page.fill("#entry", "θ")
    page.keyboard.press("Enter")
    expect(page.locator("#entry-fault")).to_contain_text("not one of the model's phones")
    page.fill("#entry", "सिबी")
    page.keyboard.press("Enter")
    expect(page.locator("#words .listed")).to_contain_text("biː")
    said = run("words", "--lexicon", saved_lexicon(page), "जनता", "CBI").stdout
    assert said == "जनता\td͡ʒənət̪aː\nCBI\tsɪbiː\n"


def test_the_review_goes_through_the_unsure_words_commonest_first(page):
    rare, common = unsure_words(2)
    page.fill("#text", f"घर {rare} {common} {common}")
    expect(page.locator("#review [lang=hi]")).to_have_text([common, rare])
    expect(page.locator("#words .unsure")).to_have_count(3)
    page.keyboard.press("Escape")
    page.keyboard.press("a")
    expect(page.locator("#review [aria-selected=true]")).to_contain_text(rare)
    page.keyboard.press("2")
    expect(page.locator("#remaining")).to_have_text("0 of 2 left")
    said = run("words", "--lexicon", saved_lexicon(page), common, rare).stdout.split()[1::2]
    assert said == [alternatives(common)[0].text, alternatives(rare)[1].text]
    page.keyboard.press("u")
    expect(page.locator("#remaining")).to_have_text("1 of 2 left")
    page.keyboard.press("n")
    expect(page.locator("#review [aria-selected=true]")).to_contain_text(common)


def test_files_go_in_and_a_lexicon_comes_out(page):
    load(page, "#file", "x.srt", "1\r\n00:00:01,000 --> 00:00:02,000\r\nघर जल\r\n".encode("utf-16"))
    expect(page.locator("#recognised")).to_contain_text("SRT")
    expect(page.locator("#words button")).to_have_count(2)
    load(page, "#lexicon-file", "mine.csv", "word,ipa\nजल,zəl\n".encode())
    expect(page.locator("#words .listed")).to_contain_text("zəl")
    with page.expect_download() as download:
        page.click("#download")
    assert download.value.path().read_text(encoding="utf-8") == "घर\tɡʱ ə ɾ\nजल\tz ə l\n"


def test_a_refusal_leaves_no_old_results_and_can_be_answered(page):
    load(page, "#file", "x.csv", "id,a,b\nu1,वह घर गया।,यह जल है।\n".encode())
    expect(page.locator("#message")).to_contain_text("under Column")
    expect(page.locator("#words button")).to_have_count(0)
    expect(page.locator("#detail")).to_be_hidden()
    page.fill("#column", "b")
    page.keyboard.press("Enter")
    expect(page.locator("#words button [lang=hi]")).to_have_text(["यह", "जल", "है"])
    expect(page.locator("#message")).to_be_empty()
    page.reload()
    expect(page.locator("#words button [lang=hi]")).to_have_text(["यह", "जल", "है"])


def test_a_long_text_is_shown_whole_and_survives_a_reload(page):
    load(page, "#file", "x.txt", ("वह घर गया। " * 7000 + "समाप्त").encode())
    expect(page.locator("#summary")).to_have_text("21,001 words")
    page.reload()
    page.locator("#words button").first.focus()
    page.keyboard.press("End")
    expect(page.locator("#words :focus")).to_contain_text("समाप्त")
    assert page.locator("#words button").count() < 1000


def test_markup_stays_text_and_a_typo_is_told(page):
    type_text(page, "घर <img src=x onerror=alert(1)> िकताब 北京", "")
    expect(page.locator("#typo-count")).to_have_text("1 item not spoken, 1 typo repaired")
    expect(page.locator("#typos")).to_contain_text("िकताब → किताब")
    expect(page.locator("#words")).to_contain_text("<img")
    assert page.locator("img").count() == 0


def test_a_long_word_and_its_lattice_fit_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    type_text(page, "अंतरराष्ट्रीयकरण", "ष्ट्री")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    drawing = page.locator("#lattice svg").bounding_box()
    assert drawing["width"] <= 360 and drawing["height"] > drawing["width"] / 2


def test_back_undoes_no_typing(page):
    type_text(page, "वह घर", "")
    page.locator("#words button", has_text="घर").click()
    page.locator("#words button", has_text="वह").click()
    page.fill("#text", "वह घर गया")
    page.go_back()
    expect(page.locator("#letters .face")).to_have_text(["घ", "र"])
    expect(page.locator("#text")).to_have_value("वह घर गया")
    page.reload()
    expect(page.locator("#words button")).to_have_count(3)


@pytest.mark.parametrize("typed", ["मेरा पाठ", "मेरा पाठ। " * 2500], ids=["short", "long"])
def test_a_typed_text_outlasts_loading_a_file(page, typed):
    page.fill("#text", typed)
    load(page, "#file", "x.txt", ("जल " * 7000).encode())
    expect(page.locator("#summary")).to_have_text("7,000 words")
    page.fill("#text", "दूसरा पाठ")
    page.go_back()
    expect(page.locator("#text")).to_have_value(typed)
    # This takes the place of the second text in the history.
    page.select_option("#notation", "roman")
    page.reload()
    page.select_option("#earlier", label="दूसरा पाठ")
    expect(page.locator("#words button [lang=hi]")).to_have_text(["दूसरा", "पाठ"])
    page.on("dialog", lambda dialog: dialog.accept())
    page.select_option("#earlier", "forget")
    expect(page.locator("#earlier")).to_be_hidden()


def test_the_address_of_a_long_text_opens_it_or_says_why_not(page, site):
    page.fill("#text", "वह घर गया। " * 2000)
    expect(page.locator("#summary")).to_have_text("6,000 words")
    with page.expect_popup() as opened:
        page.evaluate("open(location.href, '_blank', 'noopener')")
    expect(opened.value.locator("#summary")).to_have_text("6,000 words")
    elsewhere = site[0].new_page()
    elsewhere.goto(page.url)
    expect(elsewhere.locator("#message")).to_contain_text("too long for an address")
    assert elsewhere.url == page.url
    elsewhere.close()


def test_a_word_with_two_readings_is_unsure_until_nuktas_are_read_as_typed(page):
    page.fill("#text", "घर सजा फिल्म")
    expect(page.locator("#words .unsure [lang=hi]")).to_have_text(["सजा"])
    expect(page.locator("#words")).to_contain_text("fɪlm")
    page.select_option("#nuktas", "typed")
    page.reload()
    expect(page.locator("#words")).to_contain_text("pʰɪlm")
    expect(page.locator("#words .unsure")).to_have_count(0)
    page.locator("#words button").last.click()
    expect(page.locator("#pronunciation")).to_have_text("ˈpʰɪlm")
    expect(page.locator("#alternatives")).not_to_contain_text("f")
