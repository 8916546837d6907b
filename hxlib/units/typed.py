"""Read what a user types for one value. A calculator's static/typed.js does the same."""

import re
from typing import NoReturn, Protocol

from hxlib.checks import InputError
from hxlib.messages import Message
from hxlib.units.display import TEMPERATURES, Scale, metric_symbol, scale_to, written
from hxlib.units.kinds import EVERY_KIND
from hxlib.units.numbers import Typed, parse

#: With one of these units, a comma never is a decimal mark where it may separate thousands.
AMERICAN = (
    *("°F", "BTU/h", "MBH", "tons", "hp", "therms", "MMBTU", "in", "ft", "ft²", "cfm", "gpm"),
    *("lb/h", "psi", "inHg", "inH2O", "ftH2O", "in. w.g.", "ft w.g.", "ft/s", "fpm", "lb/ft³"),
    *("gr/lb", "BTU/(h ft²)", "h ft² °F/BTU", "per therm", "lb/kWh"),
)
REFUSALS = {
    "not-a-number": "“{typed}” is not a number.",
    "unknown-unit": "“{typed}” has an unknown unit. Use {units}.",
    "two-readings": "“{typed}” could mean {small} or {large}. Write {large} or {clear}.",
    "out-of-limits": "“{typed}” must be from {low} to {high}.",
    "maybe-fahrenheit": "“{typed}” must be from {low} to {high}. If it is in °F, write {typed}F.",
    "fraction": "“{typed}” is a fraction. Only inches may be one, as in 5/8in.",
    "not-whole": "“{typed}” must be a whole number.",
    "not-percent": "“{typed}” looks like a share, but this is in %. Write 40 for 40 %.",
}
#: Such as 5/8 or 1 1/8. Only inches take one: elsewhere, 70/50 would be a plausible wrong number.
FRACTION = r"(?:(\d\d?)[ -])?(\d\d?)/([1-9]\d?) ?([^\d.,]*)"
#: In kg/h. A flow that is typed as a mass has this unit.
MASS_FLOW = "kg/h"


class Amount(float):
    """A value in its input's metric unit, or a mass flow in kg/h, and how it was typed."""

    #: The unit that was typed behind the number; empty if none was.
    symbol: str
    is_mass: bool

    def __new__(cls, value: float, symbol: str = "", is_mass: bool = False) -> "Amount":
        amount = super().__new__(cls, value)
        amount.symbol, amount.is_mass = symbol, is_mass
        return amount


class Limited(Protocol):
    """An input that takes a number, such as `hxlib.description.Number`.

    A flow also has a ``density`` [kg/m³] and a ``usual_high``, as `hxlib.description.Flow` does.
    """

    @property
    def unit(self) -> str: ...
    @property
    def low(self) -> float: ...
    @property
    def high(self) -> float: ...
    @property
    def whole(self) -> bool: ...


def read_amount(text: str, field: Limited, *, us: bool = False) -> Amount:
    """A number within the field's limits, in its unit unless another is typed behind it.

    ``us`` settles 9,000 as nine thousand where nothing else does.
    """
    text = text.strip()
    typed = _fraction(text, field.unit) or parse(text)
    if typed is None:
        _refuse("not-a-number", text)
    scale, is_mass = _scale(text, typed.unit, field)
    per_unit = getattr(field, "density", 1.0) if is_mass else 1.0
    low, high = field.low * per_unit, field.high * per_unit
    usual = getattr(field, "usual_high", field.high) * per_unit

    readings = typed.readings
    if scale.symbol in AMERICAN and typed.point is not None:
        readings = [typed.point]
    possible = [x for x in readings if low - 1e-9 <= scale.metric(x) <= high + 1e-9]
    if not possible:
        _refuse_limits(text, scale, low, high, bare=not typed.unit)
    number = possible[0]
    if len(possible) > 1 and scale.metric(possible[1]) <= usual:
        if not us:
            _refuse("two-readings", text, **typed.two_readings())
        number = typed.point or number

    value = min(max(scale.metric(number), low), high)
    if field.whole and value % 1:
        _refuse("not-whole", text)
    if field.unit == "%" and not typed.unit and 0 < value <= 1 and low == 0:
        _refuse("not-percent", text)
    return Amount(value, scale.symbol if typed.unit else "", is_mass)


def _symbols(unit: str) -> str:
    """The units that may be typed for this one, in words."""
    metric = metric_symbol(unit)
    kinds = [kind for kind in EVERY_KIND if any(each.symbol == metric for each in kind.units)]
    return kinds[0].symbols if kinds else metric or "a plain number"


def _fraction(text: str, unit: str) -> Typed | None:
    found = re.fullmatch(FRACTION, text)
    scale = found and scale_to(found[4], unit)
    if not found or not scale or scale.symbol not in ("in", "inH2O", "in. w.g."):
        return None
    return Typed(int(found[1] or 0) + int(found[2]) / int(found[3]), None, found[4])


def _scale(text: str, spelling: str, field: Limited) -> tuple[Scale, bool]:
    """The scale of the unit behind a number, and whether that is a mass flow's."""
    if not spelling:
        return Scale(metric_symbol(field.unit)), False
    if spelling == "%" and not field.unit and field.high <= 1.5:  # a share, such as an efficiency
        return Scale("%", 100), False
    if own := scale_to(spelling, field.unit):
        return own, False
    if hasattr(field, "density") and (mass := scale_to(spelling, MASS_FLOW)):
        return mass, True
    _refuse(
        "fraction" if spelling.startswith("/") else "unknown-unit", text, units=_symbols(field.unit)
    )


def _refuse_limits(text: str, scale: Scale, low: float, high: float, *, bare: bool) -> NoReturn:
    ends = [written(scale.shown(end), None, scale.symbol) for end in (low, high)]
    code = "maybe-fahrenheit" if bare and scale.symbol == TEMPERATURES[0] else "out-of-limits"
    _refuse(code, text, low=ends[0], high=f"{ends[1]} {scale.symbol}".rstrip())


def _refuse(code: str, text: str, **words: str) -> NoReturn:
    typed = text if len(text) <= 40 else f"{text[:40]}…"
    raise InputError(Message(REFUSALS[code], {"typed": typed, **words}, code))
