import numpy as np
import pytest

from hxlib import InputError
from hxlib.physics import effectiveness, recovery


def test_eta_is_the_net_gain_over_the_heat_on_offer():
    power = recovery.electric_power(volume_flow=3, dp=400, efficiency=0.6, auxiliary=500)
    assert power == pytest.approx(2500)
    epsilon = recovery.epsilon(heat=50_000, power=power)
    assert recovery.eta(phi=50 / 72, epsilon=epsilon) == pytest.approx((50_000 - 2500) / 72_000)


def test_depth_ratio_reaches_the_wanted_phi():
    ntu, factor, mu = np.random.default_rng(3).uniform(0.2, 2, (3, 500))
    phi, wanted = effectiveness.counterflow([ntu, ntu * factor], mu)
    assert recovery.depth_ratio(phi=phi, phi_wanted=wanted, mu=mu) == pytest.approx(factor)


@pytest.mark.parametrize("cost", [0.005, 0.05, 0.9, 2])
def test_best_ntu_against_a_scan(cost):
    ntu = np.linspace(0, 20, 20001)
    best = ntu[np.argmax(ntu / (1 + ntu) - cost * ntu)]
    assert recovery.best_ntu(cost) == pytest.approx(best, abs=0.001)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: recovery.electric_power(volume_flow=1, dp=1, efficiency=60), "efficiency is 60"),
        (lambda: recovery.epsilon(heat=1, power=0), "power is 0 W"),
        (lambda: recovery.eta(phi=75, epsilon=15), "phi is 75"),
        (lambda: recovery.depth_ratio(phi=0.7, phi_wanted=1), "phi_wanted is 1"),
    ],
)
def test_refuses(call, words):
    with pytest.raises(InputError, match=words):
        call()
