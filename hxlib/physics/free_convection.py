"""Free convection: the Grashof number, and Nusselt numbers of vertical walls and channels."""

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, caution, number

__all__ = ["grashof", "nusselt_channel", "nusselt_wall"]

GRAVITY = 9.81  # m/s²


def grashof(
    *, dt: ArrayLike, length: ArrayLike, expansion: ArrayLike, kinematic_viscosity: ArrayLike
) -> Values:
    r"""The Grashof number: buoyancy over friction, whichever way the buoyancy acts.

    .. math:: Gr = g\,|\beta\,\Delta t|\,l^3 / \nu^2

    Parameters
    ----------
    dt : array_like
        Temperature of the wall less that of the fluid [K].
    length : array_like
        Characteristic length l [m], such as a wall's height.
    expansion : array_like
        β [1/K]: one over the absolute temperature for air, ``Liquid.expansion`` for a liquid.
    kinematic_viscosity : array_like
        ν [m²/s].

    Examples
    --------
    >>> print(f"{grashof(dt=30, length=0.6, expansion=1 / 308, kinematic_viscosity=16.5e-6):.2e}")
    7.58e+08
    """
    buoyancy = GRAVITY * np.abs(number("dt", dt, "K") * number("expansion", expansion, "1/K"))
    nu = number("kinematic_viscosity", kinematic_viscosity, "m²/s", above=0)
    return buoyancy * number("length", length, "m", above=0) ** 3 / nu**2


def nusselt_wall(gr: ArrayLike, pr: ArrayLike) -> Values:
    r"""Free convection on a vertical wall, laminar or turbulent, after Churchill and Chu.

    .. math:: Nu = \left(0.825 + \frac{0.387\,(Gr\,Pr)^{1/6}}
        {\left(1 + (0.492/Pr)^{9/16}\right)^{8/27}}\right)^2

    Parameters
    ----------
    gr : array_like
        Grashof number on the wall's height [-], zero or more.
    pr : array_like
        Prandtl number [-].

    References
    ----------
    S. W. Churchill and H. H. S. Chu (1975), as given in the ``ht`` library, version 1.2.0.

    Examples
    --------
    >>> print(f"{nusselt_wall(7.6e8, 0.71):.0f}")
    102
    """
    gr, pr = number("gr", gr, at_least=0), number("pr", pr, above=0)
    return (0.825 + 0.387 * (gr * pr) ** (1 / 6) / (1 + (0.492 / pr) ** (9 / 16)) ** (8 / 27)) ** 2


def nusselt_channel(gr: ArrayLike, pr: ArrayLike) -> Values:
    r"""Free convection by the lecture notes' two limits, each where it is the smaller.

    .. math:: Nu = \min\left(0.1\,Gr\,Pr,\; 0.6\,(Gr\,Pr)^{1/4}\right)

    The first is the creeping flow in a narrow vertical channel. The second is a laminar boundary
    layer, and so serves as a rough value for a single wall too, up to Gr Pr = 10⁹.

    Parameters
    ----------
    gr : array_like
        Grashof number [-], zero or more.
    pr : array_like
        Prandtl number [-].

    References
    ----------
    Lecture notes "Wärmeübergang, Wärmedurchgang", examples for eq. (4A).

    Examples
    --------
    >>> print(f"{nusselt_channel(7.6e8, 0.71):.0f}")
    91
    """
    rayleigh = number("gr", gr, at_least=0) * number("pr", pr, above=0)
    caution(
        rayleigh <= 1e9,
        "Gr Pr is {ra} × 10⁹, but the law with the power 1/4 is for laminar flow, up to 10⁹",
        ra=np.rint(rayleigh / 1e8) / 10,
    )
    return np.minimum(0.1 * rayleigh, 0.6 * rayleigh**0.25)
