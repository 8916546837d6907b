"""The heating curve through a year of weather: seasonal performance and electricity."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, number, require, temperature
from hxlib.frames import Tabular, paired
from hxlib.published.heat_pumps import CONDENSER, EVAPORATOR
from hxlib.studies.house.model import House
from hxlib.studies.house.plan import HEATING_LIMIT, Outline, carnot_cop

__all__ = ["Season", "season"]


@dataclass(frozen=True, repr=False)
class Season(Tabular):
    """A heating season. The means are weighted by heat."""

    heat_kwh: Values
    electricity_kwh: Values
    #: The seasonal performance factor: heat over electricity.
    spf: Values
    #: In °C.
    t_supply_mean: Values
    t_outdoor_mean: Values


@paired
def season(
    house: House,
    t_outdoor: ArrayLike,
    hours: ArrayLike = 1.0,
    *,
    t_design: ArrayLike = -12.0,
    spread: ArrayLike = 5.0,
    carnot_fraction: ArrayLike = 0.45,
) -> Season:
    """An air-source heat pump that follows the house's heating curve below 15 °C outdoors.

    Its COP is a fraction of Carnot's between the refrigerant's two temperatures, which are taken
    2 K above the supply and 6 K below the outdoor air. Hot water is left out.

    Parameters
    ----------
    t_outdoor, hours : array_like
        The year's outdoor temperatures [°C], and the hours that each stands for.

    Examples
    --------
    >>> from hxlib.studies import example_house
    >>> print(f"{season(example_house(), [-12, 20], [1, 8759]).heat_kwh:.2f} kWh")
    4.79 kWh
    """
    t_supply = house.heating_curve(
        np.minimum(t_outdoor, HEATING_LIMIT), t_design=t_design, spread=spread
    )
    return run_season(house, t_supply, t_outdoor, hours, t_design, carnot_fraction)


def run_season(
    house: House,
    t_supply: Values,
    t_outdoor: ArrayLike,
    hours: ArrayLike,
    t_design: ArrayLike,
    fraction: ArrayLike,
) -> Season:
    """For one or more heating curves, whose last axis runs over the outdoor temperatures."""
    t = np.atleast_1d(temperature("t_outdoor", t_outdoor))
    heat = heat_by_hour(house, t, t_design) * number("hours", hours, at_least=0) / 1000
    total = np.sum(heat, axis=-1)
    require(
        total > 0,
        f"The weather has no hour below {{{HEATING_LIMIT:g}:°C}}",
        code="no-heating-hours",
    )
    t = np.minimum(t, HEATING_LIMIT)
    t_supply = np.where(t_supply > t, t_supply, t)
    cop = carnot_cop(t_supply + CONDENSER, t - EVAPORATOR, fraction)
    electricity = np.sum(heat / cop, axis=-1)
    means = (np.sum(heat * x, axis=-1) / total for x in (t_supply, t))
    return Season(total, electricity, total / electricity, *means)


def heat_by_hour(house: House, t_outdoor: Values, t_design: ArrayLike) -> Values:
    """The house's load [W] at each outdoor temperature."""
    load = np.sum(house.load_share(t_outdoor, t_design) * house.heat_load, axis=-1)
    return np.where(t_outdoor < HEATING_LIMIT, load, 0.0)


def stages(
    house: House,
    found: Outline,
    t_outdoor: Values,
    hours: Values,
    *,
    t_design: float,
    spread: float,
    carnot_fraction: float,
) -> Season:
    """The season as the house is, and after each step. NaN while a room cannot be heated."""
    order = found.order[: found.short.sum()]
    growth = np.ones(len(house.rooms))
    growth[order] = 1 / np.maximum(found.target_coverage[order], 1e-9)
    t = np.minimum(t_outdoor, HEATING_LIMIT)
    now, then = (
        np.nan_to_num(each.curves(t, t_design, spread), nan=-100.0).T
        for each in (house, house.changed(size_factor=growth))
    )
    nothing = np.full((1, t.size), -100.0)
    done = np.maximum.accumulate(
        np.vstack([np.delete(now, order, 0).max(0, initial=-100), then[order]])
    )
    left = np.maximum.accumulate(np.vstack([nothing, now[order[::-1]]]))[::-1]
    result = run_season(house, np.maximum(done, left), t_outdoor, hours, t_design, carnot_fraction)
    known = 0 * np.append(found.t_supply, found.t_supply_after[: order.size]) + 1
    return replace(
        result,
        **{
            name: getattr(result, name) * known
            for name in ("electricity_kwh", "spf", "t_supply_mean")
        },
    )


def full_load_hours(t_outdoor: Values, hours: Values, t_design: Any) -> Any:
    """A year's heat over the design load, for rooms at 20 °C."""
    return np.sum(hours * (t_outdoor < HEATING_LIMIT) * (20 - t_outdoor)) / (20 - t_design)
