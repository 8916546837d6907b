"""Any exchanger between two streams, known by its kA and by how the streams are arranged."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import InputError, Values, number, require, temperature, trusted
from hxlib.equipment.roots import find_root
from hxlib.frames import Tabular, paired
from hxlib.physics import arrangements, effectiveness

__all__ = ["Exchanger", "ExchangerRating"]

ARRANGEMENTS = ("counterflow", "parallel", "crossflow", "shell-and-tube")
# These stand in for zero and infinity, so that both are ordinary points of every formula.
_LEAST, _MOST = 1e-30, 1e30


@dataclass(frozen=True, repr=False)
class ExchangerRating(Tabular):
    """What an `Exchanger` does. Φ, NTU and μ belong to the smaller capacity rate."""

    #: From the hot stream to the cold one, in W.
    heat: Values
    #: In °C.
    t_hot_out: Values
    t_cold_out: Values
    #: The heat flow over kA times counterflow's logarithmic mean. It is NaN if an outlet is so
    #: close to the other inlet that rounding hides that mean.
    f: Values
    #: The textbooks' ε, NTU and C_r.
    phi: Values
    ntu: Values
    mu: Values


@paired
@dataclass(frozen=True)
class Exchanger:
    """An exchanger with a constant kA, between streams with constant heat capacities.

    `rate` finds what a given exchanger does, and `sized` finds the exchanger for a given duty.

    Parameters
    ----------
    ka : array_like
        The conductance of all shells together [W/K], zero or more.
    arrangement : str
        ``"counterflow"``, ``"parallel"``, ``"crossflow"`` or ``"shell-and-tube"``. A shell has one
        shell pass and two tube passes; four or more tube passes differ very little.
    shells : array_like
        The number of equal shells, in counterflow series.
    mixed : str, optional
        In crossflow, the stream that mixes across its own direction: ``"hot"``, ``"cold"`` or
        ``"both"``. By default neither does.

    Examples
    --------
    >>> cooler = Exchanger(ka=2600, arrangement="shell-and-tube", shells=2)
    >>> done = cooler.rate(capacity_hot=1500, t_hot_in=110, capacity_cold=4197, t_cold_in=15)
    >>> print(f"{done.heat / 1000:.1f} kW, F = {done.f:.3f}")
    106.5 kW, F = 0.957
    """

    ka: ArrayLike
    _: KW_ONLY
    arrangement: str = "counterflow"
    shells: ArrayLike = 1
    mixed: str | None = None

    def __post_init__(self) -> None:
        number("ka", self.ka, "W/K", at_least=0)
        if self.arrangement not in ARRANGEMENTS:
            listed = ", ".join(map(repr, ARRANGEMENTS))
            raise InputError(
                f"arrangement is {self.arrangement!r:.60}, but must be one of {listed}"
            )
        if self.mixed not in (None, "hot", "cold", "both"):
            raise InputError(f"mixed is {self.mixed!r:.60}, but must be 'hot', 'cold' or 'both'")
        if self.mixed and self.arrangement != "crossflow":
            raise InputError("mixed applies only to the arrangement 'crossflow'")
        shells = number("shells", self.shells, at_least=1)
        require(shells == np.floor(shells), "shells is {n}, but must be a whole number", n=shells)
        if self.arrangement != "shell-and-tube":
            message = "shells is {n}, but only the arrangement 'shell-and-tube' has shells"
            require(shells == 1, message, n=shells)

    def rate(
        self,
        *,
        capacity_hot: ArrayLike,
        t_hot_in: ArrayLike,
        capacity_cold: ArrayLike,
        t_cold_in: ArrayLike,
    ) -> ExchangerRating:
        """The heat flow and the outlets, from the capacity rates [W/K] and the inlets [°C].

        A capacity rate of ``math.inf`` is a stream that condenses or boils.
        """
        hot, cold = (
            _capacity("capacity_hot", capacity_hot),
            _capacity("capacity_cold", capacity_cold),
        )
        t_hot, t_cold = temperature("t_hot_in", t_hot_in), temperature("t_cold_in", t_cold_in)
        message = "t_hot_in is {hot} °C, but must not be below t_cold_in, {cold} °C"
        require(t_hot >= t_cold, message, hot=t_hot, cold=t_cold)
        smaller = np.minimum(hot, cold)
        mu = smaller / np.maximum(hot, cold)
        ntu = number("ka", self.ka) / smaller
        phi = self._phi(ntu, mu, hot <= cold)
        heat = phi * smaller * (t_hot - t_cold)
        f = arrangements.equivalent_ntu(phi, mu) / np.maximum(ntu, _LEAST)
        f = np.where(phi < 1 - 1e-13, np.minimum(f, 1), np.nan)
        f = np.where((ntu * mu < 1e-15) | (mu < 1e-20) | (self.arrangement == "counterflow"), 1, f)
        heat, t_hot, t_cold, f, phi, ntu, mu = (
            x + 0 * heat for x in (heat, t_hot - heat / hot, t_cold + heat / cold, f, phi, ntu, mu)
        )
        heat = np.where(smaller > _LEAST, heat, 0)[()]
        return ExchangerRating(heat, t_hot, t_cold, f, phi, ntu, np.where(mu < 1e-20, 0, mu)[()])

    @classmethod
    def sized(
        cls,
        *,
        heat: ArrayLike,
        t_hot_in: ArrayLike,
        t_hot_out: ArrayLike,
        t_cold_in: ArrayLike,
        t_cold_out: ArrayLike,
        arrangement: str = "counterflow",
        shells: ArrayLike = 1,
        mixed: str | None = None,
    ) -> "Exchanger":
        """The smallest exchanger that passes ``heat`` [W] at these four temperatures [°C].

        A stream whose temperature stays the same condenses or boils. A duty that is out of reach
        is refused, with the most that the arrangement can do.

        Examples
        --------
        >>> duty = dict(heat=90e3, t_hot_in=110, t_hot_out=50, t_cold_in=15, t_cold_out=36)
        >>> print(f"{Exchanger.sized(arrangement='counterflow', **duty).ka:.0f} W/K")
        1728 W/K
        """
        form = cls(0, arrangement=arrangement, shells=shells, mixed=mixed)
        heat = number("heat", heat, "W", above=0)
        hot, hot_out = temperature("t_hot_in", t_hot_in), temperature("t_hot_out", t_hot_out)
        cold, cold_out = temperature("t_cold_in", t_cold_in), temperature("t_cold_out", t_cold_out)
        for ok, words, own, other in [
            (hot > cold, "t_hot_in is {t} °C, but must be above t_cold_in", hot, cold),
            (hot_out <= hot, "t_hot_out is {t} °C, but must not be above t_hot_in", hot_out, hot),
            (
                cold_out >= cold,
                "t_cold_out is {t} °C, but must not be below t_cold_in",
                cold_out,
                cold,
            ),
        ]:
            require(ok, words + ", {limit} °C", t=own, limit=other)
        drop, rise = hot - hot_out, cold_out - cold
        change = np.maximum(np.maximum(drop, rise), 1e-12)
        phi, mu, hot_smaller = change / (hot - cold), np.minimum(drop, rise) / change, drop >= rise
        top = form._best_ntu(mu)
        with trusted():
            limit = form._phi(top, mu, hot_smaller)
        form._refuse(phi, mu, limit, heat, hot, drop, cold, rise)
        ntu = form._ntu(phi, mu, hot_smaller, top)
        return cls(ntu * heat / change, arrangement=arrangement, shells=shells, mixed=mixed)

    def _phi(self, ntu: Values, mu: Values, hot_smaller: Any) -> Values:
        if self.arrangement == "counterflow":
            return effectiveness.counterflow(ntu, mu)
        if self.arrangement == "parallel":
            return effectiveness.parallel_flow(ntu, mu)
        if self.arrangement == "shell-and-tube":
            return arrangements.shells(ntu, mu, number("shells", self.shells))
        if self.mixed is None:
            return effectiveness.crossflow(ntu, mu)
        if self.mixed == "both":
            return arrangements.both_mixed(ntu, mu)
        both = arrangements.smaller_mixed(ntu, mu), arrangements.larger_mixed(ntu, mu)
        return np.where(hot_smaller == (self.mixed == "hot"), *both)

    def _best_ntu(self, mu: Values) -> Values:
        """The NTU at which Φ is highest."""
        if self.mixed == "both":
            return find_root(lambda ntu: arrangements.both_mixed_slope(ntu, mu + 1e-7), 2.9, 40, 25)
        if self.arrangement == "crossflow" and self.mixed is None:
            return effectiveness.CROSSFLOW_REACH / (mu + _LEAST)
        return _MOST + 0 * mu

    def _ntu(self, phi: Values, mu: Values, hot_smaller: Any, top: Values) -> Values:
        least = arrangements.equivalent_ntu(phi, mu)
        if self.arrangement == "counterflow":
            return least
        if self.arrangement == "parallel":
            return arrangements.parallel_ntu(phi, mu)
        if self.arrangement == "shell-and-tube":
            return arrangements.shells_ntu(phi, mu, number("shells", self.shells))
        if self.mixed in ("hot", "cold"):
            both = arrangements.smaller_mixed_ntu(phi, mu), arrangements.larger_mixed_ntu(phi, mu)
            return np.where(hot_smaller == (self.mixed == "hot"), *both)[()]

        def surplus(factor: Values) -> Values:
            reached = self._phi(factor * least, mu, hot_smaller)
            return arrangements.equivalent_ntu(reached, mu) / least - 1

        # F stays above 1/6 as far as these two arrangements reach.
        return least * find_root(surplus, 1.0, np.minimum(top / least, 6), 14)

    def _refuse(
        self, phi: Values, mu: Values, limit: Values, heat: Values, *streams: Values
    ) -> None:
        hot, drop, cold, rise = streams
        share = limit / phi
        most = {"heat": heat * share, "hot": hot - drop * share, "cold": cold + rise * share}
        ends = "{heat} W, with outlets at {hot} °C (hot) and {cold} °C (cold)"
        crossed = {"heat": heat / phi, "hot": hot - drop / phi, "cold": cold + rise / phi}
        require(
            phi < 1,
            "The duty is out of reach: an outlet would reach or pass the other stream's inlet. "
            f"With these flows, even an endless counterflow exchanger approaches only {ends}",
            **crossed,
        )
        name, cure = f"{self.arrangement} flow", "Use counterflow"
        if self.arrangement == "crossflow":
            name = (
                f"crossflow with {self.mixed} mixed"
                if self.mixed
                else "crossflow up to NTU = {top}"
            )
            most["top"] = self._best_ntu(mu)
        elif self.arrangement == "shell-and-tube":
            name, cure = (
                "shell-and-tube with shells = {shells}",
                "It takes at least {needed} shells",
            )
            one = arrangements.equivalent_ntu(2 / (1 + mu + np.hypot(1, mu)), mu)
            most["shells"] = number("shells", self.shells)
            most["needed"] = np.floor(arrangements.equivalent_ntu(phi, mu) / one) + 1
        require(
            phi < limit,
            f"The duty is out of reach: it needs Φ = {{phi}}, and the limit of {name} is "
            f"{{limit}}. With these flows that is {ends}. {cure}",
            phi=phi,
            limit=limit,
            **most,
        )


def _capacity(name: str, value: Any) -> Values:
    with trusted():
        capacity = number(name, value)
    require(capacity >= 0, f"{name} is {{x}} W/K, but must be 0 or more", x=capacity)
    return np.clip(capacity, _LEAST, _MOST)
