"""Electro-hydraulic follow-up gear: the rudder goes after the wheel at the pump's steady rate."""

from sim.base.maths import clamp, lag_share
from sim.base.structs import constants
from sim.files.spec import NotNegative, Positive
from sim.steering.direct import DirectState
from sim.steering.mechanism import (
    Fitting,
    HandSpeed,
    Mechanism,
    SteeringConditions,
    SteeringSpec,
    Turns,
    Wheel,
    gear_rate_rad_s,
    move_rudder,
    positioned_wheel,
    steering_ratio,
    turn_wheel_to,
)


@constants
class ShipGear:
    lag_s: float
    rate_rad_s: float


def steer(
    gear: ShipGear,
    wheel: Wheel,
    state: DirectState,
    helm_input: float,
    conditions: SteeringConditions,
    step_s: float,
) -> DirectState:
    helm_rad = turn_wheel_to(wheel, state.helm_rad, helm_input, step_s)
    gap_rad = helm_rad / steering_ratio(wheel, conditions.speed_m_s) - state.rudder_rad
    by_rad = clamp(gap_rad * lag_share(step_s, gear.lag_s), gear.rate_rad_s * step_s)
    return DirectState(
        helm_rad, move_rudder(wheel, conditions, state.rudder_rad, by_rad, step_s), 0.0
    )


class ShipGearSpec(SteeringSpec):
    usual_return = "stays"

    turns: Turns
    """From lock to lock."""
    hand_speed_deg_s: HandSpeed
    lag_s: NotNegative
    rate_deg_s: Positive | None
    """The rudder's top speed. Null takes the vessel's."""

    def fit(self, fitting: Fitting) -> Mechanism:
        gear = ShipGear(self.lag_s, gear_rate_rad_s(fitting, self.rate_deg_s))
        wheel = positioned_wheel(fitting, self.turns, self.hand_speed_deg_s)
        return Mechanism(steer, gear, wheel, DirectState())
