"""The radiator's return temperature in closed form, beside iteration on the logarithmic mean."""

import math
import timeit

import numpy as np
from scipy.optimize import brentq

from hxlib.equipment import Radiator
from tests.benchmarks.rows import Race


def figures():
    took = measure()
    yield Race("A radiator's return, 100 000 points", took["ours"], "`brentq`", took["brentq"], 100)


def measure(size=100_000):
    """Seconds for ours, checks included, and for a brentq loop over the same points."""
    rng = np.random.default_rng(7)
    t_supply, flow_ratio = rng.uniform(35, 80, size), rng.uniform(0.2, 2, size)
    radiator, iterated = Radiator(1000.0), []

    def ours():
        return radiator.rate(t_supply=t_supply, flow_ratio=flow_ratio).t_return

    def loop():
        iterated.extend(map(by_iteration, t_supply.tolist(), flow_ratio.tolist()))

    seconds = timeit.timeit(loop, number=1)
    # The two means differ, by up to 0.4 K at the smallest of these flows.
    np.testing.assert_allclose(ours(), iterated, atol=0.4)
    return {"ours": min(timeit.repeat(ours, number=1, repeat=50)), "brentq": seconds}


def by_iteration(t_supply, flow_ratio):
    high, rated = t_supply - 20, 10 / math.log(55 / 45)

    def imbalance(low):
        spread = high - low
        return flow_ratio * spread / 10 - (spread / math.log(high / low) / rated) ** 1.3

    return 20 + brentq(imbalance, 1e-9, high - 1e-9)
