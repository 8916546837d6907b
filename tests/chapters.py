"""The book's notebooks and their explorers, for the tests and the benchmark."""

import contextlib
import functools
import io
import itertools
import re
import warnings
from pathlib import Path

import matplotlib
import nbformat
import numpy as np

from hxlib.explorer import Choice, Exercise, Explorer

ROOT = Path(__file__).resolve().parent.parent
CHAPTERS = sorted((ROOT / "notebooks").glob("[01][0-9]_*.ipynb"))
CHAPTERS.remove(ROOT / "notebooks/00_start.ipynb")
#: Pages of the site with an explorer on them.
PAGES = [*CHAPTERS, ROOT / "book/index.md", ROOT / "book/teaching.md"]


def code_cells(path):
    if path.suffix == ".md":
        cell = r"^```\{code-cell\}.*\n(?:---\n(?:.*\n)*?---\n|(?::.*\n)*)((?:.*\n)*?)```"
        return re.findall(cell, path.read_text(encoding="utf-8"), re.MULTILINE)
    return [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]


@functools.cache
def defined(path):
    return run_cells(code_cells(path), path.name)


def run_cells(cells, name):
    """Run a page's code in this process, and return what it defines."""
    matplotlib.use("agg")
    import matplotlib.pyplot as plt

    names = {"__name__": "__main__", "display": lambda *_: None}
    with warnings.catch_warnings(), plt.rc_context(), contextlib.redirect_stdout(io.StringIO()):
        warnings.simplefilter("ignore")
        for source in cells:
            exec(compile(source, name, "exec"), names)
            plt.close("all")
    return list(names.values())


def explorers(path):
    return [value for value in defined(path) if isinstance(value, Explorer)]


def exercises(path):
    return [value for value in defined(path) if isinstance(value, Exercise)]


def ends(control):
    return list(control.options) if isinstance(control, Choice) else [control.low, control.high]


def corners(explorer):
    """Every combination of the sliders' ends and the choices."""
    values = itertools.product(*map(ends, explorer.controls.values()))
    return [dict(zip(explorer.controls, corner, strict=True)) for corner in values]


def random_settings(explorer, count):
    rng = np.random.default_rng(20180708)

    def draw(control):
        if isinstance(control, Choice):
            return str(rng.choice(list(control.options)))
        return control.value_at(rng.uniform(*control.track[:2]))

    return [{name: draw(c) for name, c in explorer.controls.items()} for _ in range(count)]
