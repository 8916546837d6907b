"""The dew point of moist air. The coil models are dry; this says when that stops being true."""

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import Values, caution, number

__all__ = ["dew_point"]

# The constants of the Magnus formula over liquid water.
_A = 17.62
_B = 243.12  # °C


def dew_point(t_air: ArrayLike, humidity: ArrayLike) -> Values:
    r"""Temperature of a surface on which the air's water starts to condense [°C].

    .. math:: t_d = \frac{b\,g}{a - g}, \qquad g = \ln\varphi + \frac{a\,t}{b + t}

    This is the Magnus formula over liquid water, with a = 17.62 and b = 243.12 °C. For air
    from 0 to 60 °C and dew points above 0 °C it is within 0.1 K of CoolProp. Below 0 °C,
    frost forms on a surface somewhat warmer than this dew point.

    Parameters
    ----------
    t_air : array_like
        Air temperature [°C], valid from −45 to 60 °C.
    humidity : array_like
        Relative humidity φ as a fraction [-], above 0 and at most 1.

    Examples
    --------
    >>> print(f"{dew_point(26.0, 0.5):.1f} °C")
    14.8 °C
    """
    t = number("t_air", t_air, "°C", above=-_B)
    share = number("humidity (a fraction, 0.5 for 50 %)", humidity, above=0, at_most=1)
    caution(
        (t >= -45) & (t <= 60),
        "t_air is {t} °C, but the dew point formula holds from -45 to 60 °C",
        t=t,
    )
    g = np.log(share) + _A * t / (_B + t)
    return _B * g / (_A - g)
