"""An ideal mechanism with no lag: the rudder follows the input at once. A baseline for others."""

import math

from sim.base.structs import per_step
from sim.steering.mechanism import (
    Fitting,
    Mechanism,
    SteeringConditions,
    SteeringSpec,
    Wheel,
    move_rudder,
)


@per_step
class DirectState:
    helm_rad: float = 0.0
    rudder_rad: float = 0.0
    reaction_n_m: float = 0.0


def steer(
    _: None,
    wheel: Wheel,
    state: DirectState,
    helm_input: float,
    conditions: SteeringConditions,
    step_s: float,
) -> DirectState:
    helm_rad = helm_input * wheel.lock_rad
    rudder_rad = move_rudder(
        wheel, conditions, state.rudder_rad, helm_rad - state.rudder_rad, step_s
    )
    return DirectState(helm_rad, rudder_rad, 0.0)


class DirectSpec(SteeringSpec):
    usual_return = "centres"

    def fit(self, fitting: Fitting) -> Mechanism:
        return direct(fitting.max_rudder_rad)


def direct(max_rudder_rad: float) -> Mechanism:
    wheel = Wheel(False, max_rudder_rad, max_rudder_rad, math.inf)
    return Mechanism(steer, None, wheel, DirectState())
