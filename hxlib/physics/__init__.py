"""Formulas. SI units, temperatures in °C; all arguments broadcast."""
