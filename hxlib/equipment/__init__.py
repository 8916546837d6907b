"""Devices made of formulas."""

from hxlib.equipment.coil import Coil
from hxlib.equipment.coil_geometry import CoilGeometry
from hxlib.equipment.coil_results import CoilRating, Conductance
from hxlib.equipment.radiator import Radiator, RadiatorResult

__all__ = [
    "Coil",
    "CoilGeometry",
    "CoilRating",
    "Conductance",
    "Radiator",
    "RadiatorResult",
]
