"""The steps for the heating curve, and for a year with a heat pump."""

from typing import Any

import numpy as np

from hxlib.checks import Values, require, trusted
from hxlib.description import Column, Figure, Heading, Inputs, Part, Rows, Say, Show, When
from hxlib.explorer.marks import Axis, Curve, Plot
from hxlib.jobs.house.results import RESULTS
from hxlib.jobs.house.survey import studied, weather
from hxlib.jobs.shared.inputs import HEAT
from hxlib.jobs.shared.remarks import assume
from hxlib.published.heat_pumps import BY_LIFT, CONDENSER, EVAPORATOR
from hxlib.studies import House
from hxlib.studies.house.plan import HEATING_LIMIT, HeatingCurve, Outline
from hxlib.studies.house.season import season, stages

#: In °C. The first stands for the design temperature, as do all that are colder than that.
_OUTDOOR = np.append(-100, np.arange(-30, HEATING_LIMIT + 1, 5))
_BY_STAGE = ("t_supply_mean", "spf", "electricity_kwh")


def heating_curve(v: Inputs) -> list[Part]:
    found = studied(v)[1]
    t = np.maximum(_OUTDOOR, v.outdoor)
    with trusted():
        curve = found.curve(t, v.outdoor, v.spread, v.carnot_fraction)
    columns = [
        Column("t_outdoor", "Outdoor", t, "°C"),
        Column("t_supply", "Supply as it is", curve.t_supply, "°C"),
        Column("t_supply_target", "Supply for the target", curve.t_supply_target, "°C"),
        Column("cop", "COP as it is", curve.cop),
        Column("cop_target", "COP for the target", curve.cop_target),
    ]

    def plot(axis: Axis, now: Values, then: Values) -> Plot:
        marks = [
            Curve(t, now, "As it is", "hot"),
            Curve(t, then, "Designed for the target", "green"),
        ]
        return Plot(Axis("Outdoor air", "°C"), axis, marks)

    plots = [
        plot(Axis("Supply", "°C"), curve.t_supply, curve.t_supply_target),
        plot(Axis("Rough COP", ""), curve.cop, curve.cop_target),
    ]
    shown = (t > v.outdoor) | (np.arange(t.size) == 0)
    return [
        When(np.any(np.isfinite(curve.t_supply) | found.reachable), Figure("Heating curve", plots)),
        _worth(v, found, curve),
        Rows("heating_curve", "The heating curve as a table", columns, show=shown, folded=True),
        When(np.any(found.unheatable), Say("Rooms that cannot be heated are left out.")),
    ]


def _worth(v: Inputs, found: Outline, curve: HeatingCurve) -> Part:
    """What the target saves near 0 °C. A year of weather says it better."""
    at = list(_OUTDOOR).index(0)
    now, then = curve.cop[at], curve.cop_target[at]
    sentence = Say(
        "At {t:°C} outdoors, the target would raise the COP from {now:.1f} to {then:.1f}, and "
        "save about {share:.0f %} of the electricity. This is a rough estimate, not a heat pump's "
        "data.",
        t=curve.t_outdoor[at],
        now=now,
        then=then,
        share=100 * (1 - now / then),
    )
    return When(
        (v.rooms["has_weather"] == 0) & (found.t_supply > v.target) & (then > now), sentence
    )


def totals(v: Inputs) -> list[Part]:
    if not v.has_year:
        return []
    t, hours = weather(v)
    message = f"The weather has no hour below {{{HEATING_LIMIT:g}:°C}}"
    require(np.any((t < HEATING_LIMIT) & (hours > 0)), message, code="no-heating-hours")
    house, found = studied(v)
    with trusted():
        now, then = (season(each, t, hours, **_heat_pump(v)) for each in (house, found.improved))
    return [
        Heading("A year"),
        Say(f"In this weather the house takes {{heat:.0f {HEAT}}} of heat.", heat=now.heat_kwh),
        When(
            found.t_supply > 0,
            Say(
                "With the radiators as they are, a heat pump has an SPF of about {spf:.1f}.",
                spf=now.spf,
            ),
        ),
        Show(heat_kwh=now.heat_kwh, t_outdoor_mean=now.t_outdoor_mean),
        When(found.t_supply > 0, Show(**{key: getattr(now, key) for key in _BY_STAGE})),
        When(
            found.reachable & np.any(found.short),
            Show(spf_replaced=then.spf, electricity_replaced_kwh=then.electricity_kwh),
        ),
        Say(
            "The seasonal performance factor (SPF) is the year's heat over its electricity. "
            f"Measured heat pumps scatter by ±{BY_LIFT[2]:.1f} around such an estimate."
        ),
        assume(
            f"The year is heated below {{{HEATING_LIMIT:g}:°C}} outdoors. Its COP takes the "
            f"refrigerant {{{CONDENSER:g}:K}} above the supply and {{{EVAPORATOR:g}:K}} below the "
            "outdoor air, and so is lower than the heating curve's."
        ),
    ]


def by_stage(v: Inputs, house: House, found: Outline) -> dict[str, Any]:
    """The year as the house is, and after each step. It needs Python."""
    with trusted():
        years = stages(house, found, *weather(v), **_heat_pump(v))
    return {key: getattr(years, key) for key in _BY_STAGE}


def after_each_step(v: Inputs, house: House, found: Outline) -> list[Column]:
    """For the table of steps, which has a place for every room."""
    return [
        RESULTS[key].column(key, np.resize(values[1:], len(house.rooms)), shown=False)
        for key, values in by_stage(v, house, found).items()
    ]


def _heat_pump(v: Inputs) -> dict[str, Any]:
    return {"t_design": v.outdoor, "spread": v.spread, "carnot_fraction": v.carnot_fraction}
