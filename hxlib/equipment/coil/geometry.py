"""The dimensions of a plate-fin coil, and the areas that follow from them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hxlib.checks import InputError, Values, number, require
from hxlib.frames import paired
from hxlib.physics import fins

__all__ = ["CoilGeometry"]

_LENGTHS = (
    "width",
    "height",
    "pitch_across",
    "pitch_along",
    "tube_diameter",
    "tube_wall",
    "fin_pitch",
    "fin_thickness",
)


@paired
@dataclass(frozen=True, kw_only=True)
class CoilGeometry:
    """Round tubes through a stack of flat plate fins. Any number may be an array.

    The defaults are the coil of C. Kaup, "Näherungsgleichung zur k-Zahl-Berechnung", with copper
    tubes of 11.2 mm bore and aluminium fins. Counts need not be whole, so that they can be plotted.

    Parameters
    ----------
    width, height : array_like
        The finned face [m]. The tubes run along the width.
    rows : array_like
        Number of tube rows in the direction of the air.
    circuits : array_like
        Number of tubes that the liquid flows through side by side.
    pitch_across, pitch_along : array_like
        Distance between the tubes of a row, and between the rows [m].
    tube_diameter, tube_wall : array_like
        The tube's outer diameter and wall thickness [m].
    fin_pitch, fin_thickness : array_like
        Distance from one fin to the next, and a fin's thickness [m].
    tube_conductivity, fin_conductivity : array_like
        [W/(m K)].
    staggered : bool
        False for tubes in line.

    Examples
    --------
    >>> geometry = CoilGeometry(width=1.2, height=0.9, rows=6, circuits=10)
    >>> print(f"{geometry.area:.0f} m², {geometry.area_ratio:.1f} times the bare tubes")
    186 m², 34.3 times the bare tubes
    """

    width: Any
    height: Any
    rows: Any
    circuits: Any
    pitch_across: Any = 0.045
    pitch_along: Any = 0.0375
    tube_diameter: Any = 0.012
    tube_wall: Any = 0.0004
    fin_pitch: Any = 0.0025
    fin_thickness: Any = 0.00025
    tube_conductivity: Any = 390.0
    fin_conductivity: Any = 220.0
    staggered: bool = True

    def __post_init__(self) -> None:
        if not isinstance(self.staggered, bool | np.bool_):
            raise InputError(f"staggered is {self.staggered!r:.60}, but must be True or False")
        for name in _LENGTHS:
            # No coil is larger; a greater number is millimetres taken for metres.
            limit = 50 if name in ("width", "height") else 0.5
            self._accept(name, "m", above=0, at_most=limit)
        for name in ("rows", "circuits"):
            self._accept(name, "", at_least=1)
        for name in ("tube_conductivity", "fin_conductivity"):
            self._accept(name, "W/(m K)", above=0)
        nearest = self.pitch_along
        if self.staggered:
            nearest = np.minimum(self._diagonal_pitch, 2 * self.pitch_along)
        for name, value, what, limit in (
            ("tube_wall", self.tube_wall, "the tube's radius", self.tube_diameter / 2),
            ("fin_thickness", self.fin_thickness, "the `fin_pitch`", self.fin_pitch),
            (
                "tube_diameter",
                self.tube_diameter,
                "the `pitch_across`",
                self.pitch_across,
            ),
            ("tube_diameter", self.tube_diameter, "the distance to the next row's tubes", nearest),
            ("tube_diameter", self.tube_diameter, "the width", self.width),
        ):
            message = f"`{name}` is {{value:m}}, but must be less than {what}, {{limit:m}}"
            require(value < limit, message, code="geometry", value=value, limit=limit)
        require(
            self.circuits <= self.tubes * (1 + 1e-9),
            "`circuits` is {circuits}, but the coil has only {tubes} tubes",
            code="circuits",
            circuits=self.circuits,
            tubes=self.tubes,
        )

    def _accept(self, name: str, unit: str, **limits: float) -> None:
        # Times one, for a copy: the caller's array may change, and the areas are kept.
        object.__setattr__(self, name, number(name, getattr(self, name), unit, **limits) * 1.0)

    @cached_property
    def face_area(self) -> Values:
        """Width times height [m²]."""
        return _values(self.width * self.height)

    @cached_property
    def depth(self) -> Values:
        """The fins' length in the direction of the air [m]."""
        return _values(self.rows * self.pitch_along)

    @cached_property
    def bore(self) -> Values:
        """The tube's inner diameter [m]."""
        return _values(self.tube_diameter - 2 * self.tube_wall)

    @cached_property
    def tubes(self) -> Values:
        """The number of tubes."""
        return _values(self.rows * self.height / self.pitch_across)

    @cached_property
    def passes(self) -> Values:
        """The liquid's steps against the air: the rows, or fewer if it feeds several at once."""
        return _values(np.maximum(np.minimum(self.rows, self.tubes / self.circuits), 1.0))

    @cached_property
    def bare_area(self) -> Values:
        """A₀: the outer surface that the tubes would have without fins [m²]."""
        return _values(np.pi * self.tube_diameter * self.width * self.tubes)

    @cached_property
    def area_ratio(self) -> Values:
        """A/A₀: the whole outer surface over that of the bare tubes."""
        return _values(self._fin_ratio + 1 - self.fin_thickness / self.fin_pitch)

    @cached_property
    def area(self) -> Values:
        """A: the whole outer surface, fins and tubes [m²]."""
        return self.area_ratio * self.bare_area

    @cached_property
    def fin_share(self) -> Values:
        """The fins' share of the outer surface."""
        return self._fin_ratio / self.area_ratio

    @cached_property
    def fin_diameter(self) -> Values:
        """The diameter of Schmidt's equivalent circular fin [m]."""
        diameter = fins.equivalent_diameter(
            pitch_across=self.pitch_across, pitch_along=self.pitch_along, staggered=self.staggered
        )
        return _values(np.maximum(diameter, self.tube_diameter))

    @cached_property
    def narrowest_area(self) -> Values:
        """The air's narrowest section, between tubes and fins [m²]."""
        gap = self.pitch_across - self.tube_diameter
        if self.staggered:
            diagonal = np.minimum(gap, 2 * (self._diagonal_pitch - self.tube_diameter))
            gap = np.where(self.rows > 1, diagonal, gap)[()]
        open_share = gap / self.pitch_across * (1 - self.fin_thickness / self.fin_pitch)
        return _values(self.face_area * open_share)

    @cached_property
    def liquid_area(self) -> Values:
        """The liquid's cross-section, of all circuits together [m²]."""
        return _values(self.circuits * np.pi / 4 * self.bore**2)

    @cached_property
    def article_fin_height(self) -> Values:
        """h: the height of the circular fin that Kaup's article puts in the plate's place [m]."""
        across, along = self.pitch_across, self.pitch_along
        return _values(np.maximum(across * along / (across + along) - self.tube_diameter / 2, 0.0))

    @cached_property
    def article_length(self) -> Values:
        """l: the length on which the article bases the air's Re and Nu [m]."""
        return _values(np.pi / 2 * np.hypot(self.tube_diameter, self.article_fin_height))

    @cached_property
    def article_area_ratio(self) -> Values:
        """A/A₀ with the article's circular fin, which is smaller than the plate."""
        h, d = self.article_fin_height, self.tube_diameter
        return _values(1 + 2 * h * (h + d + self.fin_thickness) / (self.fin_pitch * d))

    @cached_property
    def _diagonal_pitch(self) -> Values:
        return _values(np.hypot(self.pitch_across / 2, self.pitch_along))

    @cached_property
    def _fin_ratio(self) -> Values:
        plate = self.pitch_across * self.pitch_along - np.pi / 4 * self.tube_diameter**2
        return _values(2 * plate / (np.pi * self.tube_diameter * self.fin_pitch))


def _values(value: Any) -> Values:
    """The fields take any array-like and hold floats; this tells the type checker so."""
    result: Values = value
    return result
