import numpy as np
import pytest

from hxlib import RangeWarning
from hxlib.equipment import Coil, CoilGeometry, DatasheetCoil
from hxlib.studies import diagnose

GEOMETRY = CoilGeometry(width=1.2, height=0.8, rows=6, circuits=8)
DESIGN = {"air_flow": 2.5, "t_air_in": 0, "liquid_flow": 0.8, "t_liquid_in": 50}
COIL = DatasheetCoil(**DESIGN, heat=Coil(GEOMETRY).rate(**DESIGN).heat)


@pytest.mark.parametrize(
    "outlets", [["t_air_out"], ["t_liquid_out"], ["t_air_out", "t_liquid_out"]]
)
@pytest.mark.parametrize(("t_air", "t_liquid"), [(5, 45), (32, 12)])
def test_a_loss_of_ka_is_found_at_other_conditions(outlets, t_air, t_liquid):
    point = {"air_flow": 2.0, "t_air_in": t_air, "liquid_flow": 0.9, "t_liquid_in": t_liquid}
    actual = Coil(GEOMETRY, ka_factor=[1.0, 0.8]).rate(**point)
    found = diagnose(COIL, **point, **{name: getattr(actual, name) for name in outlets})
    assert found.ka_ratio == pytest.approx([1.0, 0.8], abs=0.025)
    if len(outlets) == 2:
        assert found.balance_error == pytest.approx([0, 0], abs=1e-6)
    else:
        assert np.isnan(found.balance_error).all()


def test_a_wrong_air_flow_shows_in_the_balance():
    d = COIL.design
    with pytest.warns(RangeWarning, match=r"out by 22\.2 %"):
        diagnose(
            COIL,
            **DESIGN | {"air_flow": 2.5 * 1.25},
            t_air_out=d.t_air_out,
            t_liquid_out=d.t_liquid_out,
        )


def test_a_datasheet_that_disagrees_with_itself_still_gives_its_own_ka():
    outlets = {"t_air_out": 30, "t_liquid_out": 27.9}
    coil = DatasheetCoil(**DESIGN, **outlets)
    assert coil.design.mismatch > 0.015
    assert diagnose(coil, **DESIGN, **outlets).ka_ratio == pytest.approx(1)


def test_rest_gaps_and_impossible_outlets_give_no_ka():
    with pytest.warns(RangeWarning, match="No kA fits.*1 of 4 values, first at index 2"):
        found = diagnose(
            COIL, **DESIGN | {"air_flow": [0, 2.5, 2.5, 2.5]}, t_air_out=[30, np.nan, 55, 25]
        )
    assert np.isnan(found.ka).tolist() == [True, True, True, False]
