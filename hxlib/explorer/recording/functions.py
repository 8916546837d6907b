"""NumPy's array functions for stand-ins, in terms of the few steps that a browser replays.

Each takes first the stand-in that NumPy found among the arguments, for its tape.
"""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from hxlib.checks import require
from hxlib.explorer.recording.standin import FUNCTIONS, StandIn
from hxlib.explorer.recording.tape import RecordError
from hxlib.messages import Message


def _records(*functions: Any) -> Callable[[Any], Any]:
    def register(implementation: Any) -> Any:
        FUNCTIONS.update(dict.fromkeys(functions, implementation))
        return implementation

    return register


def _common(parts: list[StandIn]) -> Any:
    return np.result_type(*(part.dtype for part in parts))


def _moved(function: Any, any_: StandIn, array: Any, *args: Any, **options: Any) -> Any:
    return any_.lift(array).rearrange(lambda index: function(index, *args, **options))


def _joined(function: Any, any_: StandIn, arrays: Any, axis: int | None = 0) -> Any:
    parts = [any_.lift(array) for array in arrays]
    ends = np.cumsum([part.size for part in parts]).tolist()
    indices = [np.arange(e - p.size, e).reshape(p.shape) for p, e in zip(parts, ends, strict=True)]
    joined = any_.derive("join", (ends[-1],), *parts, dtype=_common(parts))
    return joined.rearrange(lambda _: function(indices, axis))


def _along(operation: str, array: StandIn, axis: Any) -> Any:
    """Apply a step that works on consecutive blocks, each the elements along ``axis``."""
    rows = array.ravel() if axis is None else array.rearrange(lambda i: np.moveaxis(i, axis, -1))
    counts = operation.startswith("arg") or (array.boolean and operation.endswith("sum"))
    dtype = int if counts else array.dtype
    if operation in ("cumsum", "argsort"):
        result: Any = rows.derive(operation, rows.shape, rows, dtype=dtype, detail=rows.shape[-1])
        return result if axis is None else np.moveaxis(result, -1, axis)
    return rows.derive(operation, rows.shape[:-1], rows, dtype=dtype, detail=rows.shape[-1])


def _reduced(
    operation: str, any_: StandIn, a: Any, axis: Any = None, *, keepdims: bool = False
) -> Any:
    a = any_.lift(a)
    if operation in ("any", "all"):
        result = _along("max" if operation == "any" else "min", a.astype(bool), axis)
    elif operation == "mean":
        result = _along("sum", a, axis) / (a.size if axis is None else a.shape[axis])
    else:
        result = _along(operation, a, axis)
    return result.reshape(np.zeros(a.shape).sum(axis, keepdims=True).shape) if keepdims else result


for _name in ("reshape", "ravel", "atleast_1d", "expand_dims", "squeeze", "broadcast_to"):
    FUNCTIONS[getattr(np, _name)] = functools.partial(_moved, getattr(np, _name))
for _name in ("moveaxis", "transpose", "flip", "repeat"):
    FUNCTIONS[getattr(np, _name)] = functools.partial(_moved, getattr(np, _name))
for _name in ("stack", "concatenate"):
    FUNCTIONS[getattr(np, _name)] = functools.partial(_joined, getattr(np, _name))
for _name in ("sum", "mean", "min", "max", "any", "all", "argmin", "argmax", "cumsum"):
    FUNCTIONS[getattr(np, _name)] = functools.partial(_reduced, _name)

FUNCTIONS[np.shape] = lambda _, a: a.shape
FUNCTIONS[np.ndim] = lambda _, a: a.ndim
FUNCTIONS[np.size] = lambda _, a, axis=None: a.size if axis is None else a.shape[axis]


@_records(np.full_like)
def _full_like(any_: StandIn, a: StandIn, fill_value: Any, dtype: Any = None) -> Any:
    return any_.lift(fill_value).astype(dtype or a.dtype).spread(a.shape)


FUNCTIONS[np.zeros_like] = lambda any_, a, dtype=None: _full_like(any_, a, 0, dtype)
FUNCTIONS[np.ones_like] = lambda any_, a, dtype=None: _full_like(any_, a, 1, dtype)


@_records(np.broadcast_arrays)
def _broadcast_arrays(any_: StandIn, *arrays: Any) -> Any:
    shape, values = any_.align(*arrays)
    return tuple(value.spread(shape) for value in values)


@_records(np.append)
def _append(any_: StandIn, arr: Any, values: Any, axis: int | None = None) -> Any:
    return _joined(np.concatenate, any_, [arr, values], axis)


@_records(np.where)
def _where(any_: StandIn, condition: Any, x: Any, y: Any) -> Any:
    shape, values = any_.align(condition, x, y)
    return any_.derive("where", shape, *values, dtype=_common(values[1:]))


@_records(np.select)
def _select(any_: StandIn, condlist: Any, choicelist: Any, default: Any = 0) -> Any:
    for condition, choice in reversed(list(zip(condlist, choicelist, strict=True))):
        default = _where(any_, condition, choice, default)
    return default


@_records(np.clip)
def _clip(any_: StandIn, a: Any, a_min: Any, a_max: Any) -> Any:
    a = a if a_min is None else np.maximum(any_.lift(a), a_min)
    return a if a_max is None else np.minimum(any_.lift(a), a_max)


def _with_ends(any_: StandIn, values: Any, start: Any, stop: Any, axis: int) -> Any:
    """NumPy returns the two ends exactly as given, free of round-off."""
    place = np.arange(len(values)).reshape((-1,) + (1,) * (values.ndim - 1))
    values = _select(any_, [place == 0, place == len(values) - 1], [start, stop], values)
    return np.moveaxis(values, 0, axis)


@_records(np.linspace)
def _linspace(any_: StandIn, start: Any, stop: Any, num: int = 50, *, axis: int = 0) -> Any:
    step: Any = (any_.lift(stop) - start) / max(num - 1, 1)
    values = np.arange(num).reshape((-1,) + (1,) * step.ndim) * step + start
    return _with_ends(any_, values, start, stop, axis)


@_records(np.geomspace)
def _geomspace(any_: StandIn, start: Any, stop: Any, num: int = 50, *, axis: int = 0) -> Any:
    sign = np.sign(start)
    powers = _linspace(any_, np.log10(start * sign), np.log10(stop * sign), num)
    return _with_ends(any_, sign * 10.0**powers, start, stop, axis)


@_records(np.diff)
def _diff(_: StandIn, a: StandIn, *, axis: int = -1) -> Any:
    before = (slice(None),) * (axis % a.ndim)
    later, earlier = a[*before, 1:], a[*before, :-1]
    return later != earlier if a.boolean else later - earlier


@_records(np.polyval)
def _polyval(any_: StandIn, p: Any, x: Any) -> Any:
    x = any_.lift(x)
    return functools.reduce(lambda total, factor: total * x + factor, p, np.zeros(x.shape))


@_records(np.interp)
def _interp(any_: StandIn, x: Any, xp: Any, fp: Any) -> Any:
    x = any_.lift(x)
    return any_.derive("interp", x.shape, x, any_.lift(xp), any_.lift(fp))


@_records(np.bincount)
def _bincount(any_: StandIn, x: Any, weights: Any = None, minlength: int = 0) -> Any:
    if isinstance(x, StandIn):
        size = minlength  # a tape has a fixed shape
        require(
            (x >= 0) & (x < size),
            f"bin {{x}} is outside the {size} of minlength",
            code="index",
            x=x,
        )
    else:
        size = max(minlength, int(np.max(x, initial=-1)) + 1)
    x, dtype = any_.lift(x), int if weights is None else float
    weights = any_.lift(1 if weights is None else weights)
    return any_.derive("bincount", (size,), x, weights, dtype=dtype)


@_records(np.argsort)
def _argsort(_: StandIn, a: StandIn, axis: int = -1, kind: str | None = None) -> Any:
    return _along("argsort", a, axis)  # always stable


@_records(np.sort)
def _sort(any_: StandIn, a: StandIn, axis: int = -1, kind: str | None = None) -> Any:
    return _take_along_axis(any_, a, _along("argsort", a, axis), axis)


def _picked(array: StandIn, first: Any, indices: StandIn, axis: int) -> Any:
    """The elements that lie ``indices`` places along ``axis`` from the flat positions ``first``."""
    size = array.shape[axis]
    if indices.dtype.kind == "f":
        raise RecordError("an index that is no integer; use .astype(int)")
    # Not through `require`: NumPy refuses inside `trusted` too.
    text = f"index {{index}} is out of bounds for axis {axis} with size {size}"
    message = Message(text, code="index")
    indices.record_check(True, (indices >= -size) & (indices < size), message, {"index": indices})
    places = _where(array, indices < 0, indices + size, indices)
    flat = places * int(np.prod(array.shape[axis + 1 :])) + first
    return array.derive("pick", flat.shape, array, flat, dtype=array.dtype)


@_records(np.take_along_axis)
def _take_along_axis(any_: StandIn, arr: Any, indices: Any, axis: int = -1) -> Any:
    arr = any_.lift(arr)
    first = np.arange(arr.size).reshape(arr.shape).take([0], axis)
    return _picked(arr, first, any_.lift(indices), axis % arr.ndim)


@_records(np.take)
def _take(
    any_: StandIn, a: Any, indices: Any, axis: int | None = None, *, mode: str = "raise"
) -> Any:
    a, indices = any_.lift(a), any_.lift(indices)
    a, axis = (a.ravel(), 0) if axis is None else (a, axis % a.ndim)
    if mode != "raise":
        size = a.shape[axis]
        indices = np.clip(indices, 0, size - 1) if mode == "clip" else indices % size
    first = np.arange(a.size).reshape(a.shape).take(np.zeros((1,) * indices.ndim, int), axis)
    return _picked(a, first, indices.reshape(indices.shape + (1,) * (a.ndim - 1 - axis)), axis)
