"""A calculator in Python: what it computes, and the ways in which it is recorded."""

import numpy as np
import pytest

from hxlib.checks import InputError, caution
from hxlib.explorer import Readout, RecordError
from hxlib.explorer.calculator import Calculator, Group, Number, Say, Step, ways
from tests.explorer.calculator.tank import TANK


def test_the_example():
    outcome = TANK.evaluate()
    assert outcome.readouts["hours"] == pytest.approx(1000 * 4.2 * 36 / 3600 / 10)
    assert "The small tank takes 4.2 h for 36 K." in outcome.texts
    np.testing.assert_allclose(outcome.tables["stages"]["t"], [28, 37, 46])


def test_a_hidden_field_counts_as_blank():
    assert TANK.evaluate(capacity=99).readouts == TANK.evaluate().readouts
    assert TANK.evaluate(liquid="other").readouts["hours"] == pytest.approx(2)
    assert "Capacity is 99" in TANK.evaluate(liquid="other", capacity=99).error


def test_a_refusal_has_the_readers_words_and_stops_the_later_steps():
    outcome = TANK.evaluate(t_end=5)
    assert outcome.error == "“End” is 5 °C, but must be above “Start”, 10 °C."
    assert list(outcome.readouts) == ["litres"]
    assert TANK.evaluate(side=1).error == "Give either “Volume” or “Side”."
    assert not any("_" in message for message in TANK.messages())


def test_a_refusal_aside_stops_nothing():
    outcome = TANK.evaluate(volume=9000, deadline=1)
    assert outcome.error is None and "stages" in outcome.tables
    assert "“Deadline” cannot be met." in outcome.texts


def test_a_step_is_recorded_only_for_the_decisions_that_it_reads():
    # Volume and side; liquid and size; deadline; none. Both refusals of the first are one program.
    assert [len(step.ways) for step in TANK.recorded] == [4, 4, 2, 1]
    assert len(TANK.recorded[0].programs) == 3


def test_too_many_ways_are_refused(monkeypatch):
    def count(v):
        return [Readout("n", "Given", sum(getattr(v, name) is not None for name in "abc"))]

    monkeypatch.setattr(ways, "MOST_WAYS", 7)
    fields = {name: Number(name, "", 0, 1, optional=True) for name in "abc"}
    with pytest.raises(RecordError, match=r"step count.*more than 7 ways"):
        Calculator("c", "C", groups=[Group("G", fields)], steps=[Step(count)]).messages()


def test_an_unknown_conversion_is_refused():
    with pytest.raises(InputError, match="no conversion from kW to gpm"):
        Number("Heat", "kW|gpm", 0, 1)


def test_an_authors_text_and_digits_stay_as_written():
    def step(v):
        caution(v.a < 1, "error {code}", code=v.a)
        return [Say("Set {a,b} by `rate` to 7.25 °C, 0.500 m or {t} °C.", t=v.a)]

    fields = {"a": Number("A", "°C", 0, 99, 21.25)}
    shown = Calculator("c", "C", groups=[Group("G", fields)], steps=[Step(step)]).evaluate()
    assert shown.texts == ["Set {a,b} by 'rate' to 7.25 °C, 0.500 m or 21.25 °C."]
    assert shown.warnings == ["Error 21.25."]
