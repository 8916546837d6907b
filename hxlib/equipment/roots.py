"""Iterations with a fixed number of steps, so that they broadcast and can be recorded."""

from collections.abc import Callable
from typing import Any

import numpy as np

from hxlib.checks import Values, trusted


def find_root(f: Callable[[Values], Values], a: Any, b: Any, steps: int) -> Values:
    """Where ``f`` changes sign between ``a`` and ``b``; if nowhere, the end nearer to zero.

    Chandrupatla's method: inverse quadratic interpolation where that is safe, else bisection.
    """
    with trusted():
        fa, fb = f(a), f(b)
        bracketed = fa * fb < 0
        end = np.where(np.abs(fa) < np.abs(fb), a, b)
        t: Values | float = 0.5
        for _ in range(steps):
            x = a + t * (b - a)
            fx = f(x)
            same = fx * fa > 0
            c, fc = np.where(same, a, b), np.where(same, fa, fb)
            b, fb = np.where(same, b, a), np.where(same, fb, fa)
            a, fa = x, fx
            xi, ratio = _over(a - b, c - b), _over(fa - fb, fc - fb)
            smooth = (ratio * ratio < xi) & (np.square(1 - ratio) < 1 - xi)
            quadratic = _over(fa * fc, (fb - fa) * (fb - fc)) + _over(
                (c - a) * fa * fb, (b - a) * (fc - fa) * (fc - fb)
            )
            t = np.where(smooth, np.clip(quadratic, 0, 1), 0.5)
    root: Values = np.where(bracketed, np.where(np.abs(fa) < np.abs(fb), a, b), end)[()]
    return root


def secant_step(x: Any, found: Values, last: tuple[Any, Values] | None) -> Values:
    """The next guess at a fixed point between 0 and 1, from this step and the one before."""
    if last is None:
        return found
    step = x - last[0]
    slope = np.minimum(np.maximum((found - last[1]) * step / (step * step + 1e-24), -5.0), 0.8)
    guess: Values = x + (found - x) / (1 - slope)
    return np.minimum(np.maximum(guess, 0.0), 1.0)


def _over(top: Values, bottom: Values) -> Values:
    """A quotient that stays finite once the bracket has closed."""
    return top / np.where(np.abs(bottom) > 1e-100, bottom, 1.0)
