"""A newcomer's way through a real JupyterLab: start page, chapter, run, drag, type, upload."""

import re

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser import jupyterlab
from tests.chapters import CHAPTERS

WAIT = {"timeout": jupyterlab.PATIENCE}


@pytest.fixture
def open_chapter(browser, tmp_path):
    with (
        jupyterlab.serve(tmp_path) as address,
        browser.new_context(viewport={"width": 1400, "height": 1000}) as context,
    ):
        yield lambda number: jupyterlab.run_chapter(
            context.new_page(), address, CHAPTERS[number - 1]
        )


def k_of_the_wall(scale_mm):
    """Two films, limescale, steel, a contact and aluminium in series."""
    return 1 / (1 / 4000 + scale_mm / 1000 + 0.002 / 50 + 0.275e-3 + 0.001 / 240 + 1 / 2000)


def test_a_slider_and_a_field_give_the_right_k(open_chapter):
    notebook = open_chapter(1)
    assert notebook.locator("[data-mime-type$='jupyter.stderr']").count() == 0
    answer = notebook.locator("details", has_text="A little on the largest resistance")
    expect(answer).to_have_count(1)
    expect(answer).not_to_have_attribute("open", "")
    box = jupyterlab.reveal(notebook, "Temperature through a wall")
    k, picture, mouse = box.locator("output[name=k]"), box.locator("img"), notebook.page.mouse
    expect(k).to_have_text(f"{k_of_the_wall(1):.1f}", **WAIT)
    before = picture.get_attribute("src")

    box.locator(".noUi-handle").first.hover()
    mouse.down()
    mouse.move(1390, 500, steps=30)
    expect(k).to_have_text(f"{k_of_the_wall(4):.1f}", **WAIT)  # before the button is let go
    mouse.up()
    expect(picture).not_to_have_attribute("src", before)

    field = box.locator("input[type=text]").first
    field.fill("0,123")  # between two of the slider's steps
    field.press("Enter")
    expect(k).to_have_text(f"{k_of_the_wall(0.123):.1f}", **WAIT)
    # A refusal comes back after any echo from the handle, which must have changed nothing.
    other = box.locator("input[type=text]").last
    other.fill("-1")
    other.press("Enter")
    expect(box).to_contain_text("must be between", **WAIT)
    expect(k).to_have_text(f"{k_of_the_wall(0.123):.1f}")


def test_a_room_list_goes_up_and_its_result_comes_down(open_chapter, tmp_path):
    notebook = open_chapter(8)
    box, page = jupyterlab.reveal(notebook, "Choose a file"), notebook.page
    rooms = tmp_path / "rooms.csv"
    rooms.write_text("Room,Heat load (W),Rating (W)\n<b>Hall</b>,1000,1000\n")
    with page.expect_file_chooser() as chooser:
        box.get_by_role("button", name="Choose a file").click()
    chooser.value.set_files(rooms)
    # Load equals rating: a mean of about 69.8 °C, as at 75/65, plus half the spread of 5 K.
    expect(box).to_contain_text(re.compile(r"72\.[34] °C"), **WAIT)
    expect(box).to_contain_text("<b>Hall</b>")
    with page.expect_download() as download:
        box.get_by_role("link", name=".xlsx").click()
    download.value.save_as(tmp_path / "result.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "result.xlsx")
    assert any("<b>Hall</b>" in row for sheet in workbook for row in sheet.values)
