"""What users rely on, as plain data. ``python -m tests.release.surface FOLDER`` stores it.

Run that and `tests.release.work` once for each release, in a checkout of it. The tests hold the
present code to each folder.
"""

import contextlib
import dataclasses
import importlib
import inspect
import io
import json
import pkgutil
import re
import sys
import tempfile
from pathlib import Path

import nbformat
from docutils.nodes import make_id

import hxlib
from hxlib import cli
from tests.chapters import CHAPTERS, PAGES, ROOT, code_cells, exercises, explorers

DATASHEET = "--air-flow 6000 --t-air-in -12 --t-air-out 20 --t-liquid-in 70 --t-liquid-out 50"
COOLER = "--air-flow 6000 --t-air-in 28 --t-air-out 13 --t-liquid-in 6 --t-liquid-out 12"
PLANT = "--weather 4 --air-flow 10000"
RUNS = [
    "house --example",
    "rerate --example",
    f"rerate {DATASHEET} --new-t-liquid-in 55 --want 18",
    f"rerate log.csv {DATASHEET}",
    "annual --example",
    f"annual {PLANT} --phi 0.7",
    "house areas.csv --fuel 4800 --weather Potsdam --valve-kv 0.1;0.2;0.45",
    f"rerate {COOLER} --humidity-in 55 --humidity 60 --new-t-liquid-out 13 --want 15",
    f"rerate points.csv {COOLER} --humidity-in 55 --want 15",
    f"annual {PLANT} --design-outdoor 5 --design-supply 19 --design-extract 25 --dp-air 150",
    "annual --example --extract-humidity 40",
]
LOG = """Time,Air flow (m³/h),Air in,Air out,Water in,Water out,Water flow (kg/s)
08:00,6000,0,19.2,55,36.5,0.5
09:00,6000,0,19.2,55,36.5,0.5
"""
FILES = {
    "log.csv": LOG,
    "points.csv": "Air in,Humidity,Water in\n30,50,7\n26,60,6\n",
    "areas.csv": "Room,Area (m²),Heat load,Rating\nA,20,,2000\nB,10,,900\nC,10,300,900\n",
}
CALCULATORS = sorted(ROOT.glob("notebooks/*-calculator.ipynb"))
RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.json"))


def parameters(function):
    """Each as "name", "*name" if it is a keyword only, and with "=default" if it has one."""
    return [
        "*" * (p.kind is p.KEYWORD_ONLY)
        + p.name
        + ("" if p.default is p.empty else "=" + re.sub(r" at 0x\w+", "", repr(p.default))[:60])
        for p in inspect.signature(function).parameters.values()
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]


def described(thing):
    """The parameters of a callable, and of a class's public members."""
    found = {"": parameters(thing) if inspect.isfunction(thing) else []}
    if inspect.isclass(thing) and not issubclass(thing, Exception):
        found[""] = parameters(thing)
        if dataclasses.is_dataclass(thing):
            found |= {field.name: [] for field in dataclasses.fields(thing)}
        found |= {
            name: parameters(member) if callable(member) and inspect.isroutine(member) else []
            for name, member in inspect.getmembers(thing)
            if not name.startswith("_") and not hasattr(tuple, name)
        }
    return {name: value for name, value in found.items() if not name.startswith("_")}


def names():
    modules = [m.name for m in pkgutil.walk_packages(hxlib.__path__, "hxlib.")]
    return {
        f"{name}:{member}": described(getattr(module, member))
        for name in ["hxlib", *modules]
        for module in [importlib.import_module(name)]
        for member in getattr(module, "__all__", [])
    }


def output(*words):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        assert cli.main(words) == 0
    return printed.getvalue()


def flags(command):
    return sorted(set(re.findall(r"(?m)^  (--[\w-]+)", output(command, "--help"))))


def keys(value, path=""):
    if isinstance(value, dict):
        return {
            k for name, v in value.items() for k in {f"{path}.{name}", *keys(v, f"{path}.{name}")}
        }
    return (
        {key for item in value for key in keys(item, f"{path}[]")}
        if isinstance(value, list)
        else set()
    )


def json_keys(run):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, text in FILES.items():
            Path(name).write_text(text, encoding="utf-8")
        return sorted(keys(json.loads(output(*run.split(), "--json"))))


def anchors(path):
    if path.suffix == ".md":
        text = path.read_text(encoding="utf-8")
        for name in re.findall(r"\{include\} (commands/\S+)", text):
            text += (path.parent / name).read_text(encoding="utf-8")
    else:
        text = "\n".join(
            c.source for c in nbformat.read(path, 4).cells if c.cell_type == "markdown"
        )
    return sorted({make_id(title) for title in re.findall(r"(?m)^##+ (.*)", text)})


def controls(path):
    return {
        explorer.name: {
            name: list(c.options) if hasattr(c, "options") else [c.low, c.high, c.default, c.unit]
            for name, c in explorer.controls.items()
        }
        for explorer in explorers(path)
    }


def answers(path):
    """A link to an exercise holds the number of a case, which must stay the same question."""
    return {
        exercise.name: [float(exercise.task(case).answer) for case in (0, 1, 4711)]
        for exercise in exercises(path)
    }


def fields(name):
    """Saved work names a calculator's fields, and the options of those that have some."""
    calculator = importlib.import_module(f"hxlib.calculators.{name}").calculator
    return {key: list(getattr(field, "options", [])) for key, field in calculator.fields.items()}


def pages():
    paths = [*CHAPTERS, *CALCULATORS, *sorted(ROOT.glob("book/*.md"))]
    return {path.stem: path for path in paths}


if __name__ == "__main__":
    surface = {
        "names": names(),
        "flags": {command: flags(command) for command in cli.COMMANDS},
        "keys": {run: json_keys(run) for run in RUNS},
        "anchors": {name: anchors(path) for name, path in pages().items()},
        "explorers": {path.stem: controls(path) for path in PAGES},
        "exercises": {path.stem: answers(path) for path in CHAPTERS},
        "fields": {name: fields(name) for name in ("coil", "recovery", "house")},
        "notebooks": {path.stem: code_cells(path) for path in [*CHAPTERS, *CALCULATORS]},
    }
    sections = (
        f'"{section}": {{\n'
        + ",\n".join(json.dumps({k: v}, ensure_ascii=False)[1:-1] for k, v in items.items())
        + "\n}"
        for section, items in surface.items()
    )
    text = "{\n" + ",\n".join(sections) + "\n}\n"
    Path(sys.argv[1], "surface.json").write_text(text, encoding="utf-8")
