"""What a calculator's author calls: the description, with the ways to show it.

`markup` loads matplotlib, which a command does not need, so each method imports it for itself.
"""

import gzip
import os
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any

from hxlib.description import Group, Job, Step
from hxlib.explorer.calculator import released
from hxlib.explorer.calculator.model import Model
from hxlib.explorer.views import view


class Calculator(Model):
    """Fields in ``groups``, and ``steps`` that turn them into results. End a cell with it.

    ``name`` identifies its element, its saved work and its files. ``examples`` maps a label to the
    settings that differ from the fields' defaults, with None for a blank; the first has none.

    Examples
    --------
    >>> from hxlib.explorer import Readout
    >>> from hxlib.explorer.calculator import Group, Number, Step
    >>> def area(v):
    ...     return [Readout("area", "Area", v.length * v.number("width", v.length), "m²")]
    >>> sides = {
    ...     "length": Number("Length", "m", 0, 100, 3),
    ...     "width": Number("Width", "m", 0, 100, optional=True),
    ... }
    >>> floor = Calculator("floor", "A floor", groups=[Group("Sides", sides)], steps=[Step(area)])
    >>> floor.evaluate().readouts, floor.evaluate(width=2).readouts
    ({'area': 9.0}, {'area': 6.0})
    """

    def __init__(
        self,
        name: str,
        title: str,
        *,
        groups: Sequence[Group],
        steps: Sequence[Step],
        examples: Mapping[str, Mapping[str, Any]] | None = None,
    ) -> None:
        job = Job(
            name=name,
            groups=[released.marked_group(group) for group in groups],
            steps=steps,
            examples=examples or {"Example": {}},
            rounded=False,
        )
        super().__init__(job, title)

    @classmethod
    def for_job(cls, job: Job, title: str) -> "Calculator":
        """The page of one of our jobs. It passes over `__init__`, which makes a job of its own."""
        calculator = cls.__new__(cls)
        Model.__init__(calculator, job, title)
        return calculator

    def to_html(self, path: str | os.PathLike[str]) -> None:
        """Write the calculator as one page that needs no other file, server or network."""
        from hxlib.explorer.calculator import markup

        page = markup.page(self)  # first, so that a failed recording leaves an earlier file whole
        Path(path).write_text(page, encoding="utf-8")

    def sizes(self) -> str:
        """What each step costs, for an author who tunes it."""
        from hxlib.explorer.calculator import markup

        lines = []
        for step, recorded in zip(self.steps, self.recorded, strict=True):
            tapes = [program["steps"] for program in recorded.programs]
            elements = max(sum(row[1] for row in tape) for tape in tapes)
            size = len(gzip.compress(markup.programs([recorded])[1].encode()))
            lines.append(
                f"{step.function.__name__}: {len(recorded.ways)} ways, {len(tapes)} programs, "
                f"{size // 1000} kB gzipped; at most {max(map(len, tapes))} operations "
                f"on {elements} numbers"
            )
        page = markup.page(self).encode()
        whole = f"page: {len(page) // 1000} kB, {len(gzip.compress(page)) // 1000} kB gzipped"
        return "\n".join([*lines, whole])

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from hxlib.explorer.calculator import markup

        bundle: dict[str, Any] = {"text/plain": repr(self)}
        if view() == "site":
            bundle = {"text/html": markup.element(self)}
        elif view() == "lab":
            import ipywidgets

            # A frame keeps JupyterLab's keys and styles out, and prints by itself.
            frame = (
                f'<iframe title="{escape(self.title)}" style="width:100%;height:600px;border:0" '
                f'srcdoc="{escape(markup.page(self))}"></iframe>'
            )
            bundle = ipywidgets.HTML(frame, layout={"width": "99%"})._repr_mimebundle_() | bundle
        display(bundle, raw=True)
