"""What only the command needs: a room list or the example, and a guard against °F."""

from hxlib.checks import InputError
from hxlib.description import Inputs, Part
from hxlib.description.job import Settings
from hxlib.jobs.shared.inputs import require_file
from hxlib.jobs.shared.remarks import fahrenheit

USAGE = (
    "The room list has one row for each radiator or heated floor, with the headings Room, Heat "
    "load (W) and Rating (W). An area can stand in for a load, and a type with its size for a "
    "rating: see --template. German headings and other units work too. The limits are 100 000 "
    "rows and 50 MB. --weather is as for hxlib annual, and gives a year's SPF and electricity."
)


def from_options(typed: Settings, example: bool) -> Settings:
    if ("file" in typed) == example:
        raise InputError("give one of: a room list FILE, --example, or --template FILE")
    require_file(typed)
    return typed


def fahrenheit_warnings(v: Inputs) -> list[Part]:
    return fahrenheit(v, "warning", supply=95, target=80, max_supply=110, outdoor=4)
