"""`counterflow`, a geometric coil and a wet coil, each beside its peers on the same points."""

import timeit

import ht
import ht.vectorized
import numpy as np
import psychrolib as psy
from CoolProp.CoolProp import PT_INPUTS, AbstractState
from scipy.optimize import brentq

from hxlib.equipment import Coil, CoilGeometry, DatasheetCoil
from hxlib.equipment.coil import wet_coil
from hxlib.physics.effectiveness import counterflow
from tests import marched
from tests.benchmarks.rows import Race

GEOMETRY = CoilGeometry(width=1.2, height=0.9, rows=6, circuits=10)


def figures():
    flow, rated, wet = measure_counterflow(), measure_coil(), measure_wet()
    yield Race("`counterflow`, 100 000 points", flow["ours"], "`ht.vectorized`", flow["ht"], 8)
    yield Race("The same", flow["ours"], "Bare NumPy", flow["bare"], 1 / 2.5)
    yield Race("A coil, 8760 points", rated["ours"], "`ht` and CoolProp", rated["ht"], 50)
    peer = "A march on PsychroLib and SciPy"
    yield Race("A wet datasheet coil, 8760 points", wet["datasheet"], peer, wet["march"], 100)
    peer = "Two zones on PsychroLib and SciPy"
    yield Race("`wet_coil`, 8760 points", wet["plain"], peer, wet["zones"], 100)


def measure_wet(size=8760):
    """Seconds for ours, and for two loops that are timed on a part of the points and scaled up."""
    rng = np.random.default_rng(7)
    t_air, humidity = rng.uniform([24, 0.4], [34, 0.7], (size, 2)).T.copy()
    sheet = {"air_flow": 2, "t_air_in": 28, "t_air_out": 12.2, "t_liquid_in": 6}
    coil = DatasheetCoil(**sheet, t_liquid_out=11.45, humidity=0.55)
    fixed = {
        "ka": float(coil.ka),
        "film_share": float(coil._model.state.film_share),
        "air_flow": 2.0,
        "liquid_capacity": float(-coil.design.heat / 5.45),
        "t_liquid_in": 6.0,
    }
    ratio = np.vectorize(psy.GetHumRatioFromRelHum)(t_air, humidity, 101325)
    ours = wet_coil(**fixed, t_air_in=t_air, humidity_ratio=ratio).heat
    seconds = {
        "datasheet": best(lambda: coil.rate(t_air_in=t_air, humidity=humidity), 10),
        "plain": best(lambda: wet_coil(**fixed, t_air_in=t_air, humidity_ratio=ratio), 10),
    }
    peers = {
        "march": (lambda **duty: marched.counterflow(**duty, steps=10).heat, 200),
        "zones": (two_zones, 1000),
    }
    for name, (peer, count) in peers.items():
        points, start = (
            zip(t_air[:count].tolist(), ratio.tolist(), strict=False),
            timeit.default_timer(),
        )
        heat = [peer(**fixed, t_air_in=t, humidity_ratio=x) for t, x in points]
        seconds[name] = (timeit.default_timer() - start) * size / count
        np.testing.assert_allclose(ours[:count], heat, rtol=0.05)  # two zones are coarse
    return seconds


def two_zones(*, ka, film_share, air_flow, t_air_in, humidity_ratio, liquid_capacity, t_liquid_in):
    """The textbook method: a dry part, and a wet part with a straight saturation curve."""
    c, h_in = 1006 + 1860 * humidity_ratio, psy.GetMoistAirEnthalpy(t_air_in, humidity_ratio)
    t_dew = psy.GetTDewPointFromHumRatio(t_air_in, humidity_ratio, 101325)
    h_cold = psy.GetSatAirEnthalpy(t_liquid_in, 101325)

    def transfer(ka, one, other):
        low, high = sorted((one, other))
        return low * ht.effectiveness_from_NTU(ka / low, low / high, "counterflow")

    def heats(wet):
        dry = transfer(ka * (1 - wet) + 1e-9, air_flow * c, liquid_capacity)

        def parts(t_between):
            first = dry * (t_air_in - t_between)
            top = t_between + 1e-3
            slope = (psy.GetSatAirEnthalpy(top, 101325) - h_cold) / (top - t_liquid_in)
            conductance = ka * wet / (film_share * c + (1 - film_share) * slope) + 1e-12
            drive = h_in - first / air_flow - h_cold
            return first, transfer(conductance, air_flow, liquid_capacity / slope) * drive

        t = brentq(lambda t: t_liquid_in + parts(t)[1] / liquid_capacity - t, t_liquid_in, t_air_in)
        first, second = parts(t)
        surface = film_share * t + (1 - film_share) * (t_air_in - first / (air_flow * c))
        return surface - t_dew, -first - second

    if heats(1.0)[0] <= 0:
        return heats(1.0)[1]
    return heats(0.0 if heats(0.0)[0] >= 0 else brentq(lambda x: heats(x)[0], 0, 1))[1]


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
