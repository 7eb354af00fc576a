"""Heel in a turn: outward in displacement, and inward on the plane. It does not steer the hull."""

import math

from sim.base.maths import GRAVITY_M_S2, clamp
from sim.base.structs import constants, per_step

GYRATION_B = 0.4  # the radius of gyration in roll, in beams
_DAMPING, _PLANING_DAMPING = 0.1, 0.4  # of the critical damping
_MOST_RAD = math.radians(45.0)  # nothing here capsizes


@constants
class Stability:
    """A hull's stiffness in roll. With a frequency of 0 it stays upright."""

    frequency_rad_s: float
    outward_rad_per_g: float  # z/GM: the steady heel for a sideways acceleration of 1 g


@per_step
class Attitude:
    """How a hull lies in the water."""

    heel_rad: float  # to starboard
    roll_rate_rad_s: float
    trim_rad: float  # bow up


LEVEL = Attitude(0.0, 0.0, 0.0)


def steady_heel_rad(stability: Stability, starboard_m_s2: float, planing: float) -> float:
    """The heel for a steady acceleration to starboard. On the plane it banks like a bicycle."""
    sideways_g = starboard_m_s2 / GRAVITY_M_S2
    outward_rad = stability.outward_rad_per_g * sideways_g
    return clamp(planing * math.atan(sideways_g) - (1.0 - planing) * outward_rad, _MOST_RAD)


def advance_attitude(
    stability: Stability,
    now: Attitude,
    starboard_m_s2: float,
    planing: float,
    trim_rad: float,
    step_s: float,
) -> Attitude:
    """A step of a damped swing about the steady heel. The trapezoid rule is stable at any step."""
    frequency, half_s = stability.frequency_rad_s, 0.5 * step_s
    damping = 2.0 * frequency * (_DAMPING + (_PLANING_DAMPING - _DAMPING) * planing)
    gap_rad = steady_heel_rad(stability, starboard_m_s2, planing) - now.heel_rad
    stiffness = frequency * frequency
    mean_rad_s = (now.roll_rate_rad_s + half_s * stiffness * gap_rad) / (
        1.0 + half_s * (damping + half_s * stiffness)
    )
    return Attitude(
        now.heel_rad + step_s * mean_rad_s, 2.0 * mean_rad_s - now.roll_rate_rad_s, trim_rad
    )
