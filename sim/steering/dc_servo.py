"""Soliman and El Iraki's field-controlled DC motor, working against the rudder's real torque.

Everything is referred to the rudder stock, so their gear ratio is 1:
    τ_f·ẋ1 = k·(order − δ) − x1, with the first term limited by the supply voltage
    J·δ̈ = x1 − T_L − B·δ̇
"""

from typing import Annotated

from sim.base.maths import clamp, lag_share
from sim.base.structs import constants, per_step
from sim.files.spec import NUMERIC, NotNegative, Positive, between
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
class Servo:
    stiffness_n_m_rad: float  # k·K_c
    stall_n_m: float
    friction_n_m_s_rad: float  # B
    inertia_lag_s: float  # J/B
    field_lag_s: float  # τ_f


@per_step
class ServoState:
    helm_rad: float = 0.0
    rudder_rad: float = 0.0
    reaction_n_m: float = 0.0
    motor_n_m: float = 0.0
    rate_rad_s: float = 0.0


def steer(
    servo: Servo,
    wheel: Wheel,
    state: ServoState,
    helm_input: float,
    conditions: SteeringConditions,
    step_s: float,
) -> ServoState:
    helm_rad = turn_wheel_to(wheel, state.helm_rad, helm_input, step_s)
    gap_rad = helm_rad / steering_ratio(wheel, conditions.speed_m_s) - state.rudder_rad
    asked_n_m = clamp(servo.stiffness_n_m_rad * gap_rad, servo.stall_n_m)
    motor_n_m = state.motor_n_m
    motor_n_m += (asked_n_m - motor_n_m) * lag_share(step_s, servo.field_lag_s)
    settled_rad_s = (motor_n_m - conditions.rudder_torque_n_m) / servo.friction_n_m_s_rad
    rate_rad_s = state.rate_rad_s
    rate_rad_s += (settled_rad_s - rate_rad_s) * lag_share(step_s, servo.inertia_lag_s)
    rudder_rad = move_rudder(wheel, conditions, state.rudder_rad, rate_rad_s * step_s, step_s)
    return ServoState(
        helm_rad, rudder_rad, 0.0, motor_n_m, (rudder_rad - state.rudder_rad) / step_s
    )


class ServoSpec(SteeringSpec):
    usual_return = "centres"

    turns: Turns
    """From lock to lock."""
    hand_speed_deg_s: HandSpeed
    rate_deg_s: Positive | None
    """The rudder's speed at full voltage against its rated torque. Null takes the vessel's."""
    stall_torque_ratio: Annotated[float, between(1.1, 100), NUMERIC]
    """The motor's torque at full voltage, over the rudder's rated torque."""
    loop_s: Annotated[float, between(0.04, 100), NUMERIC]
    """The time constant of the position loop: friction over stiffness."""
    field_lag_s: NotNegative
    inertia_lag_s: NotNegative
    """Inertia over viscous friction."""

    def fit(self, fitting: Fitting) -> Mechanism:
        stall_n_m = self.stall_torque_ratio * fitting.rated_torque_n_m
        friction = (stall_n_m - fitting.rated_torque_n_m) / gear_rate_rad_s(
            fitting, self.rate_deg_s
        )
        servo = Servo(
            friction / self.loop_s, stall_n_m, friction, self.inertia_lag_s, self.field_lag_s
        )
        wheel = positioned_wheel(fitting, self.turns, self.hand_speed_deg_s)
        return Mechanism(steer, servo, wheel, ServoState())
