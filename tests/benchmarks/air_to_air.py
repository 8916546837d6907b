"""A plate exchanger in every hour of a year, beside a scalar loop on ``ht``."""

import timeit

import ht
import numpy as np

from hxlib.equipment import AirToAir
from tests.benchmarks.rows import Race


def figures():
    took = measure()
    yield Race("Air-to-air plates, 8760 points", took["ours"], "a loop on `ht`", took["ht"], 100)


def measure(size=8760):
    """Seconds for ours, checks included, and for the loop. Both flows change in every hour."""
    rng = np.random.default_rng(11)
    supply, extract = rng.uniform(0.5, 1.2, (2, size))
    t_outdoor = rng.uniform(-15, 20, size)
    plates = AirToAir("plate", air_flow=1.0, phi=0.8)

    def ours():
        flows = {"air_flow": supply, "extract_flow": extract}
        return plates.rate(**flows, t_outdoor=t_outdoor, t_extract=22.0).heat

    def loop():
        return list(map(by_ht, supply.tolist(), extract.tolist(), t_outdoor.tolist()))

    np.testing.assert_allclose(ours(), loop(), rtol=1e-6)
    return {
        "ours": min(timeit.repeat(ours, number=1, repeat=50)),
        "ht": min(timeit.repeat(loop, number=1, repeat=5)),
    }


def by_ht(supply, extract, t_outdoor):
    ka = 4 * 1006 * 2 / (supply**-0.5 + extract**-0.5)
    found = ht.effectiveness_NTU_method(
        extract, supply, 1006, 1006, "counterflow", Thi=22.0, Tci=t_outdoor, UA=ka
    )
    return found["Q"]
