"""The flow through a shell, across its bundle of tubes, by Kern's method."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, caution, number, require
from hxlib.frames import Tabular, paired
from hxlib.physics.properties import Properties

__all__ = ["ShellSide", "kern"]


@dataclass(frozen=True, repr=False)
class ShellSide(Tabular):
    """What `kern` returns."""

    #: Between the tubes of the shell's middle row, in m/s.
    velocity: Values
    #: On the equivalent diameter.
    re: Values
    #: In W/(m² K) of the tubes' outer surface.
    alpha: Values
    #: Of the bundle alone, without the nozzles, in Pa.
    dp: Values


@paired
def kern(
    mass_flow: ArrayLike,
    fluid: Properties,
    *,
    shell_diameter: ArrayLike,
    tube_diameter: ArrayLike,
    pitch: ArrayLike,
    baffle_spacing: ArrayLike,
    length: ArrayLike,
    triangular: bool = True,
) -> ShellSide:
    r"""α and the pressure drop on the shell side: a first estimate, for Re from 2000 to 10⁶.

    .. math:: Nu = 0.36\,Re^{0.55} Pr^{1/3}, \qquad
        \Delta p = e^{0.576} Re^{-0.19}\,\frac{D_s}{d_e}\,\frac{L}{B}\,\frac{\rho w^2}{2}

    It is for plain tubes, segmental baffles with a cut of a quarter, and no change of phase. It
    knows neither the actual leaks past the baffles nor the viscosity at the wall.

    Parameters
    ----------
    mass_flow : array_like
        Through the shell [kg/s], above zero.
    fluid : Properties
        At the stream's mean temperature.
    shell_diameter, tube_diameter, pitch, baffle_spacing, length : array_like
        The shell's bore D_s, the tubes' outer diameter, the distance between their centres, the
        distance B between baffles, and the tubes' length L [m].
    triangular : bool
        Whether the tubes stand in equilateral triangles, or else in squares.

    References
    ----------
    D. Q. Kern, Process Heat Transfer, as given in "Design and Operation of Heat Exchangers and
    their Networks", eq. (5.35), and in ``ht.dP_Kern``. The friction factor is the usual fit to
    Kern's chart, and stays within 11 % of ``ht``'s reading of that chart.

    Examples
    --------
    >>> from hxlib.physics.properties import Liquid
    >>> size = dict(shell_diameter=0.3, tube_diameter=0.019, pitch=0.024, baffle_spacing=0.2)
    >>> print(f"{kern(10, Liquid().properties(40), length=3, **size).velocity:.2f} m/s")
    0.81 m/s
    """
    shell, tube, pitch, spacing, length = (
        number(name, value, "m", above=0)
        for name, value in [
            ("shell_diameter", shell_diameter),
            ("tube_diameter", tube_diameter),
            ("pitch", pitch),
            ("baffle_spacing", baffle_spacing),
            ("length", length),
        ]
    )
    message = "pitch is {pitch} m, but must be above the tube_diameter, {tube} m"
    require(pitch > tube, message, pitch=pitch, tube=tube)
    flux = number("mass_flow", mass_flow, "kg/s", above=0) / (shell * spacing * (1 - tube / pitch))
    cell = pitch * pitch * (np.sqrt(3) / 2 if triangular else 1)
    equivalent = 4 * cell / (np.pi * tube) - tube
    re = flux * equivalent / fluid.viscosity
    message = "Re in the shell is {re}; Kern's method holds from 2,000 to 1,000,000"
    caution((re >= 2000) & (re <= 1e6), message, re=np.rint(re))
    alpha = 0.36 * re**0.55 * np.cbrt(fluid.prandtl) * fluid.conductivity / equivalent
    velocity = flux / fluid.density
    losses = np.exp(0.576) * re**-0.19 * shell / equivalent * length / spacing
    return ShellSide(velocity, re, alpha, losses * flux * velocity / 2)
