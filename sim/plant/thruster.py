"""Tunnel thrusters, at the bow or the stern."""

import math

from sim.base.maths import lag_share
from sim.base.structs import constants, per_step
from sim.plant.frames import NO_LOAD, BodyLoad

_IDEAL_SHARE = 0.45  # of the motor's power, which goes into the jet


@constants
class Thruster:
    """A thruster's constants."""

    at_stern: float  # 1 if `Command.stern_thruster` works it, 0 if `Command.thruster` does
    force_n: float
    ahead_m: float  # of midship
    lag_s: float
    fade_m_s: float


@per_step
class ThrusterSettings:
    """The share of its full force, to starboard, for the thruster at each end."""

    bow: float
    stern: float


STOPPED = ThrusterSettings(0.0, 0.0)


def tunnel_force_n(power_w: float, diameter_m: float, density_kg_m3: float) -> float:
    """A tunnel thruster's force at rest, by momentum theory."""
    flow_kg_m = density_kg_m3 * 0.25 * math.pi * diameter_m * diameter_m
    return math.pow(flow_kg_m, 1.0 / 3.0) * math.pow(2.0 * _IDEAL_SHARE * power_w, 2.0 / 3.0)


def advance_thrusters(
    thrusters: list[Thruster], now: ThrusterSettings, bow: float, stern: float, step_s: float
) -> ThrusterSettings:
    """One step toward the orders `bow` and `stern`. One that is not fitted stays at 0."""
    next_bow = next_stern = 0.0
    for thruster in thrusters:
        share = lag_share(step_s, thruster.lag_s)
        if thruster.at_stern:
            next_stern = now.stern + (stern - now.stern) * share
        else:
            next_bow = now.bow + (bow - now.bow) * share
    return ThrusterSettings(next_bow, next_stern)


def thruster_load(thrusters: list[Thruster], now: ThrusterSettings, surge_m_s: float) -> BodyLoad:
    """The load of all the thrusters. Speed bends a jet, and halves it at `fade_m_s`."""
    if now.bow == 0.0 and now.stern == 0.0:  # saves 1.5 % of a step
        return NO_LOAD
    starboard_n = yaw_n_m = 0.0
    for thruster in thrusters:
        fading, setting = surge_m_s / thruster.fade_m_s, now.stern if thruster.at_stern else now.bow
        push_n = thruster.force_n * setting / (1.0 + fading * fading)
        starboard_n += push_n
        yaw_n_m += push_n * thruster.ahead_m
    return BodyLoad(0.0, starboard_n, yaw_n_m)
