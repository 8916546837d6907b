"""What a user types for one value. The browser's tests give the page the same cases."""

import pytest

from hxlib import InputError
from hxlib.units.typed import read_amount
from tests.units.typed_cases import ACCEPTED, FIELDS, REFUSED


def read(name, text, us=False):
    return read_amount(text, FIELDS[name], us=us)


@pytest.mark.parametrize(("name", "text", "value"), ACCEPTED)
def test_values(name, text, value):
    assert read(name, text) == pytest.approx(value, rel=2e-5)


@pytest.mark.parametrize(("name", "text", "code"), REFUSED)
def test_refusals(name, text, code):
    with pytest.raises(InputError) as refusal:
        read(name, text)
    assert refusal.value.message.code == code


def test_us_units_settle_a_comma():
    assert read("air", "9,000", us=True) == 9000


def test_an_amount_knows_how_it_was_typed():
    assert (read("t", "55").symbol, read("t", "131f").symbol) == ("", "°F")
    assert read("air", "2kg/s").is_mass and not read("air", "2m3/s").is_mass
