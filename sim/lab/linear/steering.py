"""A linear model of each steering mechanism: no rate limit, backlash or encoder steps."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sim.base.errors import InputError
from sim.steering import direct
from sim.steering.assist import RATE_FILTER_S, Assist
from sim.steering.by_wire import ByWire
from sim.steering.dc_servo import Servo
from sim.steering.hydraulic import Hydraulic
from sim.steering.mechanism import Mechanism
from sim.steering.ship_gear import ShipGear
from sim.vessel.physics import STEP_S

_HOLD_S = 0.5 * STEP_S  # an order that is held for a step is half a step old on average


@dataclass(frozen=True)
class LinearSteering:
    """A mechanism's transfer function, as polynomials in s.

    denominator·δ = order·exp(−delay·s)·δ_order − load·torque
    """

    order: Sequence[float] = (1.0,)
    denominator: Sequence[float] = (1.0,)
    load: Sequence[float] = (0.0,)
    delay_s: float = 0.0


def linear_steering(mechanism: Mechanism, inshore: bool = False) -> LinearSteering:
    """The linear model of a mechanism. For an assist, `inshore` chooses its lead, not its lag."""
    match gear := mechanism.constants:
        case ShipGear():
            return LinearSteering(denominator=(gear.lag_s, 1.0), delay_s=_HOLD_S)
        case Hydraulic():
            leak = (gear.slip_rad_s_per_n_m,)
            return LinearSteering((1.0, 0.0), (gear.lag_s, 1.0, 0.0), leak, _HOLD_S)
        case ByWire():
            return _by_wire(gear)
        case Assist():
            unit = _by_wire(gear.unit)
            lead_s, lag_s = (
                (gear.lead_s + RATE_FILTER_S, RATE_FILTER_S)
                if inshore
                else (0.0, max(gear.lag_s - _HOLD_S, 0.0))  # it acts in the step of the reading
            )
            return replace(
                unit, order=(lead_s, 1.0), denominator=_product(unit.denominator, (lag_s, 1.0))
            )
        case Servo():
            field, friction = (gear.field_lag_s, 1.0), gear.friction_n_m_s_rad
            *motor, _ = _product(field, (friction * gear.inertia_lag_s, friction, 0.0))
            stiffness = gear.stiffness_n_m_rad
            return LinearSteering((stiffness,), (*motor, stiffness), field)
    if mechanism.steer is direct.steer:
        return LinearSteering(delay_s=STEP_S)
    raise InputError("this steering mechanism has no linear model; study it with `sweep`")


def _by_wire(unit: ByWire) -> LinearSteering:
    return LinearSteering(
        denominator=(unit.motor_lag_s, 1.0), delay_s=0.5 * max(unit.sample_s, STEP_S)
    )


def _product(first: Sequence[float], second: Sequence[float]) -> tuple[float, ...]:
    return tuple(np.convolve(first, second).tolist())
