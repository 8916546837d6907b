"""Heat flow through plane walls and tubes: films, layers, fouling and contacts in series.

The equations are from the lecture notes "Wärmeübergang, Wärmedurchgang".
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import InputError, Values, number, require, temperature
from hxlib.frames import paired

__all__ = ["Film", "Layer", "Resistance", "Wall", "plane", "tube"]


@paired
@dataclass(frozen=True)
class Film:
    """A fluid's boundary layer, with its heat transfer coefficient ``alpha`` [W/(m² K)]."""

    alpha: ArrayLike


@paired
@dataclass(frozen=True)
class Layer:
    """A solid layer or a thick deposit: ``thickness`` [m] and ``conductivity`` [W/(m K)]."""

    thickness: ArrayLike
    conductivity: ArrayLike


@paired
@dataclass(frozen=True)
class Resistance:
    """A contact or a thin deposit, which takes up no room: ``value`` [m² K/W]."""

    value: ArrayLike


@paired
@dataclass(frozen=True)
class Wall:
    """Resistances in series, for a square metre of a plane wall or for a metre of a tube."""

    #: One for each part: in m² K/W for a plane wall, in m K/W for a tube.
    resistances: tuple[Values, ...]
    #: Where each part begins, and where the last ends, in m: the depth in a wall, or the radius.
    positions: tuple[Values, ...]
    #: The outer surface to which k refers: 1 for a plane wall, the circumference in m for a tube.
    area: Values

    @property
    def ka(self) -> Values:
        """The conductance: in W/(m² K) for a plane wall, in W/(m K) for a tube."""
        return 1 / sum(self.resistances[1:], self.resistances[0])

    @property
    def k(self) -> Values:
        """The overall heat transfer coefficient in W/(m² K) of the outer surface."""
        return self.ka / self.area

    @property
    def shares(self) -> tuple[Values, ...]:
        """Each part's share of the whole resistance, and so of the temperature difference."""
        ka = self.ka
        return tuple(resistance * ka for resistance in self.resistances)

    def heat(self, *, t_inside: ArrayLike, t_outside: ArrayLike) -> Values:
        """The heat flow outwards between two temperatures [°C]: in W/m², or in W/m for a tube."""
        return self.ka * (temperature("t_inside", t_inside) - temperature("t_outside", t_outside))

    def temperatures(self, *, t_inside: ArrayLike, t_outside: ArrayLike) -> tuple[Values, ...]:
        """The temperature [°C] at each of the `positions`, from ``t_inside`` to ``t_outside``."""
        heat = self.heat(t_inside=t_inside, t_outside=t_outside)
        start = temperature("t_inside", t_inside) + 0 * heat
        return tuple(accumulate(self.resistances, lambda t, r: t - heat * r, initial=start))


@paired
def plane(parts: Sequence[Film | Layer | Resistance]) -> Wall:
    r"""A plane wall.

    .. math:: \frac{1}{k} = \frac{1}{\alpha_i} + \sum \frac{\delta}{\lambda} + \sum R
        + \frac{1}{\alpha_o}

    Parameters
    ----------
    parts : sequence of Film, Layer and Resistance
        From the inside to the outside. Leave a film out to start or end at a surface.

    Examples
    --------
    >>> wall = plane([Film(3000), Resistance(0.0002), Layer(0.002, 50), Film(30)])
    >>> print(f"k = {wall.k:.1f} W/(m² K); the air has {wall.shares[-1]:.0%} of the resistance")
    k = 29.5 W/(m² K); the air has 98% of the resistance
    """
    thicknesses, resistances = _read(parts)
    positions = accumulate(thicknesses, initial=number("depth", 0))
    return Wall(tuple(resistances), tuple(positions), number("area", 1))


@paired
def tube(parts: Sequence[Film | Layer | Resistance], *, bore: ArrayLike) -> Wall:
    r"""A tube, per metre of its length.

    .. math:: \frac{2\pi}{kA} = \frac{1}{\alpha_i r_i} + \sum \frac{\ln(r_{n+1}/r_n)}{\lambda}
        + \sum \frac{R}{r} + \frac{1}{\alpha_o r_o}

    Parameters
    ----------
    parts : sequence of Film, Layer and Resistance
        From the inside to the outside.
    bore : array_like
        The free diameter inside the first layer [m]. A thick deposit narrows it.

    Examples
    --------
    >>> pipe = tube([Film(3000), Layer(0.002, 50), Layer(0.03, 0.04), Film(10)], bore=0.046)
    >>> print(f"{pipe.heat(t_inside=60, t_outside=20):.1f} W/m")
    11.7 W/m
    """
    thicknesses, flat = _read(parts)
    radii = tuple(accumulate(thicknesses, initial=number("bore", bore, "m", above=0) / 2))
    resistances = []
    for thickness, resistance, radius in zip(thicknesses, flat, radii, strict=False):
        # A layer acts like a plane one at its logarithmic mean radius.
        growth = thickness / radius + 1e-20
        resistances.append(resistance * np.log1p(growth) / growth / (2 * np.pi * radius))
    return Wall(tuple(resistances), radii, 2 * np.pi * radii[-1])


def _read(parts: Sequence[Film | Layer | Resistance]) -> tuple[list[Values], list[Values]]:
    """Each part's thickness, and its resistance if it were plane."""
    if not isinstance(parts, Sequence) or not parts:
        raise InputError("A wall needs a list of at least one Film, Layer or Resistance")
    thicknesses, resistances = [], []
    for place, part in enumerate(parts, start=1):
        of, thickness = f"of part {place}", number("thickness", 0)
        if isinstance(part, Film):
            resistance = 1 / number(f"alpha {of}", part.alpha, "W/(m² K)", above=0)
        elif isinstance(part, Layer):
            thickness = number(f"thickness {of}", part.thickness, "m", at_least=0)
            conductivity = number(f"conductivity {of}", part.conductivity, "W/(m K)", above=0)
            resistance = thickness / conductivity
        elif isinstance(part, Resistance):
            resistance = number(f"value {of}", part.value, "m² K/W", at_least=0)
        else:
            raise InputError(f"Part {place} is {part!r:.60}, not a Film, Layer or Resistance")
        thicknesses.append(thickness)
        resistances.append(resistance)
    total = sum(resistances[1:], resistances[0])
    require(total > 0, "The wall has no resistance: give it a film, or a layer some thickness")
    return thicknesses, resistances
