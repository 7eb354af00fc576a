"""The turning circle and the crash stop."""

import math

from sim.base.maths import KNOT_M_S
from sim.trials.sea_trial import SeaTrial, TrialConditions, TrialResult


def turning_circle(conditions: TrialConditions, rudder_deg: float) -> TrialResult:
    """Hold a rudder angle until the turn is steady, and measure the circle.

    Distances are those of midship, from where the rudder was ordered, and are never negative.
    """
    trial = SeaTrial(conditions)
    rudder_rad, length_m = trial.checked_rudder_rad(rudder_deg), trial.length_m
    trial.sail(rudder_rad, lambda now: abs(now.heading_rad) >= math.tau, "turned a full circle")
    trial.settle(rudder_rad)
    track, steady = trial.track, trial.vessel.motion
    u, v, r = steady.surge_m_s, steady.sway_m_s, steady.yaw_rate_rad_s
    speed_m_s = math.hypot(u, v)
    distances_m = {
        "advance": track.at_heading_change(90.0, track.north_m),
        "transfer": abs(track.at_heading_change(90.0, track.east_m)),
        "tactical_diameter": abs(track.at_heading_change(180.0, track.east_m)),
        "steady_radius": speed_m_s / abs(r),
    }
    figures = {
        "rudder_deg": rudder_deg,
        "side": "starboard" if steady.heading_rad > 0.0 else "port",
        **_in_metres_and_lengths(distances_m, length_m),
        "time_to_90_deg_s": track.at_heading_change(90.0, track.t_s),
        "time_to_180_deg_s": track.at_heading_change(180.0, track.t_s),
        "steady_drift_deg": abs(math.degrees(math.atan2(v, u))),
        "steady_yaw_rate_deg_s": abs(math.degrees(r)),
        "steady_speed_kn": speed_m_s / KNOT_M_S,
        "speed_loss": 1.0 - speed_m_s / trial.speed_m_s,
    }
    return TrialResult(figures, track)


def initial_turn_l(conditions: TrialConditions, rudder_deg: float) -> float:
    """The ship lengths sailed before the heading has changed by as much as the rudder angle."""
    trial = SeaTrial(conditions)
    rudder_rad = trial.checked_rudder_rad(rudder_deg)
    trial.sail(rudder_rad, lambda now: now.heading_rad / rudder_rad >= 1.0, "answered her helm")
    trial.finish_row(rudder_rad)
    track = trial.track
    return track.at_heading_change(abs(rudder_deg), track.run_m) / trial.length_m


def crash_stop(conditions: TrialConditions, rudder_deg: float = 0.0) -> TrialResult:
    """Order full astern, and measure until the vessel no longer moves ahead through the water."""
    trial = SeaTrial(conditions)
    rudder_rad = trial.checked_rudder_rad(rudder_deg, may_be_zero=True)
    trial.throttle = -1.0
    trial.sail(rudder_rad, lambda now: now.surge_m_s <= 0.0, "stopped")
    trial.finish_row(rudder_rad)
    track = trial.track
    distances_m = {
        "track_reach": float(track.run_m[-1]),
        "head_reach": float(track.north_m[-1]),
        "lateral_deviation": float(track.east_m[-1]),
    }
    figures = {
        "rudder_deg": rudder_deg,
        **_in_metres_and_lengths(distances_m, trial.length_m),
        "time_s": float(track.t_s[-1]),
        "heading_change_deg": math.degrees(track.heading_rad[-1]),
    }
    return TrialResult(figures, track)


def _in_metres_and_lengths(distances_m: dict[str, float], length_m: float) -> dict[str, float]:
    return {
        f"{name}_{unit}": distance_m / unit_m
        for name, distance_m in distances_m.items()
        for unit, unit_m in (("l", length_m), ("m", 1.0))
    }
