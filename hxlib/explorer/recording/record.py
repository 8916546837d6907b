"""Call an explorer's function with stand-ins, and return what a browser needs to replay it."""

import contextlib
import dis
import functools
import itertools
import json
import traceback
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from hxlib.checks import InputError, RangeWarning
from hxlib.explorer import scene
from hxlib.explorer.controls import Choice
from hxlib.explorer.marks import Axis
from hxlib.explorer.model import Model
from hxlib.explorer.recording import functions  # noqa: F401  (functions registers itself)
from hxlib.explorer.recording.standin import RecordedCaution, StandIn
from hxlib.explorer.recording.tape import Check, RecordError, Tape
from hxlib.messages import Message

#: The function is recorded once for each combination of its choices.
MOST_COMBINATIONS = 64


class Slot:
    """Numbers that the browser is to compute. In a program it becomes the number of their step."""

    def __init__(self, value: Any) -> None:
        self.array = np.ravel(scene.floats(value))


class _Inputs(Mapping[str, StandIn]):
    """Stand-ins, made when they are read: a calculator learns its shapes while it is recorded."""

    def __init__(self, any_: StandIn, shapes: Mapping[str, tuple[int, ...]]) -> None:
        self._any, self._shapes = any_, shapes

    def __getitem__(self, name: str) -> StandIn:
        return self._any.derive("input", self._shapes[name], detail=name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._shapes)

    def __len__(self) -> int:
        return len(self._shapes)


def record(explorer: Model) -> list[dict[str, Any]]:
    """One program for each combination of choices, the last choice varying fastest."""
    choices = {n: c for n, c in explorer.controls.items() if isinstance(c, Choice)}
    combinations = list(itertools.product(*(c.options.values() for c in choices.values())))
    sliders = {name: () for name in explorer.controls if name not in choices}

    def shown(chosen: tuple[Any, ...], inputs: Mapping[str, Any]) -> dict[str, Any]:
        parts = explorer.function(**inputs, **dict(zip(choices, chosen, strict=True)))
        return describe(scene.build(parts))

    with recording(f"Explorer {explorer.name}", explorer.function):
        if len(combinations) > MOST_COMBINATIONS:
            count = len(combinations)
            raise RecordError(f"{count} combinations of choices, more than {MOST_COMBINATIONS}")
        empty = describe(scene.Scene([], []))
        return [empty | program(functools.partial(shown, c), sliders) for c in combinations]


@contextlib.contextmanager
def recording(what: str, function: Callable[..., Any]) -> Iterator[None]:
    """Turn any failure to record ``function`` into a `RecordError` that says where it was."""
    try:
        # A handler would run in Python at some settings, but never during the recording.
        for instruction in dis.get_instructions(function):
            if instruction.opname == "CHECK_EXC_MATCH" and instruction.positions:
                raise RecordError(f"try/except, in line {instruction.positions.lineno}")
        yield
    except Exception as error:  # the author's code may fail in any way, and it is raised again
        cause = error.__cause__ if isinstance(error.__cause__, RecordError) else error
        refusal = f"{what} cannot be recorded for the web page"
        raise RecordError(f"{refusal}: {cause}{_places(error)}") from error


def program(
    compute: Callable[[Mapping[str, Any]], dict[str, Any]],
    shapes: Mapping[str, tuple[int, ...]],
    word: Callable[[Message, bool], Any] = lambda message, _: message.plain(),
) -> dict[str, Any]:
    """Call ``compute`` with a stand-in for each input, and add ``steps`` and ``checks``.

    Its result is plain data with a `Slot` for each array. If it refuses whatever the inputs are,
    the program has the steps and checks alone. ``word`` turns a message, and whether it is a
    refusal, into what the page gets. None drops the check.
    """
    tape = Tape()
    never = StandIn(tape, tape.constant(False), (), bool)
    inputs = _Inputs(never, shapes)

    def note(message: Warning | str, *_: Any, **__: Any) -> None:
        if isinstance(message, RecordedCaution):
            tape.checks.append(message.check)
        elif isinstance(message, RangeWarning):
            settled(False, message.message)

    def settled(fatal: bool, message: Message) -> None:
        """A finding that does not depend on the inputs."""
        steps = {name: never.lift(value).step for name, value in message.values.items()}
        tape.checks.append(Check(fatal, never.step, message, steps))

    with warnings.catch_warnings():
        warnings.simplefilter("always", RangeWarning)
        warnings.showwarning = note
        try:
            result = compute(inputs)
        except InputError as error:
            settled(True, error.message)
            result = {}

    def as_json(slot: Callable[[int], Any]) -> str:
        def plain(value: Any) -> Any:
            if isinstance(value, Slot):
                return slot(never.lift(value.array).step)
            if isinstance(value, np.generic):
                return value.item()
            raise RecordError("a label, colour or limit that is no plain text or number")

        return json.dumps(result, default=plain, allow_nan=False)

    kept = [(check, words) for check in tape.checks if (words := word(check.message, check.fatal))]
    wanted = [step for check, _ in kept for step in (check.ok, *check.quantities.values())]
    as_json(wanted.append)
    steps, numbers = tape.export(wanted)
    checks = [
        (c.fatal, numbers[c.ok], words, tuple((n, numbers[s]) for n, s in c.quantities.items()))
        for c, words in kept
    ]
    data: dict[str, Any] = json.loads(as_json(numbers.__getitem__))
    return data | {"steps": steps, "checks": list(dict.fromkeys(checks))}


def describe(shown: scene.Scene) -> dict[str, Any]:
    """Panels and read-outs, for `program`."""
    return {
        "panels": [
            {
                "x": _axis(panel.x),
                "y": panel.y and _axis(panel.y),
                "rows": panel.rows,
                "description": panel.description,
                "shapes": [
                    {"kind": s.kind, "label": s.label, "colour": s.colour, **s.options}
                    | {"data": {name: Slot(array) for name, array in s.data.items()}}
                    for s in panel.shapes
                ],
            }
            for panel in shown.panels
        ],
        "readouts": [
            vars(r) | {"value": Slot(r.value), "words": r.words and list(r.words)}
            for r in shown.readouts
        ],
    }


def _axis(axis: Axis) -> dict[str, Any]:
    if isinstance(axis.low, StandIn) or isinstance(axis.high, StandIn):
        raise RecordError(f"the ends of axis {axis.label!r} depend on a slider; leave them open")
    return asdict(axis) | {"ticks": axis.ticks and list(axis.ticks.items())}


def _places(error: BaseException) -> str:
    """The lines of the author's code, and of the formulas it called, that led to an error."""
    ours = (Path(__file__).parent.parent, Path(np.__file__).parent, Path(contextlib.__file__))
    return "".join(
        f"\n  in {frame.name}, line {frame.lineno}: {frame.line}"
        for frame in traceback.extract_tb(error.__traceback__)
        if not any(Path(frame.filename).is_relative_to(folder) for folder in ours)
    )
