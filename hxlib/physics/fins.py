"""The efficiency of fins, and the heat transfer of a finned surface."""

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, caution, number, require
from hxlib.frames import paired

__all__ = [
    "annular_efficiency",
    "apparent_alpha",
    "equivalent_diameter",
    "fin_efficiency",
    "schmidt_efficiency",
]


def fin_efficiency(x: ArrayLike) -> Values:
    r"""The share of the ideal heat flow that a straight fin delivers.

    .. math:: \eta_f = \tanh(x) / x

    Parameters
    ----------
    x : array_like
        Fin parameter [-], zero or more: the fin's height times the root of 2α/(λs).

    Examples
    --------
    >>> print(f"{fin_efficiency(1.0):.3f}")
    0.762
    """
    x = np.maximum(number("x", x, at_least=0), 1e-20)
    return np.tanh(x) / x


@paired
def equivalent_diameter(
    *, pitch_across: ArrayLike, pitch_along: ArrayLike, staggered: bool = True
) -> Values:
    r"""The diameter [m] of the circular fin that acts like one tube's share of a plate fin.

    .. math:: D = 1.27\,b \sqrt{l/b - 0.3} \text{ (staggered)}, \qquad
        D = 1.28\,b \sqrt{l/b - 0.2} \text{ (in line)}

    In line, b and l are the shorter and the longer pitch. Staggered, l is the diagonal pitch, and b
    is the pitch across the flow or twice that along it, whichever is shorter.

    Parameters
    ----------
    pitch_across, pitch_along : array_like
        Distance between the tubes of a row, and between the rows [m].
    staggered : bool
        False for tubes in line.

    References
    ----------
    Schmidt's approximation. For staggered tubes: C. Kaup, "Steigerung der Wirtschaftlichkeit von
    berippten Lamellenwärmeübertragern", part 1.

    Examples
    --------
    >>> print(f"{equivalent_diameter(pitch_across=0.045, pitch_along=0.0375):.4f}")
    0.0468
    """
    across = number("pitch_across", pitch_across, "m", above=0)
    along = number("pitch_along", pitch_along, "m", above=0)
    if staggered:
        width, length = np.minimum(across, 2 * along), np.hypot(across / 2, along)
        return 1.27 * width * np.sqrt(length / width - 0.3)
    width, length = np.minimum(across, along), np.maximum(across, along)
    return 1.28 * width * np.sqrt(length / width - 0.2)


@paired
def schmidt_efficiency(
    alpha: ArrayLike,
    *,
    tube_diameter: ArrayLike,
    fin_diameter: ArrayLike,
    thickness: ArrayLike,
    conductivity: ArrayLike,
) -> Values:
    r"""The efficiency of a circular fin by Schmidt's approximation.

    .. math:: \eta_f = \frac{\tanh x}{x}, \quad
        x = \varphi\,\frac{d}{2} \sqrt{\frac{2\alpha}{\lambda s}}, \quad
        \varphi = (D/d - 1)\,(1 + 0.35 \ln(D/d))

    For D/d up to 8 and efficiencies above 0.5 it is within 0.015 of `annular_efficiency`. Beyond
    that there is a warning.

    Parameters
    ----------
    alpha : array_like
        Heat transfer coefficient on the fin [W/(m² K)], zero or more.
    tube_diameter, fin_diameter : array_like
        Outer diameters d and D [m]. For a plate fin, D is the `equivalent_diameter`.
    thickness : array_like
        The fin's thickness s [m].
    conductivity : array_like
        The fin's λ [W/(m K)].

    References
    ----------
    C. Kaup, "Steigerung der Wirtschaftlichkeit von berippten Lamellenwärmeübertragern", part 1.

    Examples
    --------
    >>> fin = dict(tube_diameter=0.012, fin_diameter=0.0468, thickness=0.00025, conductivity=220)
    >>> print(f"{schmidt_efficiency(37.8, **fin):.2f}")
    0.78
    """
    root, ratio = _annulus(alpha, tube_diameter, fin_diameter, thickness, conductivity)
    efficiency = fin_efficiency((ratio - 1) * (1 + 0.35 * np.log(ratio)) * root)
    check_schmidt(efficiency, ratio)
    return efficiency


def check_schmidt(efficiency: Values, diameter_ratio: Values) -> None:
    caution(
        efficiency >= 0.5,
        "The fin efficiency is {eta}; Schmidt's approximation holds above 0.5",
        code="fin-efficiency",
        eta=np.floor(efficiency * 100) / 100,
    )
    caution(
        diameter_ratio <= 8 + 1e-9,
        "The fin's diameter is {ratio} times the tube's; Schmidt's approximation holds up to 8",
        code="fin-size",
        ratio=np.rint(diameter_ratio * 100) / 100,
    )


@paired
def annular_efficiency(
    alpha: ArrayLike,
    *,
    tube_diameter: ArrayLike,
    fin_diameter: ArrayLike,
    thickness: ArrayLike,
    conductivity: ArrayLike,
) -> Values:
    r"""The exact efficiency of a circular fin with an insulated rim.

    .. math:: \eta_f = \frac{2a}{b^2 - a^2}\,
        \frac{I_1(b) K_1(a) - K_1(b) I_1(a)}{I_0(a) K_1(b) + I_1(b) K_0(a)}

    Here a and b are the two radii times the root of 2α/(λs). The Bessel functions come from SciPy,
    so an explorer cannot call this function with a slider's value.

    Parameters
    ----------
    alpha, tube_diameter, fin_diameter, thickness, conductivity : array_like
        As in `schmidt_efficiency`.

    Examples
    --------
    >>> fin = dict(tube_diameter=0.012, fin_diameter=0.0468, thickness=0.00025, conductivity=220)
    >>> print(f"{annular_efficiency(37.8, **fin):.2f}")
    0.79
    """
    from scipy.special import i0e, i1e, k0e, k1e

    root, ratio = _annulus(alpha, tube_diameter, fin_diameter, thickness, conductivity)
    # A fin of almost no height is straight, and there the Bessel form cancels.
    straight = ratio - 1 < 1e-6
    a = np.maximum(root, 1e-20)
    b = a * np.where(straight, 2.0, ratio)
    decay = np.exp(2 * (a - b))
    slope = i1e(b) * k1e(a) - k1e(b) * i1e(a) * decay
    level = i0e(a) * k1e(b) * decay + i1e(b) * k0e(a)
    exact = np.minimum(2 * a / ((b - a) * (b + a)) * slope / level, 1.0)
    return np.where(straight, fin_efficiency((ratio - 1) * root), exact)[()]


@paired
def apparent_alpha(alpha: ArrayLike, *, fin_efficiency: ArrayLike, fin_share: ArrayLike) -> Values:
    r"""The coefficient [W/(m² K)] of a finned surface, as if all of it had the tube's temperature.

    .. math:: \dot Q = \alpha\,(A_{tube} + \eta_f A_{fin})\,\Delta t = \alpha_s\,A\,\Delta t

    Parameters
    ----------
    alpha : array_like
        Heat transfer coefficient on fins and tubes [W/(m² K)].
    fin_efficiency : array_like
        From 0 to 1 [-].
    fin_share : array_like
        The fins' share of the whole outer surface A [-].

    Examples
    --------
    >>> print(f"{apparent_alpha(40, fin_efficiency=0.75, fin_share=0.9):.1f}")
    31.0
    """
    lost = 1 - number("fin_efficiency", fin_efficiency, at_least=0, at_most=1)
    share = number("fin_share", fin_share, at_least=0, at_most=1)
    return number("alpha", alpha, "W/(m² K)", at_least=0) * (1 - lost * share)


def _annulus(
    alpha: ArrayLike, tube: ArrayLike, fin: ArrayLike, thickness: ArrayLike, conductivity: ArrayLike
) -> tuple[Values, Values]:
    """The tube's radius times the root of 2α/(λs), and the ratio of the diameters."""
    alpha = number("alpha", alpha, "W/(m² K)", at_least=0)
    tube, fin = number("tube_diameter", tube, "m", above=0), number("fin_diameter", fin, "m")
    require(
        fin >= tube,
        "`fin_diameter` is {fin:m}, but must be at least the `tube_diameter` of {tube:m}",
        code="fin-diameter",
        fin=fin,
        tube=tube,
    )
    thickness = number("thickness", thickness, "m", above=0)
    conductivity = number("conductivity", conductivity, "W/(m K)", above=0)
    return np.sqrt(alpha * (tube * tube / (2 * conductivity * thickness))), fin / tube
