"""Hirota's speed-loss factor L1, in ΔV/V = L1·δ², from a vessel's own trials."""

import math
from contextlib import suppress
from typing import Any

from sim.trials.sea_trial import TrialConditions, TrialError
from sim.trials.turning import turning_circle
from sim.trials.zigzag import zigzag
from sim.vessel.spec import VesselSpec

_ANGLES_DEG = (10.0, 20.0)


def measure_speed_loss(spec: VesselSpec) -> dict[str, Any]:
    """Fit L1 by least squares through the origin, over steady turns and settled zig-zags."""
    conditions, trials = TrialConditions(spec, spec.rudder.rate_deg_s), []
    # A small rudder may not reach every angle, nor a very unstable ship finish every zig-zag.
    angles_deg = sorted({min(angle_deg, spec.rudder.max_deg) for angle_deg in _ANGLES_DEG})
    for angle_deg in (side * size for size in angles_deg for side in (1.0, -1.0)):
        loss = turning_circle(conditions, angle_deg).figures["speed_loss"]
        trials.append((f"turn {angle_deg:+g}°", angle_deg * angle_deg, loss))
    for angle_deg in angles_deg:
        with suppress(TrialError):
            figures = zigzag(conditions, angle_deg, angle_deg).figures
            name = f"zig-zag {angle_deg:g}/{angle_deg:g}"
            trials.append((name, figures["mean_square_rudder_deg2"], figures["speed_loss"]))
    per_deg2 = sum(square * loss for _, square, loss in trials)
    per_deg2 /= sum(square * square for _, square, _ in trials)
    factor, keys = (
        per_deg2 * math.degrees(1.0) ** 2,
        ("trial", "mean_square_rudder_deg2", "speed_loss"),
    )
    return {
        "speed_loss_factor": factor,
        "least_time_weight": 2.0 * factor,
        "trials": [dict(zip(keys, trial, strict=True)) for trial in trials],
    }
