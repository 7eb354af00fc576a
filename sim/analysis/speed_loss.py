"""Hirota's speed-loss factor L1, in ΔV/V = L1·δ², from a vessel's own trials."""

import math
from typing import Any

from sim.analysis.sea_trial import Conditions, TrialError
from sim.analysis.turning import turning_circle
from sim.analysis.zigzag import zigzag
from sim.errors import InputError
from sim.files.vessel_spec import VesselSpec

_TURNS_DEG = (10.0, -10.0, 20.0, -20.0)
_ZIGZAGS_DEG = (10.0, 20.0)


def measure_speed_loss(spec: VesselSpec) -> dict[str, Any]:
    """The least-squares line through the origin, over steady turns and settled zig-zags."""
    conditions, trials = Conditions(spec, spec.rudder.rate_deg_s), []
    try:
        for angle_deg in _TURNS_DEG:
            loss = turning_circle(conditions, angle_deg).figures["speed_loss"]
            trials.append((f"turn {angle_deg:+g}°", angle_deg * angle_deg, loss))
        for angle_deg in _ZIGZAGS_DEG:
            figures = zigzag(conditions, angle_deg, angle_deg).figures
            name = f"zig-zag {angle_deg:g}/{angle_deg:g}"
            trials.append((name, figures["mean_square_rudder_deg2"], figures["speed_loss"]))
    except TrialError as error:
        raise InputError(f"{spec.name}: her speed loss cannot be measured: {error}") from None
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
