"""From the stick to the load that would move the vessel as it asks."""

import math
from typing import NamedTuple

from sim.base.maths import KNOT_M_S, clamp, rotate
from sim.base.structs import constants
from sim.plant.dynamics import accelerations
from sim.plant.frames import BodyLoad, BodyVelocity, Motion
from sim.plant.vessel import Inertia, VesselModel
from sim.steering.joystick import JoystickSpec
from sim.vessel.command import Command
from sim.vessel.physics import VesselState

_RESPONSE_OVER_DELAY = 2.0  # any quicker, and the engines' delay would make her hunt
_TURN_RESPONSE, _HEADING_RESPONSE = 0.7, 2.5  # in `response_s`
_STOPPED_TURN = 0.05  # of the fastest
_MOST_HEADING_ERROR_RAD = math.radians(15.0)  # forced further, as by a quay, she gives way


@constants
class DockingLimits:
    """What full stick asks for, and how soon."""

    ahead_m_s: float
    sideways_m_s: float
    turn_rad_s: float
    response_s: float


def docking_limits(steering: JoystickSpec, vessel: VesselModel) -> DockingLimits:
    lags_s = [vessel.engine.lag_s + vessel.engine.shift_s, *(t.lag_s for t in vessel.thrusters)]
    return DockingLimits(
        steering.ahead_kn * KNOT_M_S,
        steering.sideways_kn * KNOT_M_S,
        steering.swing_kn * KNOT_M_S / (0.5 * vessel.hull.length_m),
        max(steering.response_s, _RESPONSE_OVER_DELAY * max(lags_s)),
    )


def asked_velocity(limits: DockingLimits, command: Command) -> BodyVelocity:
    """The velocity over the ground. It points as the stick does, though she is slower sideways."""
    ahead, starboard = command.stick_ahead, command.stick_starboard
    push, speed_m_s = math.hypot(ahead, starboard), 0.0
    if push > 1e-9:
        slowness_s_m = math.hypot(ahead / limits.ahead_m_s, starboard / limits.sideways_m_s)
        speed_m_s = min(push, 1.0) / slowness_s_m
    turn_rad_s = command.stick_turn * limits.turn_rad_s
    return BodyVelocity(ahead * speed_m_s, starboard * speed_m_s, turn_rad_s)


class HeadingHold:
    """Keeps the heading at which the last turn came to rest."""

    def __init__(self, limits: DockingLimits, motion: Motion) -> None:
        self._limits, self._held_rad = limits, motion.heading_rad
        self._swing = math.copysign(1.0, motion.yaw_rate_rad_s)  # 0 once it has been stopped

    def turn_rad_s(self, asked_rad_s: float, motion: Motion) -> float:
        """The rate of turn to aim for."""
        limits, heading_rad = self._limits, motion.heading_rad
        if asked_rad_s != 0.0 or self._swing != 0.0:
            self._held_rad = heading_rad
            if asked_rad_s != 0.0:
                self._swing = math.copysign(1.0, motion.yaw_rate_rad_s)
            elif self._swing * motion.yaw_rate_rad_s < _STOPPED_TURN * limits.turn_rad_s:
                self._swing = 0.0
            return asked_rad_s
        error_rad = clamp(self._held_rad - heading_rad, _MOST_HEADING_ERROR_RAD)
        self._held_rad = heading_rad + error_rad
        return clamp(error_rad / (_HEADING_RESPONSE * limits.response_s), limits.turn_rad_s)


class Demand(NamedTuple):
    """The load that is wanted, in two parts. The second is given up first."""

    keeping: BodyLoad  # meets wind and drag, turns her, and keeps her on the stick's line
    gaining: BodyLoad  # gathers speed along that line

    def with_gain(self, share: float) -> BodyLoad:
        keeping, gaining = self
        return BodyLoad(
            keeping.ahead_n + share * gaining.ahead_n,
            keeping.starboard_n + share * gaining.starboard_n,
            keeping.yaw_n_m + share * gaining.yaw_n_m,
        )


def demand(
    vessel: VesselModel, state: VesselState, wanted: BodyVelocity, response_s: float
) -> Demand:
    """The load that closes the gap to a velocity over the ground.

    It has no integrator, which would wind up against a quay or a line. It allows instead for the
    measured wind, and for the hull's drag at the measured speed through the water.
    """
    motion, weather = state.motion, state.weather
    u, v, r = motion.surge_m_s, motion.sway_m_s, motion.yaw_rate_rad_s
    current_u, current_v = rotate(*weather.current[:2], -motion.heading_rad)
    ahead_m_s, sideways_m_s = u + current_u, v + current_v
    adrift = accelerations(vessel, u, v, r, 0.0, 0.0, weather.wind_load, 0.0)

    want_u, want_v = wanted.surge_m_s, wanted.sway_m_s
    square, made = want_u * want_u + want_v * want_v, 0.0
    if square > 0.0:  # the share of the wanted speed that she already makes along its line
        made = min(max((ahead_m_s * want_u + sideways_m_s * want_v) / square, 0.0), 1.0)
    keeping = _times_mass(
        vessel.inertia,
        (made * want_u - ahead_m_s) / response_s - adrift.surge_m_s2 - r * current_v,
        (made * want_v - sideways_m_s) / response_s - adrift.sway_m_s2 + r * current_u,
        (wanted.yaw_rate_rad_s - r) / (_TURN_RESPONSE * response_s) - adrift.yaw_rad_s2,
    )
    left_per_s = (1.0 - made) / response_s
    return Demand(keeping, _times_mass(vessel.inertia, left_per_s * want_u, left_per_s * want_v))


def _times_mass(
    inertia: Inertia, surge_m_s2: float, sway_m_s2: float, yaw_rad_s2: float = 0.0
) -> BodyLoad:
    return BodyLoad(
        inertia.surge_kg * surge_m_s2,
        inertia.sway_kg * sway_m_s2 + inertia.coupling_kg_m * yaw_rad_s2,
        inertia.coupling_kg_m * sway_m_s2 + inertia.yaw_kg_m2 * yaw_rad_s2,
    )
