"""Maintenance commands, run as ``python -m tools.NAME``. They are no part of hxlib."""
