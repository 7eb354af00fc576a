"""The spiral trials, which measure the steady rate of turn against the rudder angle."""

import math
from typing import Any

import numpy as np

from sim.base.maths import clamp
from sim.trials.sea_trial import SeaTrial, TrialConditions, TrialResult
from sim.vessel.build import handling_of
from sim.vessel.handling import response_s

_RUDDERS_DEG = (1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 35, 45)
_REVERSE_POINTS = 41
_MODERATE_DEG = 10.0
_STEPS_PER_LENGTH = 25.0  # a steady turn is the same at any step
_LEAST_LOOP_DEG = 0.02  # a narrower loop is within the error of settling


def spiral(conditions: TrialConditions, rudder_deg: float) -> TrialResult:
    """Dieudonné's direct spiral, from `rudder_deg` to the other side and back; then Bech's reverse.

    The direct spiral holds each rudder angle, so an unstable ship jumps across its hysteresis
    loop. The reverse holds each rate of turn, so it traces the loop and gives its width and height.
    """
    conditions = conditions._replace(steps_per_length=_STEPS_PER_LENGTH)
    trial = SeaTrial(conditions)
    trial.checked_rudder_rad(rudder_deg)
    sizes_deg = [*(size for size in _RUDDERS_DEG if size < abs(rudder_deg)), abs(rudder_deg)]
    one_side = [math.copysign(size, rudder_deg) for size in sizes_deg]
    out = [*reversed(one_side), 0.0, *(-angle for angle in one_side)]
    direct = []
    for angle_deg in [*out, *reversed(out[:-1])]:
        trial.settle(math.radians(angle_deg))
        direct.append(_point(trial))

    reverse = _reverse_spiral(conditions)
    return TrialResult({**_loop(reverse), "direct": direct, "reverse": reverse}, trial.track)


def _point(trial: SeaTrial) -> dict[str, float]:
    motion = trial.vessel.motion
    return {
        "rudder_deg": math.degrees(trial.vessel.steering.rudder_rad),
        "yaw_rate_deg_s": math.degrees(motion.yaw_rate_rad_s),
        "speed_loss": 1.0 - math.hypot(motion.surge_m_s, motion.sway_m_s) / trial.speed_m_s,
    }


def _moderate_turn_rad_s(conditions: TrialConditions, side: float) -> float:
    """A rate of turn that is outside any hysteresis loop: most of what a moderate rudder gives."""
    trial = SeaTrial(conditions)
    trial.settle(side * min(math.radians(_MODERATE_DEG), trial.physics.wheel.max_rudder_rad))
    return 0.9 * trial.vessel.motion.yaw_rate_rad_s


def _reverse_spiral(conditions: TrialConditions) -> list[dict[str, float]]:
    low, high = (_moderate_turn_rad_s(conditions, side) for side in (-1.0, 1.0))
    trial, handling = SeaTrial(conditions), handling_of(conditions.vessel)
    # Proportional and integral action on the rate of turn, a few times faster than the vessel.
    speed_ratio = trial.speed_m_s / handling.speed_m_s
    gain_s = 3.0 * response_s(handling) / speed_ratio
    integral_rad = wanted_rad_s = 0.0

    def rudder_rad() -> float:
        nonlocal integral_rad
        proportional_rad = gain_s * (wanted_rad_s - trial.vessel.motion.yaw_rate_rad_s)
        integral_rad += proportional_rad * trial.physics.step_s / gain_s
        integral_rad = clamp(integral_rad, trial.physics.wheel.max_rudder_rad)
        return integral_rad + proportional_rad

    points = []
    for rate_rad_s in np.linspace(low, high, _REVERSE_POINTS).tolist():
        wanted_rad_s = rate_rad_s
        trial.settle(rudder_rad)
        points.append(_point(trial))
    return points


def _loop(reverse: list[dict[str, float]]) -> dict[str, Any]:
    """The hysteresis loop: its width in rudder angle, and the jump in turn rate at its middle."""
    rudders_deg = np.array([point["rudder_deg"] for point in reverse])
    rates_deg_s = np.array([point["yaw_rate_deg_s"] for point in reverse])
    highest_deg = np.maximum.accumulate(rudders_deg)
    trough = int(np.argmax(highest_deg - rudders_deg))
    width_deg = float(highest_deg[trough] - rudders_deg[trough])
    stable, height_deg_s = width_deg < _LEAST_LOOP_DEG, 0.0
    if not stable:
        middle_deg = rudders_deg[trough] + 0.5 * width_deg
        height_deg_s = float(
            np.interp(middle_deg, rudders_deg[trough:], rates_deg_s[trough:])
            - np.interp(middle_deg, highest_deg[:trough], rates_deg_s[:trough])
        )
    return {
        "directionally_stable": stable,
        "loop_width_deg": 0.0 if stable else width_deg,
        "loop_height_deg_s": height_deg_s,
    }
