"""The temperature effectiveness Φ of a heat exchanger, and the logarithmic mean.

Throughout, ``phi`` and ``ntu`` belong to the same stream, and ``mu`` is that stream's capacity rate
divided by the other's. It may be above 1.
"""

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, caution, certainly, number, require, trusted
from hxlib.frames import paired

__all__ = [
    "counterflow",
    "counterflow_ntu",
    "cross_counterflow",
    "crossflow",
    "log_mean",
    "parallel_flow",
    "pass_correction",
]

# Added where a formula is 0/0 at a limit: far below rounding, yet no zero to divide by.
_TINY = 1e-20

_CROSSFLOW_TERMS = 130
CROSSFLOW_REACH = 60


@paired
def counterflow(ntu: ArrayLike, mu: ArrayLike) -> Values:
    r"""Φ of pure counterflow.

    .. math:: \Phi = \frac{1 - e^{(\mu - 1)\,NTU}}{1 - \mu\,e^{(\mu - 1)\,NTU}},
        \qquad \Phi = \frac{NTU}{1 + NTU} \text{ at } \mu = 1

    Parameters
    ----------
    ntu : array_like
        kA over the stream's capacity rate [-], zero or more.
    mu : array_like
        The stream's capacity rate over the other's [-], zero or more.

    References
    ----------
    C. Kaup, "Näherungsgleichung zur k-Zahl-Berechnung".

    Examples
    --------
    >>> print(counterflow(3, [0, 1, 2]).round(3))
    [0.95  0.75  0.487]
    """
    ntu, mu = _ntu_and_mu(ntu, mu)
    # With the exponent always negative, one expression serves both sides of mu = 1.
    gap = -_TINY - np.abs(1 - mu)
    with np.errstate(over="ignore"):
        change = np.expm1(ntu * gap)
    phi: Values = change / (np.minimum(mu, 1.0) * change + gap)
    return phi


@paired
def counterflow_ntu(phi: ArrayLike, mu: ArrayLike) -> Values:
    r"""The NTU at which counterflow reaches Φ: the inverse of `counterflow`.

    .. math:: NTU = \frac{1}{1 - \mu} \ln \frac{1 - \mu\,\Phi}{1 - \Phi}

    Parameters
    ----------
    phi : array_like
        Temperature effectiveness [-], from zero to below both 1 and 1/μ.
    mu : array_like
        The stream's capacity rate over the other's [-], zero or more.

    Examples
    --------
    >>> print(f"{counterflow_ntu(0.75, 1):.3f}")
    3.000
    """
    phi, mu = number("phi", phi, at_least=0), number("mu", mu, at_least=0)
    larger = np.maximum(mu, 1.0)
    require(
        phi * larger < 1,
        "phi is {phi}, but must be below {limit}: at mu = {mu} no size of exchanger reaches more",
        phi=phi,
        limit=1 / larger,
        mu=mu,
    )
    gap = np.abs(1 - mu) + _TINY
    return np.log1p(gap * phi / (1 - phi * larger)) / gap


@paired
def pass_correction(ntu: ArrayLike, mu: ArrayLike, passes: ArrayLike) -> Values:
    r"""The factor F on NTU that turns counterflow into cross-counterflow.

    .. math:: F = \frac{3 \sinh z}{z\,(1 + 2 \cosh z)}, \qquad z = \frac{NTU \sqrt{\mu}}{n}

    Parameters
    ----------
    ntu, mu : array_like
        As in `counterflow`.
    passes : array_like
        Number of passes n [-]. The formula holds from four; `cross_counterflow` covers fewer.

    References
    ----------
    C. Kaup, "Näherungsgleichung zur k-Zahl-Berechnung", after the VDI Heat Atlas.

    Examples
    --------
    >>> print(f"{pass_correction(3, 1, 4):.3f}")
    0.916
    """
    ntu, mu = _ntu_and_mu(ntu, mu)
    passes = number("passes", passes, at_least=1)
    caution(passes >= 4, "passes is {n}; the pass correction holds from 4 passes", n=passes)
    z = ntu * np.sqrt(mu) / passes + _TINY
    change = np.expm1(-z)
    # sinh and cosh in terms of exp(-z) - 1, which neither overflows nor cancels.
    factor: Values = -1.5 * change * (2 + change) / (z * (3 + change * (3 + change)))
    return np.minimum(factor, 1.0)


@paired
def cross_counterflow(ntu: ArrayLike, mu: ArrayLike, passes: ArrayLike) -> Values:
    """Φ of the air in a coil whose liquid crosses it once per row, against its direction.

    From four passes this is `counterflow` with the `pass_correction`. One, two and three passes
    have exact solutions, for air that is not mixed between the rows. Between whole numbers of
    passes below four, Φ is interpolated.

    Parameters
    ----------
    ntu : array_like
        kA over the air's capacity rate [-], zero or more.
    mu : array_like
        The air's capacity rate over the liquid's [-], zero or more.
    passes : array_like
        Number of passes [-], one or more.

    References
    ----------
    The solutions for one to three rows as given in the ``ht`` library, version 1.2.0.

    Examples
    --------
    >>> print(cross_counterflow(3, 1, [1, 2, 3, 4, 12]).round(3))
    [0.613 0.695 0.722 0.733 0.748]
    """
    ntu, mu = _ntu_and_mu(ntu, mu)
    passes = number("passes", passes, at_least=1)
    with trusted():
        phi = counterflow(ntu * pass_correction(ntu, mu, np.maximum(passes, 4.0)), mu)
    if certainly(passes >= 4):
        return phi
    phi = phi * np.clip(passes - 3, 0.0, 1.0)
    for rows in (1, 2, 3):
        phi = phi + np.maximum(1 - np.abs(passes - rows), 0.0) * _few_rows(ntu, mu, rows)
    return np.minimum(phi, 1.0)


@paired
def parallel_flow(ntu: ArrayLike, mu: ArrayLike) -> Values:
    r"""Φ of parallel flow.

    .. math:: \Phi = \frac{1 - e^{-(1 + \mu)\,NTU}}{1 + \mu}

    Parameters
    ----------
    ntu, mu : array_like
        As in `counterflow`.

    Examples
    --------
    >>> print(f"{parallel_flow(3, 1):.3f}")
    0.499
    """
    ntu, mu = _ntu_and_mu(ntu, mu)
    with np.errstate(over="ignore"):
        return -np.expm1(-ntu * (1 + mu)) / (1 + mu)


@paired
def crossflow(ntu: ArrayLike, mu: ArrayLike) -> Values:
    r"""Φ of a single crossflow in which neither stream is mixed, by the exact series.

    .. math:: \Phi = \frac{1}{\mu\,NTU} \sum_{n \ge 1} P(n, NTU)\,P(n, \mu\,NTU)

    P is the regularised lower incomplete gamma function.

    Parameters
    ----------
    ntu, mu : array_like
        As in `counterflow`. The smaller of the two streams' NTUs may be up to 60.

    Examples
    --------
    >>> print(f"{crossflow(3, 1):.3f}")
    0.681
    """
    ntu, mu = _ntu_and_mu(ntu, mu)
    smaller = ntu * np.minimum(mu, 1.0)
    caution(
        smaller <= CROSSFLOW_REACH,
        f"Both streams have an NTU of {{ntu}} or more; crossflow is taken at {CROSSFLOW_REACH}",
        ntu=smaller,
    )
    own = ntu / np.maximum(smaller / CROSSFLOW_REACH, 1.0)
    other = own * mu + _TINY
    term_own, term_other = np.exp(-own), np.exp(-other)
    tail_own, tail_other = -np.expm1(-own), -np.expm1(-other)
    total = tail_own * tail_other
    for n in range(1, _CROSSFLOW_TERMS):
        term_own, term_other = term_own * own / n, term_other * other / n
        tail_own, tail_other = tail_own - term_own, tail_other - term_other
        total = total + tail_own * tail_other
    phi: Values = np.minimum(total / other, 1 / np.maximum(mu, 1.0))
    return phi


@paired
def log_mean(dt_a: ArrayLike, dt_b: ArrayLike) -> Values:
    r"""The logarithmic mean of the temperature differences at an exchanger's two ends.

    .. math:: \Delta t_m = \frac{\Delta t_a - \Delta t_b}{\ln(\Delta t_a / \Delta t_b)}

    Parameters
    ----------
    dt_a, dt_b : array_like
        The two differences [K], of the same sign. They may be equal; a zero gives zero.

    Examples
    --------
    >>> print(log_mean(32, [32, 16, 0]).round(2))
    [32.   23.08  0.  ]
    """
    dt_a, dt_b = number("dt_a", dt_a, "K"), number("dt_b", dt_b, "K")
    require(
        np.sign(dt_a) * np.sign(dt_b) >= 0,
        "The end differences are {a} K and {b} K, but must have one sign: the temperatures cross",
        a=dt_a,
        b=dt_b,
    )
    low, high = np.minimum(np.abs(dt_a), np.abs(dt_b)), np.maximum(np.abs(dt_a), np.abs(dt_b))
    above_zero = low > 0
    low, high = np.where(above_zero, low, 1.0), np.where(above_zero, high, 1.0)
    spread = np.minimum(high - low, low) / low + _TINY
    close = low * (spread / np.log1p(spread))
    apart = (high - low) / np.maximum(np.log(high) - np.log(low), 0.5)
    return np.where(above_zero, np.sign(dt_a) * np.where(spread < 1, close, apart), 0.0)[()]


def _ntu_and_mu(ntu: ArrayLike, mu: ArrayLike) -> tuple[Values, Values]:
    return number("ntu", ntu, at_least=0), number("mu", mu, at_least=0)


def _few_rows(ntu: Values, mu: Values, rows: int) -> Values:
    """The exact Φ for one to three rows, written in falling exponentials only."""
    mu = mu + _TINY
    row = -np.expm1(-ntu / rows)  # Φ of one row at a uniform tube temperature
    y, half = row * mu, 1 - row / 2
    gained: Values = half ** (rows - 1) * -np.expm1(-rows * y)
    if rows == 3:
        gained = gained - row * np.exp(-2 * y) * ((1 - row / 4) * np.expm1(-y) + y * half)
    return gained / (gained + np.exp(-rows * y)) / mu
