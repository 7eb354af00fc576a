"""A manual hydraulic helm: the wheel is a pump, and the rudder follows the oil that it moves."""

import math

from sim.base.maths import clamp, lag_share
from sim.base.structs import constants, per_step
from sim.files.spec import NotNegative
from sim.steering.mechanism import (
    Fitting,
    HandSpeed,
    Mechanism,
    SteeringConditions,
    SteeringSpec,
    Turns,
    Wheel,
    move_rudder,
    steering_ratio,
)


@constants
class Hydraulic:
    lag_s: float
    play_rad: float  # of the wheel, each side
    slip_rad_s_per_n_m: float
    friction_n_m: float


@per_step
class HydraulicState:
    helm_rad: float = 0.0
    rudder_rad: float = 0.0
    reaction_n_m: float = 0.0
    pump_rad: float = 0.0  # the wheel's angle, less the backlash
    oil_rad: float = 0.0  # the rudder angle that the oil in the ram stands for


def steer(
    gear: Hydraulic,
    wheel: Wheel,
    state: HydraulicState,
    helm_input: float,
    conditions: SteeringConditions,
    step_s: float,
) -> HydraulicState:
    ratio = steering_ratio(wheel, conditions.speed_m_s)
    helm_rad = state.helm_rad + helm_input * wheel.hand_rad_s * step_s
    pump_rad = helm_rad + clamp(state.pump_rad - helm_rad, gear.play_rad)

    # Oil that leaks past the pump under load is why the wheel's centre wanders.
    leak_rad = gear.slip_rad_s_per_n_m * conditions.rudder_torque_n_m * step_s
    leaked_rad = clamp(state.oil_rad - leak_rad, wheel.max_rudder_rad)
    pumped_rad = leaked_rad + (pump_rad - state.pump_rad) / ratio
    oil_rad = clamp(pumped_rad, wheel.max_rudder_rad)
    blocked_rad = (pumped_rad - oil_rad) * ratio  # a ram on its stop stops the wheel

    follow_rad = (oil_rad - state.rudder_rad) * lag_share(step_s, gear.lag_s)
    return HydraulicState(
        helm_rad - blocked_rad,
        move_rudder(wheel, conditions, state.rudder_rad, follow_rad, step_s),
        0.0 - gear.friction_n_m * clamp(helm_input * 20.0, 1.0),
        pump_rad - blocked_rad,
        oil_rad,
    )


class HydraulicSpec(SteeringSpec):
    usual_return = "winds"

    turns: Turns
    """From lock to lock."""
    hand_speed_deg_s: HandSpeed
    """The wheel's speed at full input. A ship's own rudder rate may limit it further."""
    lag_s: NotNegative
    backlash_deg: NotNegative
    """The wheel's whole free play."""
    slip_deg_s: NotNegative
    """How fast the rudder creeps back under its rated torque."""
    friction_n_m: NotNegative

    def fit(self, fitting: Fitting) -> Mechanism:
        lock_rad = self.turns * math.pi
        fastest_rad_s = fitting.rudder_rate_rad_s * lock_rad / fitting.max_rudder_rad
        hand_rad_s = min(math.radians(self.hand_speed_deg_s), fastest_rad_s)
        gear = Hydraulic(
            self.lag_s,
            0.5 * math.radians(self.backlash_deg),
            math.radians(self.slip_deg_s) / fitting.rated_torque_n_m,
            self.friction_n_m,
        )
        wheel = Wheel(True, lock_rad, fitting.max_rudder_rad, hand_rad_s)
        return Mechanism(steer, gear, wheel, HydraulicState())
