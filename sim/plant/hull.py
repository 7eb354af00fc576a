"""The water's load on the bare hull, at any speed and in any direction."""

import math

from sim.base.maths import smoothstep
from sim.base.structs import constants, per_step
from sim.plant.frames import BodyLoad

# The MMG polynomials are fitted inside the lower figures, and can make energy far outside them.
_DRIFT_FADE_RAD, _DRIFT_GONE_RAD = math.radians(25.0), math.radians(45.0)
_TURN_FADE, _TURN_GONE = 1.0, 2.0
_STOPPED_M_S = 1e-9


@constants
class Hull:
    """A hull's non-dimensional derivatives about midship, as in Yasukawa and Yoshimura (2015)."""

    length_m: float
    scale_kg_m: float  # ½ρLd
    resistance: float
    astern_drag: float  # the resistance going astern, over that going ahead
    x_vv: float
    x_vr: float
    x_rr: float
    x_vvvv: float
    y_v: float
    y_r: float
    y_vvv: float
    y_vvr: float
    y_vrr: float
    y_rrr: float
    n_v: float
    n_r: float
    n_vvv: float
    n_vvr: float
    n_vrr: float
    n_rrr: float
    cross_flow_drag: float


@per_step
class Flow:
    """A hull's motion through the water. The last four are 0 unless it is moving ahead."""

    u: float
    v: float
    turn_m_s: float  # the yaw rate times the length
    speed_m_s: float
    drift_rad: float  # β, positive when sliding to port
    turn_ratio: float  # r′ = rL/U
    ahead_share: float  # 1 where the MMG model holds, and 0 where the low-speed model does


def flow_past(u: float, v: float, turn_m_s: float) -> Flow:
    if not u > _STOPPED_M_S:
        return Flow(u, v, turn_m_s, 0.0, 0.0, 0.0, 0.0)
    speed_m_s = math.sqrt(u * u + v * v)
    drift_rad, turn_ratio, share = math.atan(-v / u), turn_m_s / speed_m_s, 1.0
    if abs(drift_rad) > _DRIFT_FADE_RAD or abs(turn_ratio) > _TURN_FADE:
        drifting = smoothstep(abs(drift_rad), _DRIFT_FADE_RAD, _DRIFT_GONE_RAD)
        share = (1.0 - drifting) * (1.0 - smoothstep(abs(turn_ratio), _TURN_FADE, _TURN_GONE))
    return Flow(u, v, turn_m_s, speed_m_s, drift_rad, turn_ratio, share)


def hull_load(hull: Hull, flow: Flow) -> BodyLoad:
    """The bare hull's load: the MMG model's, fading into the low-speed model's."""
    share = flow.ahead_share
    if share == 0.0:
        return slow_load(hull, flow.u, flow.v, flow.turn_m_s)
    ahead = ahead_load(hull, flow.speed_m_s, flow.v / flow.speed_m_s, flow.turn_ratio)
    if share == 1.0:
        return ahead
    slow, rest = slow_load(hull, flow.u, flow.v, flow.turn_m_s), 1.0 - share
    return BodyLoad(
        share * ahead.ahead_n + rest * slow.ahead_n,
        share * ahead.starboard_n + rest * slow.starboard_n,
        share * ahead.yaw_n_m + rest * slow.yaw_n_m,
    )


def ahead_load(hull: Hull, speed_m_s: float, v: float, r: float) -> BodyLoad:
    """The MMG standard method's polynomials in v′ and r′, which are singular when stopped."""
    vv, rr = v * v, r * r
    pressure_n = hull.scale_kg_m * speed_m_s * speed_m_s
    x = (hull.x_vv + hull.x_vvvv * vv) * vv + hull.x_vr * v * r + hull.x_rr * rr - hull.resistance
    y = (hull.y_v + hull.y_vvv * vv + hull.y_vrr * rr) * v
    y += (hull.y_r + hull.y_vvr * vv + hull.y_rrr * rr) * r
    n = (hull.n_v + hull.n_vvv * vv + hull.n_vrr * rr) * v
    n += (hull.n_r + hull.n_vvr * vv + hull.n_rrr * rr) * r
    return BodyLoad(pressure_n * x, pressure_n * y, pressure_n * hull.length_m * n)


def slow_load(hull: Hull, u: float, v: float, turn_m_s: float) -> BodyLoad:
    """The load at low speed: linear lift, plus the drag of each section moving sideways.

    u and v are through the water, and `turn_m_s` is the yaw rate times the length.
    """
    drag, drag_moment = cross_flow_integrals(v, turn_m_s)
    resistance = hull.resistance if u >= 0.0 else hull.resistance * hull.astern_drag
    x = -resistance * u * math.sqrt(u * u + v * v)
    y = hull.y_v * v * abs(u) + hull.y_r * turn_m_s * u - hull.cross_flow_drag * drag
    n = hull.n_v * v * u + hull.n_r * turn_m_s * abs(u) - hull.cross_flow_drag * drag_moment
    return BodyLoad(hull.scale_kg_m * x, hull.scale_kg_m * y, hull.scale_kg_m * hull.length_m * n)


def cross_flow_integrals(sway_m_s: float, turn_m_s: float) -> tuple[float, float]:
    """∫ w|w| dξ and ∫ w|w| ξ dξ from stern (−½) to bow (½), where w = sway + turn·ξ."""
    if abs(sway_m_s) >= 0.5 * abs(turn_m_s):  # the whole hull moves one way
        force = math.copysign(sway_m_s * sway_m_s + turn_m_s * turn_m_s / 12.0, sway_m_s)
        return force, abs(sway_m_s) * turn_m_s / 6.0
    pivot = sway_m_s / abs(turn_m_s)
    square = pivot * pivot
    return (
        turn_m_s * turn_m_s * pivot * (0.5 + square * 2.0 / 3.0),
        turn_m_s * abs(turn_m_s) * (1.0 / 32.0 + square / 4.0 - square * square / 6.0),
    )
