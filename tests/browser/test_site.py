"""The built site: every page stands on its own, and every explorer computes what Python does."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.driving import assert_same_as_python, corners_and_more
from tests.chapters import CHAPTERS, PAGES, ROOT, explorers

ALL = [path.stem for path in CHAPTERS + sorted((ROOT / "book").glob("*.md"))]
each_page = pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)

COLOURED_PIXELS = """(canvas) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    count += data[i + 3] > 200 && Math.abs(data[i] - data[i + 1]) > 40;
  }
  return count;
}"""


def test_the_book_has_at_least_twenty_explorers():
    assert sum(len(explorers(path)) for path in CHAPTERS) >= 20


@each_page
def test_explorers_equal_python_from_a_file(visit, site, path):
    page = visit((site / f"{path.stem}.html").as_uri(), offline=True)
    expect(page.locator("hx-explorer[data-ready]")).to_have_count(len(explorers(path)))
    for canvas in page.locator("hx-explorer canvas").all():
        assert canvas.evaluate(COLOURED_PIXELS) > 50
    for explorer in explorers(path):
        assert_same_as_python(page, explorer, corners_and_more(explorer))


@pytest.mark.parametrize("name", ALL)
def test_page_on_a_phone_in_the_dark_from_a_host(visit, host, name):
    phone = {"viewport": {"width": 375, "height": 700}, "color_scheme": "dark"}
    page = visit(f"{host}/{name}.html", **phone)
    page.evaluate("window.MathJax?.startup?.promise")
    expect(page.locator("article .math:not(:has(mjx-container))")).to_have_count(0)
    assert page.locator("mjx-merror").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    for element in page.locator("hx-explorer").all():
        assert element.evaluate("(e) => e.scrollWidth <= e.clientWidth")
        assert element.evaluate("(e) => getComputedStyle(e).backgroundColor") == "rgb(20, 24, 30)"


@each_page
def test_sliders_work_by_keyboard_and_leave_other_explorers_alone(visit, host, path):
    page = visit(f"{host}/{path.stem}.html")
    states = """[...document.querySelectorAll("hx-explorer")].map(
        (e) => e.innerText + e.querySelector("canvas")?.toDataURL())"""
    for index, element in enumerate(page.locator("hx-explorer").all()):
        before = page.evaluate(states)
        for slider in element.locator("input[type=range]").all():
            assert slider.evaluate("(e) => e.labels[0].textContent")
            slider.press(
                "PageDown" if slider.get_attribute("min") != slider.input_value() else "End"
            )
        changed = [old != new for old, new in zip(before, page.evaluate(states), strict=True)]
        assert changed == [place == index for place in range(len(changed))]


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_a_chapter_downloads_as_a_notebook(visit, host, path):
    page = visit(f"{host}/{path.stem}.html")
    with page.expect_download() as download:
        page.get_by_text("Download this chapter as a notebook").click()
    assert json.loads(download.value.path().read_bytes()) == json.loads(path.read_bytes())


def test_the_front_page_opens_with_a_live_explorer(visit, host):
    page = visit(f"{host}/index.html")
    expect(page.locator("hx-explorer input[type=range]").first).to_be_in_viewport()


def test_search_finds_a_chapter(visit, host):
    page = visit(f"{host}/index.html")
    page.locator(".search-button__button:visible").first.click()
    page.locator("input[name=q]:visible").fill("Nadler")
    page.keyboard.press("Enter")
    expect(page.locator("#search-results a[href^='05_radiators']").first).to_be_visible()


def test_the_menu_opens_on_a_phone(visit, host):
    page = visit(f"{host}/index.html", viewport={"width": 375, "height": 700})
    page.locator(".primary-toggle:visible").click()
    page.locator("dialog[open] a", has_text="Nomenclature").click()
    expect(page.locator("article h1")).to_contain_text("Nomenclature")
