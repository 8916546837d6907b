import ht
import numpy as np
import pytest

from hxlib import InputError
from hxlib.physics import walls
from hxlib.physics.walls import Film, Layer, Resistance

ENDS = {"t_inside": 80, "t_outside": -10}


def random_parts(size=200):
    low, high = np.log([[100, 1e-4, 0.1, 1e-5, 1e-4, 0.03, 3], [1e4, 0.01, 400, 1e-2, 0.1, 2, 100]])
    x = np.exp(np.random.default_rng(2).uniform(low, high, (size, 7))).T
    return [Film(x[0]), Layer(x[1], x[2]), Resistance(x[3]), Layer(x[4], x[5]), Film(x[6])]


def test_plane_wall_by_hand():
    wall = walls.plane([Film(10), Layer(0.2, 1), Resistance(0.15), Film(20)])
    assert wall.k == pytest.approx(2)
    assert wall.shares == pytest.approx([0.2, 0.4, 0.3, 0.1])
    assert wall.positions == pytest.approx([0, 0, 0.2, 0.2, 0.2])
    assert wall.heat(t_inside=0, t_outside=20) == pytest.approx(-40)
    assert wall.temperatures(t_inside=20, t_outside=0) == pytest.approx([20, 16, 8, 2, 0])


def test_tube_against_ht():
    expected = ht.cylindrical_heat_transfer(353.15, 263.15, 900, 12, 0.02, [0.004, 0.03], [1, 0.05])
    pipe = walls.tube([Film(900), Layer(0.004, 1), Layer(0.03, 0.05), Film(12)], bore=0.02)
    assert pipe.heat(**ENDS) == pytest.approx(expected["Q"])
    assert pipe.k == pytest.approx(expected["U_outer"])


def test_contact_between_two_tubes_by_hand():
    pipe = walls.tube([Layer(0.01, 15), Resistance(3e-4), Layer(0.02, 200)], bore=0.02)
    expected = (np.log(2) / 15 + 3e-4 / 0.02 + np.log(2) / 200) / (2 * np.pi)
    assert 1 / pipe.ka == pytest.approx(expected)


@pytest.mark.parametrize("build", [walls.plane, lambda parts: walls.tube(parts, bore=0.02)])
def test_the_same_heat_flows_through_every_part(build):
    wall = build(random_parts())
    t = np.array(wall.temperatures(**ENDS))
    assert np.sum(wall.shares, axis=0) == pytest.approx(1)
    assert t[0] == pytest.approx(80) and t[-1] == pytest.approx(-10)
    for drop, resistance in zip(-np.diff(t, axis=0), wall.resistances, strict=True):
        assert drop / resistance == pytest.approx(wall.heat(**ENDS), rel=1e-5)


def test_a_wide_tube_is_a_plane_wall():
    parts = random_parts()
    assert walls.tube(parts, bore=1e9).k == pytest.approx(walls.plane(parts).k, rel=1e-9)


@pytest.mark.parametrize("thickness", [0, 1e-15, 1e-9])
def test_a_thin_layer_is_a_resistance(thickness):
    thick = walls.tube([Layer(thickness, 1e-6), Film(1e4)], bore=0.02)
    thin = walls.tube([Resistance(thickness / 1e-6), Film(1e4)], bore=0.02)
    assert thick.ka == pytest.approx(thin.ka, rel=1e-6)


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ([], "at least one"),
        (Film(10), "a list"),
        ([Film(10), 0.1], "Part 2 is 0.1"),
        ([Film(0)], "alpha of part 1 is 0"),
        ([Film(10), Layer(-0.1, 1)], "thickness of part 2 is -0.1 m"),
        ([Layer(0.1, np.nan)], "conductivity of part 1 is nan"),
        ([Layer(0, 1), Resistance(0)], "no resistance"),
    ],
)
def test_refuses(parts, words):
    with pytest.raises(InputError, match=words):
        walls.plane(parts)
