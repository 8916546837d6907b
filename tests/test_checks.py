import warnings

import numpy as np
import pandas as pd
import pytest

from hxlib import InputError, RangeWarning
from hxlib.checks import caution, number, require, temperature, trusted


@pytest.mark.parametrize("value", [2, 2.0, [2], (2,), np.array([2]), pd.Series([2], dtype="Int64")])
def test_numbers_of_any_kind_become_floats(value):
    result = number("flow", value, at_least=0)
    assert result.dtype == float and np.all(result == 2)


def test_a_scalar_stays_a_float():
    assert isinstance(number("flow", 2), float)


@pytest.mark.parametrize(
    "value",
    [
        None,
        "2",
        1j,
        np.nan,
        np.inf,
        [1, None],
        [[1], [1, 2]],
        np.ma.array([1, 2], mask=[0, 1]),
        pd.Series([1, None], dtype="Float64"),
        pd.Series(["1.450"]),
        np.datetime64("2026"),
    ],
)
def test_what_is_no_finite_number_is_refused_by_name(value):
    with pytest.raises(InputError, match=r"(?s)^flow is .*but must be a (finite )?number"):
        number("flow", value)


@pytest.mark.parametrize(
    ("limit", "words"), [("above", "above"), ("below", "below"), ("at_least", ""), ("at_most", "")]
)
def test_a_value_on_the_limit(limit, words):
    if words:
        with pytest.raises(InputError, match=f"flow is 1 kg/s, but must be {words} 1 kg/s"):
            number("flow", 1, "kg/s", **{limit: 1})
    else:
        assert number("flow", 1, **{limit: 1}) == 1


def test_an_error_names_the_places():
    with pytest.raises(ValueError, match=r"t is -300 °C.*2 of 3 values, first at index 1") as error:
        temperature("t", [20, -300, -400])
    assert error.value.positions.tolist() == [1, 2]


def test_many_values_out_of_range_give_one_warning_at_the_callers_line():
    with pytest.warns(RangeWarning, match="re is 2") as caught:
        caution(np.arange(9) < 2, "re is {re}", re=np.arange(9))
    assert [warning.filename for warning in caught] == [__file__]


def test_trusted_skips_checks_until_it_ends():
    with trusted(), warnings.catch_warnings(action="error"):
        caution(False, "never")
        assert number("flow", -1, above=0) == -1
    with pytest.raises(InputError):
        require(False, "again")
