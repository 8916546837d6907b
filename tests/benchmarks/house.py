"""The time that `hxlib house` takes from a room list to its printed and saved result."""

import contextlib
import io
import tempfile
import time
from pathlib import Path

import numpy as np

from hxlib.cli import main
from tests.benchmarks.rows import Job, counted


def figures():
    return [
        Job(f"`hxlib house`, {counted(n)} radiators", seconds) for n, seconds in measure().items()
    ]


def measure(sizes=(1_000, 10_000)):
    """Seconds by number of radiators, two to a room: the best of three runs in this process."""
    seconds = {}
    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "rooms.csv"), Path(folder, "result.csv")
        for size in sizes:
            source.write_text(room_list(size), encoding="utf-8")
            runs = []
            for _ in range(3):
                start = time.perf_counter()
                with contextlib.redirect_stdout(io.StringIO()):
                    status = main(["house", str(source), "--out", str(result)])
                runs.append(time.perf_counter() - start)
                assert status == 0
            seconds[size] = min(runs)
    return seconds


def room_list(radiators):
    rng = np.random.default_rng(8)
    lines = ["Room,Heat load (W),Room temperature (°C),Rating (W),Exponent"]
    for i in range(radiators):
        room = f"{rng.integers(300, 1200)},{rng.integers(18, 25)}" if i % 2 == 0 else ","
        lines.append(f"Room {i // 2},{room},{rng.integers(700, 2000)},{rng.uniform(1.2, 1.4):.2f}")
    return "\n".join(lines)
