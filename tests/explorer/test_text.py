"""Subscripts and powers are marked up, and all else is escaped."""

import json
import re

import pytest

from hxlib.explorer import Given, Task, exercise
from hxlib.explorer.text import as_html
from hxlib.explorer.views.exercise import LabExercise
from hxlib.explorer.views.web.exercise import element


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("33113^0.8 × 0.71^0.5.", "33113<sup>0.8</sup> × 0.71<sup>0.5</sup>."),
        ("K^−0.3, not x^2.", "K<sup>−0.3</sup>, not x<sup>2</sup>."),
        ("(45^(−0.3) − 55^(−0.3)) / b", "(45<sup>−0.3</sup> − 55<sup>−0.3</sup>) / b"),
        ("x^(1/(1 − n)) (K)", "x<sup>1/(1 − n)</sup> (K)"),
        ("C_r^1.93 e^(k_0)", "C<sub>r</sub><sup>1.93</sup> e<sup>k<sub>0</sub></sup>"),
        ("x^(<b>&) <i>", "x<sup>&lt;b&gt;&amp;</sup> &lt;i&gt;"),
        ("a ^ b, x^() and x^(1", "a ^ b, x^() and x^(1"),
    ],
)
def test_powers(text, html):
    assert as_html(text) == html


@exercise("A root", n=Given(2, 5, 3))
def root(n):
    steps = ["8^(1/{n}) < 8^{n}"]
    return Task("What is the root?", answer=8 ** (1 / n), steps=steps, values=locals())


def test_an_exponent_holds_a_value_in_jupyterlab():
    assert "8<sup>1/3</sup> &lt; 8<sup>3</sup>" in LabExercise(root).parts[0].solution.value


def recorded(problem):
    return json.loads(re.search(r'application/json">(.*)</script>', element(problem))[1])


def test_no_situation_is_recorded_as_an_empty_list():
    assert recorded(root)["situation"] == []


def test_an_exponent_holds_a_value_that_the_browser_fills_in():
    step = recorded(root)["parts"][0]["solution"][0]
    shown = "".join(part if isinstance(part, str) else "n" for part in step)
    assert shown == "8<sup>1/n</sup> &lt; 8<sup>n</sup>"
