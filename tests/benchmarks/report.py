"""Run every benchmark, and rewrite the figures in book/speed.md: ``python run.py benchmark``."""

import os
import platform
import re
from dataclasses import astuple
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from tests.benchmarks import explorers
from tests.benchmarks.rows import Job, Race
from tests.browser import driving
from tests.chapters import ROOT
from tools import book, browsers
from tools.reference import table

PAGE = ROOT / "book/speed.md"
MARK = "% The benchmark rewrites all below this line.\n"


def figures():
    """The rows of all modules in this folder that have a function ``figures``."""
    names = sorted(path.stem for path in Path(__file__).parent.glob("*.py"))
    modules = [import_module(f"tests.benchmarks.{name}") for name in names if name != "report"]
    return [row for module in modules for row in getattr(module, "figures", list)()]


def phone(browser, host):
    def row(label, name, prepare=None):
        openings, whole, changes = explorers.on_phone(browser, f"{host}/{name}.html", prepare)
        live, answers, blocking, size = map(median, zip(*map(astuple, openings), strict=True))
        times = (f"{seconds:.2f}" for seconds in (live, answers, blocking))
        delays = (f"{1000 * pick(changes):.0f}" for pick in (median, max))
        return [label, *times, f"{size / 1000:.0f}", f"{whole / 1000:.0f}", *delays]

    names = ["index", *(name for name, path in book.sources().items() if path.suffix == ".ipynb")]
    rows = [row(f"[](/{name})", name) for name in names]
    rows.append(row("A house of 100 radiators", "house-calculator", explorers.open_large_house))
    headings = ["Page", "Live after [s]", "Answers after [s]", "Blocking [s]", "Size [kB]"]
    headings += ["All read [kB]", "Key to result [ms]", "Heaviest [ms]"]
    aims = ["**Aim**", "2.5", "2.5", "0.30", "300", "", "30", "30"]
    return f"The site on a phone, with its calculators:\n\n{table(headings, [*rows, aims])}"


def machine(chromium):
    info = Path("/proc/cpuinfo")
    named = info.exists() and re.search(r"model name\s*: (.*)", info.read_text())
    processor = named[1] if named else platform.processor() or platform.machine()
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "ht", "CoolProp", "scipy"))
    return (
        f"{processor}, {os.cpu_count()} cores, {platform.system()}. "
        f"Python {platform.python_version()}, {packages}, Chromium {chromium}."
    )


def main():
    rows, path = figures(), browsers.ensure()
    with sync_playwright() as playwright, driving.serve(driving.SITE) as host:
        browser = driving.launch(playwright, path)
        last = {"Explorers": phone(browser, host), "Hardware": machine(browser.version)}
        rows.append(explorers.beside_jupyterlab(browser, host))
    parts = {
        kind.TITLE: table(kind.HEADINGS, [row.cells() for row in rows if isinstance(row, kind)])
        for kind in (Race, Job)
    }
    tables = "".join(f"\n## {title}\n\n{text}\n" for title, text in (parts | last).items())
    method = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    PAGE.write_text(method + MARK + tables, encoding="utf-8")
    print(f"The figures are in {PAGE.relative_to(ROOT)}.")


if __name__ == "__main__":
    main()
