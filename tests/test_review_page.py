"""The review page, used from a file in headless Chromium."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from sample_glossary import HOSTILE, MEDICAL, entry, everywhere, glossary_of

from spacy_reladj.files.dictionaries.decisions import read_decisions
from spacy_reladj.files.glossaries.writing import write_glossary
from spacy_reladj.records import Decision

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
OFFLINE = [
    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync",
]  # fmt: skip
TERMS = [entry.term for entry in MEDICAL.entries]
CARRIED = [
    ("artère coronaire", "accepted", "coronary artery"),
    ("moelle osseuse", "edited", "bone marrow"),
    ("année dernière", "rejected", ""),
]

pytestmark = pytest.mark.skipif(
    not CHROMIUM and "CI" not in os.environ, reason="Chromium is not on PATH"
)


@pytest.fixture(scope="module")
def browser():
    assert CHROMIUM, "CI must install Chromium"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)


@pytest.fixture
def review(browser, tmp_path):
    """Open a glossary in a new tab. Any script error, policy breach or request fails the test."""
    context, problems = browser.new_context(offline=True), []
    context.on("weberror", lambda error: problems.append(error.error))
    context.on("console", lambda message: problems.append(message.text))
    context.on("request", lambda r: r.is_navigation_request() or problems.append(r.url))

    def review(glossary=MEDICAL, setup=""):
        write_glossary(path := tmp_path / "review.html", glossary)
        page = context.new_page()
        if setup:
            page.add_init_script(setup)
        page.goto(path.as_uri())
        return page

    yield review
    context.close()
    assert not problems


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def edit(page, text):
    press(page, "e")
    page.keyboard.insert_text(text)
    press(page, "Enter")


def texts(page, selector="#rows .term"):
    return page.locator(selector).all_text_contents()


def exported(page):
    with page.expect_download() as download:
        page.click("#export")
    assert download.value.suggested_filename == "decisions-fr-en.tsv"
    return download.value.path()


def test_the_detail_pane_shows_the_evidence(review):
    page = review()
    assert texts(page) == TERMS
    assert texts(page, "#path li") == ["cancer → cancer", "pulmonaire → poumon → lung"]
    assert texts(page, "mark") == ["Cancers pulmonaires", "lung cancers"]
    assert texts(page, "#variants [lang]") == ["cancer du poumon", "cancers pulmonaires"]
    press(page, "2", "k")
    assert texts(page, "#target-example mark") == ["pulmonary cancer"]
    page.click("#entry-3")
    assert texts(page, "mark") == ["oedème cérébral"]
    expect(page.get_by_role("heading", name="Variants")).to_be_hidden()


def test_search_ignores_accents_and_case(review):
    page = review()
    for query, index in (("RENALE", 1), ("cerebral oedeme", 2), ("poumon", 0), ("márrow", 4)):
        page.fill("#search", query)
        assert texts(page) == [TERMS[index]]
    page.fill("#search", "")
    press(page, "Enter", "/", *"ar1eu")
    expect(page.locator("#empty")).to_be_visible()
    press(page, "Enter", *"ar1ecj")
    assert texts(page, "#progress") == ["2 of 6 reviewed"]


def test_sorting_and_filtering(review):
    page = review()
    page.click("#columns .term button")
    assert [term[:2] for term in texts(page)] == ["ar", "ca", "ép", "in", "mo", "œd"]
    page.click("#columns .frequency button")
    assert texts(page, "#rows .frequency") == ["128", "96", "77", "40", "31", "12"]
    page.click("#columns .frequency button")
    page.locator("#minimum").fill("0.85")
    page.click("#statuses [data-status=proposed]")
    assert texts(page) == [TERMS[1], TERMS[0]]
    press(page, "a")
    assert texts(page) == texts(page, "#term") == [TERMS[0]]
    page.fill("#search", "lung")
    press(page, "Enter", "u")
    assert texts(page, "#term") == [TERMS[1]]


def test_a_review_by_keyboard_is_kept_and_exported(review):
    page = review()
    press(page, "9", "2", "a", "r", "End", "a")
    page.keyboard.type("pleural  effusion \n")
    page.reload()
    assert texts(page, "#progress") == ["6 of 6 reviewed"]
    assert read_decisions(exported(page)) == [
        ("cancer pulmonaire", "edited", "pulmonary cancer"),
        ("insuffisance rénale", "accepted", "kidney failure"),
        ("œdème cérébral", "rejected", "brain swelling"),
        *CARRIED[:2],
        ("épanchement pleural", "edited", "pleural effusion"),
        CARRIED[2],
    ]


def test_undo_cancel_and_clear(review):
    page = review()
    press(page, "r")
    edit(page, "renal failure")
    press(page, "u", "Control+z", "u", "e", "x", "Escape")
    edit(page, " ")
    page.reload()
    assert read_decisions(exported(page)) == CARRIED
    page.click("#entry-4")
    press(page, "c")
    page.reload()
    assert read_decisions(exported(page)) == CARRIED[1:]


def test_held_keys_and_french_keyboards(review):
    page = review()
    page.dispatch_event("#grid", "keydown", {"key": "é", "code": "Digit2"})
    for _ in range(3):
        page.keyboard.down("r")
    assert texts(page, "#rows .status")[:3] == ["edited", "rejected", "proposed"]


def test_tabs_share_a_glossary_and_other_glossaries_stay_apart(review):
    first, second = review(), review()
    press(first, "r")
    expect(second.locator("#entry-1 .status")).to_have_text("rejected")
    other = review(glossary_of(*MEDICAL.entries[:2]))
    assert texts(other, "#progress") == ["0 of 2 reviewed"]


@pytest.mark.parametrize(
    "setup",
    [
        "Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied') }})",
        "Storage.prototype.setItem = () => { throw new Error('full') }",
    ],
)
def test_the_page_works_without_storage(review, setup):
    expect(review().locator("#notice")).to_be_hidden()
    page = review(setup=setup)
    expect(page.locator("#notice")).to_be_visible()
    press(page, "a")
    assert read_decisions(exported(page))[0] == (TERMS[0], "accepted", "lung cancer")


def test_hostile_text_stays_text(review):
    rejected = (Decision("=rejeté\tavant", "rejected"),)
    page = review(glossary_of(*(everywhere(t, "proposed") for t in HOSTILE), rejected=rejected))
    for text in HOSTILE:
        assert texts(page, "#term, #translation, blockquote") == [text] * 4
        edit(page, f"{text}\x07 x")
    assert page.evaluate("window.ran") is None
    assert page.locator("img, b").count() == 0
    path = exported(page)
    assert read_decisions(path) == [
        *((text, "edited", f"{text} x") for text in HOSTILE),
        ("=rejeté avant", "rejected", ""),
    ]
    cells = path.read_text("utf-8").replace("\n", "\t").split("\t")
    assert not [cell for cell in cells if cell.startswith(tuple('=+-@"'))]


def test_a_large_glossary_draws_only_the_rows_in_sight(review):
    page = review(glossary_of(*(entry(f"terme {n}", f"term {n}") for n in range(20_000))))
    press(page, "End")
    expect(page.locator("#entry-20000")).to_be_in_viewport(ratio=0.9)
    assert len(texts(page)) < 60
    page.locator("#grid").evaluate("grid => { grid.scrollTop = grid.scrollHeight / 2 }")
    expect(page.locator("#entry-10005")).to_be_in_viewport()
    page.fill("#search", "12345")
    expect(page.locator("#entry-12346")).to_be_in_viewport()


def test_an_empty_glossary(review):
    page = review(glossary_of())
    press(page, *"ar1ecuj")
    expect(page.locator("#empty")).to_have_text("This glossary has no terms.")
    assert read_decisions(exported(page)) == []


def test_a_narrow_window_needs_no_sideways_scrolling(review):
    page = review()
    page.set_viewport_size({"width": 340, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    for selector in ("#export", "#entry-1", "#accept", "#undo"):
        expect(page.locator(selector)).to_be_in_viewport(ratio=0.9)
