"""Keep released modules importable at the paths where they stood."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

#: The old path of each module with public names, and where those names are now.
MOVED = {
    "hxlib.commands.annual.command": "hxlib.commands.annual",
    "hxlib.commands.house.command": "hxlib.commands.house",
    "hxlib.commands.rerate.command": "hxlib.commands.rerate",
    "hxlib.equipment.coil_geometry": "hxlib.equipment.coil.geometry",
    "hxlib.equipment.coil_results": "hxlib.equipment.coil.results",
    "hxlib.equipment.datasheet_point": "hxlib.equipment.datasheet.point",
    "hxlib.equipment.datasheet_rating": "hxlib.equipment.datasheet.rating",
    "hxlib.equipment.runaround_control": "hxlib.equipment.runaround.control",
    "hxlib.explorer.picture": "hxlib.explorer.views.picture",
    "hxlib.studies.house_example": "hxlib.studies.house.example",
    "hxlib.studies.house_plan": "hxlib.studies.house.plan",
}


class _Redirect:
    """A finder and loader, so that nothing is imported until somebody asks for it."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(MOVED[module.__name__])


sys.meta_path.append(_Redirect())
