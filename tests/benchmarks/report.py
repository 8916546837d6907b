"""Run every benchmark, and rewrite the figures in book/speed.md: ``python run.py benchmark``."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path
from statistics import median

from tests.benchmarks import coil, explorers, house, plant, radiator
from tests.chapters import ROOT
from tools.pages import table

PAGE = ROOT / "book/speed.md"
MARK = "% The benchmark rewrites all below this line.\n"


def time(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def formulas():
    flow, rated, water = coil.measure_counterflow(), coil.measure_coil(), radiator.measure()

    def faster(task, times, key, peer, aim):
        ratio = f"{times[key] / times['ours']:.0f} × the speed"
        return [task, time(times["ours"]), peer, time(times[key]), ratio, f"at least {aim}"]

    overhead = f"{flow['ours'] / flow['bare']:.1f} × the time"
    rows = [
        faster("`counterflow`, 100,000 points", flow, "ht", "`ht.vectorized`", 8),
        ["The same", time(flow["ours"]), "Bare NumPy", time(flow["bare"]), overhead, "at most 2.5"],
        faster("A coil, 8,760 points", rated, "ht", "`ht` and CoolProp", 50),
        faster("A radiator's return, 100,000 points", water, "brentq", "`brentq`", 100),
    ]
    return table(["Task", "Ours", "Peer", "Its time", "Ours has", "Aim"], rows)


def jobs():
    rows = [["A year of the two-coil model (aim: about 200 ms)", time(plant.year()), ""]]
    for count, (seconds, peak) in plant.points().items():
        rows.append([f"A datasheet coil, {count:,} points", time(seconds), f"{peak / 1e6:.0f} MB"])
    for count, seconds in house.measure().items():
        rows.append([f"`hxlib house`, {count:,} radiators", time(seconds), ""])
    return table(["Job", "Time", "Memory"], rows)


def sliders(results):
    def row(name, pages):
        site, lab = ([t for page in pages for t in page[k]] for k in ("site", "lab"))
        ready, size = (max(page[k] for page in pages) for k in ("ready", "bytes"))
        redraws = (f"{f(times):.0f}" for times in (site, lab) for f in (median, max))
        return [name, f"{ready / 1000:.2f}", f"{size / 1e6:.2f}", *redraws]

    rows = [row(name[:2].lstrip("0"), [page]) for name, page in results.items()]
    rows += [row("**All**", results.values()), ["Aim", "1.5", "1.5", "16", "50", "100", ""]]
    headings = ["Chapter", "Ready [s]", "Size [MB]", "Site: median redraw [ms]", "Heaviest [ms]"]
    return table([*headings, "JupyterLab: median redraw [ms]", "Heaviest [ms]"], rows)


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
    parts = {"Formulas": formulas(), "Whole jobs": jobs()}
    results, chromium = explorers.measure()
    parts |= {"Explorers": sliders(results), "Hardware": machine(chromium)}
    figures = "".join(f"\n## {title}\n\n{text}\n" for title, text in parts.items())
    method = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    PAGE.write_text(method + MARK + figures, encoding="utf-8")
    print(f"The figures are in {PAGE.relative_to(ROOT)}.")


if __name__ == "__main__":
    main()
