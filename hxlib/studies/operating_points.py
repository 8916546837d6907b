"""A datasheet coil at measured operating points: what it should do beside what it does."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, caution, certainly, number, temperature, trusted
from hxlib.equipment import DatasheetCoil, DatasheetRating
from hxlib.frames import Tabular, paired
from hxlib.physics.effectiveness import log_mean
from hxlib.physics.properties import air

__all__ = ["Diagnosis", "diagnose"]

#: Beyond this difference between the two sides' heat flows, a sensor or a flow is suspect.
BALANCE_LIMIT = 0.1
#: In K: below this, a sensor's error of 0.1 K is a tenth of a temperature difference.
SMALLEST_DIFFERENCE = 1.0


@dataclass(frozen=True, kw_only=True, repr=False)
class Diagnosis(Tabular):
    """Measured against expected. NaN stands where the measurements do not give a value."""

    expected: DatasheetRating
    #: Total heat flow into the air in W, by the air's and by the liquid's temperature change.
    heat_air: Values
    heat_liquid: Values
    #: The air side's heat flow less the liquid side's, over their mean.
    balance_error: Values
    #: The measured kA in W/K.
    ka: Values
    #: The measured kA over the expected. Fouling takes it below 1.
    ka_ratio: Values


@paired
def diagnose(
    coil: DatasheetCoil,
    *,
    air_flow: ArrayLike,
    t_air_in: ArrayLike,
    liquid_flow: ArrayLike,
    t_liquid_in: ArrayLike,
    t_air_out: ArrayLike = np.nan,
    t_liquid_out: ArrayLike = np.nan,
    method: str = "resistances",
    humidity: ArrayLike | None = None,
    t_wet_bulb: ArrayLike | None = None,
    humidity_ratio: ArrayLike | None = None,
) -> Diagnosis:
    r"""The measured kA against the expected, and the error of the heat balance.

    .. math:: kA = \dot Q / \Delta t_{log}

    The heat flow is the mean of both sides'. If only one outlet is measured, the other follows
    from the heat balance. With a humidity, the air's heat flow includes the condensation that goes
    with its measured outlet, and a wet coil's kA is that of the dry coil which would do the same.

    Parameters
    ----------
    t_air_out, t_liquid_out : array_like
        Measured outlets [°C], with NaN for no measurement. The rest is as in `DatasheetCoil.rate`.

    Examples
    --------
    >>> coil = DatasheetCoil(air_flow=2, t_air_in=0, t_air_out=30, t_liquid_in=70, t_liquid_out=50)
    >>> point = {"air_flow": 2, "t_air_in": 0, "liquid_flow": 0.72, "t_liquid_in": 70}
    >>> found = diagnose(coil, **point, t_air_out=27)
    >>> print(f"{found.ka_ratio:.2f}")
    0.85
    """
    point: dict[str, Any] = {
        "air_flow": air_flow,
        "t_air_in": t_air_in,
        "liquid_flow": liquid_flow,
        "t_liquid_in": t_liquid_in,
        "method": method,
        "humidity": humidity,
        "t_wet_bulb": t_wet_bulb,
        "humidity_ratio": humidity_ratio,
    }
    expected = coil.rate(**point)
    moist = expected.humidity_out is not None
    air_in, liquid_in = temperature("t_air_in", t_air_in), temperature("t_liquid_in", t_liquid_in)
    air_out, has_air = _measured("t_air_out", t_air_out, expected.t_air_out)
    liquid_out, has_liquid = _measured("t_liquid_out", t_liquid_out, expected.t_liquid_out)
    with trusted():
        c_air = number("", air_flow) * air((air_in + air_out) / 2, coil.pressure).heat_capacity
        fluid = coil.liquid.properties((liquid_in + liquid_out) / 2)
        c_liquid = number("", liquid_flow) * fluid.heat_capacity
    flowing = (c_air > 0) & (c_liquid > 0)
    heat_air = np.where(has_air, c_air * (air_out - air_in), np.nan)
    heat_liquid = np.where(has_liquid, c_liquid * (liquid_in - liquid_out), np.nan)
    if moist:
        with trusted():
            back = np.where(has_liquid, liquid_out, np.nan)
            total = coil.heat_from_air(**point, t_air_out=air_out, t_liquid_out=back)
        heat_air = np.where(has_air, total, np.nan)
    balance = _ratio(heat_air - heat_liquid, (heat_air + heat_liquid) / 2, flowing)

    # On the datasheet's own footing, so that its point gives a ratio of 1 if its values disagree.
    by_air, by_liquid = heat_air * coil.design.air_factor, heat_liquid * coil.design.liquid_factor
    heat = np.where(
        has_air & has_liquid, (by_air + by_liquid) / 2, np.where(has_air, by_air, by_liquid)
    )
    wet = expected.condensate > 0
    # An outlet that is not measured only has to be near enough for the checks, if the coil is wet.
    sensible = heat * np.where(wet, _ratio(expected.sensible_heat, expected.heat, wet), 1.0)
    air_out = np.where(
        has_air, air_out, air_in + _ratio(sensible, c_air * coil.design.air_factor, flowing)
    )
    liquid_out = np.where(
        has_liquid,
        liquid_out,
        liquid_in - _ratio(heat, c_liquid * coil.design.liquid_factor, flowing),
    )
    sign = np.sign(liquid_in - air_in)
    ends = sign * (liquid_in - air_out), sign * (liquid_out - air_in)
    changes = sign * (air_out - air_in), sign * (liquid_in - liquid_out)
    smallest = np.minimum(np.minimum(*ends), np.minimum(*changes))
    possible = flowing & (smallest > 0)
    ka = _ratio(sign * heat, log_mean(*(np.where(possible, end, 1.0) for end in ends)), possible)
    if not certainly(~wet):
        with trusted():
            ka = np.where(wet & possible, coil.ka_from(heat, **point), ka)[()]
        possible = possible & np.isfinite(ka)

    caution(
        possible | ~flowing | ~(has_air | has_liquid),
        "No kA fits the measured outlets: one lies outside the two inlet temperatures",
        code="no-ka",
    )
    caution(
        ~possible | (smallest >= SMALLEST_DIFFERENCE),
        "A temperature difference is only {dt:K}, so a sensor's error weighs heavily on the "
        "measured kA",
        code="small-difference",
        dt=np.round(smallest, 2),
    )
    caution(
        ~(np.abs(balance) > BALANCE_LIMIT),
        "The measured heat balance is out by {error} %: check sensors and flows before blaming "
        "the coil",
        code="unbalanced",
        error=np.round(100 * balance, 1),
    )
    return Diagnosis(
        expected=expected,
        heat_air=heat_air[()],
        heat_liquid=heat_liquid[()],
        balance_error=balance,
        ka=ka,
        ka_ratio=_ratio(ka, expected.ka, possible),
    )


def _measured(
    name: str, values: ArrayLike, fallback: Values
) -> tuple[Values, np.typing.NDArray[np.bool_]]:
    """The temperatures with ``fallback`` in their gaps, and where there is no gap."""
    with trusted():
        t = number(name, values)
    known = np.asarray(~np.isnan(t))
    return temperature(name, np.where(known, t, fallback)), known


def _ratio(top: Values, bottom: Values, where: ArrayLike) -> Values:
    return (top / np.where(np.logical_and(where, bottom != 0), bottom, np.nan))[()]
