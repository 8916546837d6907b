"""A radiator, known by its rating and its exponent."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import InputError, Values, caution, number, require, temperature, trusted
from hxlib.frames import Tabular, paired
from hxlib.physics import radiators
from hxlib.physics.radiators import Mean
from hxlib.published import panels
from hxlib.published.emitters import STANDARD

__all__ = ["Radiator", "RadiatorResult"]

#: Of heating water, in J/(kg K).
HEAT_CAPACITY = 4180.0
# Stands in for zero flow: the water then leaves at the room's temperature, to the last digit.
_TRICKLE = 1e-200


@dataclass(frozen=True, repr=False)
class RadiatorResult(Tabular):
    """A radiator's operating point. All parts have the same shape."""

    #: Output [W].
    heat: Values
    #: Supply temperature [°C].
    t_supply: Values
    #: Return temperature [°C].
    t_return: Values
    #: Water flow [kg/s].
    mass_flow: Values
    #: Water flow as a share of that at the rating point [-].
    flow_ratio: Values
    #: The water's cooling as a share of the most that is possible [-].
    phi: Values


@paired
@dataclass(frozen=True, eq=False, init=False)
class Radiator:
    r"""A radiator at any flow and temperatures, by Nadler's explicit equations.

    .. math:: \Delta T_R^{1-n} = \sigma + \Delta T_S^{1-n}, \qquad
              \sigma = \frac{C\,(n - 1)}{\dot m c}

    :math:`\Delta T_S` and :math:`\Delta T_R` are the excess of supply and return over the room,
    and :math:`C` follows from the rating. All arguments broadcast, here and in the methods.

    Parameters
    ----------
    nominal_output : array_like
        The rating [W], above zero.
    exponent : array_like
        The exponent of the power law [-]: about 1.3 for radiators. Outside 0.5 to 2 it is
        refused, and outside 0.9 to 1.7 warned of.
    nominal : tuple of three array_like
        Supply, return and room temperature of the rating [°C]. A rating at "ΔT50" is one at
        (75, 65, 20), and one at "ΔT60" at (90, 70, 20).

    References
    ----------
    N. Nadler, "Die Wärmeleistung von Raumheizkörpern in expliziter Darstellung", HLH 11/1991.

    Examples
    --------
    >>> radiator = Radiator(1408.0, exponent=1.4, nominal=(90, 70, 20))
    >>> result = radiator.rate(t_supply=55, flow_ratio=0.4, t_room=20)
    >>> print(f"{result.heat:.0f} W, return at {result.t_return:.1f} °C")
    447 W, return at 39.1 °C
    """

    nominal_output: Values
    exponent: Values
    nominal: tuple[Values, Values, Values]

    def __init__(
        self,
        nominal_output: ArrayLike,
        *,
        exponent: ArrayLike = 1.3,
        nominal: Sequence[ArrayLike] = STANDARD,
    ) -> None:
        n = radiators.checked_exponent(exponent)
        caution((n >= 0.9) & (n <= 1.7), "exponent is {n}; heaters have 0.9 to 1.7", n=n)
        if isinstance(nominal, str) or not hasattr(nominal, "__len__") or len(nominal) != 3:
            raise InputError(
                f"nominal is {nominal!r:.60}, but must be three temperatures, as in (75, 65, 20)"
            )
        supply, back, room = (temperature("nominal", t) for t in nominal)
        require(
            (supply > back) & (back > room),
            "nominal is {a}/{b}/{c} °C, but must fall from supply to return to room",
            a=supply,
            b=back,
            c=room,
        )
        output = number("nominal_output", nominal_output, "W", above=0)
        vars(self).update(nominal_output=output, exponent=n, nominal=(supply, back, room))

    @classmethod
    def panel(cls, panel_type: int, *, height: ArrayLike, length: ArrayLike) -> "Radiator":
        """A typical steel panel radiator: an estimate for one whose rating is unknown.

        Output and exponent are the medians of up to five manufacturers' figures. Most of these
        lie within 5 % of the median, and all within 16 %.

        Parameters
        ----------
        panel_type : {10, 11, 20, 21, 22, 33}
            The number of panels, then the number of rows of convector fins.
        height, length : array_like
            [m]. The figures cover heights of 0.3 to 0.9 m; 0.25 to 1 m is allowed, with a warning.

        Examples
        --------
        >>> print(f"{Radiator.panel(22, height=0.6, length=1.0).nominal_output:.0f} W")
        1709 W
        """
        key = next((known for known in panels.TYPES if str(known) == str(panel_type)), None)
        if key is None:
            raise InputError(f"panel_type is {panel_type!r}, but must be one of {panels.TYPES}")
        h = number("height", height, "m", at_least=panels.LOWEST, at_most=panels.HIGHEST)
        length = number("length", length, "m", above=0, at_most=10)
        x = panels.HEIGHTS
        caution(
            (h > x[0] - 1e-6) & (h < x[-1] + 1e-6),
            f"height is {{h}} m; the figures for panels cover {x[0]} to {x[-1]} m",
            h=h,
        )
        exponent, y = panels.medians(key)
        return cls(extended(h, x, y) * length, exponent=exponent)

    @property
    def coefficient(self) -> Values:
        """:math:`C` [W/Kⁿ]: the output if all the water were 1 K warmer than the room."""
        supply, back, room = self.nominal
        share = radiators.output_share(supply - room, back - room, self.exponent)
        return self.nominal_output / (share * (supply - room) ** self.exponent)

    @property
    def nominal_flow(self) -> Values:
        """The water flow at the rating point [kg/s], with c = 4180 J/(kg K)."""
        return self.nominal_output / (HEAT_CAPACITY * (self.nominal[0] - self.nominal[1]))

    @property
    def sigma(self) -> Values:
        """Nadler's σ at the rating point [K¹⁻ⁿ]. Divide it by the flow ratio for other flows."""
        return self.coefficient * (self.exponent - 1) / (self.nominal_flow * HEAT_CAPACITY)

    def heat(
        self,
        *,
        t_supply: ArrayLike,
        t_return: ArrayLike,
        t_room: ArrayLike = 20.0,
        mean: Mean = "exponential",
    ) -> Values:
        """The output [W] between a supply and a return temperature [°C].

        ``mean`` may be "logarithmic" or "arithmetic" to follow a catalogue that converts that way.

        Examples
        --------
        >>> print(f"{Radiator(1000).heat(t_supply=55, t_return=45):.0f} W")
        510 W
        """
        t_supply, t_room = _supply_and_room(t_supply, t_room)
        t_return = temperature("t_return", t_return)
        require(
            (t_room <= t_return) & (t_return <= t_supply),
            "t_return is {t} °C, but must lie between t_room, {low} °C, and t_supply, {high} °C",
            t=t_return,
            low=t_room,
            high=t_supply,
        )
        supply, back, room = self.nominal
        with trusted():
            rated = radiators.mean_excess(supply - room, back - room, self.exponent, mean=mean)
            now = radiators.mean_excess(
                t_supply - t_room, t_return - t_room, self.exponent, mean=mean
            )
        return self.nominal_output * (now / rated) ** self.exponent

    def rate(
        self,
        *,
        t_supply: ArrayLike,
        flow_ratio: ArrayLike | None = None,
        mass_flow: ArrayLike | None = None,
        t_room: ArrayLike = 20.0,
        sigma_factor: ArrayLike = 1.0,
    ) -> RadiatorResult:
        """Output and return temperature at a supply temperature [°C] and a flow.

        Give either ``flow_ratio``, the share of the flow at the rating point, or ``mass_flow``
        [kg/s]. ``sigma_factor`` multiplies σ: Nadler suggests a value below 1 for extremely
        small flows, at which water mixes inside the radiator, but gives no figure.
        """
        t_supply, t_room = _supply_and_room(t_supply, t_room)
        flow = self._flow(flow_ratio, mass_flow)
        factor = number("sigma_factor", sigma_factor, at_least=0)
        excess, capacity = t_supply - t_room, flow * HEAT_CAPACITY
        slope = factor * self.coefficient * np.maximum(excess, 1e-100) ** (self.exponent - 1)
        phi = -np.expm1(-radiators.decay(slope / np.maximum(capacity, _TRICKLE), self.exponent))
        spread = phi * excess
        t_return = np.maximum(t_supply - spread, t_room)
        return self._result(capacity * spread, t_supply, t_return, flow, phi)

    def profile(
        self,
        position: ArrayLike,
        *,
        t_supply: ArrayLike,
        flow_ratio: ArrayLike | None = None,
        mass_flow: ArrayLike | None = None,
        t_room: ArrayLike = 20.0,
        sigma_factor: ArrayLike = 1.0,
    ) -> Values:
        """The water's temperature [°C] from the inlet (``position`` 0) to the outlet (1).

        The other arguments are those of `rate`.
        """
        passed = number("position", position, at_least=0, at_most=1)
        return self.rate(
            t_supply=t_supply,
            flow_ratio=flow_ratio,
            mass_flow=mass_flow,
            t_room=t_room,
            sigma_factor=passed * number("sigma_factor", sigma_factor, at_least=0),
        ).t_return

    def flow_for(
        self, heat: ArrayLike, *, t_supply: ArrayLike, t_room: ArrayLike = 20.0
    ) -> RadiatorResult:
        """Which flow gives this output [W]? More than infinite flow would give is refused.

        Examples
        --------
        >>> print(f"{Radiator(1000).flow_for(400, t_supply=55).mass_flow * 3600:.1f} kg/h")
        18.9 kg/h
        """
        heat = number("heat", heat, "W", at_least=0)
        t_supply, t_room = _supply_and_room(t_supply, t_room)
        excess = t_supply - t_room
        most = self.coefficient * excess**self.exponent
        require(
            (heat < most) | (heat <= 0),
            "heat is {heat} W, but at {t} °C no flow gives {most} W or more",
            heat=heat,
            t=t_supply,
            most=most,
        )
        ntu = radiators.ntu_for_share(heat / np.maximum(most, _TRICKLE), self.exponent)
        phi = -np.expm1(-radiators.decay(ntu, self.exponent))
        flow = heat / (HEAT_CAPACITY * np.maximum(phi * excess, _TRICKLE))
        return self._result(heat, t_supply, np.maximum(t_supply - phi * excess, t_room), flow, phi)

    def supply_for(
        self,
        heat: ArrayLike,
        *,
        spread: ArrayLike | None = None,
        flow_ratio: ArrayLike | None = None,
        mass_flow: ArrayLike | None = None,
        t_room: ArrayLike = 20.0,
    ) -> Values:
        """Which supply temperature [°C] gives this output [W]?

        Give one of ``spread`` (supply less return, in K), ``flow_ratio`` and ``mass_flow`` [kg/s].

        Examples
        --------
        >>> print(f"{Radiator(1000).supply_for(400, spread=5):.1f} °C")
        47.2 °C
        """
        heat, t_room = number("heat", heat, "W", at_least=0), temperature("t_room", t_room)
        if sum(given is not None for given in (spread, flow_ratio, mass_flow)) != 1:
            raise InputError("give exactly one of spread, flow_ratio and mass_flow")
        if spread is None:
            flow = self._flow(flow_ratio, mass_flow)
            require((flow > 0) | (heat <= 0), "with no flow, no supply gives {q} W", q=heat)
            spread = heat / np.maximum(flow * HEAT_CAPACITY, 1e-50)
        spread = number("spread", spread, "K", at_least=0)
        mean = (heat / self.coefficient) ** (1 / self.exponent)
        return t_room + radiators.supply_excess(mean, spread, self.exponent)

    def size_for(
        self, heat: ArrayLike, *, t_supply: ArrayLike, t_return: ArrayLike, t_room: ArrayLike = 20.0
    ) -> Values:
        """Which rating [W] gives this output [W], with the same exponent and rating point?

        Examples
        --------
        >>> print(f"{Radiator(1000).size_for(400, t_supply=45, t_return=40):.0f} W")
        1131 W
        """
        heat = number("heat", heat, "W", at_least=0)
        now = self.heat(t_supply=t_supply, t_return=t_return, t_room=t_room)
        require(now > 0, "t_return must be above t_room, or no size gives any heat")
        return self.nominal_output * heat / now

    def _flow(self, flow_ratio: ArrayLike | None, mass_flow: ArrayLike | None) -> Values:
        if flow_ratio is not None and mass_flow is None:
            return number("flow_ratio", flow_ratio, at_least=0) * self.nominal_flow
        if mass_flow is not None and flow_ratio is None:
            return number("mass_flow", mass_flow, "kg/s", at_least=0)
        raise InputError("give exactly one of flow_ratio and mass_flow")

    def _result(
        self, heat: Values, t_supply: Values, t_return: Values, flow: Values, phi: Values
    ) -> RadiatorResult:
        parts = heat, t_supply, t_return, flow, flow / self.nominal_flow, phi
        return RadiatorResult(*(part[()] for part in np.broadcast_arrays(*parts)))


def extended(x: Any, xs: Sequence[float], ys: Sequence[Any]) -> Any:
    """Straight lines between a table's points, and on beyond both ends. ``ys`` may be arrays."""
    y = ys[0]
    for i in range(1, len(xs)):
        low, high = (xs[i - 1] if i > 1 else -np.inf), (xs[i] if i < len(xs) - 1 else np.inf)
        y = y + (np.clip(x, low, high) - xs[i - 1]) * ((ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]))
    return y


def _supply_and_room(t_supply: ArrayLike, t_room: ArrayLike) -> tuple[Values, Values]:
    supply, room = temperature("t_supply", t_supply), temperature("t_room", t_room)
    require(
        supply >= room,
        "t_supply is {supply} °C, but must be at least t_room, {room} °C",
        supply=supply,
        room=room,
    )
    return supply, room
