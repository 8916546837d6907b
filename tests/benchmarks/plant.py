"""A year of the two-coil model, and a datasheet coil at very many operating points."""

import timeit
import tracemalloc
from functools import partial

import numpy as np

from hxlib.equipment import DatasheetCoil, RunAround
from hxlib.files.weather.reader import read_weather
from hxlib.physics.properties import Liquid
from hxlib.studies import run_year
from tests.benchmarks.rows import Job, Race, counted


def figures():
    yield Job("A year of the two-coil model (aim: about 200 ms)", year())
    yield from ranges()
    for count, (seconds, peak) in points().items():
        yield Job(f"A datasheet coil, {counted(count)} points", seconds, peak)


def year():
    """Seconds to lay out two geometric coils, find the best loop flow and run 8760 hours."""
    t_outdoor = read_weather("Potsdam").t_outdoor
    brine = Liquid("ethylene glycol", mass_fraction=0.3)

    def run():
        system = RunAround.from_rows(20, air_flow=3.0, extract_flow=2.7, liquid=brine)
        return run_year(system, t_outdoor).saving(heat=0.1, electricity=0.25)

    return min(timeit.repeat(run, number=1, repeat=5))


def ranges():
    """A rating with its ranges beside the rating alone, for one point and for a year's."""
    cooler = DatasheetCoil(
        air_flow=2, t_air_in=28, humidity=0.5, t_air_out=14, t_liquid_in=6, t_liquid_out=12
    )
    heater = DatasheetCoil(air_flow=2, t_air_in=0, t_air_out=30, t_liquid_in=70, t_liquid_out=50)
    for name, coil in (("heater", heater), ("wet cooler", cooler)):
        for count in (1, 8760):
            inlets = coil.design.t_liquid_in + np.linspace(-2, 2, count)
            ours, single = (
                min(timeit.repeat(partial(f, t_liquid_in=inlets), number=1, repeat=5))
                for f in (coil.ranges, coil.rate)
            )
            task = f"A {name}'s ranges, {counted(count)} point{'s' if count > 1 else ''}"
            yield Race(task, ours, "Its rating alone", single, 0.1)


def points():
    """{count: (seconds, peak bytes)} for rating by the method of resistances."""
    return {count: _rate(count) for count in (100_000, 1_000_000)}


def _rate(count):
    coil = DatasheetCoil(
        air_flow=2,
        t_air_in=0,
        t_air_out=30,
        t_liquid_in=70,
        t_liquid_out=50,
        dp_air=60,
        dp_liquid=1e4,
    )
    limits = {
        "air_flow": (1, 3),
        "t_air_in": (0, 15),
        "liquid_flow": (0.4, 1),
        "t_liquid_in": (40, 80),
    }
    rng = np.random.default_rng(1)
    point = {name: rng.uniform(*ends, count) for name, ends in limits.items()}
    seconds = min(timeit.repeat(lambda: coil.rate(**point), number=1, repeat=3))
    # In a run of its own, since tracing slows every allocation.
    tracemalloc.start()
    try:
        coil.rate(**point)
        return seconds, tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
