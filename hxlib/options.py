"""A job's inputs as the options of a command, and what was typed as its settings."""

import argparse
from pathlib import Path
from typing import Any

from hxlib.checks import InputError
from hxlib.description import File, Job, Number, Select, Switch, Text
from hxlib.description.inputs import Field
from hxlib.description.job import Settings
from hxlib.description.wording import Wording, option, options
from hxlib.units.display import Display, metric_symbol
from hxlib.units.typed import read_amount

UNITS = (
    "A number is in the unit in brackets, unless another is typed behind it: 55F, 900cfm, 20gpm, "
    "0.28kg/s, 120MBH, 5/8in, 5ft."
)


def add_options(parser: argparse.ArgumentParser, job: Job) -> None:
    wording = Wording(names=options(job))
    for group in job.groups:
        fields = {name: each for name, each in group.fields.items() if each.only != "page"}
        if not fields:
            continue
        target = parser.add_argument_group(group.title, _escaped(wording.text(group.note)) or None)
        for name, each in fields.items():
            words = _escaped(_help(each, wording))
            if isinstance(each, File):
                target.add_argument(name, nargs="?", type=Path, metavar="FILE", help=words)
            else:
                target.add_argument(*map(option, (name, *each.aliases)), help=words, **_form(each))


def when_blank(each: Field) -> str:
    """What an input is taken as if it is not given; empty if there is nothing to say."""
    if isinstance(each, Number):
        return each.placeholder or ("" if each.blank is None else f"{each.blank:g}")
    return each.empty if isinstance(each, Select) else getattr(each, "blank", "")


def _help(each: Field, wording: Wording) -> str:
    words = each.label
    if isinstance(each, Number) and each.unit:
        words += f" [{metric_symbol(each.unit)}]"
    if blank := when_blank(each):
        words += f" (default: {blank})"
    return f"{words}. {wording.text(each.help)}" if each.help else words


def _form(each: Field) -> dict[str, Any]:
    if isinstance(each, Switch):
        return {"action": "store_true", "default": None}
    if isinstance(each, Select):
        return {"metavar": each.or_else} if each.or_else else {"choices": list(each.options)}
    if isinstance(each, Text):
        return {"metavar": "TEXT", "action": "append" if each.repeated else "store"}
    return {"metavar": "N"}


def _escaped(text: str) -> str:
    return text.replace("%", "%%")


def typed_settings(parser: argparse.ArgumentParser, args: argparse.Namespace, job: Job) -> Settings:
    """The options that were typed. A number that cannot be read is wrong usage."""
    typed = {}
    for name, each in job.inputs.items():
        value = getattr(args, name, None)
        if value is None:
            continue
        if isinstance(each, Number):
            try:
                value = read_amount(value, each, us=args.units == "us")
            except InputError as error:
                parser.error(f"{option(name)}: {error}")
        typed[name] = value
    return typed


def completed(job: Job, typed: Settings, example: bool) -> Settings:
    """The settings to run with. A page hides what does not apply, and the command refuses it."""
    given, names = job.from_options(typed, example), options(job)
    settings = job.empty() | given
    for name in typed:
        if other := job.hidden_by(name, settings):
            raise InputError(f"{names[name]} {_misplaced(job, name, other, settings[other])}")
    missing = [
        names[name]
        for name, each in job.inputs.items()
        if isinstance(each, Number) and each.is_needed and settings[name] is None
        if not job.hidden_by(name, settings)
    ]
    if missing:
        raise InputError(f"it also needs {', '.join(missing)} (see --help)")
    return given


def without_us_unit(job: Job, typed: Settings) -> list[str]:
    """The options that were typed without a unit, and that would be another number in US units."""
    return [
        option(name)
        for name, value in typed.items()
        if isinstance(each := job.inputs[name], Number) and not value.symbol
        if Display(us=True).scale(each.unit).factor != 1
    ]


def _misplaced(job: Job, name: str, other: str, value: Any) -> str:
    """Why the input ``name`` does not count while ``other`` has this value."""
    each = job.inputs[other]
    if not isinstance(each, Select):
        return f"cannot be used {'with' if value else 'without'} {option(other)}"
    if each.only == "page":  # the command has chosen it by the options that were typed
        return f"cannot be used with {option(value) if value in job.inputs else f'a {value}'}"
    choices = dict(job.conditions[name])[other]
    return f"needs {' or '.join(f'{option(other)} {choice}' for choice in choices)}"
