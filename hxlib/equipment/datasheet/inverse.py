"""The inverse questions: the liquid's flow or inlet that gives a wanted outlet.

``ratio`` is the entering air's humidity ratio, or None for dry air.
"""

from collections.abc import Callable

import numpy as np

from hxlib.checks import Values, certainly, require, trusted
from hxlib.equipment.datasheet.model import TRICKLE, Model
from hxlib.equipment.datasheet.rating import Point, outlets
from hxlib.equipment.roots import find_root, first_crossing
from hxlib.physics.properties import Properties, air
from hxlib.physics.wet_coil import Inlets, Profile

_ROOT_STEPS = 16
_SCAN = 160
#: The places tried in each round of `first_crossing`.
_RETURN_SCAN, _FLOW_SCAN, _INLET_SCAN = (32, 10, 10), (12, 9, 9), (40, 9, 7)
_LEAST_FLOW = 1e-4  # of the design flow


def liquid_flow(
    model: Model, method: str, wanted: Values, point: Point, ratio: Values | None
) -> Values:
    """The flow for a wanted air outlet, up to the flow of ``point``."""
    air_flow, t_air, most, t_liquid = point
    require(
        (wanted - t_air) * (t_liquid - t_air) >= 0,
        "`t_air_out` is {wanted:°C}, but liquid at {t_liquid:°C} takes air of {t_air:°C} "
        "the other way",
        code="wrong-way",
        wanted=wanted,
        t_liquid=t_liquid,
        t_air=t_air,
    )
    if ratio is None:
        reach = outlets(model, method, point, None)[0]
        flow = np.minimum(_dry_flow(model, method, wanted, air_flow, t_air, t_liquid), most)
    else:

        def outlet(root: Values) -> Values:
            # The outlet changes fastest at small flows, so the scan is finest there.
            return outlets(model, method, (air_flow, t_air, most * root**2, t_liquid), ratio)[0]

        axes = model.zero * (air_flow + most + t_liquid + ratio)
        root, reach = _scan(outlet, wanted, t_air, axes, _FLOW_SCAN)
        flow = most * root**2
    _require_reach(wanted, t_air, reach, "a liquid flow of {most:kg/s}", most=_shown(most))
    return flow


def t_liquid_in(
    model: Model, method: str, wanted: Values, point: Point, ratio: Values | None
) -> Values:
    """The mildest inlet for a wanted air outlet."""
    air_flow, t_air, flow, _ = point
    if ratio is None:
        t, reach = _dry_inlet(model, method, wanted, air_flow, t_air, flow)
    else:
        widest = np.where(wanted >= t_air, model.liquid.t_max, model.liquid.freezing_point) - t_air

        def outlet(share: Values) -> Values:
            return outlets(model, method, (air_flow, t_air, flow, t_air + share * widest), ratio)[0]

        axes = model.zero * (air_flow + flow + widest + ratio)
        share, reach = _scan(outlet, wanted, t_air, axes, _INLET_SCAN)
        t = t_air + share * widest
    _require_reach(wanted, t_air, reach, f"{model.liquid.name} at any temperature within its range")
    return t


def flow_for_return(
    model: Model, method: str, wanted: Values, point: Point, ratio: Values | None
) -> Values:
    """The flow for a wanted liquid outlet, up to the flow of ``point``; NaN if there is none."""
    air_flow, t_air, most, t_liquid = point
    require(
        (t_liquid - wanted) * (wanted - t_air) > 0,
        "`t_liquid_out` is {wanted:°C}, but must lie between the liquid's inlet, {t_liquid:°C}, "
        "and the air's inlet, {t_air:°C}",
        code="return-outside",
        wanted=wanted,
        t_liquid=t_liquid,
        t_air=t_air,
    )
    values = [wanted, air_flow, t_air, t_liquid, most, *([] if ratio is None else [ratio])]
    with trusted():
        (flow,) = model.in_chunks(lambda *x: [_return(model, method, *x)], values, width=8)
    if not certainly(np.isfinite(flow)):
        reach = outlets(model, method, point, ratio)[1]
        require(
            np.isfinite(flow) | (np.abs(wanted - t_liquid) > np.abs(reach - t_liquid)),
            "`t_liquid_out` is {wanted:°C}, but the nearest to the inlet that can be reached is "
            "{reach:°C}, with a liquid flow of {most:kg/s}",
            code="return-out-of-reach",
            wanted=wanted,
            reach=np.rint(reach * 100) / 100,
            most=_shown(most),
        )
        require(
            np.isfinite(flow),
            "`t_liquid_out` is {wanted:°C}: so near to the air's inlet, {t_air:°C}, that next to "
            "no liquid could flow",
            code="return-out-of-reach",
            wanted=wanted,
            t_air=t_air,
        )
    return flow


def _return(
    model: Model,
    method: str,
    t_out: Values,
    air_flow: Values,
    t_air_in: Values,
    t_in: Values,
    most: Values,
    ratio: Values | None = None,
) -> Values:
    """The flow nearest to the design's that serves.

    Where laminar flow ends, kA can rise faster than the flow, and three flows then give one outlet.
    With both of the liquid's temperatures known, a flow needs no inner loop.
    """
    possible = ((t_in - t_out) * (t_out - t_air_in) > 0) & (air_flow > 0)
    t_in, t_out = np.where(possible, t_in, t_air_in + 2), np.where(possible, t_out, t_air_in + 1)
    span, t_mean, d = t_in - t_air_in, (t_in + t_out) / 2, model.design
    share, fluid = (t_in - t_out) / span, model.liquid.properties(t_mean)
    per_flow = share * fluid.heat_capacity * d.liquid_factor / d.air_factor / (air_flow + TRICKLE)
    inlets = None if ratio is None else Inlets(t_air_in, ratio, t_in, model.pressure)

    def surplus(log_flow: Values) -> Values:
        """The heat flow that the coil can pass, over that which this flow brings, less one."""
        flow, gas = np.exp(log_flow), air(t_air_in, model.pressure)
        if inlets is None:
            for _ in range(2):
                phi = np.minimum(flow * per_flow / gas.heat_capacity, 1.0)
                gas = air(t_air_in + phi * span / 2, model.pressure)
            phi, mu, _, _ = model.step(method, air_flow, flow, gas, fluid)
            return phi * mu / share - 1
        transfer, t_air = model.transfer(method, air_flow, flow, inlets.humidity_ratio), t_air_in
        for _ in range(2):
            now = transfer(t_air, t_mean)
            ntu, mu = now.ka / now.air_capacity, now.air_capacity / now.liquid_capacity
            asked = inlets.share((t_out - t_in) / mu, mu)
            profile = Profile(inlets, asked, mu, now.state.film_share)
            t_air = t_air_in - (profile.fall - profile.latent()) / 2
        return profile.next_share(ntu) / asked - 1

    start = np.log(np.minimum(d.liquid_flow, most))
    first = surplus(start)
    end = np.where(first > 0, np.log(most), start + np.log(_LEAST_FLOW))
    found, peak = first_crossing(lambda x: -np.sign(first) * surplus(x), start, end, _RETURN_SCAN)
    at_start = np.abs(first) < 1e-6
    flow = np.exp(np.where(at_start, start, found))
    return np.where(possible & (at_start | (peak >= 0)), flow, np.nan)[()]


def _scan(
    outlet: Callable[[Values], Values],
    wanted: Values,
    t_air: Values,
    axes: Values,
    counts: tuple[int, ...],
) -> tuple[Values, Values]:
    """Where from 0 to 1 the air's outlet first is as wanted, and the furthest that it gets."""
    sign = np.where(wanted >= t_air, 1.0, -1.0)
    place, peak = first_crossing(lambda x: sign * (outlet(x) - wanted), axes * sign, 1.0, counts)
    return np.where(wanted == t_air, 0.0, place)[()], wanted + sign * peak


def _require_reach(wanted: Values, t_air: Values, reach: Values, how: str, **shown: Values) -> None:
    require(
        np.abs(wanted - t_air) <= np.abs(reach - t_air) + 1e-6,
        "`t_air_out` is {wanted:°C}, but the most that can be reached is {reach:°C}, "
        f"with {how}",
        code="out-of-reach",
        wanted=wanted,
        reach=np.rint(reach * 100) / 100,
        **shown,
    )


def _shown(flow: Values) -> Values:
    return np.rint(flow * 1e4) / 1e4


def _dry_flow(
    model: Model,
    method: str,
    t_air_out: Values,
    air_flow: Values,
    t_air_in: Values,
    t_liquid_in: Values,
) -> Values:
    """The unknown is the liquid's share of the span: it gives the flow with no inner loop."""
    span = t_liquid_in - t_air_in
    phi = np.abs(t_air_out - t_air_in) / (np.abs(span) + TRICKLE)
    with trusted():
        gas = air((t_air_in + t_air_out) / 2, model.pressure)
        capacity = air_flow * gas.heat_capacity * model.design.air_factor

        def flow_at(share: Values) -> tuple[Values, Properties]:
            fluid = model.liquid.properties(t_liquid_in - share * span / 2)
            return phi * capacity / (
                share * fluid.heat_capacity * model.design.liquid_factor
            ), fluid

        def surplus(share: Values) -> Values:
            flow, fluid = flow_at(share)
            return model.step(method, air_flow, flow, gas, fluid)[0] - phi

        return flow_at(find_root(surplus, 1e-6, 1.0, _ROOT_STEPS))[0]


def _dry_inlet(
    model: Model,
    method: str,
    t_air_out: Values,
    air_flow: Values,
    t_air_in: Values,
    liquid_flow: Values,
) -> tuple[Values, Values]:
    """The mildest inlet that serves, and the furthest that any inlet takes the air."""
    change = t_air_out - t_air_in
    sign = np.where(change >= 0, 1.0, -1.0)
    widest = np.where(change >= 0, model.liquid.t_max, model.liquid.freezing_point) - t_air_in
    # Colder glycol can cool less, once it turns laminar. So scan all inlets first.
    axes = np.ndim(widest + air_flow + liquid_flow + model.zero)
    # Hotter liquid always heats more, so there the two ends will do.
    count = 2 if certainly(change >= 0) else _SCAN
    spans = np.linspace(0, 1, count).reshape(-1, *[1] * axes) * widest
    with trusted():
        phi, mu, _, _ = model.solve(method, air_flow, t_air_in, liquid_flow, t_air_in + spans)
        enough = sign * (phi * spans - change) >= 0
        means = sign * spans * (1 - mu * phi / 2)
        far = np.min(np.where(enough, means, np.max(means, axis=0)), axis=0)
        gas = air(t_air_in + change / 2, model.pressure)

        # The unknown is the liquid's mean temperature: it gives the inlet with no inner loop.
        def inlet_at(t_mean: Values) -> tuple[Values, Values]:
            fluid = model.liquid.properties(t_mean)
            phi, mu, _, _ = model.step(method, air_flow, liquid_flow, gas, fluid)
            return t_mean + mu * change / 2, phi

        def surplus(t_mean: Values) -> Values:
            t_in, phi = inlet_at(t_mean)
            return phi * (t_in - t_air_in) - change

        t_in = inlet_at(find_root(surplus, t_air_in, t_air_in + sign * far, _ROOT_STEPS))[0]
    return t_in, t_air_in + sign * np.max(sign * phi * spans, axis=0)
