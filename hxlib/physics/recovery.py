"""What heat recovery gains, and what it costs in electricity.

The equations are from C. Kaup, "Steigerung der Wirtschaftlichkeit von berippten
Lamellenwärmeübertragern". The pressure drop at other velocities and depths is
`hxlib.physics.pressure_drop.scaled_dp`.
"""

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, number
from hxlib.frames import paired
from hxlib.physics.effectiveness import counterflow_ntu

__all__ = ["best_ntu", "depth_ratio", "electric_power", "epsilon", "eta"]


@paired
def electric_power(
    *, volume_flow: ArrayLike, dp: ArrayLike, efficiency: ArrayLike, auxiliary: ArrayLike = 0.0
) -> Values:
    r"""The electric power [W] of a fan or a pump that overcomes a pressure drop.

    .. math:: P_{el} = \dot V\,\Delta p / \eta_s + P_{aux}

    Parameters
    ----------
    volume_flow : array_like
        [m³/s], zero or more.
    dp : array_like
        Pressure drop [Pa]. For heat recovery, add those of the supply and the extract air.
    efficiency : array_like
        Efficiency of the whole drive [-], above 0 and up to 1.
    auxiliary : array_like
        Further electric power [W], such as a pump's.

    Examples
    --------
    >>> print(f"{electric_power(volume_flow=2, dp=300, efficiency=0.6, auxiliary=100):.0f}")
    1100
    """
    volume_flow = number("volume_flow", volume_flow, "m³/s", at_least=0)
    hydraulic = volume_flow * number("dp", dp, "Pa", at_least=0)
    efficiency = number("efficiency", efficiency, above=0, at_most=1)
    return hydraulic / efficiency + number("auxiliary", auxiliary, "W", at_least=0)


@paired
def epsilon(*, heat: ArrayLike, power: ArrayLike) -> Values:
    r"""The coefficient of performance: recovered heat over the electricity spent on it.

    .. math:: \varepsilon = \dot Q / P_{el}

    Parameters
    ----------
    heat : array_like
        Recovered heat flow [W], zero or more.
    power : array_like
        Electric power [W], above zero.

    Examples
    --------
    >>> print(f"{epsilon(heat=36000, power=2000):.0f}")
    18
    """
    return number("heat", heat, "W", at_least=0) / number("power", power, "W", above=0)


@paired
def eta(*, phi: ArrayLike, epsilon: ArrayLike) -> Values:
    r"""The energy efficiency: recovered heat less electricity, over all the heat on offer.

    .. math:: \eta = \Phi\,(1 - 1/\varepsilon)

    Parameters
    ----------
    phi : array_like
        Temperature effectiveness of the whole system [-], from 0 to 1.
    epsilon : array_like
        Coefficient of performance [-], above zero. Below 1, η is negative.

    Examples
    --------
    >>> print(f"{eta(phi=0.752, epsilon=15.2):.3f}")
    0.703
    """
    phi = number("phi", phi, at_least=0, at_most=1)
    return phi * (1 - 1 / number("epsilon", epsilon, above=0))


@paired
def depth_ratio(*, phi: ArrayLike, phi_wanted: ArrayLike, mu: ArrayLike = 1.0) -> Values:
    r"""The factor on a counterflow exchanger's depth that takes it to another Φ.

    .. math:: L / L_0 = NTU(\Phi_{wanted}) / NTU(\Phi)

    Parameters
    ----------
    phi, phi_wanted : array_like
        The present and the wanted temperature effectiveness [-].
    mu : array_like
        Capacity ratio [-]; 1 for balanced heat recovery.

    Examples
    --------
    >>> print(f"{depth_ratio(phi=0.731, phi_wanted=0.752):.3f}")
    1.116
    """
    wanted = counterflow_ntu(number("phi_wanted", phi_wanted, at_least=0, below=1), mu)
    return wanted / counterflow_ntu(number("phi", phi, above=0), mu)


def best_ntu(cost: ArrayLike) -> Values:
    r"""The NTU at which η peaks, for balanced counterflow whose electricity grows with its depth.

    .. math:: \eta = \frac{NTU}{1 + NTU} - c\,NTU, \qquad NTU_{best} = 1/\sqrt{c} - 1

    Parameters
    ----------
    cost : array_like
        c: the electric power per unit of NTU, over the heat flow on offer [-]. From 1 upwards no
        exchanger pays, and the result is zero.

    Examples
    --------
    >>> print(f"{best_ntu(0.01):.0f}")
    9
    """
    return np.maximum(1 / np.sqrt(number("cost", cost, above=0)) - 1, 0.0)
