"""A plate exchanger from its datasheet, beside a loop on ht over the same points."""

import timeit

import numpy as np

from hxlib.equipment import DatasheetExchanger
from tests.benchmarks.rows import Race
from tests.plate_pack import Pack


def figures():
    took = measure()
    yield Race("A plate exchanger, 8760 points", took["ours"], "`ht` and CoolProp", took["ht"], 100)


def measure(size=8760):
    """Seconds for ours, checks included, and for a loop with three steps on the temperatures."""
    points = np.random.default_rng(7).uniform([0.3, 55, 0.4, 20], [1, 90, 1.2, 45], (size, 4))
    names, pack, theirs = ("hot_flow", "t_hot_in", "cold_flow", "t_cold_in"), Pack(), []
    sheet, velocities = pack.sheet(hot_flow=0.6, t_hot_in=80, cold_flow=0.8, t_cold_in=40)
    plate = DatasheetExchanger(**sheet, **velocities)
    columns = dict(zip(names, points.T.copy(), strict=True))

    def ours():
        return plate.rate(**columns).heat

    def loop():
        theirs.extend(pack.rate(*point, steps=3)["heat"] for point in points.tolist())

    seconds = timeit.timeit(loop, number=1)
    np.testing.assert_allclose(ours(), theirs, rtol=0.01)
    return {"ours": min(timeit.repeat(ours, number=1, repeat=20)), "ht": seconds}
