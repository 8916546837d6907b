import pytest

from hxlib.units.numbers import parse


@pytest.mark.parametrize(
    ("text", "readings", "unit"),
    [
        ("1450", [1450], ""),
        ("1.450", [1.45, 1450], ""),
        ("1,450 W", [1.45, 1450], "W"),
        ("0,620", [0.62], ""),
        ("1234.567", [1234.567], ""),
        ("1.450,5", [1450.5], ""),
        ("1,450.5", [1450.5], ""),
        ("1.450.000", [1450000], ""),
        ("1 450", [1450], ""),
        ("1\u202f450,25\xa0W", [1450.25], "W"),
        ("1’450", [1450], ""),
        ("−12,5°C", [-12.5], "°C"),
        ("1.450E+03", [1450], ""),
        (",5 m³/h", [0.5], "m³/h"),
        ("１．３３", [1.33], ""),
        ("620²", [620], "²"),
    ],
)
def test_readings(text, readings, unit):
    assert (parse(text).readings, parse(text).unit) == (readings, unit)


@pytest.mark.parametrize(
    "text",
    ["", "nan", "inf", "1e999", "1,2,3", "1.45.0", "12 34", "20-22", "600+400", "ca. 5", "."],
)
def test_what_is_no_number(text):
    assert parse(text) is None
