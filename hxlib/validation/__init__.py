"""Published values beside ours: the one list behind the validation page and its tests.

Each topic is a module with ``TITLE`` and ``comparisons()``, and if it follows an article,
``NOTES``: the faults of a source that are no number, as (source, text).
"""

import importlib
from types import ModuleType

__all__: list[str] = []


#: In the order of the chapters.
_TOPICS = ("walls", "coil", "fins", "rig", "radiators", "datasheet")


def topics() -> list[ModuleType]:
    return [importlib.import_module(f"{__name__}.{name}") for name in _TOPICS]
