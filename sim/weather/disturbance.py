"""A test disturbance in yaw and drift: two sums of sines, too many for a person to predict."""

import math

from sim.base.maths import rotate, smoothstep
from sim.base.structs import constants
from sim.plant.frames import BodyLoad, Current


@constants
class Sine:
    """One frequency, of the yaw or of the drift. The other's amplitude is zero."""

    yaw_rad: float
    drift_m_s: float
    frequency_rad_s: float
    phase_rad: float


@constants
class Disturbance:
    sines: list[Sine]
    fade_in_s: float
    # The rudder's force and moment for each radian, over the speed squared.
    side_force_kg_m: float
    moment_kg: float


def undisturbed() -> Disturbance:
    return Disturbance([], 0.0, 0.0, 0.0)


def disturbance_at(disturbance: Disturbance, t_s: float) -> tuple[float, float]:
    """The yaw, as an equivalent rudder angle, and the drift. Both are to starboard."""
    yaw_rad = drift_m_s = 0.0
    for sine in disturbance.sines:
        strength = math.sin(sine.frequency_rad_s * t_s + sine.phase_rad)
        yaw_rad += strength * sine.yaw_rad
        drift_m_s += strength * sine.drift_m_s
    share = smoothstep(t_s, 0.0, disturbance.fade_in_s) if t_s < disturbance.fade_in_s else 1.0
    return share * yaw_rad, share * drift_m_s


def yaw_load(disturbance: Disturbance, yaw_rad: float, surge_m_s: float) -> BodyLoad:
    """The load of a second, unseen rudder, without its drag."""
    push = yaw_rad * surge_m_s * surge_m_s
    return BodyLoad(0.0, push * disturbance.side_force_kg_m, push * disturbance.moment_kg)


def with_drift(current: Current, drift_m_s: float, heading_rad: float) -> Current:
    """Add the drift to the current, so that it moves the vessel sideways without turning it."""
    north_m_s, east_m_s = rotate(0.0, drift_m_s, heading_rad)
    return Current(current.north_m_s + north_m_s, current.east_m_s + east_m_s, current.spin_rad_s)
