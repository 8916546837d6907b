"""The first step, from the table's arrays to a house, and how the later steps get it back."""

from typing import Any

import numpy as np

from hxlib.checks import Values, require, trusted
from hxlib.description import Inputs, Keep, Part, Unused, When
from hxlib.equipment.radiator import Radiator
from hxlib.files.tables.table import listed, quoted
from hxlib.jobs.house.arrays import BY_EMITTER
from hxlib.jobs.shared.remarks import assume, placed, unused
from hxlib.published.emitters import KINDS
from hxlib.studies import House
from hxlib.studies.house import survey
from hxlib.studies.house.plan import Outline, outline
from hxlib.studies.house.season import full_load_hours

_WAYS = ("load_per_area", "total_load", "fuel")
_KEPT = ("heat_load", "t_room", "rating", "exponent", "count", "most")


def surveyed(v: Inputs) -> list[Part]:
    given, area, own = (v.rooms[f"rooms.{n}"] for n in ("heat_load", "area", "load_per_area"))
    is_open = np.isnan(given) & np.isnan(own)
    _require_one_way(v, is_open)
    by_weather = full_load_hours(*weather(v), v.outdoor)
    usual = np.where(v.rooms["is_whole_year"] > 0, by_weather, survey.FULL_LOAD_HOURS)
    hours, by_fuel = v.number("full_load_hours", usual), v.is_given("fuel")
    from_fuel = survey.fuel_load(v.number("fuel"), v.heating_share, hours)
    total = np.where(by_fuel, from_fuel, 1000 * v.number("total_load"))
    heat_load = survey.loads(given, area, np.where(is_open, v.number("load_per_area"), own), total)
    emitters = {name: v.rooms[name] for name in BY_EMITTER} | {"room": v.rooms["room"].astype(int)}
    with trusted():  # the table's reader has checked each cell, in the user's words
        house = survey.surveyed(_names(v), heat_load, v.rooms["rooms.t_room"], emitters)
        kept = {name: getattr(house, name) for name in _KEPT}
    return [
        Keep(**kept, estimates=np.any(np.isnan(given)), has_year=v.rooms["has_weather"] > 0),
        When(v.rooms["has_weather"] == 0, Unused("weather")),
        unused(v, "heating_share", ~by_fuel, "without `fuel`"),
        unused(v, "full_load_hours", ~by_fuel, "without `fuel`"),
        assume(
            "Of the fuel, {share:.0f %} are taken to heat the rooms, in {hours:.0f} hours of full "
            "load.",
            by_fuel,
            share=100 * v.heating_share,
            hours=hours,
        ),
        assume(
            "The total of {total:.1f kW}, less the loads that are given, is shared out by area. "
            "Corner rooms and bathrooms need more than that share.",
            total > 0,
            total=total / 1000,
        ),
    ]


def _require_one_way(v: Inputs, is_open: Any) -> None:
    """To the loads that the table does not give."""
    ways = sum(1 * v.is_given(name) for name in _WAYS)
    require(ways <= 1, "Give only one of `load_per_area`, `total_load` and `fuel`", code="two-ways")
    with placed(v, lambda where: listed([quoted(v.rooms["names"][i]) for i in where])):
        require(
            (ways == 1) | ~is_open,
            "Some rooms have an area but no heat load. Give `load_per_area`, `total_load` or "
            "`fuel`",
            code="no-load",
        )
    for name in _WAYS:
        message = f"Every room in the table has a load, so `{name}` would change nothing"
        require(np.any(is_open) | ~v.is_given(name), message, code="no-effect")


def studied_once(v: Inputs) -> list[Part]:
    """Python can keep the whole study. On a page, each step works out the part that it needs."""
    house, found = studied(v)
    return [Keep(house=house, outline=found)]


def studied(v: Inputs) -> tuple[House, Outline]:
    if v.has_kept("outline"):
        return v.house, v.outline
    names, room_of, supply = _names(v), v.rooms["room"].astype(int), v.number("supply")
    with trusted():
        radiator = Radiator(v.rating, exponent=v.exponent)
        house = House.from_arrays(names, v.heat_load, v.t_room, room_of, radiator, v.count, v.most)
        return house, outline(
            house, spread=v.spread, t_supply=supply, t_target=v.target, t_max=v.max_supply
        )


def weather(v: Inputs) -> tuple[Values, Values]:
    """Outdoor temperatures and their hours. With no weather, the hours are zero."""
    return v.rooms["t_outdoor"], v.rooms["hours"]


def is_listed(v: Inputs) -> Any:
    """By room: whether it is one of the table's, and not a place beyond its end."""
    return np.arange(len(v.rooms["rooms.heat_load"])) < v.rooms["listed"]


def is_of_kind(v: Inputs, *starts: str) -> Any:
    """By emitter: whether its kind starts with one of these words."""
    chosen = np.array([kind.startswith(starts) for kind in KINDS], float)
    return np.interp(v.rooms["kind"], np.arange(len(KINDS)), chosen) > 0.5


def has_estimate(v: Inputs, house: House) -> Any:
    """By room: whether a rating is an estimate."""
    return house.total(1.0 * ~is_of_kind(v, "rated", "none")) > 0


def _names(v: Inputs) -> list[str]:
    return list(map(str, range(len(v.rooms["rooms.heat_load"]))))
