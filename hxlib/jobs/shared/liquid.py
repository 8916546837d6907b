"""Water or glycol: the inputs, the step that reads them, and the liquid for later steps."""

from typing import Any

import numpy as np

from hxlib.checks import require, trusted
from hxlib.description import Inputs, Keep, Number, Part, Select, Unused
from hxlib.description.inputs import Field
from hxlib.jobs.shared.remarks import assume
from hxlib.physics.properties import Liquid

_LABELS = {"none": "Water", "ethylene": "Ethylene glycol", "propylene": "Propylene glycol"}
_NAMES = [label.lower() for label in _LABELS.values()]


def fields(usual: str, usual_share: float | None = None) -> dict[str, Field]:
    """With the ``usual`` liquid first, and what a glycol's share [%] by mass is if not given."""
    glycol: dict[str, Any] = {"when": {"glycol": ["ethylene", "propylene"]}, "optional": True}
    return {
        "glycol": Select("Liquid", {usual: _LABELS[usual]} | _LABELS),
        "by_mass": Number("Glycol by mass", "%", 1, 60, blank=usual_share, **glycol),
        "by_volume": Number("Glycol by volume", "%", 1, 60, **glycol),
    }


def mixture(v: Inputs) -> list[Part]:
    """The step. It keeps the liquid as two numbers, so that later steps need no decision."""
    if v.glycol == "none":
        return described(Liquid())
    name, both = f"{v.glycol} glycol", v.is_given("by_mass") & v.is_given("by_volume")
    known = np.isfinite(v.number("by_mass")) | v.is_given("by_volume")
    message = "Give the glycol's share in one way: `by_mass` or `by_volume`"
    require(known & ~both, message, code="glycol-share")
    if v.by_volume is None:
        return described(Liquid(name, mass_fraction=v.number("by_mass") / 100))
    return [*described(Liquid(name, volume_fraction=v.by_volume / 100)), Unused("by_mass")]


def described(liquid: Liquid) -> list[Part]:
    kind = _NAMES.index(liquid.name) if liquid.name in _NAMES else np.nan
    kept = Keep(liquid_kind=np.float64(kind), glycol_share=liquid.glycol_by_mass)
    if liquid.name == "water":
        return [kept, assume("The liquid is water.")]
    words = "The liquid is {name}, {share:.1f %} by mass. It freezes at {t:.1f °C}."
    share, t = 100 * liquid.glycol_by_mass, liquid.freezing_point
    return [kept, assume(words, name=liquid.name, share=share, t=t)]


def chosen(v: Inputs) -> Liquid:
    if v.has_kept("own_liquid"):
        own: Liquid = v.own_liquid
        return own
    with trusted():
        glycols = [Liquid(name, mass_fraction=v.glycol_share) for name in _NAMES[1:]]
        return Liquid.one_of(v.liquid_kind, [Liquid(), *glycols])
