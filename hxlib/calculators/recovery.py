"""The heat recovery calculator. End a notebook's cell with ``calculator`` to show it."""

from hxlib.explorer.calculator import Calculator
from hxlib.jobs.recovery import JOB

__all__ = ["calculator"]

calculator = Calculator.for_job(JOB, "Heat recovery calculator")
