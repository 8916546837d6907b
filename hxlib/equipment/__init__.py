"""Devices made of formulas."""

from hxlib.equipment.coil import Coil
from hxlib.equipment.coil_geometry import CoilGeometry
from hxlib.equipment.coil_results import CoilRating, Conductance
from hxlib.equipment.datasheet import DatasheetCoil
from hxlib.equipment.datasheet_point import DesignPoint
from hxlib.equipment.datasheet_rating import DatasheetRating
from hxlib.equipment.radiator import Radiator, RadiatorResult
from hxlib.equipment.runaround import RunAround, RunAroundRating
from hxlib.equipment.runaround_control import ConstantRecovery, Operation

__all__ = [
    "Coil",
    "CoilGeometry",
    "CoilRating",
    "Conductance",
    "ConstantRecovery",
    "DatasheetCoil",
    "DatasheetRating",
    "DesignPoint",
    "Operation",
    "Radiator",
    "RadiatorResult",
    "RunAround",
    "RunAroundRating",
]
