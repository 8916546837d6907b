"""What a datasheet coil returns at an operating point, and the warnings that go with it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from hxlib.checks import Values, caution, trusted
from hxlib.equipment.coil.ranges import check_tube_velocity
from hxlib.equipment.coil.results import UNSET, WetCoil
from hxlib.equipment.coil.wet import check_wet, dry_outcome
from hxlib.equipment.datasheet.model import Model
from hxlib.equipment.datasheet.point.design import hides_condensation
from hxlib.physics import kaup
from hxlib.physics.convection import RE_LAMINAR
from hxlib.physics.properties import Liquid, air

__all__ = ["DatasheetRating"]

NO_CONDENSATION = "This cooling result assumes no condensation. Give the humidity to count it."
#: The air's flow and inlet, and the liquid's flow and inlet.
Point = tuple[Values, Values, Values, Values]


class _Note:
    """A field that is worked out when it is read: a recording has no numbers to choose words by."""

    def __set__(self, rating: Any, note: str | None) -> None:
        vars(rating)["_note"] = note

    def __get__(self, rating: Any, _: Any = None) -> Any:
        note = None if rating is None else vars(rating)["_note"]
        if rating is None or note is not None:
            return note
        return NO_CONDENSATION if rating.humidity_out is None and np.any(rating.heat < 0) else ""


@dataclass(frozen=True, kw_only=True, repr=False)
class DatasheetRating(WetCoil):
    """A datasheet coil at one operating point, or at an array of them."""

    #: Of the dry coil, in W/K.
    ka: Values
    #: k over its design value.
    k_ratio: Values
    #: The air side's share of 1/kA, as in the typical coil.
    air_share: Values
    #: The liquid's Reynolds number, as in the typical coil.
    re_liquid: Values
    #: In Pa; None without a design value. Water on the fins does not change it.
    dp_air: Values | None
    #: In Pa; None without a design value.
    dp_liquid: Values | None
    #: In kg/s: as given, or as found for a wanted outlet.
    liquid_flow: Values = UNSET
    #: What the result takes for granted; empty if nothing.
    note: Any = _Note()


def outlets(model: Model, method: str, point: Point, ratio: Values | None) -> tuple[Values, Values]:
    """The air's and the liquid's outlet, with no warnings."""
    with trusted():
        if ratio is not None:
            found = model.solve_wet(method, *point, ratio)[0]
            return found.t_air_out, found.t_liquid_out
        phi, mu, _, _ = model.solve(method, *point)
    change = phi * (point[3] - point[1])
    return point[1] + change, point[3] - mu * change


def rate(model: Model, method: str, point: Point, ratio: Values | None) -> DatasheetRating:
    """``ratio`` is the entering air's humidity ratio, or None for dry air."""
    air_mass, t_air, liquid_mass, t_liquid = point
    with trusted():
        if ratio is None:
            phi, mu, capacity, ka = model.solve(method, *point)
            change = phi * (t_liquid - t_air)
            ends = t_air + change, t_liquid - mu * change
        else:
            found, ka = model.solve_wet(method, *point, ratio)
            ends = found.t_air_out, found.t_liquid_out
        state = model.conductance(
            air_flow=air_mass,
            liquid_flow=liquid_mass,
            t_air=(t_air + ends[0]) / 2,
            t_liquid=(t_liquid + ends[1]) / 2,
        )
        dp_air = model.dp_air(air_flow=air_mass, t_air=state.air)
        dp_liquid = model.dp_liquid(liquid_flow=liquid_mass, t_liquid=state.liquid)
    shares = state.shares
    check_fluids(model, t_air, ends[0], t_liquid, ends[1])
    _check_wall(model.liquid, ends[1] + shares["liquid"] * (t_air - ends[1]), ends[1])
    _check_flows(model, method, air_mass, liquid_mass, state.re_liquid)
    check_tube_velocity(state.liquid_velocity)
    if ratio is None:
        found = dry_outcome(phi, mu, capacity, point, shares["air"])
    else:
        check_wet(found, ratio, model.pressure)
    _check_latent(model, found.heat)
    return DatasheetRating(
        **vars(found),
        ka=ka,
        k_ratio=ka / model.ka,
        air_share=shares["air"],
        re_liquid=state.re_liquid,
        dp_air=dp_air,
        dp_liquid=dp_liquid,
        liquid_flow=liquid_mass,
    )


def check_fluids(
    model: Model, t_air_in: Values, t_air_out: Values, t_in: Values, t_out: Values
) -> None:
    air((t_air_in + t_air_out) / 2, model.pressure)
    model.liquid.check(np.minimum(t_in, t_out), np.maximum(t_in, t_out))


def _check_wall(liquid: Liquid, t_wall: Values, t_liquid_out: Values) -> None:
    caution(
        (t_wall >= liquid.freezing_point) | (t_liquid_out < liquid.freezing_point),
        f"The {liquid.name} may freeze on the tube's wall, which is at about {{t:°C}} "
        "where it leaves",
        code="freezes-on-wall",
        t=np.rint(t_wall * 10) / 10,
    )


def _check_flows(
    model: Model, method: str, air_flow: Values, liquid_flow: Values, re: Values
) -> None:
    resting, design = (air_flow <= 0) | (liquid_flow <= 0), model.design
    caution(
        resting | (np.minimum(re, model.state.re_liquid) >= RE_LAMINAR),
        "The liquid's flow is probably laminar (Re about {re:.0f} here, {design:.0f} at the "
        "design "
        "point), so the result is less certain. Check the design velocity in the tubes",
        code="laminar",
        re=np.rint(re / 10) * 10,
        design=np.rint(model.state.re_liquid / 10) * 10,
    )
    air_flow = np.where(resting, design.air_flow, air_flow)
    if method == "kaup":
        liquid_ratio = np.where(resting, 1.0, liquid_flow / design.liquid_flow)
        kaup.k_ratio(air_ratio=air_flow / design.air_flow, liquid_ratio=liquid_ratio)
    elif method == "resistances" or model.has_dp_air:
        model.check_air_flow(air_flow)


def _check_latent(model: Model, heat: Values) -> None:
    design = model.design
    caution(
        (heat <= 0) | np.logical_not(hides_condensation(design.heat, design.air_factor)),
        "This cooler's datasheet has {x} % more heat flow than its air temperatures give. If that "
        "is condensation, the heat flow in heating is too high: give the datasheet's "
        "humidity as `humidity`",
        code="latent-in-heating",
        x=np.rint(100 * (design.air_factor - 1)),
    )
