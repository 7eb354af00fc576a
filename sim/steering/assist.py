"""Steer-by-wire with Ikeda's guideline: a lead near shore or obstacles, and a lag offshore."""

from dataclasses import field
from typing import Self

from pydantic import model_validator

from sim.base.maths import lag_share, smoothstep
from sim.base.structs import constants, per_step
from sim.files.spec import NotNegative, Positive
from sim.steering.by_wire import ByWire, ByWireSpec, ByWireState, drive_rudder, read_wheel
from sim.steering.mechanism import Fitting, Mechanism, SteeringConditions, Wheel

RATE_FILTER_S = 0.04  # keeps the encoder's steps out of the lead


@constants
class Assist:
    """The constants of a by-wire unit with a lead and a lag."""

    unit: ByWire
    lead_s: float
    lag_s: float
    inshore_m: float
    offshore_m: float
    blend_s: float


@per_step
class AssistState:
    helm_rad: float = 0.0
    rudder_rad: float = 0.0
    reaction_n_m: float = 0.0
    unit: ByWireState = field(default_factory=ByWireState)
    order_rate_rad_s: float = 0.0
    lagged_rad: float = 0.0
    offshore: float = -1.0  # from 0 to 1; negative until the first step has measured the clearance


def steer(
    assist: Assist,
    wheel: Wheel,
    state: AssistState,
    helm_input: float,
    conditions: SteeringConditions,
    step_s: float,
) -> AssistState:
    helm_rad, reaction_n_m, read_rad, next_read_s = read_wheel(
        assist.unit, wheel, state.unit, helm_input, conditions, step_s
    )
    rate_rad_s = (read_rad - state.unit.read_rad) / step_s
    rate_rad_s += (state.order_rate_rad_s - rate_rad_s) * (1.0 - lag_share(step_s, RATE_FILTER_S))
    led_rad = read_rad + assist.lead_s * rate_rad_s
    lagged_rad = state.lagged_rad
    lagged_rad += (read_rad - lagged_rad) * lag_share(step_s, assist.lag_s)

    offshore = smoothstep(conditions.clearance_m, assist.inshore_m, assist.offshore_m)
    if state.offshore >= 0.0:
        offshore = state.offshore + (offshore - state.offshore) * lag_share(step_s, assist.blend_s)
    target_rad = led_rad + offshore * (lagged_rad - led_rad)
    rudder_rad = drive_rudder(assist.unit, wheel, state.rudder_rad, target_rad, conditions, step_s)
    unit = ByWireState(helm_rad, rudder_rad, reaction_n_m, read_rad, next_read_s)
    return AssistState(helm_rad, rudder_rad, reaction_n_m, unit, rate_rad_s, lagged_rad, offshore)


class AssistSpec(ByWireSpec):
    heeds_clearance = True

    lead_s: NotNegative
    """Applied within `inshore_m` of land, a buoy or another vessel."""
    lag_s: NotNegative
    """Applied beyond `offshore_m`."""
    inshore_m: NotNegative
    offshore_m: Positive
    blend_s: Positive
    """The time constant of the change from one to the other."""

    @model_validator(mode="after")
    def _inshore_is_nearer(self) -> Self:
        if self.offshore_m <= self.inshore_m:
            raise ValueError(f"`offshore_m` must be more than `inshore_m` ({self.inshore_m:g})")
        return self

    def fit(self, fitting: Fitting) -> Mechanism:
        plain = super().fit(fitting)
        assist = Assist(
            plain.constants, self.lead_s, self.lag_s, self.inshore_m, self.offshore_m, self.blend_s
        )
        return Mechanism(steer, assist, plain.wheel, AssistState())
