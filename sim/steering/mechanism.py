"""What every steering mechanism is given, and what it must give back."""

import math
from collections.abc import Callable
from typing import Annotated, Any, ClassVar, Literal, NamedTuple, Protocol

from sim.base.maths import clamp
from sim.base.structs import constants, per_step
from sim.files.spec import NUMERIC, Preset, between

Turns = Annotated[float, between(0.1, 100), NUMERIC]
# What a stick or key does: wind the wheel, hold it against a spring, or move it and leave it.
WheelReturn = Literal["winds", "centres", "stays"]
HandSpeed = Annotated[float, between(1, 100_000), NUMERIC]


class Fitting(NamedTuple):
    """The figures of a vessel that a steering mechanism is sized to."""

    max_rudder_rad: float
    rudder_rate_rad_s: float  # of the vessel's own steering gear
    rated_torque_n_m: float  # on the stock, hard over at service speed
    service_speed_m_s: float


@constants
class Wheel:
    """The steering wheel: its travel, its speed and its ratio to the rudder."""

    winds: bool  # `helm_input` is the wheel's speed, not its position
    lock_rad: float  # from the centre to either end
    max_rudder_rad: float
    hand_rad_s: float  # the fastest that it can be turned
    ratio_gain_s_m: float = 0.0  # the ratio's growth with speed


@per_step
class SteeringConditions:
    """What a mechanism works against during one step."""

    rudder_torque_n_m: float  # the water's, positive when it pushes the rudder to port
    speed_m_s: float
    clearance_m: float  # to the nearest shore or obstacle
    rate_limit_rad_s: float  # infinite, unless the gear has failed


class SteeringState(Protocol):
    """A mechanism's state has these fields, and any more that it needs."""

    @property
    def helm_rad(self) -> float: ...
    @property
    def rudder_rad(self) -> float: ...
    @property
    def reaction_n_m(self) -> float:
        """The wheel's torque on the hand, positive to starboard."""


# (constants, wheel, state, helm_input, conditions, step_s) -> the state one step later
Steer = Callable[[Any, Wheel, Any, float, SteeringConditions, float], Any]


class Mechanism(NamedTuple):
    """A mechanism as fitted to one vessel."""

    steer: Steer
    constants: Any
    wheel: Wheel
    at_rest: SteeringState


class SteeringSpec(Preset):
    kind: str
    usual_return: ClassVar[WheelReturn]
    # `SteeringConditions.clearance_m` is kept up to date only if this is true.
    heeds_clearance: ClassVar[bool] = False

    @property
    def wheel_return(self) -> WheelReturn:
        return self.usual_return

    @property
    def is_plain_wheel(self) -> bool:
        """True for a small boat's wheel that stays where it is left. A ship's gear is not one."""
        return self.wheel_return == "stays" != self.usual_return

    def fit(self, fitting: Fitting) -> Mechanism:
        raise NotImplementedError


def positioned_wheel(fitting: Fitting, turns: float, hand_speed_deg_s: float) -> Wheel:
    """A wheel whose `helm_input` is its position, not its speed."""
    return Wheel(False, turns * math.pi, fitting.max_rudder_rad, math.radians(hand_speed_deg_s))


def gear_rate_rad_s(fitting: Fitting, rate_deg_s: float | None) -> float:
    return fitting.rudder_rate_rad_s if rate_deg_s is None else math.radians(rate_deg_s)


def steering_ratio(wheel: Wheel, speed_m_s: float) -> float:
    """The wheel's angle over the rudder angle that it orders."""
    return wheel.lock_rad / wheel.max_rudder_rad * (1.0 + wheel.ratio_gain_s_m * abs(speed_m_s))


def turn_wheel_to(wheel: Wheel, helm_rad: float, helm_input: float, step_s: float) -> float:
    """The wheel's angle after one step toward the position asked for."""
    return helm_rad + clamp(helm_input * wheel.lock_rad - helm_rad, wheel.hand_rad_s * step_s)


def move_rudder(
    wheel: Wheel, conditions: SteeringConditions, from_rad: float, by_rad: float, step_s: float
) -> float:
    """The rudder's new angle, within its stops and a fault's limit. Every mechanism uses it."""
    by_rad = clamp(by_rad, conditions.rate_limit_rad_s * step_s)
    return clamp(from_rad + by_rad, wheel.max_rudder_rad)
