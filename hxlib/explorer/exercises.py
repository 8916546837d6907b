"""An exercise that checks an answer: one function gives the question, the answer and the steps."""

import itertools
import re
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import partial, reduce
from inspect import getgeneratorlocals
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from hxlib.checks import InputError, require, trusted
from hxlib.explorer import answers
from hxlib.explorer.marks import floats
from hxlib.explorer.model import detached
from hxlib.explorer.text import brief, fixed, unbroken

#: Of links to a case. It changes if a case's number would ever draw other values.
VERSION = 1
LAST_CASE = 99_999_999
# Squares of smaller numbers are exact in a float, so that a browser draws the same case.
_PRIME = 67_108_859
_FIELD = re.compile(r"\{(\w+)(?::\.(\d+)f)?\}")


@dataclass(frozen=True)
class Given:
    """A number in a question: ``first`` in case 0, else drawn from ``low`` to ``high`` in steps."""

    low: float
    high: float
    first: float
    step: float = 1

    def __post_init__(self) -> None:
        if not (self.low <= self.first <= self.high and self.step > 0):
            raise InputError(f"{self}: first must lie from low to high, and step above 0")


@dataclass(frozen=True)
class Task:
    """A question, its answer, and the steps that lead there.

    In the texts ``{name}`` shows an entry of ``values``, ``{name:.2f}`` does so with two decimals,
    ``x_word`` gives a subscript, and ``x^0.8``, ``x^{n}`` or ``x^(1/{n})`` gives a power.
    ``slips`` pairs the result of a typical mistake with its hint.
    An answer is right within the relative ``tolerance``, or within ``absolute`` if that is given.
    ``also`` holds the results of other sound methods, which are right too.
    """

    question: str
    _: KW_ONLY
    answer: ArrayLike
    unit: str = ""
    steps: Sequence[str]
    slips: Sequence[tuple[ArrayLike, str]] = ()
    values: Mapping[str, Any] = field(default_factory=dict)
    tolerance: float = 0.02
    absolute: float | None = None
    also: Sequence[ArrayLike] = ()


class Number(NamedTuple):
    """A number in a text, with its decimals; None for four significant digits."""

    value: Any
    digits: int | None


Text: TypeAlias = list[str | Number]
#: What a problem's function yields: its situation, and then a task for each part.
Parts: TypeAlias = Generator[str | Task, Any, None]
#: A reply's place in `Sheet.replies` gives its verdict. All later replies mean "wrong".
VERDICTS = ("right", "follows")


class Sheet(NamedTuple):
    """One part of an exercise in one case. A text is a list of words and numbers."""

    question: Text
    unit: str
    steps: list[Text]
    #: What may be said of an answer, and which of them applies.
    replies: list[Text]
    reply: Any


class Problem:
    """All of an `Exercise` but the ways to show it."""

    def __init__(
        self, title: str, function: Callable[..., Task | Parts], given: Mapping[str, Given]
    ) -> None:
        self.title, self.name = title, function.__name__
        self.function, self.given = detached(function), dict(given)

    def task(self, case: Any = 0) -> Task:
        """The first task, with the numbers of a case."""
        return self.tasks(case)[0]

    def tasks(self, case: Any = 0, typed: Sequence[Any] = ()) -> list[Task]:
        """The task of each part. Later parts go on from the ``typed`` answers that are not NaN."""
        parts = self.function(**self._numbers(case))
        if isinstance(parts, Task):
            return [parts]
        next(parts)
        tasks: list[Task] = []
        result = None
        for own in itertools.chain(typed, itertools.repeat(np.nan)):
            try:
                task = parts.send(result)
            except StopIteration:
                break
            if not isinstance(task, Task):
                raise InputError(f"{self.name}: after its situation, a problem yields only tasks")
            tasks.append(replace(task, values={**getgeneratorlocals(parts), **task.values}))
            result = np.where(np.isfinite(own), own, task.answer)[()]
        return tasks

    def situation(self, case: Any = 0) -> Text:
        """What a problem states before its parts. An exercise of one part has none."""
        parts = self.function(**self._numbers(case))
        if isinstance(parts, Task):
            return []
        words = next(parts)
        if not isinstance(words, str):
            raise InputError(f"{self.name}: a problem first yields its situation, as a text")
        return self._text(words, getgeneratorlocals(parts))

    def check(self, typed: float | str, case: int = 0) -> tuple[bool, str]:
        """Whether an answer to the first part is right, and what the student is told."""
        verdict, words = self.judge([typed], case)[0]
        return verdict == "right", words

    def judge(self, typed: Sequence[float | str], case: int = 0) -> list[tuple[str, str]]:
        """For the answer to each part: "right", "follows" or "wrong", and what is said of it."""
        tasks = self.tasks(case)
        readings = [
            answers.read(answer, task.unit) if isinstance(answer, str) else (answer, "")
            for answer, task in zip(typed, tasks, strict=False)
        ]
        judged = self._judged(tasks, case, [value for value, _ in readings])
        results = []
        for (_, refusal), (values, replies, reply) in zip(readings, judged, strict=False):
            verdict = VERDICTS[reply] if reply < len(VERDICTS) else "wrong"
            words = refusal or worded(self._text(replies[reply], values))
            results.append((verdict, words.replace("\xa0", " ")))
        return results

    def sheet(self, case: Any, typed: Any = np.nan) -> Sheet:
        """The texts of the first part."""
        return self.sheets(case, [typed])[0]

    def sheets(self, case: Any, typed: Sequence[Any] = ()) -> list[Sheet]:
        """The texts of each part, for a view."""
        tasks, sheets = self.tasks(case), []
        judged = self._judged(tasks, case, typed)
        for task, (values, words, reply) in zip(tasks, judged, strict=True):
            steps = [*task.steps, f"Answer: {{_answer}} {task.unit}".rstrip()]
            text = partial(self._text, values=values)
            solution, replies = list(map(text, steps)), list(map(text, words))
            sheets.append(Sheet(text(task.question), task.unit, solution, replies, reply))
        return sheets

    def _judged(
        self, tasks: list[Task], case: Any, typed: Sequence[Any]
    ) -> Iterator[tuple[dict[str, Any], Sequence[str], Any]]:
        """For each part: the values of its texts, its replies, and which of them applies."""
        theirs = tasks
        if len(tasks) > 1:
            # A wrong answer may be impossible. What follows from it is then NaN, and fits nothing.
            with trusted(), np.errstate(all="ignore"):
                theirs = self.tasks(case, typed)
        padded = map(floats, itertools.chain(typed, itertools.repeat(np.nan)))
        on_track = np.True_
        for task, own, answer in zip(tasks, theirs, padded, strict=False):
            with np.errstate(invalid="ignore"):
                applies, words = zip(*_replies(task, own, answer, on_track), strict=True)
            on_track = on_track & (applies[0] | ~np.isfinite(answer))
            values = {**task.values, "_typed": answer, "_answer": floats(task.answer)}
            yield values, words, np.argmax(np.stack(applies))

    def _numbers(self, case: Any) -> dict[str, Any]:
        case = floats(case)
        require(
            (case >= 0) & (case <= LAST_CASE) & (case == np.floor(case)),
            f"The case must be a whole number from 0 to {LAST_CASE}",
        )
        state = (case * 7919 + sum(self.name.encode())) % _PRIME
        numbers = {}
        for name, given in self.given.items():
            for _ in range(3):
                state = (state * state + case + 12345) % _PRIME
            count = int((given.high - given.low) / given.step + 1e-9) + 1
            drawn = given.low + given.step * (state % count)
            numbers[name] = np.where(case == 0, float(given.first), drawn)[()]
        return numbers

    def _text(self, words: str, values: Mapping[str, Any]) -> Text:
        pieces = _FIELD.split(unbroken(words))
        parts: Text = [pieces[0]]
        for name, digits, rest in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
            if name not in values:
                raise InputError(f"{self.name}: {{{name}}} is not among the task's values")
            value, decimals = values[name], int(digits) if digits else None
            parts += [value if isinstance(value, str) else Number(value, decimals), rest]
        return parts

    def __repr__(self) -> str:
        texts = [self.situation(), *(sheet.question for sheet in self.sheets(0))]
        return "\n".join([self.title, *(worded(text) for text in texts if text)])


def _replies(task: Task, own: Task, typed: Any, on_track: Any) -> list[tuple[Any, str]]:
    """When each reply applies, and its words. The first that applies is given.

    ``own`` is the task as it follows from the student's earlier answers, and ``on_track`` tells
    whether those were right.
    """

    def near(value: Any, factor: float = 1, width: float = 1) -> Any:
        margin = task.tolerance * np.abs(value) if task.absolute is None else task.absolute
        return np.isfinite(value) & (np.abs(typed * factor - value) <= width * margin)

    def fits(one: Task) -> Any:
        return reduce(np.logical_or, (near(floats(value)) for value in (one.answer, *one.also)))

    def is_slip(value: Any) -> Any:
        # A slip may be far larger than the answer, for which an absolute margin was chosen.
        return near(value) | (np.abs(typed - value) < 0.03 * np.abs(value))

    answer, unit = floats(task.answer), f" {task.unit}" if task.unit else ""
    wrong = f"{{_typed}}{unit} is not right."
    return [
        (fits(task) | (on_track & fits(own)), f"Right. Our result is {{_answer}}{unit}."),
        (fits(own), "Your method is right: this follows from your earlier answers. Correct those."),
        (~np.isfinite(typed), answers.NO_NUMBER),
        *(
            (is_slip(floats(value)) | is_slip(floats(followed)), f"{wrong} {hint}")
            for (value, hint), (followed, _) in zip(task.slips, own.slips, strict=True)
        ),
        (near(answer, -1), f"{wrong} Check the sign."),
        (
            near(answer, 1e3) | near(answer, 1e-3),
            f"{wrong} It is out by a factor of 1000. Check the unit, and type no thousands "
            "separator.",
        ),
        (near(answer, 1e2) | near(answer, 1e-2), f"{wrong} It is out by a factor of 100."),
        (near(answer, width=2), f"{wrong} It is close. Try again with more digits in each step."),
        (np.True_, f"{wrong} Try again, or open the solution."),
    ]


def worded(parts: Sequence[str | Number]) -> str:
    return "".join(part if isinstance(part, str) else _digits(part) for part in parts)


def _digits(number: Number) -> str:
    value = float(np.ravel(number.value)[0])
    return brief(value) if number.digits is None else fixed(value, number.digits)
