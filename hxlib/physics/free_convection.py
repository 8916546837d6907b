"""Free convection: the Grashof number, and Nusselt numbers of vertical walls and channels."""

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, caution, number
from hxlib.frames import paired

__all__ = ["grashof", "nusselt_channel", "nusselt_wall"]

GRAVITY = 9.81  # m/s²


@paired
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


@paired
def nusselt_wall(gr: ArrayLike, pr: ArrayLike) -> Values:
    r"""Free convection on a vertical wall, laminar or turbulent, after Churchill and Chu.

    .. math:: Nu = \left(0.825 + \frac{0.387\,(Gr\,Pr)^{1/6}}
        {\left(1 + (0.492/Pr)^{9/16}\right)^{8/27}}\right)^2

    Parameters
    ----------
    gr : array_like
        Grashof number on the wall's height [-], zero or more. Gr Pr may be up to 10¹².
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
    caution(
        gr * pr <= 1e12,
        "Gr Pr is {ra} × 10¹², but Churchill and Chu's equation was fitted up to 10¹²",
        ra=np.rint(gr * pr / 1e11) / 10,
    )
    return (0.825 + 0.387 * (gr * pr) ** (1 / 6) / (1 + (0.492 / pr) ** (9 / 16)) ** (8 / 27)) ** 2


@paired
def nusselt_channel(
    gr: ArrayLike, pr: ArrayLike, *, gap_ratio: ArrayLike | None = None, c: ArrayLike = 1 / 24
) -> Values:
    r"""Free convection in a vertical channel, by its two limits, each where it is the smaller.

    .. math:: Nu = \min\left(C\,Gr^* Pr,\; 0.6\,(Gr^* Pr)^{1/4}\right), \qquad Gr^* = Gr\,s / h

    Gr and Nu are on the gap s, and the temperature difference is that to the entering fluid. The
    first limit is fully developed flow in a narrow channel. The second is a laminar boundary layer
    on each wall, which does not depend on the gap. Where they meet, the true value is up to 30 %
    lower.

    Without ``gap_ratio``, Gr and Nu are on the height of a single wall, and the result is the
    lecture notes' min(0.1 Gr Pr, 0.6 (Gr Pr)^¼). That is wrong for a channel, so there is a warning
    below Gr Pr = 10⁷, where Gr could be that of a gap.

    Parameters
    ----------
    gr : array_like
        Grashof number [-], zero or more. On the height, Gr Pr may be up to 10⁹.
    pr : array_like
        Prandtl number [-].
    gap_ratio : array_like, optional
        The gap s over the height h [-], up to 1.
    c : array_like
        C [-]: 1/24 between two warm plates, and 1/12 if one of them is insulated. The lecture notes
        have 0.1.

    References
    ----------
    Lecture notes "Wärmeübergang, Wärmedurchgang", examples for eq. (4A), and figure 2.

    Examples
    --------
    >>> print(f"{nusselt_channel(440, 0.71, gap_ratio=0.005 / 0.6):.2f}")
    0.11
    >>> print(f"{nusselt_channel(7.6e8, 0.71):.0f}")
    91
    """
    rayleigh = on_height = number("gr", gr, at_least=0) * number("pr", pr, above=0)
    if gap_ratio is None:
        caution(
            (rayleigh >= 1e7) | (rayleigh == 0),
            "Gr Pr is {ra}, and is taken to be on the height of a single wall. For a channel this "
            "result is too high: give gap_ratio, the gap over the height",
            ra=rayleigh,
        )
        narrow = 0.1 * rayleigh
    else:
        ratio = number("gap_ratio", gap_ratio, above=0, at_most=1)
        rayleigh, on_height = rayleigh * ratio, rayleigh / ratio**3
        narrow = number("c", c, above=0) * rayleigh
    wide = 0.6 * rayleigh**0.25
    caution(
        (on_height <= 1e9) | (narrow < wide),
        "Gr Pr is {ra} × 10⁹, but the law with the power 1/4 is for laminar flow, up to 10⁹",
        ra=np.rint(on_height / 1e8) / 10,
    )
    return np.minimum(narrow, wide)
