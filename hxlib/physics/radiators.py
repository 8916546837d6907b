r"""Water that cools along a radiator: Nadler's explicit equations.

A radiator gives off :math:`C\,\Delta T^n`, where :math:`\Delta T` is the water's excess
temperature over the room. The formulas here are those of N. Nadler, "Die Wärmeleistung von
Raumheizkörpern in expliziter Darstellung", HLH 11/1991, written with the number of transfer units
at the inlet, :math:`N = C\,\Delta T_S^{n-1} / (\dot m c)`, so that they hold at :math:`n = 1` too.
His :math:`\sigma` is :math:`(n-1)\,N\,\Delta T_S^{1-n}`.
"""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import InputError, Values, number, require
from hxlib.frames import paired

__all__ = ["cooling", "mean_excess"]

Mean = Literal["exponential", "logarithmic", "arithmetic"]

# A floor far below rounding error, which turns each 0/0 into its limit.
_TINY = 1e-100
_NEWTON_STEPS = 5


def checked_exponent(exponent: ArrayLike) -> Values:
    return number("exponent", exponent, at_least=0.5, at_most=2.0)


@paired
def mean_excess(
    excess_supply: ArrayLike,
    excess_return: ArrayLike,
    exponent: ArrayLike = 1.3,
    *,
    mean: Mean = "exponential",
) -> Values:
    r"""The mean excess temperature [K] of a radiator's water over the room.

    .. math:: \Delta T_Q^n = (n - 1)\,
              \frac{\Delta T_S - \Delta T_R}{\Delta T_R^{1-n} - \Delta T_S^{1-n}}

    This exponential mean is the one that agrees with the power law at every flow. At
    :math:`n = 1` it is the logarithmic mean. All three meet as the spread goes to zero.

    Parameters
    ----------
    excess_supply, excess_return : array_like
        Supply and return temperature less the room's [K], with supply ≥ return ≥ 0.
    exponent : array_like
        The radiator's exponent [-], 0.5 to 2. Only the exponential mean depends on it.
    mean : {"exponential", "logarithmic", "arithmetic"}
        Which mean to take.

    References
    ----------
    Nadler (1991), eqs. (6) and (14); his letter on HLH 10/1999, eq. (4).

    Examples
    --------
    >>> print(f"{mean_excess(70, 50, 1.3):.2f} K")
    59.36 K
    """
    high = number("excess_supply", excess_supply, "K", at_least=0)
    low = number("excess_return", excess_return, "K", at_least=0)
    n = checked_exponent(exponent)
    require(
        low <= high,
        "excess_return is {low} K, but must be at most excess_supply, {high} K",
        low=low,
        high=high,
    )
    if mean == "arithmetic":
        return (high + low) / 2 + 0 * n
    if mean == "logarithmic":
        n = 1 + 0 * n
    elif mean != "exponential":
        raise InputError(
            f"mean is {mean!r}, but must be 'exponential', 'logarithmic' or 'arithmetic'"
        )
    return high * output_share(high, low, n) ** (1 / n)


@paired
def cooling(ntu: ArrayLike, exponent: ArrayLike = 1.3) -> Values:
    r"""Φ: the share of its excess temperature that the water loses, between 0 and 1.

    .. math:: \Phi = \frac{T_S - T_R}{T_S - T_\mathrm{room}} = 1 - (1 + (n - 1) N)^{1/(1-n)}

    Parameters
    ----------
    ntu : array_like
        Number of transfer units :math:`N` with k at the inlet [-], zero or more.
    exponent : array_like
        The radiator's exponent [-], 0.5 to 2. At 1, :math:`\Phi = 1 - e^{-N}`.

    References
    ----------
    Nadler (1991), eq. (8).

    Examples
    --------
    >>> print(f"{cooling(1.0, 1.3):.3f}, {cooling(1.0, 1.0):.3f}")
    0.583, 0.632
    """
    return -np.expm1(-decay(number("ntu", ntu, at_least=0), checked_exponent(exponent)))


def decay(ntu: Values, exponent: Values) -> Values:
    """ln(excess at the inlet / excess at the outlet), unchecked."""
    m = _less_one(exponent)
    # Below n = 1 the water reaches the room's temperature at a finite ntu.
    return np.log1p(np.maximum(m * ntu, -1 + 1e-16)) / m


def output_share(high: Values, low: Values, exponent: Values) -> Values:
    """Output between two excess temperatures, as a share of that at infinite flow; unchecked."""
    m = _less_one(exponent)
    log_ratio = np.maximum(np.log1p((high - low) / np.maximum(low, _TINY)), _TINY)
    return np.where(low > 0, -np.expm1(-log_ratio) * m / np.expm1(m * log_ratio), 0.0)[()]


def ntu_for_share(share: Values, exponent: Values) -> Values:
    """Solve Φ/ntu = share, for a share of the output at infinite flow; unchecked."""
    wanted = 1 / np.maximum(share, _TINY)
    ntu = np.maximum(wanted - 1, _TINY)
    for _ in range(_NEWTON_STEPS):  # ntu/Φ is nearly straight, with a slope from n/2 to 1
        phi, growth = _cooling_and_growth(ntu, exponent)
        slope = np.clip((1 - growth) / phi, exponent / 2, 1.0)
        ntu = np.maximum(ntu - (ntu / phi - wanted) / slope, _TINY)
    return ntu


def supply_excess(mean: Values, spread: Values, exponent: Values) -> Values:
    """The supply's excess temperature for an exponential mean and a spread; unchecked."""
    mean, spread = np.maximum(mean, 1e-30), np.maximum(spread, 1e-60)
    m = exponent - 1
    # (spread/mean)^n = ntu Φ^(n-1), nearly straight in logarithms with a slope from 1 to n.
    log_ratio = np.log(spread / mean)
    log_ntu = log_ratio + m * np.maximum(log_ratio, 0.0)
    for _ in range(_NEWTON_STEPS):
        phi, growth = _cooling_and_growth(np.exp(log_ntu), exponent)
        log_ntu = log_ntu - (log_ntu + m * np.log(phi) - exponent * log_ratio) / (1 + m * growth)
    return spread / -np.expm1(-decay(np.exp(log_ntu), exponent))


def _cooling_and_growth(ntu: Values, exponent: Values) -> tuple[Values, Values]:
    """Φ and d ln Φ / d ln ntu."""
    log_ratio = decay(ntu, exponent)
    phi = -np.expm1(-log_ratio)
    return phi, np.minimum(ntu, 1e15) * np.exp(-exponent * log_ratio) / phi


def _less_one(exponent: Values) -> Values:
    # No other exponent is near enough to 1 to feel this nudge.
    return (exponent - 1) + _TINY
