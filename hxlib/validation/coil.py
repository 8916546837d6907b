"""A coil's k, the short formula and Φ against Kaup's tables and the Heat Atlas."""

import warnings

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import RangeWarning, Values
from hxlib.equipment import Coil, CoilGeometry
from hxlib.physics import convection, effectiveness, fins, kaup
from hxlib.physics.properties import Liquid, air
from hxlib.published.k_tables import BASE, GLYCOL_FRACTION, SOURCE, TABLES, TEMPERATURE
from hxlib.validation.comparison import Comparison

TITLE = "A coil's k at other flows"

NOTES = [
    (
        SOURCE,
        "Our copy reads $R = 1/k = 1/(1/\\alpha_a + \\dots)$, with one reciprocal too many. Meant "
        "is $1/k = 1/\\alpha_a + (A/A_0)(\\delta/\\lambda + 1/\\alpha_i)$, with δ the tube's wall.",
    ),
    (
        SOURCE,
        "Our copy gives the short formula's ranges in reverse order. They are 0.4 to 1.6 for the "
        "air and 0.8 to 1.4 for the liquid. Its units kJ/(kg K) for $c_p$ and W/s for $\\dot q$ "
        "should be J/(kg K) and W/m².",
    ),
    (
        SOURCE,
        "In our copy, table 7 lists the liquid's ratios as 1.3, 1.2, 1.1, 0.9, 0.8 and 0.7. Its "
        "velocities and its k follow 1.6, 1.4, 1.2, 0.8, 0.7 and 0.6.",
    ),
    (
        SOURCE,
        "The detailed calculation is credited to the VDI Heat Atlas. We reproduce its tables only "
        "with Re and Nu based on a length of the fin, and with neither fin efficiency nor entrance "
        "term. The Heat Atlas, as the `ht` library has it, uses the tube's diameter and includes "
        "the fin efficiency. `Coil` offers both. The fluids' temperature (5 °C) and the bore "
        "(11.2 mm) are not stated; we inferred them from the printed Reynolds numbers.",
    ),
    (
        SOURCE,
        "The exponents 0.4 and 0.4 are offered for finned water-to-air coils in general. They "
        "follow from the air side's share of the resistance with a cold glycol mixture. For the "
        "same coil with water at 60 °C the article's own method gives about 0.5 and 0.1.",
    ),
]

_GEOMETRY = CoilGeometry(width=1.2, height=0.9, rows=12, circuits=10)
_BRINE = Liquid("ethylene glycol", mass_fraction=GLYCOL_FRACTION)
_MISPRINT = (
    "The short formula gives this value for the row's own velocities. Our copy's figure is 0.4 % "
    "lower, and the error printed beside it follows that figure."
)


def comparisons() -> list[Comparison]:
    with warnings.catch_warnings():
        # The tables leave the ranges on purpose, to show where the short formula fails.
        warnings.simplefilter("ignore", RangeWarning)
        return [*_detailed(), *_short(), *_claims(), *_programs(), _freezing_point()]


def _k(re_air: ArrayLike, re_liquid: ArrayLike) -> Values:
    """k by the article's method, at the flows that give its printed Reynolds numbers."""
    g, gas, brine = _GEOMETRY, air(TEMPERATURE), _BRINE.properties(TEMPERATURE)
    state = Coil(g, _BRINE, method="article").conductance(
        air_flow=np.asarray(re_air) * gas.viscosity * g.narrowest_area / g.article_length,
        liquid_flow=np.asarray(re_liquid) * brine.viscosity * g.liquid_area / g.bore,
        t_air=gas,
        t_liquid=brine,
    )
    return state.k


def _case(
    name: str, printed: float, ours: float | Values, unit: str, tolerance: float, why: str = ""
) -> Comparison:
    numbers = float(printed), float(ours), unit, float(tolerance)
    return Comparison(name, *numbers, SOURCE, "article's calculation", why)


def _row(number: int, row: int) -> str:
    table = TABLES[number]
    return f"table {number}, {table.air_velocity[row]:.2f} and {table.liquid_velocity[row]:.2f} m/s"


def _detailed() -> list[Comparison]:
    # 4 % is the uncertainty that the article states for its calculator.
    return [
        _case(f"Detailed k, {_row(number, row)}", printed, ours, "W/(m² K)", 0.04 * printed)
        for number, table in TABLES.items()
        for row, (printed, ours) in enumerate(
            zip(table.k_detailed, _k(table.re_air, table.re_liquid), strict=True)
        )
    ]


def _short() -> list[Comparison]:
    found = []
    for number, table in TABLES.items():
        ours = table.k_detailed[BASE] * kaup.k_ratio(
            air_ratio=table.re_air / table.re_air[BASE],
            liquid_ratio=table.re_liquid / table.re_liquid[BASE],
        )
        for row, printed in enumerate(table.k_short):
            if row != BASE:
                why = _MISPRINT if (number, row) == (7, 5) else ""
                name = f"Short formula, {_row(number, row)}"
                # Rounding counts twice: in the design point's k and in the row's.
                found.append(_case(name, printed, ours[row], "W/(m² K)", 0.012, why))
    return found


def _claims() -> list[Comparison]:
    table, g = TABLES[6], _GEOMETRY
    re_air, re_liquid = table.re_air[BASE], table.re_liquid[BASE]
    re = convection.reynolds(
        velocity=table.air_velocity[BASE] * g.face_area / g.narrowest_area,
        length=g.article_length,
        kinematic_viscosity=air(TEMPERATURE).kinematic_viscosity,
    )
    short = _k(re_air, re_liquid) * kaup.k_ratio(air_ratio=0.4, liquid_ratio=1.4)
    return [
        _case(
            "The air's Reynolds number at 2.08 m/s",
            re_air,
            re,
            "",
            0.04 * re_air,
            "We cannot reproduce it from the stated geometry: air at 5 °C gives about 6750, or "
            "7280 with the two tube pitches exchanged. The comparisons of k use the printed value.",
        ),
        _case(
            "The short formula's largest error within its range",
            3,
            100 * (short / _k(0.4 * re_air, 1.4 * re_liquid) - 1),
            "%",
            0.5,
            "The tables leave out the corners of the range. At 0.4 times the air flow and 1.4 "
            "times the liquid flow, the formula is about 8 % above the article's detailed method.",
        ),
    ]


def _freezing_point() -> Comparison:
    return Comparison(
        "Freezing point of ethylene glycol, 40 % by volume",
        -24.8,
        float(Liquid("ethylene glycol", volume_fraction=0.4).freezing_point),
        "°C",
        0.5,
        "CoolProp, mixture AEG",
        "program",
        "CoolProp holds two data sets for this mixture. Our fits follow the one by mass, MEG, "
        "which freezes 2 K lower here. For frost protection, go by the maker's figure.",
    )


def _programs() -> list[Comparison]:
    source = "The ht library 1.2.0, example of effectiveness_from_NTU"
    found = [
        Comparison(
            f"Φ of {name}, NTU = 5, μ = 0.7", phi, float(f(5, 0.7)), "", 1e-8, source, "program"
        )
        for name, phi, f in (
            ("counterflow", 0.920670369, effectiveness.counterflow),
            ("crossflow", 0.844482180, effectiveness.crossflow),
            ("parallel flow", 0.588115607, effectiveness.parallel_flow),
        )
    ]
    d, fin, thickness, pitch = 0.0254, 0.056, 0.0004, 0.0254 / 9
    area_ratio, conductivity = 18.544, 0.0319713
    re = 1.92 / 0.50418 * d / 2.237e-5
    pr = 2.237e-5 * 1009.0188 / conductivity
    nusselt = convection.nusselt_finned_bundle(re, pr, area_ratio=area_ratio, staggered=False)
    alpha = convection.alpha(nusselt, conductivity=conductivity, length=d)
    efficiency = fins.schmidt_efficiency(
        alpha, tube_diameter=d, fin_diameter=fin, thickness=thickness, conductivity=209
    )
    share = 1 - (1 - thickness / pitch) / area_ratio
    ours = float(fins.apparent_alpha(alpha, fin_efficiency=efficiency, fin_share=share))
    name = "Apparent α of a finned bundle, tubes in line"
    source = "VDI Heat Atlas, worked example, as quoted in the tests of the ht library"
    return [*found, Comparison(name, 22.49, ours, "W/(m² K)", 0.45, source, "textbook")]
