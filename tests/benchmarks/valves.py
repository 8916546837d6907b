"""A valve's installed flow in closed form, beside iteration on the circuit's pressure drops."""

import timeit

import numpy as np
from scipy.optimize import brentq

from hxlib.physics.valves import installed_flow
from tests.benchmarks.rows import Race


def figures():
    rng = np.random.default_rng(12)
    strokes, shares = rng.uniform(0.01, 1, 8760), rng.uniform(0.1, 0.9, 8760)

    def ours():
        return installed_flow(strokes, shares, "equal-percentage")

    def loop():
        # With a kvs of 3.6 m³/h, 1 kg/s flows at 1 bar. So that is the full flow in each circuit.
        return [
            flow_by_iteration(3.6 * 50 ** (stroke - 1), 1e5 * (1 / share - 1), 1e5 / share)
            for stroke, share in zip(strokes.tolist(), shares.tolist(), strict=True)
        ]

    np.testing.assert_allclose(ours(), loop(), rtol=1e-8)
    seconds = min(timeit.repeat(ours, number=1, repeat=50))
    theirs = min(timeit.repeat(loop, number=1, repeat=3))
    yield Race("`installed_flow`, 8760 points", seconds, "`brentq`", theirs, 100)


def flow_by_iteration(kv, dp_rest, dp_total=50e3):
    """The flow of water [kg/s] through a valve and a resistance that takes `dp_rest` at 1 kg/s."""

    def surplus(flow):
        return dp_total - 1e5 * (3.6 * flow / kv) ** 2 - dp_rest * flow**2

    return brentq(surplus, 0, kv / 3.6 * (dp_total / 1e5) ** 0.5)
