"""The arithmetic behind `RunAround`, at any loop flow. Its callers check what goes in."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from hxlib.checks import Values, caution
from hxlib.equipment.runaround.coils import Side
from hxlib.equipment.runaround.condensing import Condensing, DryCoil, condensing
from hxlib.physics.convection import RE_LAMINAR
from hxlib.physics.properties import Properties
from hxlib.physics.recovery import electric_power

_STEPS = 6
#: The best loop flow is sought between these multiples of the matched flow.
LOOP_RANGE = (0.5, 3.0)
_SCAN = 17


class State(NamedTuple):
    """Each coil's heat flow per kelvin between its inlets, and the fluids' mean properties."""

    supply: Values
    extract: Values
    outdoor_air: Properties
    extract_air: Properties
    fluid: Properties


@dataclass(frozen=True)
class Loop:
    supply: Side
    extract: Side
    fan_efficiency: Values
    pump_efficiency: Values
    dp_air_factor: Values

    def condensing(self, flow: Values, t_extract: Values, humidity: Any) -> Condensing | None:
        """The extract coil in air of this relative humidity; None without one."""
        if humidity is None:
            return None
        side = self.extract

        def coil(t_air: Values, t_liquid: Values) -> DryCoil:
            return side.dry(flow, side.air(t_air), side.coil.liquid.properties(t_liquid))

        return condensing(coil, t_extract, humidity, side.coil.pressure)

    def free(
        self,
        flow: Values,
        t_outdoor: Values,
        t_extract: Values,
        wet: Condensing | None = None,
        steps: int = _STEPS,
    ) -> tuple[Values, State]:
        """The heat flow per kelvin between the two air inlets, and the state behind it."""
        span = t_extract - t_outdoor
        # The liquid runs between the same two temperatures in both coils, so it has one mean.
        means = t_outdoor + span / 3, t_extract - span / 3, t_outdoor + span / 2
        factor: Any = 1.0
        for _ in range(steps):
            outdoor_air, extract_air, fluid = self._properties(*means)
            first = self.supply.dry(flow, outdoor_air, fluid)
            second = self.extract.dry(flow, extract_air, fluid)
            supply, extract = first.transfer, second.transfer
            resistance = 1 / supply - 1 / first.liquid_capacity
            if wet is not None:
                factor = wet.factor_in_loop(t_outdoor, resistance * extract)
                extract = extract * factor
            transfer = 1 / (resistance + 1 / extract)
            half = transfer * span / 2
            means = (
                t_outdoor + half / first.air_capacity,
                t_extract - half / (factor * second.air_capacity),
                t_outdoor + span / 2 + half / supply - half / extract,
            )
        return transfer, State(supply, extract, outdoor_air, extract_air, fluid)

    def best_flow(self, matched: Values, t_outdoor: Values, t_extract: Values) -> Values:
        """The flow that gives the most heat less the coils' share of the pump's power."""

        def net(log_ratio: Any) -> Values:
            flow = matched * np.exp(log_ratio)
            transfer, state = self.free(flow, t_outdoor, t_extract, steps=2)
            return transfer * np.abs(t_extract - t_outdoor) - self.pump(flow, state.fluid, 0.0)

        # A scan, since the end of laminar flow can make two peaks; then a finer one.
        low, high = np.log(LOOP_RANGE)
        steps = np.linspace(-1, 1, _SCAN).reshape(-1, *[1] * np.ndim(net(0.0)))
        best, reach = (low + high) / 2, (high - low) / 2
        for _ in range(2):
            values = net(np.clip(best + reach * steps, low, high))
            best = best + reach * (np.argmax(values, axis=0) * (2 / (_SCAN - 1)) - 1)
            reach = reach * 2 / (_SCAN - 1)
        flow: Values = matched * np.exp(np.clip(best, low, high))
        return flow

    def frost_limit(
        self, flow: Values, t_extract: Values, t_frost: Values, factor: Any = 1.0
    ) -> Values:
        """What the extract coil takes up when its liquid enters at ``t_frost``."""
        side, span = self.extract, t_extract - t_frost
        t_air, t_liquid = t_extract - span / 3, t_frost + span / 3
        for _ in range(_STEPS):
            coil = side.dry(flow, side.air(t_air), side.coil.liquid.properties(t_liquid))
            heat = coil.transfer * span
            t_air = t_extract - heat / (2 * coil.air_capacity)
            t_liquid = t_frost + factor * heat / (2 * coil.liquid_capacity)
        limit: Values = factor * heat
        return limit

    def offer(
        self,
        flow: Values,
        t_outdoor: Values,
        t_extract: Values,
        t_frost: Values | None,
        wet: Condensing | None,
    ) -> tuple[Values, Values | None, State]:
        """The free heat flow, the most that frost protection allows, and the free state."""
        transfer, state = self.free(flow, t_outdoor, t_extract, wet)
        free = transfer * (t_extract - t_outdoor)
        if t_frost is None:
            return free, None, state
        factor = 1.0 if wet is None else wet.factor_at(t_frost)
        too_cold = t_extract - free / state.extract < t_frost
        limit = self.frost_limit(flow, t_extract, t_frost, factor)
        return free, np.where(too_cold, limit, free), state

    def throttled(
        self,
        flow: Values,
        heat: Values,
        t_outdoor: Values,
        t_extract: Values,
        state: State,
        wet: Condensing | None,
    ) -> State:
        """The warmer loop at a throttled heat flow. Only pressure drops and warnings need it."""
        half, factor = heat / 2, 1.0 if wet is None else wet.at_heat(heat, wet.factor)
        for _ in range(2):
            outdoor_air, extract_air, fluid = self._properties(
                t_outdoor + half / (self.supply.air_flow * state.outdoor_air.heat_capacity),
                t_extract
                - half / (factor * self.extract.air_flow * state.extract_air.heat_capacity),
                t_extract - heat / state.extract + half / (flow * state.fluid.heat_capacity),
            )
            extract = factor * self.extract.dry(flow, extract_air, fluid).transfer
            state = State(state.supply, extract, outdoor_air, extract_air, fluid)
        return state

    def fans(self, state: State) -> Values:
        supply, extract = (
            electric_power(
                volume_flow=side.air_flow / gas.density,
                dp=side.dp_air(gas) * self.dp_air_factor,
                efficiency=self.fan_efficiency,
            )
            for side, gas in ((self.supply, state.outdoor_air), (self.extract, state.extract_air))
        )
        return supply + extract

    def pump(self, flow: Values, fluid: Properties, dp_pipes: Any) -> Values:
        dp = self.supply.dp_liquid(flow, fluid) + self.extract.dp_liquid(flow, fluid) + dp_pipes
        volume_flow = flow / fluid.density
        return electric_power(volume_flow=volume_flow, dp=dp, efficiency=self.pump_efficiency)

    def check(
        self, flow: Values, state: State, t_outdoor: Values, t_extract: Values, idle: Any
    ) -> None:
        self.supply.air(t_outdoor)  # for their warnings
        self.extract.air(t_extract)
        re = np.minimum(
            self.supply.reynolds(flow, state.outdoor_air, state.fluid),
            self.extract.reynolds(flow, state.extract_air, state.fluid),
        )
        caution(
            idle | (re >= RE_LAMINAR),
            "The loop's flow is laminar (Re about {re:.0f}), which costs heat and makes the "
            "result less certain",
            code="laminar",
            re=np.rint(re / 10) * 10,
        )

    def _properties(
        self, t_outdoor_air: Values, t_extract_air: Values, t_liquid: Values
    ) -> tuple[Properties, Properties, Properties]:
        fluid = self.supply.coil.liquid.properties(t_liquid)
        return self.supply.air(t_outdoor_air), self.extract.air(t_extract_air), fluid
