"""A coil of either kind in moist air: the humidity's forms, the iteration, the warnings."""

from collections.abc import Callable
from contextlib import nullcontext
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import InputError, Values, caution, number, temperature, trusted
from hxlib.equipment.coil.results import Conductance, WetCoil
from hxlib.equipment.roots import secant_step
from hxlib.frames import paired
from hxlib.messages import Message
from hxlib.physics import humidity as moist
from hxlib.physics.properties import STANDARD_PRESSURE, Properties
from hxlib.physics.wet_coil import Inlets, Profile, latent_heat

__all__ = ["wet_coil"]

_STEPS = 6
#: In °C. The tests hold the model to a marched solution up to this dew point.
_HIGHEST_DEW_POINT = 40.0


class Moisture(NamedTuple):
    """The air's humidity in the form in which it was given."""

    form: str
    value: Values

    @classmethod
    def given(
        cls,
        humidity: ArrayLike | None,
        t_wet_bulb: ArrayLike | None,
        humidity_ratio: ArrayLike | None,
        suffix: str = "",
        blanks: bool = False,
    ) -> "Moisture | None":
        """The one form that is not None. With ``blanks`` it may be NaN, unless it is a wet bulb."""
        forms = {"humidity": humidity, "t_wet_bulb": t_wet_bulb, "humidity_ratio": humidity_ratio}
        found = {form: value for form, value in forms.items() if value is not None}
        if len(found) > 1:
            names = " and ".join(f"`{form}{suffix}`" for form in found)
            text = f"{names} each state the air's moisture: give only one"
            raise InputError(Message(text, code="two-humidities"))
        if blanks and t_wet_bulb is not None:
            number(f"t_wet_bulb{suffix}", t_wet_bulb)  # no wet bulb stands for dry air
        with trusted() if blanks else nullcontext():
            return next((cls(form, number(form + suffix, x)) for form, x in found.items()), None)

    def or_dry(self) -> "Moisture":
        """With dry air in place of a blank."""
        return self._replace(value=np.where(np.isnan(self.value), 0.0, self.value)[()])

    def ratio(self, t_air: Values, pressure: Values) -> Values:
        """The humidity ratio [kg/kg]."""
        convert: dict[str, Callable[[Values, Values, Values], Values]] = {
            "humidity": moist.humidity_ratio,
            "t_wet_bulb": moist.humidity_ratio_from_wet_bulb,
            "humidity_ratio": moist.unsaturated,
        }
        return convert[self.form](t_air, self.value, pressure)


class Shares(NamedTuple):
    """Of 1/kA, for a coil without a `Conductance`."""

    film_share: Values
    air_share: Values


class Transfer(NamedTuple):
    """A coil at given mean temperatures. The first three are in W/K."""

    ka: Values
    air_capacity: Values
    liquid_capacity: Values
    state: Conductance | Shares
    #: What is left of kA in cross-counterflow; `settle` fills it in.
    pass_factor: Any = 1.0


@paired
def wet_coil(
    *,
    ka: ArrayLike,
    film_share: ArrayLike,
    air_flow: ArrayLike,
    t_air_in: ArrayLike,
    humidity_ratio: ArrayLike,
    liquid_capacity: ArrayLike,
    t_liquid_in: ArrayLike,
    pressure: ArrayLike = STANDARD_PRESSURE,
    air_share: ArrayLike | None = None,
    passes: ArrayLike | None = None,
) -> WetCoil:
    """A counterflow coil that is known by two resistances, dry, partly wet or wet.

    `hxlib.physics.wet_coil` has the model.

    Parameters
    ----------
    ka : array_like
        kA of the dry coil [W/K].
    film_share : array_like
        The air film's share of 1/kA [-], above 0 and below 1.
    air_flow : array_like
        Mass flow of dry air [kg/s].
    t_air_in, t_liquid_in : array_like
        Inlet temperatures [°C].
    humidity_ratio : array_like
        Of the entering air [kg/kg].
    liquid_capacity : array_like
        The liquid's capacity rate [W/K].
    pressure : array_like
        The air's absolute pressure [Pa].
    air_share : array_like, optional
        The share of film and fins together [-], for the tube's temperature. By default the film's.
    passes : array_like, optional
        The liquid's passes in cross-counterflow [-]. By default the flow is pure counterflow.

    Examples
    --------
    >>> coil = dict(ka=4000, film_share=0.6, air_flow=2, liquid_capacity=10000, t_liquid_in=6)
    >>> found = wet_coil(**coil, t_air_in=28, humidity_ratio=0.013)
    >>> print(f"{-found.heat / 1000:.0f} kW, of which {-found.sensible_heat / 1000:.0f} sensible")
    53 kW, of which 32 sensible
    """
    t_air, total = temperature("t_air_in", t_air_in), number("pressure", pressure, "Pa", above=0)
    ratio = moist.unsaturated(t_air, humidity_ratio, total)
    inlets = Inlets(t_air, ratio, temperature("t_liquid_in", t_liquid_in), total)
    flow = number("air_flow", air_flow, "kg/s", above=0)
    film = number("film_share", film_share, above=0, below=1)
    fixed = Transfer(
        number("ka", ka, "W/K", above=0),
        flow * inlets.heat_capacity,
        number("liquid_capacity", liquid_capacity, "W/K", above=0),
        Shares(film, film if air_share is None else number("air_share", air_share, at_most=1)),
    )
    turns = None if passes is None else number("passes", passes, at_least=1)
    profile, _ = settle(inlets, lambda *_: fixed, turns)
    found = outcome(profile, fixed, (flow, fixed.liquid_capacity))
    check_wet(found, ratio, total)
    return found


def moist_capacity(gas: Properties, humidity_ratio: Values) -> Values:
    """The heat capacity [J/(kg K)] of dry air with these properties, and of its vapour."""
    return gas.heat_capacity + moist.VAPOUR_HEAT_CAPACITY * humidity_ratio


def settle(
    inlets: Inlets,
    transfer: Callable[[Values, Values], Transfer],
    passes: Values | None = None,
) -> tuple[Profile, Transfer]:
    """The profile that fits the coil. ``transfer`` takes the air's and the liquid's mean [°C]."""
    span = inlets.t_air - inlets.t_liquid
    t_air, t_liquid = inlets.t_air - span / 3, inlets.t_liquid + span / 6
    share: Any = 0.6
    last = None
    with trusted():
        for step in range(_STEPS + 1):
            now = transfer(t_air, t_liquid)
            ntu, mu = now.ka / now.air_capacity, now.air_capacity / now.liquid_capacity
            profile = Profile(inlets, share, mu, now.state.film_share)
            if passes is not None:
                now = now._replace(pass_factor=profile.pass_factor(ntu, passes))
            if step == _STEPS:
                break
            found = profile.next_share(ntu * now.pass_factor)
            # The first step starts from guessed means, so it would mislead the secant.
            share, last = secant_step(share, found, last), (share, found) if step else None
            grown = share / profile.share / 2
            t_air = inlets.t_air - grown * (profile.fall - profile.latent(now.pass_factor))
            t_liquid = inlets.t_liquid + grown * mu * profile.fall
    return profile, now


def outcome(
    profile: Profile,
    now: Transfer,
    flows: tuple[Values, Values],
    corrected: Callable[[Values], Values] = lambda latent: latent,
) -> WetCoil:
    """The results of a settled profile, at these flows of air and liquid."""
    inlets, resting = profile.inlets, (flows[0] <= 0) | (flows[1] <= 0)
    latent = profile.with_fog(corrected(profile.latent(now.pass_factor)))
    wet_share = profile.wet_share_of(now.pass_factor * now.ka / now.air_capacity)
    t_air_out = inlets.t_air - profile.fall + latent
    drop = latent * inlets.heat_capacity / latent_heat(t_air_out)
    with trusted():
        humidity = moist.relative_humidity(t_air_out, inlets.humidity_ratio - drop, inlets.pressure)
    return WetCoil(
        heat=np.where(resting, 0.0, -now.air_capacity * profile.fall)[()],
        sensible_heat=np.where(resting, 0.0, now.air_capacity * (latent - profile.fall))[()],
        t_air_out=t_air_out,
        t_liquid_out=inlets.t_liquid + profile.mu * profile.fall,
        phi=profile.phi(latent),
        humidity_out=np.minimum(humidity, 1.0),
        humidity_ratio_out=inlets.humidity_ratio - drop,
        wet_share=np.where(resting, 0.0, wet_share)[()],
        t_surface=profile.t_surface(now.state.air_share),
        condensate=np.where(resting, 0.0, flows[0] * drop)[()],
    )


def dry_outcome(
    phi: Values, mu: Values, capacity: Values, point: tuple[Values, ...], air_share: Values
) -> WetCoil:
    """The same for air whose humidity is not known. ``point`` has each fluid's flow and inlet."""
    air_flow, t_air, liquid_flow, t_liquid = point
    change = phi * (t_liquid - t_air)
    heat = np.where((air_flow <= 0) | (liquid_flow <= 0), 0.0, capacity * change)[()]
    t_air_out, none = t_air + change, np.zeros_like(heat)[()]
    return WetCoil(
        heat=heat,
        sensible_heat=heat,
        t_air_out=t_air_out,
        t_liquid_out=t_liquid - mu * change,
        phi=phi,
        wet_share=none,
        t_surface=t_air_out + air_share * (t_liquid - t_air_out),
        condensate=none,
    )


def check_wet(found: WetCoil, ratio: Values, pressure: Values) -> None:
    dry = found.condensate <= 0
    with trusted():
        t_dew = moist.dew_point_from_ratio(ratio, pressure)
    caution(
        dry | (found.t_surface >= 0),
        "Frost forms: the coldest wet surface is at about {t:°C}. The result holds only until "
        "the frost has built a layer",
        code="frost",
        t=np.rint(found.t_surface * 10) / 10,
    )
    caution(
        dry | (t_dew <= _HIGHEST_DEW_POINT),
        f"The air's dew point is {{t:°C}}; the wet coil's model holds to "
        f"{{{_HIGHEST_DEW_POINT:g}:°C}}",
        code="dew-point",
        t=np.rint(t_dew * 10) / 10,
    )
