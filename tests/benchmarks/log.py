"""`hxlib rerate` on a year's log at one minute, beside `pandas.read_csv`, and with its output."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from hxlib.equipment import DatasheetCoil
from tests.benchmarks.rows import Job, Race

ROWS = 525_600
SHEET = {"t_air_in": -12, "t_air_out": 20, "t_liquid_in": 70, "t_liquid_out": 50}
# Each runs in a process of its own, so that its peak memory is its own. Imports are not timed.
_TIMED = """
import contextlib, sys, time, pandas
{}
start = time.perf_counter()
with open(sys.argv[1] + ".txt", "w", encoding="utf-8") as file, contextlib.redirect_stdout(file):
    {}
print(time.perf_counter() - start)
try:  # not getrusage, whose peak a process inherits from its parent
    with open("/proc/self/status") as status:
        print(1024 * int(status.read().partition("VmHWM:")[2].split()[0]))
except OSError:  # only Linux tells it
    print(0)
"""


def figures():
    with tempfile.TemporaryDirectory() as folder:
        write_log(path := Path(folder, "log.csv"))
        peer, _ = timed("", "pandas.read_csv(sys.argv[1])", path)
        whole, peak = rerate(path)
        written = {
            "--json": rerate(path, "--json"),
            "--out x.csv": rerate(path, f"--out={Path(folder, 'x.csv')}"),
        }
    yield Race("`hxlib rerate`, a log of 525 600 rows", whole, "`pandas.read_csv`", peer, 1 / 5)
    yield Job("`hxlib rerate`, a year's log at one minute (aim: under 1 GB)", whole, peak or None)
    for way, (seconds, peak) in written.items():
        yield Job(f"The same with `{way}` (aim: under 600 MB)", seconds, peak or None)


def rerate(path, *more):
    options = [f"--{name.replace('_', '-')}={t}" for name, t in SHEET.items()] + list(more)
    command = f"assert main(['rerate', sys.argv[1], '--air-flow=2kg/s', *{options}]) == 0"
    return timed("from hxlib.cli import main; import hxlib.commands.rerate", command, path)


def timed(imports, work, path):
    command = [sys.executable, "-c", _TIMED.format(imports, work), str(path)]
    runs = [subprocess.check_output(command, text=True).split() for _ in range(2)]
    return min((float(seconds), int(peak)) for seconds, peak in runs)


def write_log(path):
    """A plant that runs from 6 to 18 h, with noisy sensors."""
    rng, day = np.random.default_rng(3), np.arange(ROWS) / 1440
    on = np.abs(day % 1 - 0.5) < 0.25
    t_air = 3 - 9 * np.cos(day / 58.1) - 3 * np.cos(2 * np.pi * day)
    point = {"t_air_in": t_air, "t_liquid_in": 55 - t_air, "liquid_flow": 0.6 - 0.01 * t_air}
    rated = DatasheetCoil(air_flow=2.0, **SHEET).rate(**point)
    columns = {
        "Air flow (kg/h)": 7200.0 * on,
        "Water flow (kg/h)": 3600 * point["liquid_flow"] * on,
        "Air in": t_air,
        "Air out": np.where(on, rated.t_air_out, 18),
        "Water in": np.where(on, point["t_liquid_in"], 25),
        "Water out": np.where(on, rated.t_liquid_out, 25),
    }
    noisy = {name: x + (x != 0) * rng.normal(0, 0.05, ROWS) for name, x in columns.items()}
    times = pd.date_range("2025-01-01", periods=ROWS, freq="min", name="Time")
    pd.DataFrame(noisy, times).round(2).to_csv(path)
