"""The functions that give a job's report check their arguments, and call them by their names."""

import re

import numpy as np
import pytest

from hxlib import InputError
from hxlib.commands.annual import annual_report
from hxlib.commands.rerate import points_report, rerate_report
from hxlib.equipment import ConstantRecovery, DatasheetCoil

COIL = DatasheetCoil(air_flow=2, t_air_in=0, t_air_out=30, t_liquid_in=70, t_liquid_out=50)
SYSTEM = ConstantRecovery(0.7, air_flow=1.0)


@pytest.mark.parametrize(
    ("name", "value"), [("humidity", 50), ("air_flow", -1), ("want", np.nan), ("air_density", 0)]
)
def test_those_of_a_coil(tmp_path, name, value):
    (tmp_path / "points.csv").write_text("Air in,Water in\n0,55\n", encoding="utf-8")
    with pytest.raises(InputError, match=f"^{name} is"):
        rerate_report(COIL, **{name: value})
    with pytest.raises(InputError, match=f"^{name} is"):
        points_report(tmp_path / "points.csv", COIL, **{name: value})


@pytest.mark.parametrize(
    ("name", "value"),
    [("prices", (np.nan, 0.2)), ("extract_humidity", 40), ("t_set", np.nan), ("t_extract", "22")],
)
def test_those_of_a_year(name, value):
    with pytest.raises(InputError, match=f"^{name} is"):
        annual_report("Potsdam", SYSTEM, **{name: value})


def test_daily_hours_may_be_an_array():
    assert annual_report("Potsdam", SYSTEM, daily=np.array([6, 18])).to_dict()["hours"] == 365 * 12


def test_a_callers_coil_keeps_its_fouling_and_the_report_says_so():
    fouled = COIL.with_fouling(4e-4)
    report = rerate_report(fouled).to_dict()
    assert report["heat_kw"] == pytest.approx(fouled.rate().heat / 1000)
    assert report["inputs"]["new_fouling"] == 4e-4
    assert any("0.0004 m² K/W" in line for line in report["assumptions"])


def test_a_default_is_listed_as_assumed():
    text = str(rerate_report(COIL, t_liquid_in=45))
    assert re.search(r"Velocity in the tubes +1 m/s +assumed", text)
    assert re.search(r"New liquid in +45 °C +given", text)
