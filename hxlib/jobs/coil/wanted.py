"""The steps for a wanted air outlet: the two ways to it, and their warnings."""

from typing import Any

import numpy as np

from hxlib.checks import prefixed, trusted
from hxlib.description import Heading, Inputs, Keep, Part, Say, Show, When, Word
from hxlib.jobs.coil.point import rerated
from hxlib.jobs.shared.inputs import LIQUID
from hxlib.jobs.shared.remarks import unused
from hxlib.studies.rerating import Wanted


def values(v: Inputs, found: Wanted) -> dict[str, Any]:
    return {
        "wanted_t_liquid_in": found.t_liquid_in,
        "wanted_liquid_flow_m3_h": found.liquid_flow * v.to_volume,
        "wanted_t_air_out_at_max_flow": found.t_air_out_at_max_flow,
    }


def ways(v: Inputs) -> list[Part]:
    if v.want is None:
        return [Keep(reached=False)]
    with trusted():
        found = rerated(v).wanted(v.want, v.most_flow)
    by_inlet, by_flow = np.isfinite(found.t_liquid_in), np.isfinite(found.liquid_flow)
    # Where only one way serves, it stands for both: the present point has had its warnings.
    inlet = np.where(by_inlet, found.t_liquid_in, v.now_t_liquid_in)
    flow = np.where(by_inlet, v.now_liquid_flow, found.liquid_flow)
    most = v.most_flow * v.to_volume
    return [
        Keep(
            reached=by_inlet | by_flow,
            ways_inlet=np.stack([inlet, np.where(by_flow, v.now_t_liquid_in, inlet)]),
            ways_flow=np.stack([flow, np.where(by_flow, found.liquid_flow, flow)]),
        ),
        unused(v, "want", v.now_air_flow == 0, "without a flow of air"),
        When(
            v.now_air_flow > 0,
            Heading("For the wanted air outlet"),
            *_sentences(v, found),
            Show(wanted_t_air_out=v.want, **values(v, found), wanted_max_liquid_flow_m3_h=most),
        ),
    ]


def _sentences(v: Inputs, found: Wanted) -> list[Part]:
    by_inlet, by_flow = np.isfinite(found.t_liquid_in), np.isfinite(found.liquid_flow)
    wrong_way = (v.want - v.now_t_air_in) * (v.now_t_liquid_in - v.now_t_air_in) < 0
    heats = v.now_t_liquid_in > v.now_t_air_in
    said = {
        "want": v.want,
        "state": Word(heats, ["colder", "warmer"]),
        "verb": Word(heats, ["cool", "heat"]),
        "t": found.t_liquid_in,
        "flow": found.liquid_flow * v.to_volume,
        "most": v.most_flow * v.to_volume,
        "reach": found.t_air_out_at_max_flow,
    }
    sentences = [
        (by_inlet, "For {want:°C} at this liquid flow, the liquid must enter at {t:.1f °C}."),
        (~by_inlet, "At this liquid flow, no possible inlet temperature gives {want:°C}."),
        (by_flow, f"At this inlet temperature, the liquid flow must be {{flow:.2f {LIQUID}}}."),
        (
            ~by_flow & wrong_way,
            "At this inlet temperature, no flow gives {want:°C}: the air enters {state} than "
            "that, and the liquid can only {verb} it.",
        ),
        (
            ~by_flow & ~wrong_way,
            "At this inlet temperature, {want:°C} is out of reach: the most that can be reached "
            f"is {{reach:.1f °C}}, with {{most:.2f {LIQUID}}}.",
        ),
    ]
    return [When(holds, Say(text, **said)) for holds, text in sentences]


def warnings(v: Inputs) -> list[Part]:
    if v.reached:
        with trusted():
            found = rerated(v)
        with prefixed("For the wanted outlet: "):
            found.rate(t_liquid_in=v.ways_inlet, liquid_flow=v.ways_flow)
    return []
