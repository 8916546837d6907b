import mpmath as mp
import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from hxlib import InputError, RangeWarning
from hxlib.equipment import Radiator
from hxlib.published import panels


@pytest.fixture
def spread_of_cases():
    rng = np.random.default_rng(5)
    size = 3000
    room = rng.uniform(15, 24, size)
    nominal = rng.uniform(70, 90, size), rng.uniform(45, 65, size), 20
    radiator = Radiator(
        rng.uniform(200, 4000, size), exponent=rng.uniform(1, 1.5, size), nominal=nominal
    )
    return radiator, room + rng.uniform(1, 70, size), 10 ** rng.uniform(-2, 1.5, size), room


@pytest.mark.parametrize("nominal", [(75, 65, 20), (90, 70, 20), (55, 45, 24)])
@pytest.mark.parametrize("n", [1, 1.3])
def test_returns_its_rating_at_its_rating_point(nominal, n):
    radiator = Radiator(1408, exponent=n, nominal=nominal)
    supply, back, room = nominal
    result = radiator.rate(t_supply=supply, flow_ratio=1, t_room=room)
    assert (result.heat, result.t_return) == pytest.approx((1408, back), rel=1e-13)
    assert result.mass_flow == pytest.approx(1408 / (4180 * (supply - back)))
    for mean in ("exponential", "logarithmic", "arithmetic"):
        heat = radiator.heat(t_supply=supply, t_return=back, t_room=room, mean=mean)
        assert heat == pytest.approx(1408)


@pytest.mark.parametrize(("n", "flow_ratio"), [(1, 0.3), (1.288, 0.05), (1.4, 2)])
def test_profile_solves_the_differential_equation(n, flow_ratio):
    def integrate(constant, start):
        return solve_ivp(
            lambda _, t: -constant * (t - 20) ** n,
            (0, 1),
            [start],
            t_eval=np.linspace(0, 1, 6),
            rtol=1e-10,
        ).y[0]

    constant = brentq(lambda c: integrate(c, 75)[-1] - 65, 0.01, 1)
    profile = Radiator(900, exponent=n).profile(
        np.linspace(0, 1, 6), t_supply=55, flow_ratio=flow_ratio
    )
    assert profile == pytest.approx(integrate(constant / flow_ratio, 55), abs=1e-4)


@pytest.mark.parametrize("n", [1 - 1e-9, 1 + 1e-13, 1 + 1e-7, 1.3])
@pytest.mark.parametrize("flow_ratio", [1e-12, 1e-3, 0.4, 1e4, 1e12])
@pytest.mark.parametrize("t_supply", [20 + 1e-10, 55])
def test_the_neighbours_of_the_limits_against_the_printed_equation(n, flow_ratio, t_supply):
    with mp.workdps(80):
        power, excess = 1 - mp.mpf(n), mp.mpf(t_supply) - 20
        base = (45**power - 55**power) / flow_ratio + excess**power
        back = max(base, 0) ** (1 / power)
        heat = float(1000 * flow_ratio * (excess - back) / 10)
    result = Radiator(1000, exponent=n).rate(t_supply=t_supply, flow_ratio=flow_ratio)
    assert result.heat == pytest.approx(heat, rel=1e-12, abs=0)
    assert result.t_return == pytest.approx(20 + float(back), abs=1e-12)


@pytest.mark.parametrize("n", [0.9, 1, 1.3])
def test_the_limits_themselves(n):
    radiator = Radiator(1000, exponent=n)
    shut = radiator.rate(t_supply=55, mass_flow=0)
    assert (shut.heat, shut.t_return, shut.phi) == (0, 20, 1)
    cold = radiator.rate(t_supply=20, flow_ratio=[0, 1])
    assert (list(cold.heat), list(cold.t_return)) == ([0, 0], [20, 20])
    assert radiator.heat(t_supply=55, t_return=20) == radiator.heat(t_supply=20, t_return=20) == 0
    flooded = radiator.rate(t_supply=55, flow_ratio=1e12).heat
    assert radiator.heat(t_supply=55, t_return=55) == pytest.approx(flooded)
    assert radiator.supply_for(flooded, spread=0) == pytest.approx(55)
    assert radiator.supply_for(0, mass_flow=[0, 0.01]) == pytest.approx([20, 20])
    assert list(radiator.flow_for(0, t_supply=[20, 55]).mass_flow) == [0, 0]
    assert list(radiator.profile([0, 0.5], t_supply=55, flow_ratio=0)) == [55, 20]


def test_energy_balance_and_bounds(spread_of_cases):
    radiator, supply, flow_ratio, room = spread_of_cases
    result = radiator.rate(t_supply=supply, flow_ratio=flow_ratio, t_room=room)
    assert result.heat == pytest.approx(result.mass_flow * 4180 * (supply - result.t_return))
    assert result.phi == pytest.approx((supply - result.t_return) / (supply - room))
    assert np.all((result.phi > 0) & (result.phi <= 1))
    more_flow = radiator.rate(t_supply=supply, flow_ratio=1.1 * flow_ratio, t_room=room)
    warmer = radiator.rate(t_supply=supply + 1, flow_ratio=flow_ratio, t_room=room)
    assert np.all((more_flow.heat > result.heat) & (warmer.heat > result.heat))


def test_the_inverse_questions_undo_the_rating(spread_of_cases):
    radiator, supply, flow_ratio, room = spread_of_cases
    point = radiator.rate(t_supply=supply, flow_ratio=flow_ratio + 0.1, t_room=room)
    heat, back = point.heat, point.t_return
    found = radiator.flow_for(heat, t_supply=supply, t_room=room)
    assert found.mass_flow == pytest.approx(point.mass_flow, rel=1e-9)
    assert found.t_return == pytest.approx(back, rel=1e-12)
    for given in ({"spread": supply - back}, {"mass_flow": point.mass_flow}):
        assert radiator.supply_for(heat, t_room=room, **given) == pytest.approx(supply, rel=1e-12)
    size = radiator.size_for(2 * heat, t_supply=supply, t_return=back, t_room=room)
    assert size == pytest.approx(2 * radiator.nominal_output, rel=1e-9)


def test_sigma_factor_scales_sigma_in_the_printed_equation():
    sigma = 0.8 * (45**-0.3 - 55**-0.3) / 0.05
    result = Radiator(1000).rate(t_supply=55, flow_ratio=0.05, sigma_factor=0.8)
    back = (sigma + 35**-0.3) ** (-1 / 0.3)
    assert (result.t_return, result.heat) == pytest.approx((20 + back, 5 * (35 - back)))


def test_everything_broadcasts_and_scalars_stay_floats():
    radiator = Radiator([[500], [900]], exponent=pd.Series([1, 1.2, 1.3]))
    result = radiator.rate(t_supply=np.full((4, 1, 1), 55), flow_ratio=0.5)
    single = Radiator(900, exponent=1.2).rate(t_supply=55, flow_ratio=0.5)
    for name, value in vars(result).items():
        assert value.shape == (4, 2, 3)
        assert isinstance(getattr(single, name), float)
        assert value[3, 1, 1] == pytest.approx(getattr(single, name))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda r: Radiator(-1), "nominal_output is -1 W"),
        (lambda r: Radiator(1, exponent=13), "exponent is 13"),
        (lambda r: Radiator(1, nominal=(65, 75, 20)), "nominal is 65/75/20"),
        (lambda r: Radiator(1, nominal=50), "three temperatures"),
        (lambda r: r.rate(t_supply=15, flow_ratio=1), "t_supply is 15 °C"),
        (lambda r: r.rate(t_supply=np.nan, flow_ratio=1), "t_supply is nan"),
        (lambda r: r.rate(t_supply=55, mass_flow=-1), "mass_flow is -1"),
        (lambda r: r.rate(t_supply=55), "exactly one"),
        (lambda r: r.rate(t_supply=55, flow_ratio=1, mass_flow=1), "exactly one"),
        (lambda r: r.heat(t_supply=45, t_return=55), "t_return is 55"),
        (lambda r: r.heat(t_supply=45, t_return=15), "t_return is 15"),
        (lambda r: r.flow_for(700, t_supply=55), "no flow gives 632"),
        (lambda r: r.supply_for(700, flow_ratio=0), "with no flow"),
        (lambda r: r.size_for(700, t_supply=45, t_return=20), "no size"),
        (lambda r: Radiator.panel(12, height=0.6, length=1), "panel_type is 12"),
        (lambda r: Radiator.panel(22, height=600, length=1), "height is 600 m"),
    ],
)
def test_refusals_name_the_cause(call, message):
    with pytest.raises(InputError, match=message):
        call(Radiator(1000))


def test_a_typical_panel_is_as_near_to_the_catalogues_as_it_says():
    errors = [
        abs(output / Radiator.panel(kind, height=height, length=1).nominal_output - 1)
        for types in panels.OUTPUTS.values()
        for kind, (_, outputs) in types.items()
        for height, output in zip(panels.HEIGHTS, outputs, strict=True)
        if output
    ]
    assert max(errors) < 0.16
    assert np.quantile(errors, 0.85) < 0.05


def test_a_panel_beyond_the_catalogues_is_warned_of():
    with pytest.warns(RangeWarning, match="height is 1 m"):
        tall = Radiator.panel(22, height=1.0, length=1)
    # The medians at 0.6 and 0.9 m are 1709 and 2313 W/m.
    assert tall.nominal_output == pytest.approx(2313 + (2313 - 1709) / 3)
