import mpmath as mp
import numpy as np
import pytest

from hxlib import InputError
from hxlib.physics import radiators

EXPONENTS = [0.9, 1 - 1e-9, 1.0, 1 + 2e-16, 1 + 1e-12, 1 + 1e-6, 1.1, 1.3, 1.7, 2.0]


@pytest.fixture(autouse=True)
def many_digits():
    with mp.workdps(80):
        yield


def exact_mean(high, low, n):
    """Equation (4) of Nadler's letter as printed, with its two limits."""
    high, low, n = map(mp.mpf, (high, low, n))
    if high == low:
        return high
    if n == 1:
        return (high - low) / mp.log(high / low)
    return ((n - 1) * (high - low) / (low ** (1 - n) - high ** (1 - n))) ** (1 / n)


def exact_cooling(ntu, n):
    ntu, n = mp.mpf(ntu), mp.mpf(n)
    return 1 - (mp.exp(-ntu) if n == 1 else max(1 + (n - 1) * ntu, 0) ** (1 / (1 - n)))


@pytest.mark.parametrize("n", EXPONENTS)
def test_mean_is_accurate_from_no_spread_to_no_flow(n):
    for low in [35, 35 - 1e-13, 35 - 1e-7, 30, 1, 1e-6, 1e-14]:
        expected = float(exact_mean(35, low, n))
        assert radiators.mean_excess(35, low, n) == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize("n", EXPONENTS)
def test_cooling_is_accurate_at_every_ntu(n):
    for ntu in [0, 1e-15, 1e-6, 0.3, 5, 50, 1e6, 1e30]:
        expected = float(exact_cooling(ntu, n))
        assert radiators.cooling(ntu, n) == pytest.approx(expected, rel=1e-13, abs=0)


@pytest.mark.parametrize("n", EXPONENTS)
def test_the_inverses_converge_everywhere(n):
    for low in [35 - 1e-9, 34.9, 30, 20, 10, 5, 1, 0.1, 1e-4, 1e-12]:
        mean = exact_mean(35, low, n)
        assert radiators.supply_excess(float(mean), 35 - low, n) == pytest.approx(35, rel=1e-12)
        ntu = radiators.ntu_for_share(float((mean / 35) ** n), n)
        assert 35 * (1 - radiators.cooling(ntu, n)) == pytest.approx(low, abs=1e-11)


def test_the_other_two_means():
    assert radiators.mean_excess(55, 45, mean="arithmetic") == 50
    assert radiators.mean_excess(55, 45, mean="logarithmic") == pytest.approx(10 / np.log(55 / 45))


def test_the_means_keep_their_order():
    rng = np.random.default_rng(1)
    high = rng.uniform(1, 70, 2000)
    low, n = high * rng.uniform(0, 0.999, 2000), rng.uniform(1.01, 1.6, 2000)
    exponential, logarithmic, arithmetic = (
        radiators.mean_excess(high, low, n, mean=mean)
        for mean in ("exponential", "logarithmic", "arithmetic")
    )
    assert np.all((low < exponential) & (exponential < logarithmic) & (logarithmic < arithmetic))


@pytest.mark.parametrize("n", [1.0, 1.3])
def test_water_that_leaves_at_room_temperature_has_no_mean_excess(n):
    assert list(radiators.mean_excess([35, 0], 0, n)) == [0, 0]


def test_refusals():
    with pytest.raises(InputError, match="excess_return is 40 K, but must be at most"):
        radiators.mean_excess(35, 40)
    with pytest.raises(InputError, match="mean is 'geometric'"):
        radiators.mean_excess(35, 30, mean="geometric")
    with pytest.raises(InputError, match="ntu is -1"):
        radiators.cooling(-1)
