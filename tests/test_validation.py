"""The validation page's data: every value agrees with its source, or says why it does not."""

import math

import pytest

from hxlib import validation

CASES = [(topic.__name__, case) for topic in validation.topics() for case in topic.comparisons()]


@pytest.mark.parametrize(
    "case", [case for _, case in CASES], ids=[f"{name}:{case.quantity}" for name, case in CASES]
)
def test_agrees_with_the_source_or_says_why_not(case):
    assert math.isfinite(case.ours)
    assert case.source
    assert case.agrees == (not case.disagreement), (case.published, case.ours, case.tolerance)
