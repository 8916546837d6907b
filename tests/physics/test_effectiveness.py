import itertools

import ht
import mpmath as mp
import numpy as np
import pytest

from hxlib import InputError, RangeWarning
from hxlib.physics.effectiveness import (
    counterflow,
    counterflow_ntu,
    cross_counterflow,
    crossflow,
    log_mean,
    parallel_flow,
    pass_correction,
)

NTUS = [0, 1e-200, 1e-12, 1e-5, 0.3, 3, 40, 1e3, 1e12]
MUS = [0, 1e-200, 1e-9, 0.5, 1 - 1e-8, 1 - 2**-53, 1, 1 + 2**-52, 1 + 1e-8, 2, 1e3, 1e12]
ARRANGEMENTS = [counterflow, parallel_flow, crossflow] + [
    lambda ntu, mu, passes=passes: cross_counterflow(ntu, mu, passes) for passes in (1, 2, 3, 4, 12)
]


@pytest.fixture(autouse=True)
def many_digits():
    with mp.workdps(450):
        yield


def close(expected, rel=1e-13):
    return pytest.approx(float(expected), rel=rel, abs=0)


def sample(size=2000):
    rng = np.random.default_rng(1)
    return 10 ** rng.uniform(-3, 1.5, size), 10 ** rng.uniform(-2, 2, size)


def cell_model(ntu, mu, passes, cells=40):
    """Φ of rows cut into cells, the tube turning back in each row: one linear system."""
    row = -np.expm1(-ntu / passes)
    liquid_phi = -np.expm1(-row * mu / cells)
    size = passes * cells
    # Unknowns: the air leaving each cell, then the liquid leaving it. Air enters at 0, liquid at 1.
    matrix, known, upstream = np.eye(2 * size), np.zeros(2 * size), None
    for i in reversed(range(passes)):
        for j in range(cells)[:: 1 if i % 2 else -1]:
            cell = i * cells + j
            for equation, weight in (
                (cell, liquid_phi * cells / mu),
                (size + cell, 1 - liquid_phi),
            ):
                if upstream is None:
                    known[equation] = weight
                else:
                    matrix[equation, upstream] = -weight
                if i:
                    matrix[equation, cell - cells] = weight - 1
            upstream = size + cell
    return np.linalg.solve(matrix, known)[size - cells : size].mean()


def test_counterflow_at_and_near_its_limits():
    for ntu, mu in itertools.product(NTUS, MUS):
        n, m = mp.mpf(ntu), mp.mpf(mu)
        e = mp.exp((m - 1) * n)
        assert counterflow(ntu, mu) == close(n / (1 + n) if mu == 1 else (1 - e) / (1 - m * e))


def test_counterflow_does_not_overflow():
    assert counterflow(1e308, [0, 1, 4, 1e308]) == pytest.approx([1, 1, 0.25, 1e-308], abs=0)


def test_inverse_at_and_near_its_limits():
    for share, mu in itertools.product([0, 1e-200, 1e-9, 0.5, 0.99], MUS):
        phi = share / max(mu, 1)
        p, m = mp.mpf(phi), mp.mpf(mu)
        expected = p / (1 - p) if mu == 1 else mp.log((1 - m * p) / (1 - p)) / (1 - m)
        assert counterflow_ntu(phi, mu) == close(expected)


def test_inverse_undoes_counterflow():
    ntu, mu = sample()
    ntu = ntu / np.maximum(mu, 1) / 3
    assert counterflow_ntu(counterflow(ntu, mu), mu) == pytest.approx(ntu, rel=1e-9)


def test_pass_correction_at_and_near_its_limits():
    for ntu, mu in itertools.product(NTUS, MUS):
        z = mp.mpf(ntu) * mp.sqrt(mu) / 5
        expected = 3 * mp.sinh(z) / (z * (1 + 2 * mp.cosh(z))) if z else 1
        assert pass_correction(ntu, mu, 5) == close(expected)


@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
def test_bounded_and_monotonic(arrangement):
    ntu, mu = sample()
    phi = arrangement(ntu, mu)
    assert np.all((phi >= 0) & (phi <= 1) & (phi * mu <= 1 + 1e-12))
    assert np.all(phi <= counterflow(ntu, mu) + 1e-12)
    assert np.all(phi >= parallel_flow(ntu, mu) - 1e-12)
    assert np.all(arrangement(ntu * 1.1, mu) >= phi - 1e-12)
    assert np.all(arrangement(ntu, mu * 1.1) <= phi + 1e-12)


@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
def test_arrangement_does_not_matter_beside_a_constant_temperature(arrangement):
    for ntu, mu in itertools.product([0, 1e-12, 0.3, 40], [0, 1e-200, 1e-14]):
        phi = arrangement(ntu, mu)
        assert isinstance(phi, float)
        assert phi == close(-mp.expm1(-ntu), rel=1e-12)
    assert arrangement(2, 1e15) == close(1e-15, rel=1e-9)


@pytest.mark.parametrize("arrangement", [counterflow, parallel_flow, crossflow])
def test_both_streams_see_the_same_heat_flow(arrangement):
    ntu, mu = sample()
    assert arrangement(ntu * mu, 1 / mu) == pytest.approx(mu * arrangement(ntu, mu), rel=1e-10)


@pytest.mark.parametrize(
    ("ours", "name"),
    [(counterflow, "counterflow"), (parallel_flow, "parallel"), (crossflow, "crossflow")],
)
def test_against_ht(ours, name):
    for ntu, mu in itertools.product([0.1, 1, 4, 12], [0.05, 0.5, 0.95]):
        assert ours(ntu, mu) == close(ht.effectiveness_from_NTU(ntu, mu, name), rel=1e-7)


def test_crossflow_to_the_end_of_its_range():
    # At mu = 1 the series has a closed form.
    expected = 1 - mp.exp(-120) * (mp.besseli(0, 120) + mp.besseli(1, 120))
    assert crossflow(60, 1) == close(expected, rel=1e-11)
    with pytest.warns(RangeWarning, match="taken at 60"):
        assert crossflow(1e6, 1) == close(expected, rel=1e-11)


@pytest.mark.parametrize(
    ("passes", "limit"), [(1, 1e-9), (2, 1e-4), (3, 1e-4), (4, 2e-3), (5, 2e-3)]
)
def test_passes_against_a_cell_model(passes, limit):
    for ntu, mu in [(1, 1), (3, 0.1), (3, 0.5), (3, 1), (3, 2), (6, 1)]:
        expected = cell_model(ntu, mu, passes)
        assert cross_counterflow(ntu, mu, passes) == pytest.approx(expected, abs=limit)


def test_more_passes_never_do_worse_and_there_is_no_jump():
    ntu, mu = sample(300)
    phi = cross_counterflow(ntu, mu, np.linspace(1, 8, 701)[:, None])
    assert np.diff(phi, axis=0).min() > -2e-5
    assert np.diff(phi, axis=0).max() < 0.003


def test_pass_correction_warns_below_four_passes():
    with pytest.warns(RangeWarning, match="passes is 2"):
        pass_correction(1, 1, 2)


def test_log_mean_at_and_near_its_limits():
    for ratio in [1e-300, 1e-9, 0.49, 0.5, 0.51, 1 - 1e-9, 1 - 2**-53, 1 + 1e-12, 2, 1e200]:
        a, b = mp.mpf(32), mp.mpf(32 * ratio)
        expected = (a - b) / mp.log(a / b)
        assert log_mean(32, 32 * ratio) == close(expected)
        assert log_mean(-32 * ratio, -32) == close(-expected)
    assert log_mean(63.3 - 31.3, 52 - 20) == close(32)
    assert log_mean([32, 0, 0, -5], [32, 0, 5, 0]).tolist() == [32, 0, 0, 0]


def test_log_mean_and_counterflow_give_the_same_heat_flow():
    ntu, mu = sample()
    ntu = ntu / np.maximum(mu, 1) / 3
    phi = counterflow(ntu, mu)
    assert ntu * log_mean(1 - phi, 1 - mu * phi) == pytest.approx(phi, rel=1e-9)


@pytest.mark.parametrize(
    ("function", "arguments", "words"),
    [
        (counterflow, (-1, 1), "ntu is -1"),
        (counterflow, (1, [1, np.nan]), "mu is nan"),
        (counterflow_ntu, (1, 0.5), "phi is 1, but must be below 1"),
        (counterflow_ntu, (0.6, 2), "phi is 0.6, but must be below 0.5"),
        (pass_correction, (1, 1, 0), "passes is 0"),
        (cross_counterflow, (1, 1, 0.5), "passes is 0.5"),
        (log_mean, (5, -1e-300), "the temperatures cross"),
    ],
)
def test_refuses(function, arguments, words):
    with pytest.raises(InputError, match=words):
        function(*arguments)
