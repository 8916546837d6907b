"""Where we disagree with a source on coils, our value is worked a second way."""

import math

import pytest
from CoolProp.CoolProp import PropsSI

from hxlib.validation import coil, rig

OURS = {c.quantity: c.ours for c in coil.comparisons() + rig.comparisons() if c.disagreement}

NU_AIR = PropsSI("V", "T", 278.15, "P", 101325, "Air") / PropsSI(
    "D", "T", 278.15, "P", 101325, "Air"
)
# Resistances add, so the article's own tables give k at the corner that they leave out.
K_CORNER = 1 / (1 / 16.03 + 1 / 26.57 - 1 / 23.61)
DEPTH = (0.752 / 0.248) / (0.731 / 0.269)

EXPECTED = {
    "Freezing point of ethylene glycol, 40 % by volume": (
        PropsSI("T_freeze", f"INCOMP::MEG[{445.4 / (445.4 + 598.9)}]") - 273.15,
        0.05,
    ),
    "Short formula, table 7, 2.08 and 0.70 m/s": (23.61 * 0.7**0.4, 0.002),
    "The air's Reynolds number at 2.08 m/s": (2.08 / (33 / 45 * 0.9) * 0.02951 / NU_AIR, 20),
    "The short formula's largest error within its range": (
        100 * (23.61 * 0.56**0.4 / K_CORNER - 1),
        0.2,
    ),
    "Flat fins: exponent of the pressure drop": (math.log(619 / 166) / math.log(3.5 / 1.5), 0.005),
    "Oval tubes in CFD: change in pressure drop": (100 * (33.8 / 62.6 - 1), 1e-9),
    "Oval tubes: change in Φ": (73.1 - 75.2, 1e-9),
    "Oval tubes: extra depth for equal Φ": (100 * (DEPTH - 1), 1e-9),
    "Oval tubes: change in pressure drop at equal Φ": (100 * (172 * DEPTH / 309 - 1), 1e-9),
}


@pytest.mark.parametrize("quantity", sorted(OURS.keys() | EXPECTED.keys()))
def test_disagreement(quantity):
    expected, tolerance = EXPECTED[quantity]
    assert OURS[quantity] == pytest.approx(expected, abs=tolerance)
