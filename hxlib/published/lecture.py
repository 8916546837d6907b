"""Typical film coefficients, contact resistances and a scaled pipe, from lecture notes."""

from dataclasses import dataclass

SOURCE = 'Lecture notes "Wärmeübergang, Wärmedurchgang"'

#: Lowest and highest typical α in W/(m² K), credited there to H. Herwig.
TYPICAL_ALPHA = {
    "Gas, free convection": (3, 20),
    "Gas, forced convection": (10, 100),
    "Liquid, free convection": (100, 600),
    "Liquid, forced convection": (500, 10_000),
    "Condensation": (1000, 10_000),
    "Evaporation": (1000, 100_000),
}

#: Aluminium on aluminium, by what fills the gaps, in m² K/W. Credited there to Fried (1969).
CONTACT_BY_FILLING = {
    "Air": 2.75e-4,
    "Helium": 1.05e-4,
    "Hydrogen": 0.72e-4,
    "Silicone oil": 0.53e-4,
    "Glycerine": 0.27e-4,
}


@dataclass(frozen=True)
class Contact:
    """A metal against itself, pressed at 1 bar (loose) and at 100 bar (tight)."""

    #: In W/(m K).
    conductivity: float
    #: Lowest and highest resistance in m² K/W.
    loose: tuple[float, float]
    tight: tuple[float, float]
    #: The thickness of the metal that resists as much, loose and tight, in m.
    equivalent: tuple[float, float]


#: Credited there to Incropera and DeWitt (1996).
CONTACT_BY_METAL = {
    "Stainless steel": Contact(15, (6e-4, 25e-4), (0.7e-4, 4e-4), (0.030, 0.004)),
    "Copper": Contact(400, (1e-4, 10e-4), (0.1e-4, 0.5e-4), (0.220, 0.012)),
    "Magnesium": Contact(160, (1.5e-4, 3.5e-4), (0.2e-4, 0.4e-4), (0.040, 0.005)),
    "Aluminium": Contact(240, (1.5e-4, 5e-4), (0.2e-4, 0.4e-4), (0.080, 0.007)),
}


@dataclass(frozen=True)
class ScaledPipe:
    """A steel pipe with limescale. Lengths in m, conductivities in W/(m K)."""

    bore: float = 0.046
    wall: float = 0.002
    scale: float = 0.004
    #: As printed. Steel has about 50.
    steel_conductivity: float = 0.21
    scale_conductivity: tuple[float, float] = (0.08, 2.0)
    #: The share of the clean pipe's heat flow that is left.
    heat_left: tuple[float, float] = (0.15, 0.82)


SCALED_PIPE = ScaledPipe()
