import numpy as np
import pytest
from CoolProp.HumidAirProp import HAPropsSI

from hxlib import InputError, RangeWarning
from hxlib.physics.humidity import dew_point


def test_dew_point_is_within_a_tenth_of_a_kelvin_of_coolprop():
    errors = []
    for t in np.linspace(1, 60, 13):
        for humidity in np.linspace(0.1, 1, 10):
            expected = HAPropsSI("D", "T", t + 273.15, "P", 101325, "R", humidity) - 273.15
            if expected > 0:
                errors.append(dew_point(t, humidity) - expected)
    assert len(errors) > 80
    assert np.max(np.abs(errors)) < 0.1


def test_saturated_air_is_at_its_dew_point():
    assert dew_point([-20, 0, 35], 1) == pytest.approx([-20, 0, 35], abs=1e-12)


def test_per_cent_in_place_of_a_fraction_is_refused():
    with pytest.raises(InputError, match="fraction"):
        dew_point(26, 50)


def test_hot_air_is_outside_the_range():
    with pytest.warns(RangeWarning, match="-45 to 60"):
        dew_point(80, 0.1)
