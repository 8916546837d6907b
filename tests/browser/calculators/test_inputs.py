"""No value of an example slips into a user's result, and a report lists what was used."""

from importlib import import_module

import pytest

from hxlib.calculators import coil, house, recovery


def printed_inputs(form):
    form.page.emulate_media(media="print")
    form.page.wait_for_selector(".hx-printing")
    texts = form.texts(".hx-given span")
    form.page.emulate_media(media="screen")
    form.page.wait_for_selector(".hx-printing", state="detached")
    return dict(zip(texts[::2], texts[1::2], strict=True))


@pytest.mark.parametrize("name", ["coil", "recovery", "house"])
def test_an_empty_form_is_empty_and_no_fault(open_calculator, name):
    form = open_calculator(import_module(f"hxlib.calculators.{name}").calculator)
    example = form.results()
    form.press("Empty form")
    form.reload()
    typed = form.page.locator(".hx-form input[type=text], .hx-grid td input")
    assert set(typed.evaluate_all("(all) => all.map((input) => input.value)")) == {""}
    assert (form.results(), form.error(), form.marked()) == ({}, "", {})
    assert form.answer().startswith("Fill in the form")
    form.press("Undo")
    assert form.results() == pytest.approx(example, nan_ok=True)


def test_an_empty_form_has_no_region(open_calculator):
    form = open_calculator(recovery.calculator)
    form.press("Empty form")
    form.fill(air_flow=5000, rows=12)
    assert "Choose a climate region" in form.marked()["weather"]


@pytest.mark.parametrize(
    ("calculator", "typed", "label", "text"),
    [
        (house.calculator, {"fuel": 9000}, "Share that heats the rooms", "0.75 (assumed)"),
        (recovery.calculator, {"heat_price": 0.1}, "Yearly cost of one more row", "0 (assumed)"),
        (coil.calculator, {"glycol": "ethylene", "by_mass": 30}, "Glycol by mass", "30 %"),
    ],
    ids=["house", "recovery", "coil"],
)
def test_a_report_lists_an_input_only_while_it_is_used(
    open_calculator, tmp_path, calculator, typed, label, text
):
    form = open_calculator(calculator)
    if calculator is recovery.calculator:
        form.fill(heat_price=None)
    assert label not in printed_inputs(form)
    if calculator is house.calculator:
        (tmp_path / "a.csv").write_text("Room,Area (m2),Rating\nDen,20,2000\n", encoding="utf-8")
        form.open_file("rooms", tmp_path / "a.csv")
    form.fill(**typed)
    assert printed_inputs(form)[label] == text
