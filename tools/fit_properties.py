"""Fit the fluid properties to CoolProp and write them to hxlib/physics/property_fits.py.

Run ``python -m tools.fit_properties``. The tests hold the fits to CoolProp between the nodes.
"""

import subprocess
import sys
from pathlib import Path

import numpy as np
from CoolProp import __version__ as coolprop_version
from CoolProp.CoolProp import PropsSI
from numpy.polynomial import chebyshev, polynomial
from scipy.optimize import curve_fit

from hxlib.checks import ABSOLUTE_ZERO, Values

TARGET = Path(__file__).parents[1] / "hxlib" / "physics" / "property_fits.py"

AIR_RANGE = (-50.0, 200.0)
WATER_MAX = 150.0
GLYCOL_MAX = 100.0
FRACTION_MAX = 0.6
LIQUID_PRESSURE = 5e5  # keeps water liquid at 150 °C

# CoolProp's key and the degree in t. Water's density needs more, to have its peak near 4 °C.
WATER_DEGREES = {"D": 5, "C": 3, "L": 3, "V": 4}
GLYCOL_DEGREES = {"D": 3, "C": 2, "L": 2, "V": 3}
FRACTION_DEGREE = 4


def coolprop(key: str, fluid: str, t: Values, pressure: float) -> Values:
    return np.asarray(PropsSI(key, "T", t - ABSOLUTE_ZERO, "P", pressure, fluid))


def liquid(key: str, fluid: str, t: Values) -> Values:
    """A property as it is fitted: the viscosity by its logarithm."""
    values = coolprop(key, fluid, t, LIQUID_PRESSURE)
    return np.log(values) if key == "V" else values


def nodes(low: float, high: float, count: int) -> Values:
    """Chebyshev nodes, on which least squares comes close to the smallest worst error."""
    return np.asarray(low + (high - low) * (1 + chebyshev.chebpts1(count)) / 2)


def sutherland(key: str) -> Values:
    t = nodes(*AIR_RANGE, 40)
    kelvin, values = t - ABSOLUTE_ZERO, coolprop(key, "Air", t, 101325)
    start = (values[0] / 10, 120)
    fit = curve_fit(lambda k, c, s: c * k**1.5 / (k + s), kelvin, values, start, sigma=values)
    return np.asarray(fit[0])


def air_heat_capacity() -> Values:
    t = nodes(*AIR_RANGE, 40)
    return np.asarray(polynomial.polyfit(t, coolprop("C", "Air", t, 101325), 2))


def water() -> list[Values]:
    t = nodes(0.01, WATER_MAX, 40)
    fits = (polynomial.polyfit(t, liquid(key, "Water", t), n) for key, n in WATER_DEGREES.items())
    return [np.asarray(fit) for fit in fits]


def freezing_point(name: str, fraction: float) -> float:
    return float(PropsSI("T_freeze", f"INCOMP::{name}[{fraction:.8f}]")) + ABSOLUTE_ZERO


def glycol_freezing(name: str) -> Values:
    x = nodes(0, FRACTION_MAX, 25)
    # No constant term: without glycol the mixture freezes at 0 °C.
    return np.asarray(polynomial.polyfit(x, [freezing_point(name, v) for v in x], [1, 2, 3, 4, 5]))


def glycol(name: str) -> list[Values]:
    fractions = nodes(0, FRACTION_MAX, 25)
    rows = [nodes(freezing_point(name, x), GLYCOL_MAX, 30) for x in fractions]
    t, x = np.concatenate(rows), np.repeat(fractions, len(rows[0]))
    fits = []
    for key, degree in GLYCOL_DEGREES.items():
        values = [
            liquid(key, f"INCOMP::{name}[{fraction:.8f}]", row)
            for fraction, row in zip(fractions, rows, strict=True)
        ]
        terms = polynomial.polyvander2d(t, x, [degree, FRACTION_DEGREE])
        scale = np.abs(terms).max(axis=0)
        solution = np.linalg.lstsq(terms / scale, np.concatenate(values))[0] / scale
        fits.append(solution.reshape(degree + 1, -1))
    return fits


def literal(value: Values | list[Values]) -> str:
    if isinstance(value, list) or value.ndim:
        return "(" + ", ".join(map(literal, value)) + ")"
    return repr(float(f"{value:.7g}"))


def main() -> None:
    TARGET.write_text(
        f'''"""Fits to CoolProp {coolprop_version}, written by tools/fit_properties.py. Do not edit.

Polynomials are in t [°C], constant first. A liquid has four: density, heat capacity, conductivity
and the logarithm of the viscosity. For a glycol, each coefficient is a polynomial in the mass
fraction. Air's conductivity and viscosity are Sutherland's C and S.
"""

AIR_RANGE = {AIR_RANGE}
WATER_MAX = {WATER_MAX}
GLYCOL_MAX = {GLYCOL_MAX}
FRACTION_MAX = {FRACTION_MAX}

AIR_HEAT_CAPACITY = {literal(air_heat_capacity())}
AIR_CONDUCTIVITY = {literal(sutherland("L"))}
AIR_VISCOSITY = {literal(sutherland("V"))}

WATER = {literal(water())}

ETHYLENE_FREEZING = {literal(glycol_freezing("MEG"))}
ETHYLENE = {literal(glycol("MEG"))}

PROPYLENE_FREEZING = {literal(glycol_freezing("MPG"))}
PROPYLENE = {literal(glycol("MPG"))}
''',
        encoding="utf-8",
    )
    subprocess.run([sys.executable, "-m", "ruff", "format", TARGET], check=True)


if __name__ == "__main__":
    main()
