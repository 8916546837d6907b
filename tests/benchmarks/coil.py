"""`counterflow` and a geometric coil, each beside its peers on the same points."""

import timeit

import ht
import ht.vectorized
import numpy as np
from CoolProp.CoolProp import PT_INPUTS, AbstractState

from hxlib.equipment import Coil, CoilGeometry
from hxlib.physics.effectiveness import counterflow

GEOMETRY = CoilGeometry(width=1.2, height=0.9, rows=6, circuits=10)


def measure_counterflow(size=100_000):
    """Seconds for ours, for the bare NumPy expression and for ht.vectorized."""
    rng = np.random.default_rng(5)
    ntu, mu = rng.uniform(0.1, 10, size), rng.uniform(0, 0.99, size)

    def bare():
        e = np.exp((mu - 1) * ntu)
        return (1 - e) / (1 - mu * e)

    def peer():
        return ht.vectorized.effectiveness_from_NTU(ntu, mu, "counterflow")

    np.testing.assert_allclose(counterflow(ntu, mu), peer(), rtol=1e-9)
    return {
        "ours": best(lambda: counterflow(ntu, mu), 100),
        "bare": best(bare, 100),
        "ht": best(peer, 5),
    }


def measure_coil(size=8760):
    """Seconds for ours and for a loop over ht and CoolProp's low-level interface."""
    rng = np.random.default_rng(6)
    points = rng.uniform([1.5, -10, 0.8, 40], [3.5, 20, 1.5, 70], (size, 4))
    names = "air_flow", "t_air_in", "liquid_flow", "t_liquid_in"
    columns = dict(zip(names, points.T.copy(), strict=True))
    coil, states = Coil(GEOMETRY), (AbstractState("HEOS", "Air"), AbstractState("HEOS", "Water"))
    heat = []
    seconds = best(lambda: heat.extend(by_ht(states, *point) for point in points.tolist()), 1)
    np.testing.assert_allclose(coil.rate(**columns).heat, heat, rtol=0.02)
    return {"ours": best(lambda: coil.rate(**columns), 20), "ht": seconds}


def by_ht(states, air_flow, t_air_in, liquid_flow, t_liquid_in):
    """One point's heat flow, with three steps on the mean temperatures."""
    g, t_air, t_liquid = GEOMETRY, t_air_in, t_liquid_in
    areas = g.area, g.narrowest_area, g.area_ratio, g.area * g.fin_share, g.area * (1 - g.fin_share)
    sizes = 0.012, g.fin_diameter, 0.00025, 0.00225, 0.0375, 0.045, 6
    for _ in range(3):
        gas = properties(states[0], t_air)
        _, heat_capacity, viscosity, conductivity = properties(states[1], t_liquid)
        outside = ht.h_Ganguli_VDI(air_flow, *areas, *sizes, *gas, 220) * g.bare_area
        re = liquid_flow / g.liquid_area * g.bore / viscosity
        friction = (1.82 * np.log10(re) - 1.64) ** -2
        nusselt = ht.turbulent_Gnielinski(re, viscosity * heat_capacity / conductivity, friction)
        ka = 1 / (1 / outside + 1 / (nusselt * conductivity * np.pi * g.width * g.tubes))
        air, liquid = air_flow * gas[1], liquid_flow * heat_capacity
        low, high = sorted((air, liquid))
        phi = ht.effectiveness_from_NTU(ka / low, low / high, "counterflow")
        heat = phi * low * (t_liquid_in - t_air_in)
        t_air, t_liquid = t_air_in + heat / air / 2, t_liquid_in - heat / liquid / 2
    return heat


def properties(state, t):
    state.update(PT_INPUTS, 101325, t + 273.15)
    return state.rhomass(), state.cpmass(), state.viscosity(), state.conductivity()


def best(function, repeat):
    return min(timeit.repeat(function, number=1, repeat=repeat))
