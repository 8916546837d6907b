"""A plot in the reader's units."""

from dataclasses import replace
from typing import Any

import numpy as np

from hxlib.description.wording import Wording
from hxlib.explorer.marks import Axis, Bars, Plot

#: The numbers of a mark that lie along the y axis. All others lie along the x axis.
_ALONG_Y = ("y", "low", "high")


def converted(plot: Plot | Bars, wording: Wording) -> Plot | Bars:
    def shown(values: Any, axis: Axis) -> Any:
        if isinstance(values, dict):
            return {key: shown(value, axis) for key, value in values.items()}
        return wording.display.scale(axis.unit).shown(np.asarray(values, float)[()])

    def in_units(axis: Axis) -> Axis:
        low, high = (None if end is None else shown(end, axis) for end in (axis.low, axis.high))
        return replace(axis, unit=wording.display.scale(axis.unit).symbol, low=low, high=high)

    if isinstance(plot, Bars):
        return replace(plot, axis=in_units(plot.axis), rows=shown(plot.rows, plot.axis))
    marks: list[Any] = list(plot.marks)
    for i, mark in enumerate(marks):
        axes = {name: plot.y if name in _ALONG_Y else plot.x for name in mark.numbers}
        marks[i] = replace(mark, **{name: shown(getattr(mark, name), axes[name]) for name in axes})
    return Plot(in_units(plot.x), in_units(plot.y), marks)
