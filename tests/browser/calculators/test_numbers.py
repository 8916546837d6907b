"""A page reads and writes numbers as Python does: it is given the cases of tests/units."""

import pytest

from hxlib import InputError
from hxlib.description import Group, Job, Result, Show, Step
from hxlib.explorer.calculator import Calculator
from hxlib.units.typed import read_amount
from tests.units.test_display import WRITTEN
from tests.units.typed_cases import ACCEPTED, FIELDS, REFUSED


def echo(v):
    written = {f"written_{i}": case[0] for i, case in enumerate(WRITTEN)}
    return [Show(**{name: v.number(name) for name in FIELDS}, **written)]


RESULTS = {name: Result(field.label) for name, field in FIELDS.items()} | {
    f"written_{i}": Result("Written", unit, decimals)
    for i, (_, decimals, unit, _) in enumerate(WRITTEN)
}
JOB = Job(name="echo", groups=[Group("All", FIELDS)], steps=[Step(echo)], results=RESULTS)


@pytest.fixture
def form(open_calculator):
    return open_calculator(Calculator.for_job(JOB, "Echo"))


def test_values(form):
    for name, text, value in ACCEPTED:
        form.fill(**{name: text})
        assert form.results()[name] == pytest.approx(value, rel=2e-5), text


def test_refusals(form):
    for name, text, _ in REFUSED:
        with pytest.raises(InputError) as refusal:
            read_amount(text, FIELDS[name])
        form.fill(**{name: text})
        assert form.marked() == {name: str(refusal.value)}
        form.fill(**{name: None})


def test_the_us_switch_settles_a_comma_and_takes_fractions(form):
    form.fill(us_units=True, air="9,000", tube="5/8", dp="5", power="10,000")
    found = [form.results()[name] for name in ("air", "tube", "dp", "power")]
    assert found == pytest.approx([9000 * 1.699011, 15.875, 14.94533, 2930.711], rel=1e-6)


def test_numbers_as_a_person_writes_them(form):
    for i, (_, _, unit, text) in enumerate(WRITTEN):
        assert form.shown(f"written_{i}") == f"{text} {unit}".strip()
