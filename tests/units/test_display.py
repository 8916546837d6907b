import pytest

from hxlib.units.display import US, Display, scale_to, written


@pytest.mark.parametrize(
    ("metric", "other", "one"),
    [  # NIST Special Publication 811, appendix B
        ("W", "BTU/h", 0.2930711),
        ("kW", "MBH", 0.2930711),
        ("kWh", "MMBTU", 293.0711),
        ("kWh", "therms", 29.30711),
        ("per kWh", "per therm", 1 / 29.30711),
        ("W/K", "BTU/(h °F)", 0.2930711 * 1.8),
        ("Pa", "in. w.g.", 249.0889),
        ("hPa", "inHg", 33.86389),
        ("kPa", "ft w.g.", 2.989067),
        ("m³/h", "cfm", 4.719474e-4 * 3600),
        ("m³/h", "gpm", 6.309020e-5 * 3600),
        ("l/h", "gpm", 6.309020e-2 * 3600),
        ("m² K/W", "h ft² °F/BTU", 0.1761102),
        ("W/m²", "BTU/(h ft²)", 3.154591),
        ("kg", "lb", 0.4535924),
        ("kg/s", "lb/h", 1.259979e-4),
        ("kg/m³", "lb/ft³", 16.01846),
        ("m/s", "fpm", 5.08e-3),
        ("mm", "in", 25.4),
        ("K", "°F", 1 / 1.8),
        # 1 gpm at 1 psi, as the flow at 1 bar.
        ("kv", "Cv", 6.309020e-5 * 3600 * (1e5 / 6894.757) ** 0.5),
    ],
)
def test_conversions(metric, other, one):
    assert scale_to(other, metric).metric(1) == pytest.approx(one, rel=1e-6)


def test_water_boils_at_212():
    assert Display(us=True).amount(100, "°C") == "212 °F"


@pytest.mark.parametrize("metric", US)
def test_each_us_unit_can_be_reached(metric):
    scale = Display(us=True).scale(metric)
    assert scale.symbol == US[metric] and scale.factor != 1


#: A value, its decimals and unit, and what a person writes. The browser's tests use them too.
WRITTEN = [
    (245069.0, 0, "kWh", "245\u202f000"),
    (-12345.6, 0, "", "−12\u202f300"),
    (8760.0, 0, "h", "8760"),
    (999.6, 1, "kW", "1000"),
    (43.84, 2, "kW", "43.8"),
    (0.04449, 3, "", "0.044"),
    (-0.004, 1, "kW", "0.0"),
    (-10.933, 1, "°C", "−10.9"),
    (-10.933, None, "°C", "−10.9"),
    (135.47, 1, "°F", "135.5"),
    (45.0, None, "°C", "45"),
    (12345.0, None, "W", "12\u202f345"),
    (100.0, None, "W", "100"),
    (0.0, None, "", "0"),
    (0.000176, None, "", "0.000176"),
]


@pytest.mark.parametrize(("value", "decimals", "symbol", "text"), WRITTEN)
def test_numbers_as_a_person_writes_them(value, decimals, symbol, text):
    assert written(value, decimals, symbol) == text
