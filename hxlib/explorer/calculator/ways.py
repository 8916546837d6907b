"""Record each step once for each way through its decisions.

A way is found by running the step: each decision that it reads for the first time takes its first
option, and leaves the others for later runs.
"""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hxlib import messages
from hxlib.description import Inputs, Job, Keep, Number, Select, Source, Step, Switch
from hxlib.description.inputs import Field
from hxlib.description.parts import flat
from hxlib.description.steps import is_decision
from hxlib.description.wording import Wording, labels
from hxlib.explorer.calculator.parts import described
from hxlib.explorer.recording.record import Slot, program, recording
from hxlib.explorer.recording.tape import RecordError

MOST_WAYS = 400

Decisions = dict[str, Any]
#: For each kept name: the decisions that led to it, and its shape or the values that it can have.
Kept = dict[str, list[tuple[Decisions, tuple[int, ...] | list[Any]]]]


@dataclass
class Recorded:
    """A step's programs, and the decisions that lead to each."""

    ways: list[tuple[Decisions, int]] = field(default_factory=list)
    programs: list[dict[str, Any]] = field(default_factory=list)


class _Way(Mapping[str, Any]):
    """The values of one run. On the tape a field is called "#name" and a kept value "name"."""

    def __init__(self, job: Job, kept: Kept, decided: Decisions) -> None:
        self.job, self.kept, self.decided = job, kept, decided
        self.fields: Mapping[str, Field] = job.inputs
        self.others: list[Decisions] = []
        self.keeps: Kept = {}
        self.shapes: dict[str, tuple[int, ...]] = {}
        self.inputs: Mapping[str, Any] = {}

    def __iter__(self) -> Iterator[str]:
        return iter({*self.fields, *self.kept})

    def __len__(self) -> int:
        return len({*self.fields, *self.kept})

    def __contains__(self, name: object) -> bool:
        return name in self.fields or name in self.kept

    def __getitem__(self, name: str) -> Any:
        if name in self.kept:
            return self._kept(name)
        if name.startswith("#"):
            return self._input(name)
        key, field = f"#{name}", self.fields[name]
        if field.only == "command":
            return field.empty
        if isinstance(field, Source):
            shapes = field.shapes[self._decide(key, range(len(field.shapes)))]
            return {part: self._input(f"{key}.{part}", shape) for part, shape in shapes.items()}
        if isinstance(field, Select):
            return self._decide(key, list(field.options))
        if isinstance(field, Switch):
            return self._decide(key, [False, True])
        if not isinstance(field, Number):
            raise RecordError(f"{name} is text, which only a source's script can read")
        may_lack = field.optional and field.blank is None
        return None if may_lack and not self._decide(key, [True, False]) else self._input(key)

    def _kept(self, name: str) -> Any:
        forms = [
            form
            for decided, form in self.kept[name]
            if all(self.decided.get(key, value) == value for key, value in decided.items())
        ] or [form for _, form in self.kept[name]]
        shapes = {form for form in forms if isinstance(form, tuple)}
        if len(shapes) > 1:
            raise RecordError(f"{name} has several shapes: first read what decides its shape")
        # An empty list stands for "numbers", as it does in static/steps.js.
        options = [x for form in forms for x in (form if isinstance(form, list) else [()])]
        chosen = self._decide(name, list(dict.fromkeys(options)))
        return self._input(name, shapes.pop()) if chosen == () else chosen

    def _decide(self, key: str, options: Sequence[Any]) -> Any:
        if key not in self.decided:
            self.others += [self.decided | {key: other} for other in options[1:]]
            self.decided = self.decided | {key: options[0]}
        return self.decided[key]

    def _input(self, key: str, shape: tuple[int, ...] = ()) -> Any:
        self.shapes[key] = shape
        return self.inputs[key]

    def run(self, step: Step) -> dict[str, Any]:
        wording = Wording(names=labels(self.job))

        def word(message: messages.Message, fatal: bool) -> tuple[str, tuple[str, ...]] | None:
            """The sentence, and the fields to mark."""
            finding = step.finding(message, self.fields) or (message if fatal else None)
            if finding is None:
                return None
            named = [name for name in messages.names(finding.text) if name in self.fields]
            return wording.named(finding.sentence), tuple(named)

        def compute(inputs: Mapping[str, Any]) -> dict[str, Any]:
            self.inputs = inputs
            parts, slots, plain = [], {}, {}
            for condition, part in flat(step.function(Inputs(self))):
                if not isinstance(part, Keep):
                    when = {"when": Slot(condition)}
                    parts += [each | when for each in described(part, self.job, wording)]
                    continue
                for name, value in part.values.items():
                    form: tuple[int, ...] | list[Any]
                    if value is None or isinstance(value, str | bool | np.bool_):
                        plain[name] = value.item() if isinstance(value, np.bool_) else value
                        form = [plain[name]]
                    else:
                        slots[name] = [Slot(value), is_decision(value)]
                        form = [False, True] if is_decision(value) else np.shape(value)
                    self.keeps[name] = [(self.decided, form)]
            return {"parts": parts, "keeps": slots, "plain": plain}

        return program(compute, self.shapes, word)


def record(job: Job, steps: Sequence[Step]) -> list[Recorded]:
    """The programs of these steps."""
    kept: Kept = {}
    result = []
    for step in steps:
        recorded, numbers = Recorded(), dict[str, int]()
        waiting: list[Decisions] = [{}]
        keeps: Kept = {}
        while waiting:
            way = _Way(job, kept, waiting.pop())
            with recording(f"Calculator {job.name}, step {step.function.__name__},", step.function):
                if len(recorded.ways) >= MOST_WAYS:
                    raise RecordError(f"more than {MOST_WAYS} ways through {list(way.decided)}")
                made = way.run(step)
            number = numbers.setdefault(json.dumps(made), len(numbers))
            recorded.programs += [made] * (number == len(recorded.programs))
            recorded.ways.append((way.decided, number))
            waiting += way.others
            for key, forms in way.keeps.items():
                keeps.setdefault(key, []).extend(forms)
        kept = kept | keeps
        result.append(recorded)
    return result
