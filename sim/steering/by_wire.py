"""Steer-by-wire: an encoder reads the wheel, a control unit orders an angle, a motor follows."""

import math
from dataclasses import replace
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
    WheelReturn,
    gear_rate_rad_s,
    move_rudder,
    positioned_wheel,
    steering_ratio,
    turn_wheel_to,
)


@constants
class ByWire:
    """The constants of the encoder, the rudder's motor and the wheel's feedback."""

    count_rad: float
    sample_s: float
    motor_lag_s: float
    motor_rad_s: float
    spring_n_m_rad: float
    damping_n_m_s_rad: float
    load_share: float
    centres: bool


@per_step
class ByWireState:
    helm_rad: float = 0.0
    rudder_rad: float = 0.0
    reaction_n_m: float = 0.0
    read_rad: float = 0.0  # the order, as the unit last read it
    next_read_s: float = 0.0


def steer(
    unit: ByWire,
    wheel: Wheel,
    state: ByWireState,
    helm_input: float,
    conditions: SteeringConditions,
    step_s: float,
) -> ByWireState:
    helm_rad, reaction_n_m, read_rad, next_read_s = read_wheel(
        unit, wheel, state, helm_input, conditions, step_s
    )
    rudder_rad = drive_rudder(unit, wheel, state.rudder_rad, read_rad, conditions, step_s)
    return ByWireState(helm_rad, rudder_rad, reaction_n_m, read_rad, next_read_s)


def read_wheel(
    unit: ByWire,
    wheel: Wheel,
    state: ByWireState,
    helm_input: float,
    conditions: SteeringConditions,
    step_s: float,
) -> tuple[float, float, float, float]:
    """Turn the wheel for one step, and read it if a reading is due.

    Returns `helm_rad`, `reaction_n_m`, `read_rad` and `next_read_s` of the new state.
    """
    if helm_input == 0.0 and unit.centres:  # let go: the spring centres it against the damping
        home_rad = state.helm_rad * lag_share(step_s, unit.damping_n_m_s_rad / unit.spring_n_m_rad)
        helm_rad = state.helm_rad - clamp(home_rad, wheel.hand_rad_s * step_s)
    else:
        helm_rad = turn_wheel_to(wheel, state.helm_rad, helm_input, step_s)
    resistance_n_m = (
        (unit.spring_n_m_rad * helm_rad if unit.centres else 0.0)
        + unit.damping_n_m_s_rad * (helm_rad - state.helm_rad) / step_s
        + unit.load_share * conditions.rudder_torque_n_m
    )
    read_rad, next_read_s = state.read_rad, state.next_read_s
    if next_read_s < 0.5 * step_s:
        counted_rad = math.floor(helm_rad / unit.count_rad + 0.5) * unit.count_rad
        read_rad = counted_rad / steering_ratio(wheel, conditions.speed_m_s)
        next_read_s += max(unit.sample_s, step_s)
    return helm_rad, 0.0 - resistance_n_m, read_rad, next_read_s - step_s


def drive_rudder(
    unit: ByWire,
    wheel: Wheel,
    rudder_rad: float,
    target_rad: float,
    conditions: SteeringConditions,
    step_s: float,
) -> float:
    """Where the motor has brought the rudder after one step."""
    gap_rad = (target_rad - rudder_rad) * lag_share(step_s, unit.motor_lag_s)
    return move_rudder(
        wheel, conditions, rudder_rad, clamp(gap_rad, unit.motor_rad_s * step_s), step_s
    )


class ByWireSpec(SteeringSpec):
    usual_return = "centres"

    turns: Turns
    """From lock to lock."""
    ratio_at_service_speed: Annotated[float, between(1, 10), NUMERIC]
    """The ratio at service speed over that at rest. Above 1, full lock gives less rudder."""
    hand_speed_deg_s: HandSpeed
    encoder_counts: Annotated[int, between(8, 1e9), NUMERIC]
    """In one turn of the wheel."""
    sample_s: NotNegative
    motor_lag_s: NotNegative
    rate_deg_s: Positive | None
    """The rudder's top speed. Null takes the vessel's."""
    spring_n_m: Positive
    """The centring torque at full lock."""
    centring_s: NotNegative
    """The time constant with which a released wheel centres: damping over stiffness."""
    load_n_m: NotNegative
    """The torque fed back to the hand when the rudder bears its rated load."""
    centres: bool = True
    """False takes the spring away, so that the wheel stays where it is left."""

    @property
    def wheel_return(self) -> WheelReturn:
        return "centres" if self.centres else "stays"

    def fit(self, fitting: Fitting) -> Mechanism:
        wheel = replace(
            positioned_wheel(fitting, self.turns, self.hand_speed_deg_s),
            ratio_gain_s_m=(self.ratio_at_service_speed - 1.0) / fitting.service_speed_m_s,
        )
        spring_n_m_rad = self.spring_n_m / wheel.lock_rad
        unit = ByWire(
            math.tau / self.encoder_counts,
            self.sample_s,
            self.motor_lag_s,
            gear_rate_rad_s(fitting, self.rate_deg_s),
            spring_n_m_rad,
            spring_n_m_rad * self.centring_s,
            self.load_n_m / fitting.rated_torque_n_m,
            self.centres,
        )
        return Mechanism(steer, unit, wheel, ByWireState())
