"""The water's load on the bare hull, at any speed and in any direction."""

import math
from typing import NamedTuple

from sim.maths import smoothstep
from sim.plant.frames import BodyLoad, Flow

# The MMG polynomials are fitted inside the lower figures, and can make energy far outside them.
_DRIFT_FADE_RAD = (math.radians(25.0), math.radians(45.0))
_TURN_FADE = (1.0, 2.0)


class Hull(NamedTuple):
    """Non-dimensional derivatives about midship, named as in Yasukawa and Yoshimura (2015)."""

    length_m: float
    scale_kg_m: float  # ½ρLd
    resistance: float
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


def flow_past(hull: Hull, surge_m_s: float, sway_m_s: float, yaw_rate_rad_s: float) -> Flow:
    """Velocities through the water, with the angles that the hull, screw and rudder all need."""
    turn_m_s = yaw_rate_rad_s * hull.length_m
    speed_m_s = math.sqrt(surge_m_s * surge_m_s + sway_m_s * sway_m_s)
    if surge_m_s <= 0.0 or abs(turn_m_s) >= _TURN_FADE[1] * speed_m_s:
        return Flow(surge_m_s, sway_m_s, turn_m_s, speed_m_s, 0.0, 0.0, 0.0)
    drift_rad = math.atan2(-sway_m_s, surge_m_s)
    turn_ratio = turn_m_s / speed_m_s
    share = 1.0
    if abs(drift_rad) > _DRIFT_FADE_RAD[0] or abs(turn_ratio) > _TURN_FADE[0]:
        share -= smoothstep(abs(drift_rad), _DRIFT_FADE_RAD[0], _DRIFT_FADE_RAD[1])
        share *= 1.0 - smoothstep(abs(turn_ratio), _TURN_FADE[0], _TURN_FADE[1])
    return Flow(surge_m_s, sway_m_s, turn_m_s, speed_m_s, drift_rad, turn_ratio, share)


def hull_load(hull: Hull, flow: Flow) -> BodyLoad:
    """The MMG load going ahead, fading into the cross-flow load as drift or turning grows."""
    share = flow.ahead_share
    if share == 1.0:
        return _ahead_load(hull, flow)
    slow_x, slow_y, slow_n = _slow_load(hull, flow)
    if share == 0.0:
        return slow_x, slow_y, slow_n
    x, y, n = _ahead_load(hull, flow)
    return (
        slow_x + share * (x - slow_x),
        slow_y + share * (y - slow_y),
        slow_n + share * (n - slow_n),
    )


def _ahead_load(hull: Hull, flow: Flow) -> BodyLoad:
    """The MMG standard method's polynomials in v′ and r′. Singular when stopped."""
    speed_m_s = flow.speed_m_s
    v, r = flow.sway_m_s / speed_m_s, flow.turn_ratio
    vv, rr = v * v, r * r
    pressure_n = hull.scale_kg_m * speed_m_s * speed_m_s
    x = -hull.resistance + (hull.x_vv + hull.x_vvvv * vv) * vv + hull.x_vr * v * r + hull.x_rr * rr
    y = (hull.y_v + hull.y_vvv * vv + hull.y_vrr * rr) * v
    y += (hull.y_r + hull.y_vvr * vv + hull.y_rrr * rr) * r
    n = (hull.n_v + hull.n_vvv * vv + hull.n_vrr * rr) * v
    n += (hull.n_r + hull.n_vvr * vv + hull.n_rrr * rr) * r
    return pressure_n * x, pressure_n * y, pressure_n * hull.length_m * n


def _slow_load(hull: Hull, flow: Flow) -> BodyLoad:
    """Linear lift, which needs way on, plus the drag of each section moving sideways."""
    u, v, turn = flow.surge_m_s, flow.sway_m_s, flow.turn_m_s
    drag, drag_moment = cross_flow_integrals(v, turn)
    y = hull.y_v * v * abs(u) + hull.y_r * turn * u - hull.cross_flow_drag * drag
    n = hull.n_v * v * u + hull.n_r * turn * abs(u) - hull.cross_flow_drag * drag_moment
    scale = hull.scale_kg_m
    return -scale * hull.resistance * u * flow.speed_m_s, scale * y, scale * hull.length_m * n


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
