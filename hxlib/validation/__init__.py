"""Published values beside ours: the one list behind the validation page and its tests.

Each topic is a module with ``TITLE`` and ``comparisons()``, and perhaps ``NOTES``: the faults of
a source that are no number, as (source, text).
"""

import importlib
import pkgutil
from types import ModuleType

__all__: list[str] = []


def topics() -> list[ModuleType]:
    names = [module.name for module in pkgutil.iter_modules(__path__)]
    modules = [importlib.import_module(f"{__name__}.{name}") for name in names]
    return [module for module in modules if hasattr(module, "TITLE")]
