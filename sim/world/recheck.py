"""How long a slow check of the surroundings may wait, so that open water costs a step little."""

import math

from sim.vessel.physics import VesselState

MIN_WAIT_STEPS, MAX_WAIT_STEPS = 5, 50
_SPARE_M_S = 2.0  # more speed than a vessel can gain between two checks


def ground_speed_m_s(state: VesselState) -> float:
    return math.hypot(state.weather.ground_north_m_s, state.weather.ground_east_m_s)


def fastest_point_m_s(state: VesselState, radius_m: float) -> float:
    """A bound on how fast any part of the hull will move before the next check."""
    swing_m_s = abs(state.motion.yaw_rate_rad_s) * radius_m
    return ground_speed_m_s(state) + swing_m_s + _SPARE_M_S


def wait_steps(clear_steps: float) -> int:
    """The steps until the next check, when nothing can be reached for `clear_steps`."""
    return int(max(min(clear_steps, MAX_WAIT_STEPS), MIN_WAIT_STEPS))
