"""The zig-zag manoeuvre, and Nomoto's indices fitted to it."""

import math
from itertools import accumulate, pairwise

from sim.analysis.sea_trial import SeaTrial, TrialError
from sim.boat import Boat
from sim.files.vessel_spec import VesselSpec
from sim.pilots.pilot import Handling

_LONGEST_SWING_RAD = math.pi


def sail_zigzag(trial: SeaTrial, rudder_rad: float, switch_rad: float, swings: int) -> list[int]:
    """Sail until the heading has peaked `swings` times. Returns the steps of the reversals."""
    side, reversals = math.copysign(1.0, rudder_rad), []
    while switch_rad == 0.0 and side * trial.boat.motion.heading_rad < 0.25 * abs(rudder_rad):
        trial.step(rudder_rad, "begun to swing")
    for _ in range(swings):
        while side * trial.boat.motion.heading_rad <= switch_rad:
            boat = trial.step(side * abs(rudder_rad), "reached the switching angle")
            if abs(boat.motion.heading_rad) > switch_rad + _LONGEST_SWING_RAD:
                raise TrialError("the rudder could not check her swing")
        reversals.append(trial.boat.step)
        side = -side
    while side * trial.boat.motion.yaw_rate_rad_s < 0.0:
        trial.step(side * abs(rudder_rad), "checked her swing")
    return reversals


def fit_nomoto(history: list[Boat], step_s: float) -> tuple[float, float]:
    """K and T, as the least-squares fit of ψ = K·∫δ dt − T·r."""
    rudders_rad = [boat.steering.rudder_rad for boat in history]
    areas = list(
        accumulate((0.5 * step_s * (a + b) for a, b in pairwise(rudders_rad)), initial=0.0)
    )
    rates = [-boat.motion.yaw_rate_rad_s for boat in history]
    headings = [boat.motion.heading_rad for boat in history]
    aa, ar, rr = _dot(areas, areas), _dot(areas, rates), _dot(rates, rates)
    ah, rh = _dot(areas, headings), _dot(rates, headings)
    determinant = aa * rr - ar * ar
    return (ah * rr - rh * ar) / determinant, (rh * aa - ah * ar) / determinant


def measure_handling(spec: VesselSpec) -> Handling:
    """Her indices from a 10/10 zig-zag, or from a 20/20 if she is too unstable for that."""
    try:
        return _handling_from_zigzag(spec, math.radians(10.0))
    except TrialError:
        return _handling_from_zigzag(spec, math.radians(20.0))


def _handling_from_zigzag(spec: VesselSpec, angle_rad: float) -> Handling:
    trial = SeaTrial(spec, spec.rudder.rate_deg_s)
    sail_zigzag(trial, angle_rad, angle_rad, swings=3)
    k_per_s, t_s = fit_nomoto(trial.history, trial.rig.step_s)
    if k_per_s * t_s <= 0.0:
        raise TrialError("her zig-zag fits no first-order model")
    drifts = [math.atan2(-boat.motion.sway_m_s, boat.motion.surge_m_s) for boat in trial.history]
    rates = [boat.motion.yaw_rate_rad_s for boat in trial.history]
    drift_gain = k_per_s * _dot(drifts, rates) / _dot(rates, rates)
    return Handling(k_per_s, t_s, drift_gain, trial.speed_m_s)


def _dot(first: list[float], second: list[float]) -> float:
    return math.fsum(a * b for a, b in zip(first, second, strict=True))
