"""The built site: every page stands on its own, and every explorer computes what Python does."""

import base64
import io
import json
import re
import subprocess
import sys
import zipfile

import pytest
from fontTools.ttLib import TTFont
from playwright.sync_api import expect

from hxlib.explorer import Slider
from tests.browser.driving import COLOURED_PIXELS, OPENED, assert_same_as_python, corners_and_more
from tests.chapters import CHAPTERS, PAGES, ROOT, explorers
from tools import book

each_page = pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)

# Only a formula on a line of its own, or in a table, can scroll.
CUT_OFF = """[...document.querySelectorAll("span.math:not(table *) math")]
  .filter((math) => math.checkVisibility())
  .filter((math) => math.getBoundingClientRect().left + math.scrollWidth > 375)
  .map((math) => math.textContent)"""

GLARING = """[...document.querySelectorAll(".cell_output, .cell_output :is(div, table, img)")]
  .filter((element) => {
    const { backgroundColor, filter } = getComputedStyle(element);
    const [, green, , alpha = 1] = backgroundColor.match(/[\\d.]+/g);
    return element.checkVisibility() && green * alpha > 150 && !filter.includes("invert");
  }).map((element) => element.outerHTML.slice(0, 100))"""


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


@pytest.mark.parametrize("name", book.sources())
def test_page_on_a_phone_in_the_dark_from_a_host(visit, host, name):
    phone = {"viewport": {"width": 375, "height": 700}, "color_scheme": "dark"}
    page = visit(f"{host}/{name}.html", **phone)
    page.wait_for_function(OPENED)
    expect(page.locator("article .math:not(:has(math))")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    for element in page.locator("hx-explorer").all():
        assert element.evaluate("(e) => e.scrollWidth <= e.clientWidth")
        assert element.evaluate("(e) => getComputedStyle(e).backgroundColor") == "rgb(20, 24, 30)"
    fonts = "(all) => all.map((e) => getComputedStyle(e).fontFamily).join()"
    assert "Math" not in page.locator("article label").evaluate_all(fonts)
    assert page.evaluate(CUT_OFF) == []
    assert page.evaluate(GLARING) == []
    assert page.locator("article img:not([alt]), article img[alt*='_images']").count() == 0


@each_page
def test_a_reader_at_a_desk(visit, host, path):
    """Opening a page takes longer than these checks, so they share one visit."""
    page = visit(f"{host}/{path.stem}.html")
    assert_sliders_work_by_keyboard_and_leave_other_explorers_alone(page)
    if path in CHAPTERS:
        assert_shows_no_code_and_downloads_as_a_notebook(page, path)


def assert_sliders_work_by_keyboard_and_leave_other_explorers_alone(page):
    states = """[...document.querySelectorAll("hx-explorer")].map(
        (e) => e.innerText + e.querySelector("canvas")?.toDataURL()
          + e.querySelector("svg")?.innerHTML)"""
    after = page.evaluate(states)
    for index, element in enumerate(page.locator("hx-explorer").all()):
        for slider in element.locator("input[type=range]").all():
            assert slider.evaluate("(e) => e.labels[0].textContent")
            slider.press(
                "PageDown" if slider.get_attribute("min") != slider.input_value() else "End"
            )
        before, after = after, page.evaluate(states)
        changed = [old != new for old, new in zip(before, after, strict=True)]
        assert changed == [place == index for place in range(len(changed))]


def assert_shows_no_code_and_downloads_as_a_notebook(page, path):
    expect(page.locator(".cell_input:visible")).to_have_count(0)
    cells = ["".join(cell["source"]) for cell in json.loads(path.read_bytes())["cells"]]
    folds = page.locator(".cell > details")
    expect(folds).to_have_count(sum(cell.startswith("# Solution") for cell in cells))
    for fold in folds.all():
        fold.locator("summary").first.click()
        expect(fold.locator(".cell_input")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_text("Download this chapter as a notebook").click()
    assert json.loads(download.value.path().read_bytes()) == json.loads(path.read_bytes())


def test_one_switch_shows_the_code_keeps_the_place_and_is_remembered(visit, host):
    page = visit(f"{host}/{CHAPTERS[0].stem}.html")
    page.wait_for_function(OPENED)
    heading, switch = page.locator("#worked-example h2"), page.get_by_role("switch")
    assert 0 <= switch.bounding_box()["y"] < 30
    heading.evaluate("(e) => e.scrollIntoView({behavior: 'instant'})")
    place = heading.bounding_box()["y"]
    for shown in (True, False, True):
        switch.press("Space")
        page.wait_for_timeout(200)  # any smooth scrolling has begun by now
        expect(page.locator(".cell_input:visible")).to_have_count(
            page.locator(".cell > .cell_input").count() * shown
        )
        assert heading.bounding_box()["y"] == pytest.approx(place, abs=2)
    page.goto(f"{host}/{CHAPTERS[1].stem}.html")
    expect(switch).to_be_checked()
    expect(page.locator(".cell_input").first).to_be_visible()


def test_a_link_sets_the_last_explorer_of_a_long_page(visit, host):
    explorer = explorers(CHAPTERS[7])[-1]
    name, slider = next((n, c) for n, c in explorer.controls.items() if isinstance(c, Slider))
    query = f"{explorer.name}.{name}={slider.high}#{explorer.name}"
    page = visit(f"{host}/{CHAPTERS[7].stem}.html?{query}")
    field = page.locator(f"#{explorer.name} [data-for={name}]")
    expect(field).to_have_value(f"{slider.high:g}")
    expect(field).to_be_in_viewport()


def test_the_teachers_code_needs_no_switch(visit, host):
    page = visit(f"{host}/teaching.html", color_scheme="dark")
    keyword = page.locator(".cell_input .k").first.evaluate("(e) => getComputedStyle(e).color")
    assert sum(map(int, re.findall(r"\d+", keyword))) > 3 * 128  # light on dark
    expect(page.locator(".cell_input").first).to_be_visible()
    expect(page.get_by_role("switch")).to_have_count(0)


def test_the_install_page_hands_out_the_whole_handbook(visit, host, tmp_path):
    page = visit(f"{host}/install.html")
    with page.expect_download() as download:
        page.locator("article a[href$='.zip']").click()
    with zipfile.ZipFile(download.value.path()) as archive:
        archive.extractall(tmp_path)
        names = {name.removeprefix("handbook/") for name in archive.namelist()}
    assert not [name for name in names if re.search(r"_build|\.venv|\.git/|\.pyc", name)]
    command = [sys.executable, "-m", "hxlib", "house", "--example"]
    subprocess.run(command, cwd=tmp_path / "handbook", check=True, capture_output=True)
    wanted = {"run.py", *(path.relative_to(ROOT).as_posix() for path in book.sources().values())}
    if (ROOT / ".git").exists():  # a handbook that came as this zip file has no list of its own
        wanted |= set(subprocess.check_output(["git", "ls-files"], cwd=ROOT, text=True).split())
    assert wanted - names == set()


def test_every_icon_is_in_the_cut_down_font(visit, host, site):
    page = visit(f"{host}/{CHAPTERS[0].stem}.html")
    icons = page.locator(".fa-solid, .fas").evaluate_all(
        "(all) => all.map((icon) => getComputedStyle(icon, '::before').content[1]).join('')"
    )
    [data] = re.findall(r"font/woff;base64,([^)]*)", (site / "_static/site.css").read_text("utf-8"))
    assert len(set(icons)) > 5
    assert set(map(ord, icons)) <= set(TTFont(io.BytesIO(base64.b64decode(data))).getBestCmap())


def test_formulas_need_no_script_and_no_font_of_the_system(visit, host):
    page = visit(f"{host}/formulas.html", java_script_enabled=False)
    tools = page.context.new_cdp_session(page)
    tools.send("DOM.enable")
    tools.send("CSS.enable")
    page.emulate_media(media="print")
    page.wait_for_load_state("networkidle")
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    found = tools.send("DOM.querySelectorAll", {"nodeId": root, "selector": "mi, mo, mn, mtext"})
    fonts = [
        tools.send("CSS.getPlatformFontsForNode", {"nodeId": n}) for n in found["nodeIds"][::9]
    ]
    assert {font["familyName"] for each in fonts for font in each["fonts"]} == {"STIX Two Math"}


def test_a_wide_formula_scrolls_and_its_number_stays(visit, host):
    page = visit(f"{host}/02_coil_k.html", viewport={"width": 280, "height": 600})
    page.wait_for_function(OPENED)
    boxes = page.locator("div.math:has(.hx-equation) > .hx-formula").evaluate_all(
        """(all) => all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => [
          box.firstChild.getBoundingClientRect().left - box.getBoundingClientRect().left,
          ((box.scrollLeft = 999), box.scrollLeft),
          box.nextSibling.getBoundingClientRect().right,
        ])"""
    )
    assert boxes
    assert all(start >= 0 and scrolled > 0 and number <= 280 for start, scrolled, number in boxes)


@pytest.mark.parametrize("way", ["event", "set", "Tab", "scroll"])
def test_an_explorer_far_down_waits_until_it_is_wanted(browser, host, way):
    explorer = explorers(CHAPTERS[7])[-1]
    name, slider = next((n, c) for n, c in explorer.controls.items() if isinstance(c, Slider))
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{host}/{CHAPTERS[7].stem}.html")
        page.wait_for_function(OPENED)
        expect(page.locator("hx-explorer").first).to_have_attribute("data-ready", "")
        expect(page.locator("hx-exercise:not([data-ready])")).to_have_count(0)
        element = page.locator(f"#{explorer.name}")
        assert element.get_attribute("data-ready") is None
        wanted = slider.high if way in ("event", "set") else slider.default
        if way == "event":
            element.locator(f"input[name={name}]").evaluate(
                "(e) => { e.value = e.max; e.dispatchEvent(new Event('input')); }"
            )
        elif way == "set":
            element.evaluate("(e, settings) => e.set(settings)", {name: wanted})
        elif way == "Tab":
            page.keyboard.press("Tab")
        else:
            element.evaluate("(e) => e.scrollIntoView({behavior: 'instant'})")
        expect(element).to_have_attribute("data-ready", "")
        expect(element.locator(f"[data-for={name}]")).to_have_value(f"{wanted:g}")
        values = element.evaluate("(e) => e.outcome.readouts.map((readout) => readout.value)")
        assert values == pytest.approx(list(explorer.evaluate(**{name: wanted}).readouts.values()))


def test_the_text_keeps_its_place_when_an_explorer_above_it_starts_in_safari(browser, host):
    with browser.new_context(viewport={"width": 375, "height": 700}) as context:
        context.add_init_script("CSS.supports = () => false")
        page = context.new_page()
        page.goto(f"{host}/{CHAPTERS[7].stem}.html#main-content")
        page.add_style_tag(content="* { overflow-anchor: none }")
        element = page.locator("hx-explorer").last
        height = element.bounding_box()["height"]
        element.evaluate("(e) => scrollBy(0, e.getBoundingClientRect().bottom + 100)")
        expect(element).to_have_attribute("data-ready", "")
        page.evaluate("new Promise(requestAnimationFrame)")
        box = element.bounding_box()
        assert abs(box["height"] - height) > 50
        assert box["y"] + box["height"] == pytest.approx(-100, abs=2)


def test_the_front_page_opens_with_a_live_explorer(visit, host):
    page = visit(f"{host}/index.html")
    expect(page.locator("hx-explorer input[type=range]").first).to_be_in_viewport()


def test_search_finds_a_chapter(visit, host):
    page = visit(f"{host}/index.html")
    page.locator(".search-button__button:visible").first.click()
    page.locator("input[name=q]:visible").fill("Nadler")
    page.keyboard.press("Enter")
    expect(page.locator("#search-results a[href^='05_radiators']").first).to_be_visible()


def test_the_menu_opens_on_a_phone_before_the_page_has_all_its_parts(browser, host):
    with browser.new_context(viewport={"width": 375, "height": 700}) as context:
        page = context.new_page()
        page.add_init_script("scheduler.postTask = () => new Promise(() => {})")  # always busy
        page.goto(f"{host}/{CHAPTERS[0].stem}.html")
        assert not page.evaluate(OPENED)
        page.locator(".primary-toggle:visible").click()
        page.locator("dialog[open] a", has_text="Nomenclature").click()
        expect(page.locator("article h1")).to_contain_text("Nomenclature")


def test_a_page_opens_though_the_formulas_font_never_comes(browser, host):
    with browser.new_context() as context:
        page = context.new_page()
        page.route("**/formulas.woff", lambda _: None)
        page.goto(f"{host}/{CHAPTERS[0].stem}.html", wait_until="domcontentloaded")
        page.wait_for_function(OPENED)
        expect(page.locator("#summary h2")).to_be_visible()


def test_a_reload_keeps_the_place_below_explorers_that_have_not_started_again(visit, host):
    page = visit(f"{host}/{CHAPTERS[7].stem}.html", viewport={"width": 1400, "height": 700})
    page.wait_for_function(OPENED)
    heading = page.locator("#summary h2")
    heading.evaluate("(e) => e.scrollIntoView()")
    page.reload()
    expect(page.locator("hx-exercise:not([data-ready])")).to_have_count(0)
    assert page.locator("hx-explorer:not([data-ready])").count() > 0
    expect(heading).to_be_in_viewport()


def test_the_buttons_that_print_and_lead_back_to_the_top(visit, host):
    page = visit(f"{host}/{CHAPTERS[0].stem}.html", viewport={"width": 375, "height": 700})
    page.wait_for_function(OPENED)
    page.evaluate("() => { window.print = () => (document.title = 'printed'); }")
    page.get_by_role("button", name="Print, or save as PDF").click()
    expect(page).to_have_title("printed")
    back = page.get_by_role("button", name="Back to top")
    for place, is_offered in ((3000, False), (2000, True)):
        page.evaluate(f"scrollTo(0, {place}), new Promise(requestAnimationFrame)")
        expect(back).to_be_visible(visible=is_offered)
    back.click()
    expect(page.locator("article h1")).to_be_in_viewport()
    expect(back).to_be_hidden()
